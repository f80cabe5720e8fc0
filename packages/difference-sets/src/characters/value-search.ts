// All α in Z[ζ] with α·ᾱ = n.
//
// 1. Let the prime ideal P divide n just E times. If P divides α just k times, then P̄ does so E − k
//    times. So a self-conjugate P has k = E/2, and the other pairs {P, P̄} have E + 1 choices each.
// 2. The automorphisms that fix those other P fix the ideal of α, whatever the choices are. That
//    puts α in one of a few lattices of small rank (`descent.ts`).
// 3. Each choice of a k cuts out a sublattice. Once it is sparse enough, its points on the sphere
//    Tr(α·ᾱ) = degree·n are listed, and each is checked exactly.
// 4. Of conjugate choices only the greatest is tried, and the conjugates are added at the end.
import { type Budget, designError } from "@algebraic-designs/core";
import { factorise } from "@algebraic-designs/core/internal";
import type { Orthogonalised } from "@algebraic-designs/smith-normal-form/internal";
import { sphereCost, visitSphere } from "../lattices/sphere.js";
import { combination, kernelModulo, type Vector } from "../lattices/sublattices.js";
import type { CyclotomicRing } from "./cyclotomic.js";
import type { Frame, Framing, LinearMap } from "./frames.js";
import { PrimeIdeals } from "./prime-ideals.js";
import { greatestRotation, moved } from "./rotations.js";

/** Past this n a list is given up, which keeps products of residues exact. */
export const MAX_NORM = 2 ** 14;

/** A pair of conjugate prime ideals: those with the names t and −t. */
interface Pair {
  readonly ideals: PrimeIdeals;
  readonly t: number;
}

export class ValueSearch {
  /** The ideals that are self-conjugate, and the others. */
  private readonly halved: PrimeIdeals[];
  readonly split: PrimeIdeals[];
  private readonly pairs: Pair[];
  private readonly found = new Map<string, Vector>();
  /** One automorphism from each coset of those that fix every α up to a root of unity. */
  private conjugations: number[] = [];
  /** For each of them, where it takes each pair: to pair i as i, or reversed as ~i. */
  private symmetries: number[][] = [];
  private frame!: Frame;
  /** The real and imaginary part of each axis, and a bound on what it adds to their errors. */
  private parts: Vector[] = [];

  constructor(
    readonly ring: CyclotomicRing,
    private readonly n: number,
    /** A longer list is given up, with `limit-exceeded`. */
    private readonly most: number,
    private readonly budget: Budget,
  ) {
    const primes = factorise(n).map(([p, e]) => new PrimeIdeals(ring, p, e));
    this.halved = primes.filter((ideals) => ideals.selfConjugate);
    this.split = primes.filter((ideals) => !ideals.selfConjugate);
    this.pairs = this.split.flatMap((ideals) =>
      ring.units
        .filter((t) => ideals.names[t] === t && t < ideals.names[ring.order - t])
        .map((t) => ({ ideals, t })),
    );
  }

  /** Whether a self-conjugate ideal cannot be halved, so that there is no α. */
  get isHopeless(): boolean {
    return this.halved.some((ideals) => ideals.multiplicity % 2 === 1);
  }

  /** The units that fix each ideal that is not self-conjugate. */
  get decompositionGroup(): number[] {
    return this.ring.units.filter((t) => this.split.every(({ names }) => names[t] === 1));
  }

  /**
   * Each α up to roots of unity, as the greatest rotation of its traces. `fixing` is a group of units
   * that fix the ideal of every α, and the `lattices` are those of its descent.
   */
  list(fixing: readonly number[], lattices: Iterable<Vector[]>, framing: Framing): Vector[] {
    const { ring, pairs, budget } = this;
    const { order, units } = ring;
    const placeOf = (ideals: PrimeIdeals, t: number): number =>
      pairs.findIndex((pair) => pair.ideals === ideals && pair.t === ideals.names[t]);
    this.conjugations = units.filter((t) => fixing.every((s) => (s * t) % order >= t));
    this.symmetries = this.conjugations.map((s) =>
      pairs.map(({ ideals, t }) => {
        const place = placeOf(ideals, (s * t) % order);
        return place >= 0 ? place : ~placeOf(ideals, order - ((s * t) % order));
      }),
    );
    const waves = [Math.cos, Math.sin].map((part) =>
      ring.roots[0].map((_, a) => part((2 * Math.PI * a) / order)),
    );
    for (const lattice of lattices) {
      this.frame = framing(ring, lattice, budget);
      const { axes } = this.frame;
      this.parts = waves.map((wave) => Float64Array.from(axes, (x) => roughDot(x, wave)));
      this.parts.push(Float64Array.from(axes, (x) => roughDot(x, x.map(Math.sign)) / 2 ** 40));
      let { basis } = this.frame;
      for (const ideals of this.halved) {
        this.reduce(basis);
        basis = this.passing(
          basis,
          ideals,
          this.frame.residues(ideals, [[ideals.multiplicity / 2]]),
        );
      }
      this.choose(basis, []);
    }
    return [...this.found.values()];
  }

  private reduce(basis: Vector[]): Orthogonalised {
    this.budget.spend(2 * basis.length * basis[0].length ** 2);
    return this.frame.reduce(basis);
  }

  /** The sublattice that passes a test of divisibility. */
  private passing(basis: readonly Vector[], ideals: PrimeIdeals, residues: LinearMap): Vector[] {
    for (let done = 1; ; ) {
      let q = ideals.modulus / done;
      while (q > this.frame.maxModulus && q > ideals.p) q /= ideals.p;
      this.budget.spend(2 * basis.length * basis[0].length ** 2);
      const images = basis.map(residues);
      for (const image of q < ideals.modulus ? images : []) {
        for (let i = 0; i < image.length; i++) image[i] = (image[i] / done) % q;
      }
      const sublattice = kernelModulo(basis, images, q, this.budget);
      done *= q;
      if (done === ideals.modulus) return sublattice;
      this.reduce(sublattice);
      basis = sublattice;
    }
  }

  /** Finds the α in a lattice, in which the first pairs have the multiplicities `chosen`. */
  private choose(basis: Vector[], chosen: readonly number[]): void {
    const { ring, pairs, frame, budget } = this;
    const shape = this.reduce(basis);
    const radius = ring.degree * this.n;
    if (chosen.length === pairs.length || sphereCost(shape, radius, false) < frame.splittingCost) {
      visitSphere(shape, [radius], false, this.checker(basis), budget);
      return;
    }
    const { ideals, t } = pairs[chosen.length];
    const { multiplicity } = ideals;
    for (let k = 0; k <= multiplicity; k++) {
      if (!this.mayBeGreatest([...chosen, k])) continue;
      const residues = frame.residues(ideals, [
        [multiplicity - k, ring.order - t],
        [k, t],
      ]);
      const sublattice = this.passing(basis, ideals, residues);
      // The ideals must divide α exactly that often, so no more may divide the whole lattice.
      const dividesMore = (times: number, name: number): boolean => {
        if (times === multiplicity) return false;
        const stricter = frame.residues(ideals, [[times + 1, name]]);
        return sublattice.every((x) => stricter(x).every((c) => c === 0));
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
   * Each wave is within 2⁻⁴¹ of the truth, and under 2¹² roundings follow. So x and y are within e,
   * which is 2⁻⁴⁰ times the absolute sum of their terms. At a true α, x² + y² is within 4e·(√n + e) of n.
   */
  private checker(basis: readonly Vector[]): (coordinates: Vector) => void {
    const { ring, n, parts } = this;
    const [real, imaginary] = [0, 1].map((i) => basis.map((x) => roughDot(x, parts[i])));
    const errors = basis.map((x) => roughDot(x.map(Math.abs), parts[2]));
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
      const alpha = combination(combination(coordinates, basis), this.frame.axes);
      const norm = ring.multiply(alpha, ring.conjugate(alpha, ring.order - 1));
      if (norm.every((c, i) => c === (i === 0 ? n : 0))) this.record(alpha);
    };
  }

  private record(alpha: Vector): void {
    const { order, degree } = this.ring;
    const traces = this.ring.traces(alpha, order);
    if (this.found.has(greatestRotation(traces).join())) return;
    this.budget.spend(100 * order * degree);
    for (const t of this.conjugations) {
      const conjugate = greatestRotation(moved(traces, t));
      this.found.set(conjugate.join(), conjugate);
    }
    if (this.found.size > this.most) throw designError("limit-exceeded", "too many values to hold");
  }
}

function roughDot(x: Vector, y: Vector): number {
  return x.reduce((sum, c, i) => sum + c * y[i], 0);
}
