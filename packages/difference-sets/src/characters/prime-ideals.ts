// The prime ideals of Z[ζ] above a prime p, where ζ has the order pᵃ·m and p does not divide m.
//
// The automorphism ζ ↦ ζᵗ fixes one of them iff t is a power of p modulo m, and then it fixes all.
// Those t are the decomposition group. The element π = 1 − ζᵐ, or p if a = 0, has each of the ideals
// as a factor once, and p has each φ(pᵃ) times.
import type { Budget } from "@algebraic-designs/core";
import { addMultiple } from "@algebraic-designs/smith-normal-form/internal";
import { powersModulo, primePart } from "../basics/arithmetic.js";
import { reduceModulo, type Vector } from "../lattices/sublattices.js";
import type { CyclotomicRing } from "./cyclotomic.js";

/** The ideals above one prime factor pᵉ of a norm. Ideal t is the image of ideal 1 under ζ ↦ ζᵗ. */
export class PrimeIdeals {
  readonly modulus: number;
  /** How often each ideal divides the norm. */
  readonly multiplicity: number;
  /** For each unit t, the least unit that names the same ideal. */
  readonly names: number[] = [];
  readonly pi: Vector;
  /** The first powers of π, modulo pᵉ. */
  private readonly powers: Vector[];
  private selector: Vector | undefined;
  private readonly tests = new Map<number, Vector>();
  private readonly m: number;

  constructor(
    private readonly ring: CyclotomicRing,
    readonly p: number,
    private readonly e: number,
  ) {
    const ramified = primePart(ring.order, p);
    this.m = ring.order / ramified;
    this.modulus = p ** e;
    this.multiplicity = e * (ramified > 1 ? ramified - ramified / p : 1);
    const frobenius = powersModulo(p, this.m);
    const fixing = ring.units.filter((t) => frobenius.includes(t % this.m));
    for (const t of ring.units) for (const s of fixing) this.names[(s * t) % ring.order] ??= t;
    const [one] = ring.roots;
    this.pi = one.map((c, i) => (ramified > 1 ? c - ring.roots[this.m][i] : p * c));
    this.powers = [one];
  }

  /** Whether complex conjugation fixes the ideals. */
  get selfConjugate(): boolean {
    return this.names[this.ring.order - 1] === 1;
  }

  /**
   * A w such that w·x ≡ 0 (mod pᵉ) iff ideal t divides x at least k times. Without t, that is asked
   * of every ideal. The sum of the tests for two ideals tests both.
   */
  test(k: number, t: number | undefined, budget: Budget): Vector {
    const { powers, multiplicity } = this;
    for (let j = powers.length; j <= multiplicity - k; j++) {
      powers.push(this.times(this.pi, powers[j - 1]));
    }
    const power = powers[multiplicity - k];
    if (t === undefined) return power;
    this.selector ??= this.select(budget);
    const at = k * this.ring.order + t;
    const test = this.tests.get(at) ?? this.times(power, this.ring.conjugate(this.selector, t));
    this.tests.set(at, test);
    return test;
  }

  /** The product modulo pᵉ, for a y of residues. It is quick if x has few terms. */
  times(x: Vector, y: Vector): Vector {
    const product = this.ring.multiply(reduceModulo(x.slice(), this.modulus), y);
    return reduceModulo(product, this.modulus);
  }

  /**
   * An element that is prime to one ideal, and 0 modulo pᵉ at the others. Modulo p, the roots of
   * order m generate a product of fields, one for each ideal. The sums θ over the orbits of x ↦ xᵖ
   * are constants in each field, and tell the fields apart (Berlekamp). So multiplying by each θ − c
   * that does not give 0 leaves just one field.
   */
  private select(budget: Budget): Vector {
    const { ring, p, m } = this;
    let [y] = ring.roots;
    for (let j = 1; j < m; j++) {
      const orbit = new Set(powersModulo(p, m).map((power) => (j * power) % m));
      if (Math.min(...orbit) < j) continue;
      const theta = new Float64Array(ring.degree);
      for (const a of orbit) addMultiple(theta, 1, ring.roots[(a * ring.order) / m]);
      for (let c = 0; c < p; c++, theta[0]--) {
        budget.spend(2 * ring.degree ** 2);
        const product = reduceModulo(ring.multiply(theta, y), p);
        if (product.every((x) => x === 0)) break;
        y = product;
      }
    }
    let power = y;
    for (let k = 1; k < this.e; k++) power = this.times(power, y);
    return power;
  }
}
