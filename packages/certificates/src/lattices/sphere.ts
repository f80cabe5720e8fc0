// The points of a given norm in a translated lattice, by the method of Fincke and Pohst, in integers.
//
// Let R be triangular, and let E = scale·Gram − R·Rᵀ be diagonally dominant. Then E is positive
// semidefinite, so a point x of norm N has |x·R|² ≤ scale·N. That sum of squares bounds each
// coordinate by those after it. No point is lost, however R was rounded.
import { refusal, requireAtMost } from "../basics/errors.js";
import { dot, range, squareRoot, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { choleskyRow, scaleFor } from "./cholesky.js";
import type { Lattice } from "./lattice.js";

function lowerBound(gram: readonly Float64Array[], scale: number): Float64Array[] {
  const R = gram.map(() => new Float64Array(gram.length));
  for (const k of R.keys()) choleskyRow(R, gram, k, scale, gram.length * 2 ** 25);
  // If every row passes, each has a norm below 2⁴⁹, and by Cauchy–Schwarz all these sums were exact.
  for (const i of R.keys()) {
    const E = R.map((row, j) => scale * gram[i][j] - dot(R[i], row));
    if (!(2 * E[i] >= sumOf(E.map(Math.abs)))) {
      throw refusal("limit-exceeded", "a lattice is too skew for the checker's integers");
    }
  }
  return R;
}

/** Visits the coordinates of each point. It gives up, and returns false, after `quota` nodes. */
export function visitSphere(
  lattice: Lattice,
  norm: number,
  visit: (coordinates: Float64Array) => void,
  run: Run,
  quota = Infinity,
): boolean {
  lattice.reduce();
  const { rank } = lattice;
  // The last coordinate is always 1, so this adds a constant to the form, and makes it definite.
  const gram = lattice.gram.map((row) => row.slice(0, rank + 1));
  gram[rank][rank] += norm + 1;
  const wanted = 2 * norm + 1;
  const largest = Math.max(lattice.largestNorm(), gram[rank][rank], wanted);
  requireAtMost(largest, 2 ** 40, "a norm in a reduced lattice");
  const scale = scaleFor(largest);
  const R = lowerBound(gram, scale);
  // With coordinates up to this, every sum below stays within 2⁵¹.
  const reach = Math.min(
    2 ** 16,
    Math.floor(squareRoot(Math.floor(2 ** 50 / largest)) / (rank + 1)),
  );
  const x = new Float64Array(rank + 1);
  // Row i + 1 of each has what the coordinates after i give to x·R, and to x·Gram.
  const [shifts, products] = [0, 1].map(() =>
    range(rank + 2).map(() => new Float64Array(rank + 1)),
  );
  let nodes = 0;
  function choose(i: number, room: number, normSoFar: number): void {
    const [shift, product, diagonal] = [shifts[i + 1], products[i + 1], R[i][i]];
    const width = squareRoot(room);
    const first = i === rank ? 1 : Math.ceil((-width - shift[i]) / diagonal);
    const last = i === rank ? 1 : Math.floor((width - shift[i]) / diagonal);
    requireAtMost(Math.max(-first, last), reach, "a coordinate in a lattice");
    for (let c = first; c <= last && nodes++ < quota; c++) {
      run.tick(i + 20);
      x[i] = c;
      const left = room - (shift[i] + c * diagonal) ** 2;
      const reached = normSoFar + c * (2 * product[i] + c * gram[i][i]);
      if (i === 0 && reached === wanted) visit(x);
      if (i === 0 || left < 0) continue;
      const [nextShift, nextProduct, rowOfR, rowOfGram] = [shifts[i], products[i], R[i], gram[i]];
      for (let j = 0; j < i; j++) {
        nextShift[j] = shift[j] + c * rowOfR[j];
        nextProduct[j] = product[j] + c * rowOfGram[j];
      }
      choose(i - 1, left, reached);
    }
  }
  choose(rank, scale * wanted, 0);
  return nodes <= quota;
}
