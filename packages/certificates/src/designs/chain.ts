// A chain of subgroups, with representatives in each layer. The claim for a layer is that every
// solution X in the group is equivalent to one whose sums there are a representative. It passes to
// the next layer if each lift of each representative is equivalent to one that is listed there.
import { at, ensure, requireAtMost } from "../basics/errors.js";
import type { Run } from "../basics/run.js";
import type { CountedLayer, GivenLayer, Step } from "../format/designs.js";
import { cosetsOf } from "../groups/cosets.js";
import { subgroupOf, surjection } from "../groups/group.js";
import { automorphismsOf } from "../groups/isomorphisms.js";
import { backtracking } from "../lifts/backtracking.js";
import { characters } from "../lifts/characters.js";
import { halving } from "../lifts/halving.js";
import { type Equation, isSolution, type Layer, layerOf } from "../lifts/layer.js";
import { linear } from "../lifts/linear.js";
import { Classes } from "./classes.js";

/** Checks step i of a chain, and returns the number of lifts of each representative above. */
function checkStep(
  equation: Equation,
  steps: readonly Step[],
  i: number,
  classesOf: (layer: Layer) => Classes,
  run: Run,
): number[] {
  const { group } = equation;
  const { method, blocks, subgroup, representatives } = steps[i];
  const [upper, lower] = [steps[i - 1]?.subgroup ?? group.generators, subgroup].map((generators) =>
    layerOf(equation, subgroupOf(group, generators)),
  );
  const isInside = subgroup.every((h) => upper.subgroup.has(h));
  ensure(
    isInside && lower.least.length > upper.least.length,
    "the subgroup is not below the one before",
  );
  for (const [j, f] of representatives.entries()) {
    ensure(isSolution(lower, f, run), `representative ${j} does not solve the equations`);
  }
  const classes = classesOf(lower);
  const cosets = cosetsOf(group, subgroupOf(group, blocks ?? group.generators));
  const lift =
    method === "backtracking"
      ? backtracking(upper, lower, cosets, run)
      : { halving, lattice: linear, characters }[method](upper, lower, run);
  return (steps[i - 1]?.representatives ?? [[equation.sum]]).map((sums) => {
    let count = 0;
    lift(sums, (f) => {
      classes.requireListed(f);
      count++;
    });
    return count;
  });
}

/** Returns the last layer, whose representatives are then complete. */
export function checkChain(
  equation: Equation,
  layers: readonly GivenLayer[],
  run: Run,
): GivenLayer {
  const { group, target } = equation;
  for (const [i, { automorphisms, representatives }] of layers.entries()) {
    const classesOf = (layer: Layer): Classes => {
      const maps = automorphisms.map((images, j) =>
        at(`automorphisms[${j}]`, () => {
          const map = surjection(group, group, images);
          ensure(
            map.every((y, x) => target[y] === target[x]),
            "it does not keep the target",
          );
          ensure(
            [...layer.subgroup].every((h) => layer.of[map[h]] === 0),
            "it does not keep the subgroup",
          );
          return map;
        }),
      );
      return new Classes(layer, maps, representatives, run);
    };
    at(`layers[${i}]`, () => checkStep(equation, layers, i, classesOf, run));
  }
  return layers[layers.length - 1];
}

/**
 * Here a layer has all automorphisms that keep its subgroup and the later ones. So its representatives
 * stand for all its solutions, which are counted twice: by their classes, and as lifts.
 */
export function checkClassification(
  equation: Equation,
  layers: readonly CountedLayer[],
  run: Run,
): CountedLayer {
  const { group, target } = equation;
  requireAtMost(layers.length, 12, "the length of a chain");
  const subgroups = layers.map(({ subgroup }) => subgroupOf(group, subgroup));
  ensure(subgroups[layers.length - 1].size === 1, "the last subgroup is not trivial");
  let sizes = [1n];
  for (const [i, { representatives, stabilisers, solutions }] of layers.entries()) {
    const above = sizes;
    const classesOf = (layer: Layer): Classes => {
      const labels = target.map((t, x) =>
        subgroups.slice(i).reduce((label, H) => 2 * label + Number(H.has(x)), t),
      );
      const { generators, order } = automorphismsOf(group, labels, run);
      const classes = new Classes(layer, generators, representatives, run);
      sizes = representatives.map((f, j) => classes.sizeOf(f, j));
      ensure(stabilisers.length === sizes.length, "each representative needs one stabiliser");
      for (const [j, size] of sizes.entries()) {
        const stabiliser = (order * BigInt(group.order)) / size;
        ensure(
          stabiliser === BigInt(stabilisers[j]),
          `stabiliser ${j} has the order ${stabiliser}`,
        );
      }
      return classes;
    };
    at(`layers[${i}]`, () => {
      const lifts = checkStep(equation, layers, i, classesOf, run);
      const byLifts = above.reduce((sum, size, j) => sum + size * BigInt(lifts[j]), 0n);
      const byClasses = sizes.reduce((sum, size) => sum + size, 0n);
      const agree = byLifts === BigInt(solutions) && byClasses === byLifts;
      ensure(
        agree,
        `the lifts count ${byLifts} solutions and the classes ${byClasses}, not ${solutions}`,
      );
    });
  }
  return layers[layers.length - 1];
}
