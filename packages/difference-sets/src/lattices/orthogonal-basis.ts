// Gram–Schmidt in integers, so that no tolerance decides a rank.
import type { Vector } from "./sublattices.js";

interface Axis {
  /** Integers with no common divisor. */
  readonly entries: readonly bigint[];
  readonly square: bigint;
}

/** A growing space, spanned by integer vectors with few entries other than 0. */
export class OrthogonalBasis {
  private readonly axes: Axis[] = [];

  get rank(): number {
    return this.axes.length;
  }

  has(x: Vector): boolean {
    return this.restOf(x) === undefined;
  }

  /** Returns whether the space has grown. */
  add(x: Vector): boolean {
    const rest = this.restOf(x);
    if (!rest) return false;
    const divisor = rest.reduce(bigGcd, 0n);
    const entries = rest.map((entry) => entry / divisor);
    this.axes.push({ entries, square: entries.reduce((sum, entry) => sum + entry * entry, 0n) });
    return true;
  }

  /** The first entry of the projection of x onto the space. Each axis adds an error below 2⁻⁴⁰. */
  firstOfProjection(x: readonly number[]): number {
    const shares = this.sharesOf(x);
    const scaled = this.axes.reduce(
      (sum, { entries, square }, i) => sum + ((entries[0] * shares[i]) << 40n) / square,
      0n,
    );
    return Number(scaled) / 2 ** 40;
  }

  private sharesOf(x: Vector | readonly number[]): bigint[] {
    const terms = [...x.keys()].filter((c) => x[c] !== 0).map((c) => ({ c, by: BigInt(x[c]) }));
    return this.axes.map(({ entries }) =>
      terms.reduce((sum, { c, by }) => sum + by * entries[c], 0n),
    );
  }

  /** A multiple of the part of x that is orthogonal to the space, unless that is zero. */
  private restOf(x: Vector): bigint[] | undefined {
    const shares = this.sharesOf(x);
    const met = this.axes
      .map((axis, i) => ({ ...axis, share: shares[i] }))
      .filter(({ share }) => share !== 0n);
    const scale = met.reduce((lcm, { square }) => lcm * (square / bigGcd(lcm, square)), 1n);
    const whole = Array.from(x, BigInt);
    // By Pythagoras, x lies in the space iff its projection is as long.
    const projected = met.reduce((sum, a) => sum + a.share ** 2n * (scale / a.square), 0n);
    if (projected === scale * whole.reduce((sum, entry) => sum + entry * entry, 0n))
      return undefined;
    const rest = whole.map((entry) => entry * scale);
    for (const { entries, square, share } of met) {
      const factor = share * (scale / square);
      for (let c = 0; c < rest.length; c++) if (entries[c] !== 0n) rest[c] -= factor * entries[c];
    }
    return rest;
  }
}

function bigGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
