import { factorise, gcd, range } from "@algebraic-designs/core/internal";
import { addMultiple } from "@algebraic-designs/smith-normal-form/internal";
import { divisorsOf } from "../basics/arithmetic.js";
import { supportOf } from "../basics/lists.js";
import type { Vector } from "../lattices/sublattices.js";

function moebius(n: number): number {
  return factorise(n).reduce((sign, [, times]) => (times > 1 ? 0 : -sign), 1);
}

/** Ramanujan's sums: the trace of ζᵃ for each a, where ζ has the given order. */
export function tracesOfRoots(order: number): Vector {
  return Float64Array.from(range(order), (a) =>
    divisorsOf(gcd(a, order)).reduce((sum, d) => sum + d * moebius(order / d), 0),
  );
}

/** Φ(x) = Π (1 − xᵈ)^μ(order/d) as a power series, up to its leading term. The order is above 1. */
function cyclotomicPolynomial(order: number, degree: number): Vector {
  const series = new Float64Array(degree).fill(1, 0, 1);
  for (const d of divisorsOf(order)) {
    const sign = moebius(order / d);
    if (sign > 0) for (let i = degree - 1; i >= d; i--) series[i] -= series[i - d];
    if (sign < 0) for (let i = d; i < degree; i++) series[i] += series[i - d];
  }
  return series;
}

/**
 * The ring Z[ζ], for a ζ of even order, so that its roots of unity are the powers of ζ. An element
 * is its coefficients on 1, ζ, …, ζ^(degree − 1).
 */
export class CyclotomicRing {
  /** The t that are prime to the order. Each gives the automorphism ζ ↦ ζᵗ. */
  readonly units: number[];
  readonly degree: number;
  /** 1, ζ, ζ², …, up to the last power before 1 returns. */
  readonly roots: Vector[];
  /** Where the powers from the degree to half a turn have coefficients. */
  private readonly supports: Int32Array[];
  /** The trace of each power of ζ, twice over. */
  private readonly rootTraces: Vector;

  constructor(readonly order: number) {
    this.units = range(order).filter((t) => gcd(t, order) === 1);
    const degree = this.units.length;
    this.degree = degree;
    const polynomial = cyclotomicPolynomial(order, degree);
    this.roots = [new Float64Array(degree).fill(1, 0, 1)];
    for (let a = 1; a < order; a++) {
      const x = this.roots[a - 1];
      const next = new Float64Array(degree);
      next.set(x.subarray(0, -1), 1);
      if (x[degree - 1] !== 0) addMultiple(next, -x[degree - 1], polynomial);
      this.roots.push(next);
    }
    this.supports = this.roots.slice(degree, order / 2).map((x) => Int32Array.from(supportOf(x)));
    const traces = tracesOfRoots(order);
    this.rootTraces = Float64Array.of(...traces, ...traces);
  }

  /** Σ terms[a]·ζᵃ, for any number of terms. Their absolute sum must be below 2⁴⁸. */
  sum(terms: Vector): Vector {
    // Half a turn is −1, which leaves few powers past the degree.
    const half = this.order / 2;
    const x = new Float64Array(half);
    for (let start = 0, sign = 1; start < terms.length; start += half, sign = -sign) {
      const count = Math.min(half, terms.length - start);
      for (let a = 0; a < count; a++) x[a] += sign * terms[start + a];
    }
    for (let a = this.degree; a < half; a++) {
      const [term, root, support] = [x[a], this.roots[a], this.supports[a - this.degree]];
      if (term === 0) continue;
      for (let i = 0; i < support.length; i++) x[support[i]] += term * root[support[i]];
    }
    return x.slice(0, this.degree);
  }

  /** The callers keep both factors small enough for exact products. */
  multiply(x: Vector, y: Vector): Vector {
    const terms = new Float64Array(2 * this.degree);
    for (let i = 0; i < x.length; i++) {
      const factor = x[i];
      if (factor !== 0) for (let j = 0; j < y.length; j++) terms[i + j] += factor * y[j];
    }
    return this.sum(terms);
  }

  /** The image of x under ζ ↦ ζᵗ, for a unit t. */
  conjugate(x: Vector, t: number): Vector {
    const terms = new Float64Array(this.order);
    for (let i = 0; i < x.length; i++) terms[(i * t) % this.order] = x[i];
    return this.sum(terms);
  }

  /** The traces of x·ζ⁻ᵃ for the first a. Up to the degree, they are the form Tr(x·ȳ) at x. */
  traces(x: Vector, count = this.degree): Vector {
    const traces = new Float64Array(count);
    for (let i = 0; i < x.length; i++) {
      if (x[i] !== 0) addMultiple(traces, x[i], this.rootTraces.subarray(this.order - i));
    }
    return traces;
  }
}
