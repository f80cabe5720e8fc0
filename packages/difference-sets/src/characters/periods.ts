// The lattices of `descent.ts`, made from twisted Gaussian periods. That is far quicker in a large field.
//
// Let σ(α) = ζ⁻ᶜ·α for each σ: ζ ↦ ζᵗ in a group H. Then the maps a ↦ t·a + c are a group of the same
// order, which acts on the powers of ζ. The sums over its orbits span the space that α lies in, and by
// Hilbert's theorem 90 its dimension is degree/|H|.
import type { Budget } from "@algebraic-designs/core";
import { gcd, primeDivisors, range } from "@algebraic-designs/core/internal";
import { addMultiple, dot } from "@algebraic-designs/smith-normal-form/internal";
import { primePart } from "../basics/arithmetic.js";
import { cut, unitVectors, type Vector } from "../lattices/sublattices.js";
import type { CyclotomicRing } from "./cyclotomic.js";
import { generatorsOf } from "./descent.js";

/** The c for each t of a group. */
type Cocycle = ReadonlyMap<number, number>;

/** Each α with α·ᾱ = n whose ideal `fixing` fixes lies in one of them, up to a root of unity. */
export function* periodLattices(
  ring: CyclotomicRing,
  fixing: readonly number[],
  n: number,
  budget: Budget,
): Generator<Vector[]> {
  const { order } = ring;
  // Let the prime p not divide n. A σ that moves only the roots of order pᵉ fixes α modulo each ideal
  // above p, where α is a unit. So it multiplies α by such a root.
  const rests = primeDivisors(order)
    .filter((p) => n % p !== 0)
    .map((p) => order / primePart(order, p));
  const isUnramified = (cocycle: Cocycle): boolean =>
    [...cocycle].every(([t, c]) => rests.every((rest) => (t - 1) % rest !== 0 || c % rest === 0));
  let cocycles: Cocycle[] = [new Map([[1, 0]])];
  // Multiplying α by ζˢ adds s·(1 − t) to c. The multiples s of `free` keep the choices so far.
  let free = 1;
  for (const t of generatorsOf(fixing, order)) {
    const classes = gcd(free * (t - 1), order);
    free *= order / classes;
    budget.spend(20 * cocycles.length * classes * fixing.length);
    cocycles = cocycles
      .flatMap((cocycle) => range(classes).flatMap((c) => extended(cocycle, t, c, order) ?? []))
      .filter(isUnramified);
  }
  for (const cocycle of cocycles) yield latticeOf(ring, cocycle, budget);
}

/** Adds a ↦ t·a + c to the group of maps, unless that would bring in a translation. */
function extended(cocycle: Cocycle, t: number, c: number, order: number): Cocycle | undefined {
  for (const [s, b] of cocycle) if ((t * b + c - s * c - b) % order !== 0) return undefined;
  const larger = new Map(cocycle);
  let [power, shift] = [t, c];
  for (; !cocycle.has(power); [power, shift] = [(t * power) % order, (t * shift + c) % order]) {
    for (const [s, b] of cocycle) larger.set((power * s) % order, (power * b + shift) % order);
  }
  return cocycle.get(power) === shift ? larger : undefined;
}

/** A basis of all the integers in the span of the periods. */
function latticeOf(ring: CyclotomicRing, cocycle: Cocycle, budget: Budget): Vector[] {
  const { order, degree } = ring;
  const basis: Vector[] = [];
  // Together these are a basis of the linear forms. Form i is 1 at vector i, and 0 at the others before.
  const [taken, vanishing]: Vector[][] = [[], unitVectors(degree)];
  const seen = new Set<number>();
  for (let a = 0; a < order && basis.length * cocycle.size < degree; a++) {
    if (seen.has(a)) continue;
    const terms = new Float64Array(order);
    for (const [t, c] of cocycle) {
      terms[(t * a + c) % order] = 1;
      seen.add((t * a + c) % order);
    }
    const period = ring.sum(terms);
    if (period.every((entry) => entry === 0)) continue;
    budget.spend(degree ** 2);
    const form = cut(vanishing, period);
    if (!form) continue;
    for (const [i, x] of basis.entries()) addMultiple(period, -dot(taken[i], period), x);
    // Every other form is 0 here now, so the value of this one divides each entry.
    const content = dot(form, period);
    basis.push(period.map((entry) => entry / content));
    taken.push(form);
  }
  return basis;
}
