// The divisors d of the order m of a cyclic group, in the order in which χ_d(X) is chosen, and what
// each choice needs. Here χ_d takes the generator x to a root of unity ζ of order d.
import { primeDivisors } from "@algebraic-designs/core/internal";
import { divisorsOf, primePart } from "../basics/arithmetic.js";
import type { Vector } from "../lattices/sublattices.js";

export interface Rung {
  readonly order: number;
  readonly primes: readonly number[];
  /**
   * For each of those primes p, a divisor of m whose greatest common divisor with d is d/p. Each later
   * divisor divides one of them.
   */
  readonly periods: readonly number[];
}

/**
 * The orders of the primes of m that are worth trying. Those of the norm are in front, so that their
 * exponents fall last: their congruences say least, and by then the bounds say most.
 */
export function ordersOfPrimes(m: number, norm: number): number[][] {
  const shared = primeDivisors(m).filter((p) => norm % p === 0);
  const others = primeDivisors(m).filter((p) => norm % p !== 0);
  const fronts = shared.length > 1 ? [shared, [...shared].reverse()] : [shared];
  return fronts.map((front) => [...front, ...others]);
}

/** In descending dictionary order of their exponents, so that each comes before its own divisors. */
export function rungsOf(m: number, all: readonly number[]): Rung[] {
  const compare = (d: number, e: number): number =>
    all.reduce((sign, p) => sign || primePart(e, p) - primePart(d, p), 0);
  return divisorsOf(m)
    .sort(compare)
    .map((order) => {
      const primes = all.filter((p) => order % p === 0);
      const periods = primes.map((p) =>
        all.reduce((d, q, i) => d * primePart(i <= all.indexOf(p) ? order : m, q), 1),
      );
      return { order, primes, periods: periods.map((period, i) => period / primes[i]) };
    });
}

/** The product of x with each 1 − x^period. Modulo x^d − 1, it depends only on χ_d(x), and gives it back. */
export function differences(x: Vector, { periods }: Rung): Vector {
  const size = x.length;
  return periods.reduce((y, period) => {
    const shift = period % size;
    const next = new Float64Array(size);
    for (let g = 0; g < shift; g++) next[g] = y[g] - y[g - shift + size];
    for (let g = shift; g < size; g++) next[g] = y[g] - y[g - shift];
    return next;
  }, x);
}

/**
 * Keeps χ_d(x), and leaves x with its coefficients on a basis of Z[ζ]: for each prime p, those powers
 * of ζ that are not last among the ones with the same part of order prime to p and the same p-th power.
 */
export function toBasis(x: Vector, { order, primes }: Rung): void {
  for (const p of primes) {
    const [part, step] = [primePart(order, p), order / p];
    for (let g = 0; g < order; g++) {
      const last = x[g];
      if (last === 0 || g % part < part - part / p) continue;
      for (let h = g % step; h < order; h += step) x[h] -= last;
    }
  }
}
