// Lifts by linear algebra. Given the sums F above, the equations of the double cosets K·g·H are linear
// in the lift. They say more than the sums themselves if a subgroup is not normal. So the lift lies in
// a translate of a lattice, on the sphere that its sum of squares gives.
import { requireAtMost } from "../basics/errors.js";
import { dot } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { doubleCosets } from "../groups/cosets.js";
import { Lattice } from "../lattices/lattice.js";
import { visitSphere } from "../lattices/sphere.js";
import { fibresOf, isSolution, type Layer, type Lifter, targetOn } from "./layer.js";

const MAX_COSETS = 256;

export function linear(upper: Layer, lower: Layer, run: Run): Lifter {
  const { group, least } = lower;
  requireAtMost(least.length, MAX_COSETS, "the number of cosets for a lattice");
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
  return (sums, visit) => {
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
      requireAtMost(lattice.largestNorm(), 2 ** 40, "a norm in a reduced lattice");
      const values = rows.map((row) => dot(row, form));
      values[lattice.rank] -= targetOn(upper, parts);
      if (!lattice.cut(values)) return;
      lattice.tidy();
    }
    const test = (coordinates: Float64Array): void => {
      const lift = lattice.point(coordinates);
      if (isSolution(lower, lift, run)) visit(lift);
    };
    if (lower.target[0] >= 0) visitSphere(lattice, lower.target[0], test, run);
  };
}
