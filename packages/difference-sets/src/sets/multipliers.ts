// The automorphisms φ with φ(D) = g·D for some g.
//
// Whatever g is, they keep the number of d in D for which d·a, d·b, … are in D too. So such numbers
// can guide a search for the images of generators, with no search over g. The other way is to search
// the holomorph for the stabiliser of D.
import type { Budget } from "@algebraic-designs/core";
import { mix, popcount, range, scatter } from "@algebraic-designs/core/internal";
import { elementOrder, type FiniteGroup } from "@algebraic-designs/finite-groups";
import {
  adopt,
  automorphismsOf,
  type ChainGroup,
  chainGroup,
  type Structure,
} from "@algebraic-designs/finite-groups/internal";
import { withinQuota } from "../basics/race.js";
import { automorphismOf, holomorph } from "./equivalence.js";

/** Up to this order the holomorph is small, and it is kept for the next set. */
const HOLOMORPH_ORDER = 128;
/** Steps for each element. The triples of a cubic bent function mislead, and then the holomorph is quicker. */
const QUOTA = 2 ** 15;
/** The triples with so many of the first and of the last chosen elements are looked at. */
const ROWS = 6;

export function multipliersOf(
  group: FiniteGroup,
  set: readonly number[],
  budget: Budget,
): { multipliers: ChainGroup; generators: number[][] } {
  if (group.order > HOLOMORPH_ORDER && set.length > 0) {
    const structure = structureOf(group, set, budget);
    const multipliers = withinQuota(QUOTA * group.order, budget, (meter) =>
      automorphismsOf(group, meter, structure),
    );
    if (multipliers)
      return { multipliers, generators: multipliers.generators.map((map) => [...map]) };
  }
  const generators = holomorph(group, budget)
    .setStabiliser(set, budget.options)
    .generators.map((map) => automorphismOf(group, map));
  const multipliers = chainGroup(generators, { ...budget.options, degree: group.order });
  return { multipliers, generators };
}

function structureOf(group: FiniteGroup, set: readonly number[], budget: Budget): Structure {
  const { order: v, table } = adopt(group);
  const inside = new Uint8Array(v);
  for (const d of set) inside[d] = 1;
  const keeps = (map: ArrayLike<number>): boolean =>
    set.some((d) => {
      const back = group.multiply(d, group.inverse(map[set[0]]));
      return set.every((x) => inside[table[back * v + map[x]]]);
    });
  // All automorphisms of a cyclic group are tried sooner than the triples are counted.
  if (range(v).some((g) => elementOrder(group, g) === v)) {
    return { keeps, values: new Int32Array(v), beside: () => new Int32Array(v) };
  }
  const { counts, hashes } = triples(table, set, inside, budget);
  return {
    keeps,
    values: hashes,
    beside(elements): Int32Array {
      const values = new Int32Array(v);
      for (const h of [...elements.slice(0, ROWS), ...elements.slice(-ROWS)]) {
        for (let a = 0; a < v; a++) values[a] = mix(values[a], counts[h * v + a]);
      }
      return values;
    },
  };
}

/** For each a and b, the number of d in D with d·a and d·b in D. For each a, a hash of those. */
function triples(
  table: Uint16Array,
  set: readonly number[],
  inside: Uint8Array,
  budget: Budget,
): { counts: Uint16Array; hashes: Int32Array } {
  const v = inside.length;
  const words = Math.ceil(set.length / 32);
  const bits = new Int32Array(v * words);
  for (const [i, d] of set.entries()) {
    for (let a = 0; a < v; a++) bits[a * words + (i >> 5)] |= inside[table[d * v + a]] << i;
  }
  const counts = new Uint16Array(v * v);
  const hashes = new Int32Array(v);
  for (let a = 0; a < v; a++) {
    budget.spend(a * words);
    for (let b = 0; b < a; b++) {
      let count = 0;
      for (let w = 0; w < words; w++) count += popcount(bits[a * words + w] & bits[b * words + w]);
      counts[a * v + b] = counts[b * v + a] = count;
      hashes[a] += scatter(count);
      hashes[b] += scatter(count);
    }
  }
  return { counts, hashes };
}
