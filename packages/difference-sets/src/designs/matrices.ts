// What a difference set gives: its design, its Hadamard matrix and its multipliers.

import { createBudget, designError, requireList, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, gcd, range, STOPS } from "@algebraic-designs/core/internal";
import type { GroupLike } from "@algebraic-designs/finite-groups";
import { adopt } from "@algebraic-designs/finite-groups/internal";
import { exponentOf, powerMap } from "../basics/abelian.js";
import { coefficientsOfSet, requireSum } from "../basics/inputs.js";
import { supportOf } from "../basics/lists.js";
import { multipliersOf } from "../sets/multipliers.js";
import type { DifferenceSetParameters } from "../sets/parameters.js";
import { verifyDifferenceSet } from "../sets/verify.js";

export function requireDifferenceSet(
  group: GroupLike,
  set: ArrayLike<number>,
): DifferenceSetParameters {
  const verdict = verifyDifferenceSet(group, set);
  if (verdict.valid) return verdict;
  throw designError("invalid-input", `expected a difference set; in this set ${verdict.reason}`);
}

/**
 * The matrix whose row g is g·X, for the X with one coefficient for each element.
 *
 * @example developedMatrix(cyclicGroup(3), [2, 2, -1]) // => [[2, 2, -1], [-1, 2, 2], [2, -1, 2]]
 * @category Everyday
 */
export function developedMatrix(group: GroupLike, coefficients: ArrayLike<number>): number[][] {
  const G = adopt(group);
  const x = requireSum(coefficients, G.order, "the first row");
  return x.map((_, g) => x.map((_, h) => x[G.multiply(G.inverse(g), h)]));
}

/**
 * The symmetric design of a difference set D: row g has 1 at the points of the block g·D.
 *
 * @category Everyday
 */
export function incidenceMatrix(group: GroupLike, set: ArrayLike<number>): number[][] {
  checkOptions("incidenceMatrix", arguments, 2, []);
  requireDifferenceSet(group, set);
  return developedMatrix(group, coefficientsOfSet(group, set));
}

/**
 * The Hadamard matrix of order 4n, for n = k − λ. If v = 4n, it is the regular one with −1 on the
 * blocks. If v = 4n − 1, the design gets a first row and column of ones. Other sets are refused.
 *
 * @example hadamardMatrixOf(cyclicGroup(7), [1, 2, 4])[1] // => [1, -1, 1, 1, -1, 1, -1, -1]
 * @category Everyday
 */
export function hadamardMatrixOf(group: GroupLike, set: ArrayLike<number>): number[][] {
  checkOptions("hadamardMatrixOf", arguments, 2, []);
  const { v, k, lambda } = requireDifferenceSet(group, set);
  const order = 4 * (k - lambda);
  if (v !== order && v !== order - 1) {
    const message = `a Hadamard matrix needs v = 4n or v = 4n − 1, for n = k − λ; got (${v},${k},${lambda})`;
    throw designError("invalid-input", message);
  }
  // Beside the border, a row has one more −1 than 1.
  const onBlocks = v < order && 2 * k < v ? 1 : -1;
  const signs = coefficientsOfSet(group, set).map((member) => (member ? onBlocks : -onBlocks));
  const rows = developedMatrix(group, signs);
  return v === order ? rows : [range(order).fill(1), ...rows.map((row) => [1, ...row])];
}

/** The automorphisms φ that take a difference set D to a block g·D. */
export interface MultiplierGroup {
  readonly order: bigint;
  /** Each lists the image of every element. */
  readonly generators: number[][];
  /** The t, from 1 to the exponent of the group, for which x ↦ xᵗ is a multiplier. */
  readonly numerical: number[];
}

/**
 * The whole multiplier group of a difference set, by a search for its stabiliser.
 *
 * @example multiplierGroup(cyclicGroup(13), [0, 1, 3, 9]).numerical // => [1, 3, 9]
 * @category Everyday
 */
export function multiplierGroup(
  group: GroupLike,
  set: ArrayLike<number>,
  options?: StopOptions,
): MultiplierGroup {
  checkOptions("multiplierGroup", arguments, 2, STOPS);
  requireDifferenceSet(group, set);
  requireList(group.generators, "the generators of the group");
  const budget = createBudget(options);
  const G = adopt(group);
  const { generators, multipliers } = multipliersOf(
    G,
    supportOf(coefficientsOfSet(G, set)),
    budget,
  );
  const exponent = exponentOf(G);
  const numerical = range(exponent).filter(
    (t) => gcd(t, exponent) === 1 && multipliers.contains(powerMap(G, t)),
  );
  return { order: multipliers.order, generators, numerical };
}
