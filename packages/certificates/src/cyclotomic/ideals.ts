// The prime ideals of Z[ζ] above a prime p. Let ζ have the order pᵃ·r, with r prime to p.
//
// The automorphisms ζ ↦ ζᵗ permute them transitively, and t fixes them iff it is a power of p
// modulo r. Each divides p just φ(pᵃ) times. Each divides π once, where π is 1 − ζʳ, or p if a = 0.
import { factorsOf, partOf, powersOf } from "../basics/integers.js";
import { type Element, isInteger, type Ring } from "./ring.js";

/** Ideal t is the image of ideal 1 under ζ ↦ ζᵗ, so ideal −t is its complex conjugate. */
export class Ideals {
  /** The part of n that is a power of p. */
  readonly modulus: number;
  /** How often each ideal divides n. */
  readonly times: number;
  /** For each unit t, the least unit that names the same ideal. */
  readonly names: number[] = [];
  private readonly r: number;
  private readonly powersOfPi: Element[];
  private selector: Element | undefined;

  constructor(
    private readonly ring: Ring,
    private readonly p: number,
    n: number,
  ) {
    const { order, units } = ring;
    const ramified = partOf(order, p);
    this.r = order / ramified;
    this.modulus = partOf(n, p);
    this.times = factorsOf(this.modulus).length * (ramified > 1 ? ramified - ramified / p : 1);
    const frobenius = new Set(powersOf(p, this.r));
    const fixing = units.filter((t) => frobenius.has(t % this.r));
    for (const t of units) for (const s of fixing) this.names[(s * t) % order] ??= t;
    const pi = ramified > 1 ? ring.element([0, 1], [this.r, -1]) : ring.element([0, p]);
    this.powersOfPi = [ring.element([0, 1])];
    // A self-conjugate p is asked about only at half of its power.
    for (let k = 0; k < (this.areSelfConjugate ? this.times / 2 : this.times); k++) {
      this.powersOfPi.push(ring.multiply(pi, this.powersOfPi[k], this.modulus));
    }
  }

  get areSelfConjugate(): boolean {
    return this.names[this.ring.order - 1] === 1;
  }

  /** A w such that x·w is 0 by the modulus iff ideal t, or else each ideal, divides x at least k times. */
  test(k: number, t?: number): Element {
    const power = this.powersOfPi[this.times - k];
    if (t === undefined) return power;
    this.selector ??= this.select();
    return this.ring.multiply(power, this.ring.conjugate(this.selector, t), this.modulus);
  }

  /**
   * An element outside one ideal, which is called ideal 1, and 0 by the modulus at the others. Each
   * sum θ of the roots of order r in an orbit of x ↦ xᵖ is a constant modulo each ideal, and these
   * constants tell the ideals apart (Berlekamp). Multiplying by θ − c removes those where θ is c.
   */
  private select(): Element {
    const { ring, p, r, modulus } = this;
    const frobenius = powersOf(p, r);
    let y = ring.element([0, 1]);
    for (let j = 1; j < r; j++) {
      const orbit = [...new Set(frobenius.map((power) => (j * power) % r))];
      if (orbit.some((a) => a < j)) continue;
      const theta = ring.element(...orbit.map((a) => [(a * ring.order) / r, 1] as const));
      for (let c = 0; c < p; c++, theta[0]--) {
        const product = ring.multiply(theta, y, p);
        if (isInteger(product, 0)) break;
        y = product;
      }
    }
    return factorsOf(modulus).reduce(
      (power) => ring.multiply(y, power, modulus),
      ring.element([0, 1]),
    );
  }
}
