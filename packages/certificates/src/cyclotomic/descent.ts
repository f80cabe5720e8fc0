// Field descent. Let α·ᾱ = n > 0, and let σ: ζ ↦ ζᵗ fix the ideal of α. Then σ(α)/α is an integer whose
// conjugates all have the absolute value 1. By Kronecker's theorem it is a root of unity, which is a
// power of ζ as that has even order. So α solves one of the linear equations σ(α) = ζᶜ·α.
import { requireAtMost } from "../basics/errors.js";
import { gcd, mod, powersOf, range, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { Lattice } from "../lattices/lattice.js";
import type { Element, Ring } from "./ring.js";

/**
 * Visits a reduced basis of each of some lattices. If the units `fixing` fix the ideal of α, then α
 * times some root of unity is in one of them.
 */
export function visitEigenlattices(
  ring: Ring,
  fixing: readonly number[],
  visit: (basis: Element[]) => void,
  run: Run,
): void {
  const { order, basis } = ring;
  const elementOf = (row: Float64Array): Element => {
    const x = new Float64Array(order);
    for (let i = 0; i < basis.length; i++) x[basis[i]] = row[i];
    return x;
  };
  // A row is followed by the coordinates of σ(x) − ζᶜ·x, which are cut to 0 one by one.
  function solutions(lattice: Lattice, t: number, c: number): Lattice {
    const next = lattice.copy((row) => {
      const [image, longer] = [new Float64Array(order), new Float64Array(2 * basis.length)];
      for (let i = 0; i < basis.length; i++) {
        image[(basis[i] * t) % order] += row[i];
        image[(basis[i] + c) % order] -= row[i];
        longer[i] = row[i];
      }
      ring.normalise(image);
      for (let i = 0; i < basis.length; i++) longer[basis.length + i] = image[basis[i]];
      return longer;
    });
    for (const i of basis.keys()) next.cut(next.rows.map((row) => row[basis.length + i]));
    return next;
  }
  // The equations of the subgroup `done` hold, and multiplying by ζ^free keeps them.
  function descend(lattice: Lattice, done: readonly number[], free: number): void {
    if (lattice.rank === 0) return;
    const cycles = fixing.filter((t) => !done.includes(t)).map((t) => powersOf(t, order));
    if (cycles.length === 0) {
      lattice.reduce();
      // No coefficient is above the root of the norm, so later sums of products are exact.
      requireAtMost(lattice.largestNorm(), 2 ** 24, "a norm in a reduced lattice");
      visit(lattice.rows.slice(0, -1).map(elementOf));
      return;
    }
    const cycle = cycles.reduce((a, b) => (b.length > a.length ? b : a));
    const t = cycle[1];
    const larger = [...new Set(done.flatMap((s) => cycle.map((power) => (s * power) % order)))];
    // Multiplying α by ζˢ adds s·(t − 1) to c. And applying σ as often as its order gives α back.
    const classes = gcd(free * (t - 1), order);
    for (const c of range(classes).filter((c) => (c * sumOf(cycle)) % order === 0)) {
      descend(solutions(lattice, t, c), larger, (free * order) / classes);
    }
  }
  const traces = ring.traces(ring.element([0, 1]));
  const product = (i: number, j: number): number => traces[mod(basis[i] - basis[j], order)];
  descend(Lattice.standard(basis.length, product, run), [1], 1);
}
