// Cholesky's factorisation in fixed point: a lower triangular R of integers with R·Rᵀ near scale·Gram.
// Nothing here needs to be right. It guides the reduction, and `sphere.ts` checks what it takes from it.

/** The power of 2 that takes `largest` as near to 2⁴⁹ as it can from below, but at least 1. */
export function scaleFor(largest: number): number {
  let scale = 1;
  while (2 * scale * Math.max(largest, 1) <= 2 ** 49) scale *= 2;
  return scale;
}

/** Fills in row k, with its diagonal entry of scale·Gram lowered by `margin`. */
export function choleskyRow(
  R: readonly Float64Array[],
  gram: readonly Float64Array[],
  k: number,
  scale: number,
  margin = 0,
): void {
  const row = R[k];
  for (let j = 0; j <= k; j++) {
    const other = R[j];
    let rest = scale * gram[k][j];
    for (let i = 0; i < j; i++) rest -= row[i] * other[i];
    row[j] =
      j < k ? Math.round(rest / other[j]) : Math.floor(Math.sqrt(Math.max(1, rest - margin)));
  }
}
