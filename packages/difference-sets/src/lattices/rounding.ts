// A proved bound on the rounding errors in listing the points of a sphere.
//
// Let G be the exact Gram matrix, and read the computed `mu` and `squares` as exact matrices L and D.
// Write Q(x) = |√D·Lᵀ·x|² and S(x) = |√D·|L|ᵀ·|x||, and let γ bound the relative error of n + 4 operations.
//
// 1. Each entry of L·D·Lᵀ undoes the sum that made one of L or D, so it is within γ·|L|·D·|L|ᵀ of G.
//    Hence Q(x) is within γ·S(x)² of the true squared length, for every real x.
// 2. Substitution gives an X with |L·X − 1| ≤ γ·|L|·|X|. Let Z have the lengths of the columns of X/√D.
//    By Cauchy and Schwarz, |x| ≤ (√Q(x) + γ·S(x))·Z. So S(x)² ≤ 2·S(Z)²·Q(x), if γ·S(Z)² is small.
// 3. So the true form and Q agree up to the factor 1 ± 2γ·S(Z)². So do the squared distances from the
//    span of the first vectors, as those are minima of the forms.
// 4. The search computes each entry of √D·Lᵀ·x, and each end of an interval for it, within γ·S(x) and a
//    few roundings. As S(x)² ≥ Q(x), that moves a squared distance by less than 8γ·S(x)².
//
// Together that is 18γ·S(Z)² times the squared length. Taking 32 covers the terms of second order, and
// the rounding of the bound itself, which has no cancellation.
import { designError } from "@algebraic-designs/core";
import type { Orthogonalised } from "@algebraic-designs/smith-normal-form/internal";

/** The most that `visitSphere` can misjudge a squared distance, as a share of the squared length. */
export function relativeError({ mu, squares }: Orthogonalised): number {
  const size = squares.length;
  const column = new Float64Array(size);
  const reach = squares.map((square, j) => {
    column[j] = 1;
    let sum = 1 / square;
    for (let k = j + 1; k < size; k++) {
      const row = mu[k];
      let entry = 0;
      for (let i = j; i < k; i++) entry -= row[i] * column[i];
      column[k] = entry;
      sum += (entry * entry) / squares[k];
    }
    return Math.sqrt(sum);
  });
  let spread = 0;
  for (let k = 0; k < size; k++) {
    let sum = reach[k];
    for (let j = k + 1; j < size; j++) sum += Math.abs(mu[j][k]) * reach[j];
    spread += squares[k] * sum * sum;
  }
  const error = 32 * (size + 4) * Number.EPSILON * spread;
  if (error < 2 ** -10 && squares.every((square) => square > 0)) return error;
  throw designError("limit-exceeded", "a lattice is too skew to be searched in doubles");
}
