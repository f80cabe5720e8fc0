// The values that a character can take at a solution: all α in Z[ζ] with α·ᾱ = n.
//
// 1. Let the prime ideal P divide n just E times. If P divides α just k times, then P̄ does so E − k
//    times. So a self-conjugate P has k = E/2, and the other pairs {P, P̄} have E + 1 choices each.
// 2. The automorphisms that fix those other P fix the ideal of α, whatever the choices are. That
//    puts α in one of a few lattices of small rank (`descent.ts`).
// 3. Each choice of a k cuts out a sublattice. Once it is sparse enough, its points on the sphere
//    Tr(α·ᾱ) = degree·n are listed, and each is checked exactly.
// 4. Of conjugate choices only the greatest is tried, and the conjugates are added at the end.
import { type Budget, designError, isDesignError } from "@algebraic-designs/core";
import { factorise } from "@algebraic-designs/core/internal";
import { type Orthogonalised, reduceBasis } from "@algebraic-designs/smith-normal-form/internal";
import { withinQuota } from "../basics/race.js";
import { sphereCost, visitSphere } from "../lattices/sphere.js";
import { combination, kernelModulo, type Vector } from "../lattices/sublattices.js";
import { MAX_RANK, MAX_VALUES, REMEMBERED_LISTS } from "../plans/cutoffs.js";
import { CyclotomicRing } from "./cyclotomic.js";
import { eigenlattices } from "./descent.js";
import { PrimeIdeals } from "./prime-ideals.js";

/** Past this n the list is given up, which keeps products of residues exact. */
const MAX_NORM = 2 ** 14;

/** A pair of conjugate prime ideals: those with the names t and −t. */
interface Pair {
  readonly ideals: PrimeIdeals;
  readonly t: number;
}

/** Each list with the steps that it took, or the steps that were not enough. */
const remembered = new Map<string, { steps: number; values?: Vector[] }>();

/**
 * Each α with α·ᾱ = n, up to roots of unity, for a ζ of even order. It is given by the traces of
 * α·ζ⁻ᵃ for all a, so that multiplying by ζ rotates the list. Returns nothing if listing them takes
 * more than `quota` steps, whether or not that was done before.
 */
export function characterValues(
  order: number,
  n: number,
  quota: number,
  budget: Budget,
): Vector[] | undefined {
  if (n <= 0) return n === 0 ? [new Float64Array(order)] : [];
  if (n > MAX_NORM) return undefined;
  const key = `${order} ${n}`;
  let known = remembered.get(key);
  if (!known || (!known.values && known.steps < quota)) {
    try {
      known = withinQuota(quota, budget, (meter) => ({
        values: listValues(order, n, meter),
        steps: meter.steps,
      }));
    } catch (error) {
      if (!isDesignError(error, "limit-exceeded")) throw error;
      known = { steps: Infinity };
    }
    if (remembered.size >= REMEMBERED_LISTS) remembered.clear();
    known ??= { steps: quota };
    remembered.set(key, known);
  }
  return known.steps <= quota ? known.values : undefined;
}

function listValues(order: number, n: number, budget: Budget): Vector[] | undefined {
  const ring = new CyclotomicRing(order);
  const primes = factorise(n).map(([p, e]) => new PrimeIdeals(ring, p, e));
  const halved = primes.filter((ideals) => ideals.selfConjugate);
  const split = primes.filter((ideals) => !ideals.selfConjugate);
  if (halved.some((ideals) => ideals.multiplicity % 2 === 1)) return [];
  const fixing = ring.units.filter((t) => split.every(({ names }) => names[t] === 1));
  if (ring.degree / fixing.length > MAX_RANK) return undefined;
  const pairs = split.flatMap((ideals) =>
    ring.units
      .filter((t) => ideals.names[t] === t && t < ideals.names[order - t])
      .map((t) => ({ ideals, t })),
  );
  const search = new ValueSearch(ring, n, pairs, budget);
  for (let basis of eigenlattices(ring, fixing, budget)) {
    for (const ideals of halved) {
      search.reduce(basis);
      const test = ideals.test(ideals.multiplicity / 2, undefined, budget);
      basis = search.passing(basis, ideals, test);
    }
    search.choose(basis, []);
  }
  return [...search.found.values()];
}

class ValueSearch {
  readonly found = new Map<string, Vector>();
  /** For each automorphism, where it takes each pair: to pair i as i, or reversed as ~i. */
  private readonly symmetries: number[][];

  constructor(
    private readonly ring: CyclotomicRing,
    private readonly n: number,
    private readonly pairs: readonly Pair[],
    private readonly budget: Budget,
  ) {
    const { order, units } = ring;
    const placeOf = (ideals: PrimeIdeals, t: number): number =>
      pairs.findIndex((pair) => pair.ideals === ideals && pair.t === ideals.names[t]);
    this.symmetries = units.map((s) =>
      pairs.map(({ ideals, t }) => {
        const place = placeOf(ideals, (s * t) % order);
        return place >= 0 ? place : ~placeOf(ideals, order - ((s * t) % order));
      }),
    );
  }

  reduce(basis: Vector[]): Orthogonalised {
    this.budget.spend(2 * basis.length * this.ring.degree ** 2);
    return reduceBasis(basis, (x) => this.ring.traces(x), this.budget);
  }

  /** The sublattice that passes a test of divisibility. */
  passing(basis: readonly Vector[], ideals: PrimeIdeals, test: Vector): Vector[] {
    this.budget.spend(2 * basis.length * this.ring.degree ** 2);
    const images = basis.map((x) => ideals.times(x, test));
    return kernelModulo(basis, images, ideals.modulus, this.budget);
  }

  /** Finds the α in a lattice, in which the first pairs have the multiplicities `chosen`. */
  choose(basis: Vector[], chosen: readonly number[]): void {
    const { ring, pairs, budget } = this;
    const shape = this.reduce(basis);
    const radius = ring.degree * this.n;
    const splittingCost = 2 * ring.degree ** 2 + 8 * basis.length ** 2;
    if (chosen.length === pairs.length || sphereCost(shape, radius, false) < splittingCost) {
      visitSphere(shape, [radius], false, this.checker(basis), budget);
      return;
    }
    const { ideals, t } = pairs[chosen.length];
    const { multiplicity } = ideals;
    for (let k = 0; k <= multiplicity; k++) {
      if (!this.mayBeGreatest([...chosen, k])) continue;
      const other = ideals.test(multiplicity - k, ring.order - t, budget);
      const test = ideals.test(k, t, budget).map((x, i) => x + other[i]);
      const sublattice = this.passing(basis, ideals, test);
      // The ideals must divide α exactly that often, so no more may divide the whole lattice.
      const dividesMore = (times: number, name: number): boolean => {
        if (times === multiplicity) return false;
        const stricter = ideals.test(times + 1, name, budget);
        return sublattice.every((x) => ideals.times(x, stricter).every((c) => c === 0));
      };
      if (dividesMore(k, t) || dividesMore(multiplicity - k, ring.order - t)) continue;
      this.choose(sublattice, [...chosen, k]);
    }
  }

  private mayBeGreatest(chosen: readonly number[]): boolean {
    return this.symmetries.every((places) => {
      for (const [i, k] of chosen.entries()) {
        const place = places[i] < 0 ? ~places[i] : places[i];
        if (place >= chosen.length) break;
        const { multiplicity } = this.pairs[i].ideals;
        const image = places[i] < 0 ? multiplicity - chosen[place] : chosen[place];
        if (image !== k) return image < k;
      }
      return true;
    });
  }

  /**
   * Takes a point of the sphere. Most fail at once, by their absolute value as complex numbers.
   *
   * Each wave is within 2⁻⁴¹ of the truth, and under 2¹² roundings follow. So x and y are within
   * e = 2⁻⁴⁰·Σ |coordinate|·|basis vector|₁, and at a true value x² + y² is within 4e·(√n + e) of n.
   */
  private checker(basis: readonly Vector[]): (coordinates: Vector) => void {
    const { ring, n } = this;
    const [real, imaginary] = [Math.cos, Math.sin].map((part) => {
      const waves = basis[0].map((_, a) => part((2 * Math.PI * a) / ring.order));
      return basis.map((x) => x.reduce((sum, c, a) => sum + c * waves[a], 0));
    });
    const errors = basis.map((x) => x.reduce((sum, c) => sum + Math.abs(c), 0) / 2 ** 40);
    return (coordinates) => {
      let x = 0;
      let y = 0;
      let e = 0;
      for (let i = 0; i < coordinates.length; i++) {
        x += coordinates[i] * real[i];
        y += coordinates[i] * imaginary[i];
        e += Math.abs(coordinates[i]) * errors[i];
      }
      if (Math.abs(x * x + y * y - n) > Math.max(0.01, 4 * e * (Math.sqrt(n) + e))) return;
      this.budget.spend(4 * ring.degree ** 2);
      const alpha = combination(coordinates, basis);
      const norm = ring.multiply(alpha, ring.conjugate(alpha, ring.order - 1));
      if (norm.every((c, i) => c === (i === 0 ? n : 0))) this.record(alpha);
    };
  }

  private record(alpha: Vector): void {
    const { order, units } = this.ring;
    const traces = this.ring.traces(alpha, order);
    if (this.found.has(greatestRotation(traces).join())) return;
    this.budget.spend(100 * order * units.length);
    for (const t of units) {
      const conjugate = greatestRotation(traces.map((_, a) => traces[(a * t) % order]));
      this.found.set(conjugate.join(), conjugate);
    }
    if (this.found.size > MAX_VALUES)
      throw designError("limit-exceeded", "too many values to hold");
  }
}

function greatestRotation(list: Vector): Vector {
  const at = (i: number): number => list[i % list.length];
  let best = 0;
  for (let start = 1; start < list.length; start++) {
    let i = 0;
    while (i < list.length && at(start + i) === at(best + i)) i++;
    if (at(start + i) > at(best + i)) best = start;
  }
  return list.map((_, i) => at(best + i));
}
