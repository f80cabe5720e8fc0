// The giants are the symmetric and alternating groups in their natural action. Their chains are
// long, and nothing here needs one.
import { factorial, primeDivisors } from "@algebraic-designs/core/internal";
import {
  areEqual,
  compose,
  conjugate,
  cyclesOf,
  firstMovedPoint,
  fromCycles,
  invert,
  isOdd,
  type Permutation,
} from "../permutations/permutation.js";
import { type Effort, sourceOf } from "./random.js";

/** Generators, with the exact order of their group. */
export interface Generated {
  readonly generators: readonly Permutation[];
  readonly order: bigint;
}

/** About log 2 / log n of a giant's members prove it one. A miss only costs time. */
const MAX_TRIES = 250;

/**
 * The order of a group with one orbit of n points, if it can be shown to be a giant. A cycle of prime
 * length p > n/2 makes it primitive, and then by Jordan's theorem a giant if p < n − 2.
 */
export function giantOrder(
  generators: readonly Permutation[],
  n: number,
  effort: Effort,
): bigint | undefined {
  if (n < 8) return undefined;
  const source = sourceOf(generators[0].length, generators, effort);
  for (let tries = Math.min(MAX_TRIES, n); tries > 0; tries--) {
    const p = cyclesOf(source()).find((cycle) => 2 * cycle.length > n)?.length ?? n;
    if (p < n - 2 && primeDivisors(p)[0] === p) {
      return factorial(n) / (generators.some(isOdd) ? 1n : 2n);
    }
  }
  return undefined;
}

export function symmetricOn(degree: number, points: readonly number[]): Generated {
  const cycles = [points, points.slice(0, 2)].slice(0, Math.max(0, points.length - 1));
  return {
    generators: cycles.map((cycle) => fromCycles(degree, [cycle])),
    order: factorial(points.length),
  };
}

export function alternatingOn(degree: number, points: readonly number[]): Generated {
  if (points.length < 3) return { generators: [], order: 1n };
  const cycles = [points.slice(1 - (points.length % 2)), points.slice(0, 3)];
  return {
    generators: cycles.slice(points.length > 3 ? 0 : 1).map((cycle) => fromCycles(degree, [cycle])),
    order: factorial(points.length) / 2n,
  };
}

/** The product of groups that move different points. */
export function disjointProduct(factors: readonly Generated[]): Generated {
  return {
    generators: factors.flatMap((factor) => factor.generators),
    order: factors.reduce((product, factor) => product * factor.order, 1n),
  };
}

/** The even members of a group, by Schreier's lemma. */
export function evenPart(group: Generated): Generated {
  const odd = group.generators.find(isOdd);
  if (!odd) return group;
  const back = invert(odd);
  const generators = group.generators.flatMap((g) => {
    if (isOdd(g)) return [compose(g, back), compose(odd, g)];
    const other = conjugate(g, back);
    return areEqual(other, g) ? [g] : [g, other];
  });
  return { generators: generators.filter((g) => firstMovedPoint(g) >= 0), order: group.order / 2n };
}
