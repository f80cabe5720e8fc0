// Lifts by linear algebra. Given the sums F above, the equations of the double cosets K·g·H are linear
// in the lift. They say more than the sums themselves if a subgroup is not normal. So the lift lies in
// a translate of a lattice, on the sphere that its sum of squares gives.
import { requireAtMost } from "../basics/errors.js";
import { dot } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { doubleCosets } from "../groups/cosets.js";
import { Lattice } from "../lattices/lattice.js";
import { visitSphere } from "../lattices/sphere.js";
import { fibresOf, isSolution, type Layer, type Lifter, mixtureOf, targetOn } from "./layer.js";

const MAX_COSETS = 256;

function wordDot(a: Int32Array, b: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum = (sum + Math.imul(a[i], b[i])) | 0;
  return sum;
}

/** A quadratic form modulo 2³², in the coordinates of some rows. It is quick if few change between calls. */
function formOn(
  rows: readonly Float64Array[],
  weights: readonly Int32Array[],
): (x: Float64Array) => number {
  const words = rows.map((row) => Int32Array.from(row));
  const images = words.map((row) => Int32Array.from(weights.map((line) => wordDot(line, row))));
  const form = words.map((row) => Int32Array.from(images.map((image) => wordDot(row, image))));
  const [last, product] = [0, 1].map(() => new Int32Array(rows.length));
  return (x) => {
    for (let i = 0; i < last.length; i++) {
      if (x[i] === last[i]) continue;
      const [change, line] = [x[i] - last[i], form[i]];
      for (let j = 0; j < line.length; j++) product[j] += Math.imul(change, line[j]);
      last[i] = x[i];
    }
    return wordDot(product, last);
  };
}

export function linear(upper: Layer, lower: Layer, run: Run): Lifter {
  const { group, least } = lower;
  requireAtMost(least.length, MAX_COSETS, "the number of cosets for a lattice");
  const { weights, wanted } = mixtureOf(lower);
  const fibres = fibresOf(upper, lower);
  const doubles = doubleCosets(group, upper, lower.subgroup);
  const basis = fibres.flatMap(([c, ...others]) =>
    others.map((d) => Float64Array.from(least, (_, i) => Number(i === c) - Number(i === d))),
  );
  const products = basis.map((a) => Float64Array.from([...basis.map((b) => dot(a, b)), 0]));
  // For each equation and coset, the cosets above whose sums make its coefficient.
  const sources = doubles.map((parts) =>
    least.map((x) => parts.map((C) => upper.of[group.times(upper.least[C], x)])),
  );
  /** The lattice of the lifts, or a larger one, unless it is empty. Care costs time, and keeps the rows short. */
  function latticeOf(sums: readonly number[], isCareful: boolean): Lattice | undefined {
    // One vector with these sums, with each spread evenly over its fibre.
    const start = new Float64Array(least.length);
    for (const [C, fibre] of fibres.entries()) {
      for (const [i, c] of fibre.entries()) start[c] = Math.floor((sums[C] + i) / fibre.length);
    }
    const rows = [...basis.map((row) => row.slice()), start];
    const last = Float64Array.from(rows.map((row) => dot(row, start)));
    const gram = [...products.map((row, i) => row.with(-1, last[i])), last];
    const lattice = new Lattice(rows, gram, run);
    for (const [i, parts] of doubles.entries()) {
      run.tick(least.length ** 2);
      const form = new Float64Array(least.length);
      for (let c = 0; c < form.length; c++) for (const C of sources[i][c]) form[c] += sums[C];
      // No coefficient of the form is above the order of the group, so its values are exact.
      const values = rows.map((row) => dot(row, form));
      values[lattice.rank] -= targetOn(upper, parts);
      if (!lattice.cut(values)) return undefined;
      if (isCareful) lattice.reduce();
      else lattice.tidy();
      // Leaving out the other equations only keeps more points.
      if (isCareful && lattice.largestNorm() > 2 ** 14 + lower.target[0]) break;
      requireAtMost(lattice.largestNorm(), 2 ** 30, "a norm in a reduced lattice");
    }
    lattice.reduce();
    if (!isCareful) requireAtMost(lattice.largestNorm(), 2 ** 18, "a norm in a reduced lattice");
    return lattice;
  }
  function eitherLattice(sums: readonly number[]): Lattice | undefined {
    try {
      return latticeOf(sums, false);
    } catch (error) {
      if (Object(error).code !== "limit-exceeded") throw error;
      return latticeOf(sums, true);
    }
  }
  return (sums, visit) => {
    const lattice = eitherLattice(sums);
    if (!lattice) return;
    let hashOf: ReturnType<typeof formOn> | undefined;
    const test = (coordinates: Float64Array): void => {
      hashOf ??= formOn(lattice.rows, weights);
      if (hashOf(coordinates) !== wanted) return;
      const lift = lattice.point(coordinates);
      if (isSolution(lower, lift, run)) visit(lift);
    };
    if (lower.target[0] >= 0) visitSphere(lattice, lower.target[0], test, run);
  };
}
