import { gcd, partOf, primesOf, range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";

/** The coefficients of 1, ζ, ζ², … up to the order of ζ. */
export type Element = Float64Array;

/** Z[ζ], for a primitive root of unity ζ. */
export class Ring {
  /** The t for which ζ ↦ ζᵗ is an automorphism. */
  readonly units: number[];
  /** The exponents a of a basis: modulo each prime power qᵏ of the order, a is below φ(qᵏ). */
  readonly basis: number[];
  /** For each prime q, the lists of q roots that add up to 0, with the one outside the basis first. */
  private readonly cycles: number[][][];

  constructor(
    readonly order: number,
    private readonly run: Run,
  ) {
    const [all, primes] = [range(order), primesOf(order)];
    const isHigh = (a: number, q: number): boolean =>
      a % partOf(order, q) >= (partOf(order, q) / q) * (q - 1);
    this.units = all.filter((t) => gcd(t, order) === 1);
    this.basis = all.filter((a) => !primes.some((q) => isHigh(a, q)));
    this.cycles = primes.map((q) =>
      all
        .filter((a) => isHigh(a, q))
        .map((a) => range(q).map((j) => (a + (j * order) / q) % order)),
    );
  }

  /** The sum of the terms c·ζᵃ. */
  element(...terms: (readonly [a: number, c: number])[]): Element {
    const x = new Float64Array(this.order);
    for (const [a, c] of terms) x[a % this.order] += c;
    return x;
  }

  /** Rewrites x in the basis, in place, and reduces it if there is a modulus. */
  normalise(x: Element, modulus = 0): Element {
    this.run.tick(8 * this.order);
    for (const cycles of this.cycles) {
      for (const cycle of cycles) {
        const c = x[cycle[0]];
        if (c !== 0) for (const a of cycle) x[a] -= c;
      }
    }
    if (modulus > 0) for (let a = 0; a < x.length; a++) x[a] %= modulus;
    return x;
  }

  /** It is quickest if x has few terms. */
  multiply(x: Element, y: Element, modulus = 0): Element {
    const { order } = this;
    const product = new Float64Array(order);
    for (let a = 0; a < order; a++) {
      const c = modulus > 0 ? x[a] % modulus : x[a];
      if (c === 0) continue;
      this.run.tick(order);
      for (let b = 0; b < order - a; b++) product[a + b] += c * y[b];
      for (let b = order - a; b < order; b++) product[a + b - order] += c * y[b];
    }
    return this.normalise(product, modulus);
  }

  /** The image of x under ζ ↦ ζᵗ. */
  conjugate(x: Element, t: number): Element {
    const image = new Float64Array(this.order);
    for (let a = 0; a < this.order; a++) image[(a * t) % this.order] = x[a];
    return image;
  }

  /** The trace of x·ζ⁻ᵃ for each a. That of a root is Ramanujan's sum, a product over the primes. */
  traces(x: Element): Float64Array {
    this.run.tick(8 * this.order);
    const factor = this.cycles.reduce((rest, cycles) => rest / cycles[0].length, this.order);
    const traces = x.map((c) => factor * c);
    for (const cycle of this.cycles.flat()) {
      const sum = cycle.reduce((total, a) => total + traces[a], 0);
      for (const a of cycle) traces[a] = cycle.length * traces[a] - sum;
    }
    return traces;
  }
}

export const isInteger = (x: Element, n: number): boolean => x.every((c, a) => c === (a ? 0 : n));
