// Each way to list lifts, against trying every vector. A lost lift would let a false claim pass.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Run } from "../src/basics/run.js";
import { cosetsOf, sumsOn } from "../src/groups/cosets.js";
import { groupOf, isAbelian, subgroupOf } from "../src/groups/group.js";
import { backtracking } from "../src/lifts/backtracking.js";
import { characters } from "../src/lifts/characters.js";
import { halving } from "../src/lifts/halving.js";
import { layerOf } from "../src/lifts/layer.js";
import { linear } from "../src/lifts/linear.js";
import { cyclic, metacyclic, range } from "./support.js";

const run = new Run({});

function targetOf({ order, times }, x) {
  return range(order).map((g) => range(order).reduce((sum, h) => sum + x[times(g, h)] * x[h], 0));
}

/** The equations of a layer, straight from H·X·X⁽⁻¹⁾·H = H·T·H. */
function everyLift({ group, target, minimum, maximum }, upper, lower, sums) {
  const H = [...lower.subgroup];
  const wanted = range(group.order).map((g) =>
    H.reduce((sum, h) => H.reduce((s, k) => s + target[group.times(group.times(h, g), k)], sum), 0),
  );
  const found = [];
  const extend = (f, room) => {
    if (f.length < lower.least.length) {
      for (let c = minimum * H.length; c <= maximum * H.length; c++)
        if (c * c <= room) extend([...f, c], room - c * c);
      return;
    }
    if (room > 0) return;
    const above = sums.map(() => 0);
    for (const [c, x] of lower.least.entries()) above[upper.of[x]] += f[c];
    if (String(above) !== String(sums)) return;
    if (
      String(
        targetOf(
          group,
          Array.from(lower.of, (c) => f[c]),
        ),
      ) === String(wanted)
    )
      found.push(String(f));
  };
  extend([], wanted[0] / H.length);
  return found.sort();
}

function liftsBy(lifter, sums) {
  const found = [];
  lifter(sums, (f) => found.push(String(Array.from(f))));
  return found.sort();
}

const GROUPS = [
  cyclic(6),
  cyclic(8),
  cyclic(9),
  metacyclic(3, 2, 2),
  metacyclic(4, 2, 3),
  metacyclic(4, 2, 1),
  metacyclic(3, 3, 1),
  metacyclic(3, 4, 2),
  metacyclic(5, 4, 2),
  metacyclic(7, 3, 2),
].map((given) => groupOf(given, run));

test("every method lists just the lifts that there are", () => {
  const used = { steps: 0, notNormal: 0, characters: 0 };
  const picks = fc.array(fc.nat(1000), { minLength: 30, maxLength: 30, noBias: true });
  const property = fc.property(
    fc.noBias(picks),
    fc.constantFrom(0, -1),
    ([which, h, k, a, ...rest], minimum) => {
      const group = GROUPS[which % GROUPS.length];
      const generators = [h % 3 === 0 ? 0 : h, k, a].map((g) => g % group.order);
      const [H, K, A] = [1, 2, 3].map((count) => subgroupOf(group, generators.slice(0, count)));
      fc.pre(H.size < K.size && group.order / H.size <= 10);
      const x = range(group.order).map((g) => [0, 0, 1, minimum][rest[g] % 4]);
      const equation = {
        group,
        target: targetOf(group, x),
        minimum,
        maximum: 1,
        sum: x.reduce((s, c) => s + c),
      };
      const [upper, lower] = [K, H].map((subgroup) => layerOf(equation, subgroup));
      fc.pre(lower.target[0] <= 12);
      const sums = sumsOn(upper, x);
      const expected = everyLift(equation, upper, lower, sums);
      expect(expected).toContain(String(sumsOn(lower, x)));
      for (const blocks of [K, A, subgroupOf(group, group.generators)]) {
        expect(liftsBy(backtracking(upper, lower, cosetsOf(group, blocks), run), sums)).toEqual(
          expected,
        );
      }
      expect(liftsBy(linear(upper, lower, run), sums)).toEqual(expected);
      used.steps++;
      if (
        K.size === 2 * H.size &&
        [upper, lower].every(({ doubles, least }) => doubles.length === least.length)
      ) {
        expect(liftsBy(halving(upper, lower, run), sums)).toEqual(expected);
      }
      if (lower.doubles.length < lower.least.length) used.notNormal++;
      // Here every character is an integer at every target.
      if (
        !isAbelian(group) ||
        range(group.order).some((g) => ![1, 2, 3, 4, 6].includes(subgroupOf(group, [g]).size))
      )
        return;
      expect(liftsBy(characters(upper, lower, run), sums)).toEqual(expected);
      used.characters++;
    },
  );
  fc.assert(property, { seed: 33, numRuns: process.env.SWEEP ? 300 : 40 });
  expect(Math.min(...Object.values(used))).toBeGreaterThan(0);
});

test.each([
  [7, 4, 1],
  [7, 8, 2],
  [8, 9, 3],
  [9, 9, 3],
  [11, 9, 3],
  [12, 9, 3],
  [13, 9, 1],
  [14, 4, 1],
  [15, 4, 2],
  [21, 4, 1],
])("characters agree with backtracking in C%d, for the norm %d", (order, n, maximum) => {
  const group = groupOf(cyclic(order), run);
  const lambda = range(order).find((l) => Number.isInteger(Math.sqrt(n + l * order)));
  const target = range(order).map((g) => lambda + (g ? 0 : n));
  const equation = {
    group,
    target,
    minimum: -maximum,
    maximum,
    sum: Math.sqrt(n + lambda * order),
  };
  const [upper, lower] = [[1], []].map((generators) =>
    layerOf(equation, subgroupOf(group, generators)),
  );
  const expected = liftsBy(backtracking(upper, lower, upper, run), [equation.sum]);
  expect(expected).not.toEqual([]);
  expect(liftsBy(characters(upper, lower, run), [equation.sum])).toEqual(expected);
});

test("halving agrees with backtracking in larger groups", () => {
  const LARGER = [
    cyclic(24),
    metacyclic(12, 2, 11),
    metacyclic(8, 2, 3),
    metacyclic(5, 4, 4),
    metacyclic(4, 4, 3),
    metacyclic(4, 4, 1),
    metacyclic(3, 8, 2),
  ];
  const digits = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 24, maxLength: 24 });
  for (const group of LARGER.map((given) => groupOf(given, run))) {
    const isCentral = (z) => group.generators.every((s) => group.times(s, z) === group.times(z, s));
    const z = range(group.order).find((g) => g > 0 && group.times(g, g) === 0 && isCentral(g));
    const property = fc.property(digits, (all) => {
      const x = all.slice(0, group.order);
      const equation = {
        group,
        target: targetOf(group, x),
        minimum: -2,
        maximum: 2,
        sum: x.reduce((s, c) => s + c),
      };
      const [upper, lower] = [[z], []].map((generators) =>
        layerOf(equation, subgroupOf(group, generators)),
      );
      const sums = sumsOn(upper, x);
      const lifts = liftsBy(halving(upper, lower, run), sums);
      expect(lifts).toContain(String(x));
      expect(lifts).toEqual(
        liftsBy(
          backtracking(upper, lower, cosetsOf(group, subgroupOf(group, group.generators)), run),
          sums,
        ),
      );
    });
    fc.assert(property, { seed: 33, numRuns: process.env.SWEEP ? 20 : 3 });
  }
});

test.each([
  [4, 4, 2, 4],
  [8, 2, 2, 4],
  [6, 2, 0, 4],
  [6, 3, 0, 9],
  [5, 5, 0, 4],
])(
  "characters agree with backtracking in C%d × C%d, for λ = %d and the norm %d",
  (a, b, lambda, n) => {
    const group = groupOf(metacyclic(a, b, 1), run);
    const target = range(a * b).map((g) => lambda + (g ? 0 : n));
    const equation = { group, target, minimum: -3, maximum: 3, sum: Math.sqrt(n + lambda * a * b) };
    const subgroups = [[1, a], [a], []].map((generators) => subgroupOf(group, generators));
    const [whole, upper, lower] = subgroups.map((subgroup) => layerOf(equation, subgroup));
    const above = liftsBy(backtracking(whole, upper, whole, run), [equation.sum]).map((f) =>
      JSON.parse(`[${f}]`),
    );
    const [plain, quick] = [backtracking(upper, lower, upper, run), characters(upper, lower, run)];
    const expected = above.map((sums) => liftsBy(plain, sums));
    expect(expected.flat()).not.toEqual([]);
    expect(above.map((sums) => liftsBy(quick, sums))).toEqual(expected);
  },
);
