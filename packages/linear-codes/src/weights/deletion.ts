// Counts weights by deletion and contraction, at a cost that does not grow with the field. If C₀ is
// the subcode that is zero at a column, and both lose that column, W(C) = y·W(C) + (1 − y)·W(C₀).
import type { Budget } from "@algebraic-designs/core";
import { range, total } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { binomial } from "../basics/counting.js";
import { roomForBases, vanishAt } from "../basics/field.js";

export function deletionCost(length: number, k: number): number {
  // The count of sets of columns soon passes anything that could be done.
  if (k > 64) return Infinity;
  return total(range(k).map((zeros) => binomial(length, zeros) * (50 + 2 * length * (k - zeros))));
}

/** A share of the coefficients of W, which may be negative. The code must not be zero. */
export function countByDeletion(
  { field, length, rows }: Code,
  piece: number,
  pieces: number,
  budget: Budget,
): bigint[] {
  const k = rows.length;
  const bases = roomForBases(k, length);
  /** `ends[d][a]` counts the terms (1 − y)^(k − d)·yᵃ·q^d, and `lines[a]` the multiples of a word. */
  const ends = range(k + 1).map(() => new Float64Array(length + 1));
  const lines = new Float64Array(length + 1);
  const sharedAt = Math.max(1, k - 4);
  let unit = 0;

  function expand(basis: readonly Uint8Array[], from: number, deleted: number): void {
    const dimension = basis.length;
    budget.spend(length * dimension);
    if (dimension === sharedAt && unit++ % pieces !== piece) return;
    let weight = deleted;
    if (dimension === 1) {
      for (let j = from; j < length; j++) weight += (basis[0][j] + 255) >> 8;
      ends[1][deleted]++;
      lines[weight]++;
      return;
    }
    const smaller = bases[dimension - 1];
    for (let column = from; column < length; column++) {
      if (vanishAt(field, basis, column, smaller, column + 1))
        expand(smaller, column + 1, weight++);
    }
    if (dimension <= sharedAt || piece === 0) ends[dimension][weight]++;
  }

  expand(rows, 0, 0);
  const q = BigInt(field.order);
  // A line has the enumerator 1 + (q − 1)·yʷ. The powers of 1 − y follow by Horner's rule.
  let sum = Array.from(lines, (count, a) => (q - 1n) * BigInt(count) + BigInt(ends[1][a]));
  for (let d = 2; d <= k; d++) {
    const inner = sum;
    sum = inner.map((term, a) => term - (inner[a - 1] ?? 0n) + q ** BigInt(d) * BigInt(ends[d][a]));
  }
  return sum;
}
