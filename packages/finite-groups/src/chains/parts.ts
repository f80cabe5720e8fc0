// Groups put together from parts of smaller degree: direct products and wreath products.
import { findRoot, groupBy, joinOrbits, range, singletons } from "@algebraic-designs/core/internal";
import {
  closeOrbit,
  firstMovedPoint,
  identityPermutation,
  type Permutation,
} from "../permutations/permutation.js";
import type { Generated } from "./giants.js";

/** Sorts generators, none of them the identity, into as many classes with disjoint supports as can be. */
export function disjointClasses(
  degree: number,
  generators: readonly Permutation[],
): { points: number[]; members: Permutation[] }[] {
  const forest = singletons(degree);
  for (const g of generators) {
    const first = firstMovedPoint(g);
    for (let x = first + 1; x < degree; x++) if (g[x] !== x) joinOrbits(forest, first, x);
  }
  const supports = groupBy(range(degree), (x) => findRoot(forest, x));
  const classes = groupBy(generators, (g) => findRoot(forest, firstMovedPoint(g)));
  return [...classes].map(([root, members]) => ({
    points: supports.get(root) as number[],
    members,
  }));
}

/** The permutation that does to `points` what `g` does to their indices. */
export function embedded(degree: number, points: readonly number[], g: Permutation): Permutation {
  const whole = identityPermutation(degree);
  for (let i = 0; i < points.length; i++) whole[points[i]] = points[g[i]];
  return whole;
}

/** The wreath product in which `top` permutes some lists of points, and `bottom` the places in each. */
export function wreathOn(
  degree: number,
  copies: readonly (readonly number[])[],
  bottom: Generated,
  top: Generated,
): Generated {
  const generators = top.generators.map((g) => {
    const move = identityPermutation(degree);
    for (const [k, copy] of copies.entries())
      for (const [i, x] of copy.entries()) move[x] = copies[g[k]][i];
    return move;
  });
  const seen = new Uint8Array(copies.length);
  for (const [k, copy] of copies.entries()) {
    if (seen[k]) continue;
    closeOrbit([k], top.generators, seen);
    generators.push(...bottom.generators.map((g) => embedded(degree, copy, g)));
  }
  return { generators, order: bottom.order ** BigInt(copies.length) * top.order };
}
