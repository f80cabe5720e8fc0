// Isomorphisms by backtracking over the images of generators. Only a classification, and a claim
// about every group of an order, need them.
import { range, scatter } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { extend, type Group, subgroupOf } from "./group.js";

/** Whether a map may take x to y. */
type Allows = (x: number, y: number) => boolean;

/** A number for each element that every isomorphism keeps. */
export function coloursOf({ order, times }: Group, run: Run): number[] {
  let colours = range(order).map((x): number => (x === 0 ? 1 : 0));
  for (let round = 0; round < 4; round++) {
    const old = colours;
    colours = old.map((colour, x) => {
      run.tick(20 * order);
      let sum = scatter(colour + 3 * old[times(x, x)]);
      for (let y = 0; y < order; y++) {
        const [xy, yy] = [times(x, y), times(y, y)];
        const facts = [xy === times(y, x), yy === x, yy === times(x, x), times(xy, x) === y];
        const bits = facts.reduce((word, fact) => 2 * word + Number(fact), 0);
        sum = (sum + scatter(scatter(old[y] + bits) + old[xy])) | 0;
      }
      return sum;
    });
  }
  return colours;
}

/** Generators of which none lies in the subgroup that those before it generate. */
function baseOf(group: Group): number[] {
  const base: number[] = [];
  for (const s of group.generators) if (!subgroupOf(group, base).has(s)) base.push(s);
  return base;
}

/** An isomorphism between groups of one order, which takes the first of `base` to `images`. */
export function findIsomorphism(
  [source, target]: readonly [Group, Group],
  allows: Allows,
  run: Run,
  images: readonly number[] = [],
  base = baseOf(source),
): number[] | undefined {
  run.tick(50 * source.order);
  const map = extend(source, base.slice(0, images.length), target, images);
  if (!map || new Set(map.values()).size < map.size) return undefined;
  for (const [x, y] of map) if (!allows(x, y)) return undefined;
  if (images.length === base.length) return range(source.order).map((x) => map.get(x) as number);
  for (let y = 0; y < target.order; y++) {
    if (!allows(base[images.length], y)) continue;
    const found = findIsomorphism([source, target], allows, run, [...images, y], base);
    if (found) return found;
  }
  return undefined;
}

/** All automorphisms that keep a label on each element, by Sims's method. */
export function automorphismsOf(
  group: Group,
  labels: readonly number[],
  run: Run,
): { generators: number[][]; order: bigint } {
  const [base, colours] = [baseOf(group), coloursOf(group, run)];
  const allows: Allows = (x, y) => colours[x] === colours[y] && labels[x] === labels[y];
  const generators: number[][] = [];
  let order = 1n;
  // At step i the generators so far give all automorphisms that fix base[0] to base[i].
  for (let i = base.length - 1; i >= 0; i--) {
    const orbit = new Set([base[i]]);
    for (let y = 0; y < group.order; y++) {
      if (orbit.has(y) || !allows(base[i], y)) continue;
      const found = findIsomorphism([group, group], allows, run, [...base.slice(0, i), y], base);
      if (!found) continue;
      generators.push(found);
      for (const x of orbit) for (const map of generators) orbit.add(map[x]);
    }
    order *= BigInt(orbit.size);
  }
  return { generators, order };
}
