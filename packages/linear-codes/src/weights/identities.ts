// Weight enumerators from one another. Entry w of each counts the words of weight w.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";

/** MacWilliams's identity up to the weight `most`, with Krawtchouk's polynomials by their recurrence. */
export function fromDual(
  dual: readonly bigint[],
  order: number,
  most: number,
  budget: Budget,
): bigint[] {
  const [n, q] = [dual.length - 1, BigInt(order)];
  const sums = range(most + 1).map(() => 0n);
  for (const [x, count] of dual.entries()) {
    if (count === 0n) continue;
    let [previous, current] = [0n, 1n];
    for (let w = 0; w <= most; w++) {
      budget.spend(100 + w);
      sums[w] += count * current;
      const next =
        BigInt((n - w) * (order - 1) + w - order * x) * current -
        (q - 1n) * BigInt(n - w + 1) * previous;
      [previous, current] = [current, next / BigInt(w + 1)];
    }
  }
  return sums.map((sum) => sum / sums[0]);
}

/** That of a direct sum. */
export function product(a: readonly bigint[], b: readonly bigint[], budget: Budget): bigint[] {
  const sums = range(a.length + b.length - 1).map(() => 0n);
  for (const [w, count] of b.entries()) {
    if (count === 0n) continue;
    budget.spend(20 * a.length);
    for (let v = 0; v < a.length; v++) sums[v + w] += a[v] * count;
  }
  return sums;
}

/** In a code of distance n − k + 1, any w places hold q^(w − n + k) words. Inclusion and exclusion follow. */
export function maximumDistanceWeights(n: number, k: number, order: number): bigint[] {
  let within = range(n + 1).map((w) => BigInt(order) ** BigInt(Math.max(0, w - n + k)));
  let supports = 1n;
  return range(n + 1).map((w) => {
    const count = supports * within[0];
    within = within.slice(1).map((next, i) => next - within[i]);
    supports = (supports * BigInt(n - w)) / BigInt(w + 1);
    return count;
  });
}
