// All α in Z[ζ] with α·ᾱ = n, for a ζ of even order.
//
// If a prime ideal P divides n just E times and α just k times, then P̄ divides α just E − k times. So
// k = E/2 if P is self-conjugate. An automorphism that fixes the other ideals fixes that of α, which
// puts α in a lattice of small rank. There it lies on the sphere Tr(α·ᾱ) = φ·n. While that has too
// many points, the lattice is split by the k of one more pair of ideals.
import { requireAtMost } from "../basics/errors.js";
import { compare, dot, factorsOf, powersOf, primesOf, range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { Lattice } from "../lattices/lattice.js";
import { visitSphere } from "../lattices/sphere.js";
import { visitEigenlattices } from "./descent.js";
import { Ideals } from "./ideals.js";
import { type Element, isInteger, Ring } from "./ring.js";

const MAX_RANK = 64;
const MAX_TRACES = 2 ** 23;

/** Ideal t and its conjugate. */
type Pair = readonly [ideals: Ideals, t: number];

/** One α from each class modulo the roots of unity, as the traces of α·ζ⁻ᵃ. The norm n is above 0. */
export function valuesOf(order: number, n: number, run: Run): Float64Array[] {
  run.reliesOn.add("the factorisation of primes in cyclotomic fields, with self-conjugacy");
  const ring = new Ring(order, run);
  const primes = primesOf(n).map((p) => new Ideals(ring, p, n));
  if (primes.some((ideals) => ideals.areSelfConjugate && ideals.times % 2 === 1)) return [];
  run.reliesOn.add("Kronecker's theorem on roots of unity, for field descent");
  const split = primes.filter((ideals) => !ideals.areSelfConjugate);
  const fixing = ring.units.filter((t) => split.every(({ names }) => names[t] === 1));
  requireAtMost(ring.units.length / fixing.length, MAX_RANK, "the rank after field descent");
  const found = new Map<string, Float64Array>();
  const record = (alpha: Element): void => {
    const traces = ring.traces(alpha);
    if (found.has(greatestRotation(traces).join())) return;
    // The search leaves out conjugates.
    for (const t of ring.units) {
      run.tick(100 * order);
      const image = greatestRotation(ring.conjugate(traces, t));
      requireAtMost(found.set(image.join(), image).size * order, MAX_TRACES, "a list of values");
    }
  };
  visitEigenlattices(ring, fixing, (basis) => search(ring, n, primes, basis, record, run), run);
  return [...found.values()];
}

/** Searches the span of `basis`. The rows of each lattice here are coordinates in that basis. */
function search(
  ring: Ring,
  n: number,
  primes: readonly Ideals[],
  basis: readonly Element[],
  record: (alpha: Element) => void,
  run: Run,
): void {
  const { order, units } = ring;
  const traces = basis.map((x) => ring.traces(x));
  const whole = Lattice.standard(basis.length, (i, j) => dot(basis[i], traces[j]), run);
  const valuesOn = (lattice: Lattice, form: number[], modulus: number): number[] =>
    lattice.rows.map(
      (row) => row.reduce((sum, c, i) => sum + (c % modulus) * form[i], 0) % modulus,
    );
  /** Cuts a lattice by congruences, and returns those that changed it. */
  const restrict = (lattice: Lattice, forms: number[][], modulus: number): number[][] =>
    forms.filter((form) => {
      const values = valuesOn(lattice, form, modulus);
      if (!values.some(Boolean)) return false;
      lattice.cut(values, modulus);
      lattice.tidy();
      return true;
    });
  const known = new Map<string, number[][]>();
  /** The congruences which say that ideal t divides a point at least k times. */
  function formsOf(ideals: Ideals, k: number, t?: number): number[][] {
    const { modulus } = ideals;
    const key = `${modulus} ${k} ${t}`;
    if (!known.has(key)) {
      const test = ideals.test(k, t);
      const images = basis.map((x) => ring.multiply(x, test, modulus));
      const forms = ring.basis.map((a) => images.map((image) => image[a]));
      known.set(key, restrict(whole.copy(), forms, modulus));
    }
    return known.get(key) as number[][];
  }
  const pairs = primes.flatMap((ideals) =>
    units
      .filter((t) => ideals.names[t] === t && t < ideals.names[order - t])
      .map((t): Pair => [ideals, t]),
  );
  const [q, residues] = residuesOf(basis, order);

  /** The first ideals of the pairs divide α just `chosen` times. */
  function choose(lattice: Lattice, chosen: readonly number[]): void {
    let images: number[][] | undefined;
    const visit = (x: Float64Array): void => {
      // Most points already fail modulo q.
      images ??= residues.map((form) => valuesOn(lattice, form, q));
      if (((dot(x, images[0]) % q) * (dot(x, images[1]) % q) - n) % q !== 0) return;
      const point = lattice.point(x);
      requireAtMost(Math.max(...point.map(Math.abs)), 2 ** 30, "a coordinate in a lattice");
      const alpha = basis[0].map((_, a) => basis.reduce((sum, b, i) => sum + point[i] * b[a], 0));
      if (isInteger(ring.multiply(alpha, ring.conjugate(alpha, order - 1)), n)) record(alpha);
    };
    const quota = chosen.length < pairs.length ? 2000 + 10 * basis.length ** 2 : Infinity;
    if (visitSphere(lattice, units.length * n, visit, run, quota)) return;
    const [ideals, t] = pairs[chosen.length];
    const { times, modulus } = ideals;
    for (const k of range(times + 1)) {
      if (hasGreaterConjugate(ring, pairs, [...chosen, k])) continue;
      const next = lattice.copy();
      restrict(next, [...formsOf(ideals, k, t), ...formsOf(ideals, times - k, order - t)], modulus);
      const dividesMore = (j: number, s: number): boolean =>
        j < times &&
        formsOf(ideals, j + 1, s).every((form) => !valuesOn(next, form, modulus).some(Boolean));
      if (!dividesMore(k, t) && !dividesMore(times - k, order - t)) choose(next, [...chosen, k]);
    }
  }
  const start = whole.copy();
  for (const ideals of primes.filter(({ areSelfConjugate }) => areSelfConjugate)) {
    restrict(start, formsOf(ideals, ideals.times / 2), ideals.modulus);
  }
  choose(start, []);
}

/** Whether each α whose multiplicities start so has a conjugate whose list comes later in dictionary order. */
function hasGreaterConjugate(
  ring: Ring,
  pairs: readonly Pair[],
  chosen: readonly number[],
): boolean {
  const multiplicities = new Map(pairs.map(([ideals]) => [ideals, [] as number[]]));
  for (const [i, k] of chosen.entries()) {
    const [ideals, t] = pairs[i];
    const list = multiplicities.get(ideals) as number[];
    [list[t], list[ideals.names[ring.order - t]]] = [k, ideals.times - k];
  }
  return ring.units.some((s) => {
    for (const [i, k] of chosen.entries()) {
      const [ideals, t] = pairs[i];
      const image = multiplicities.get(ideals)?.[ideals.names[(s * t) % ring.order]];
      if (image !== k) return image !== undefined && image > k;
    }
    return false;
  });
}

/** A prime q, and the images of the basis under ζ ↦ z and ζ ↦ 1/z, for a z of that order modulo q. */
function residuesOf(basis: readonly Element[], order: number): [q: number, images: number[][]] {
  let q = order * Math.ceil(2 ** 16 / order) + 1;
  while (factorsOf(q).length > 1) q += order;
  let powers: number[] = [];
  for (let root = 2; powers.length < q - 1; root++) powers = powersOf(root, q);
  const images = [1, order - 1].map((t) => {
    const z = range(order).map((a) => powers[(((a * t) % order) * (q - 1)) / order]);
    return basis.map((x) => dot(x, z) % q);
  });
  return [q, images];
}

function greatestRotation(list: Float64Array): Float64Array {
  const twice = Float64Array.from([...list, ...list]);
  const from = (start: number): Float64Array => twice.subarray(start, start + list.length);
  let best = 0;
  for (let start = 1; start < list.length; start++) {
    if (list[start] >= list[best] && compare(from(start), from(best)) > 0) best = start;
  }
  return from(best).slice();
}
