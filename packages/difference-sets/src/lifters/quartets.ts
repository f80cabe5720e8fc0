// Matches four blocks in the Frobenius group of order 4p, whose kernel A has the prime order p.
//
// Let t generate a complement, and let P₀, …, P₃ be the profiles on the cosets A·tⁱ, at a character χ ≠ 1.
// As t² inverts A, the equation on A and on A·t² says
//
//     P₀ + P₂ + P₁ + P₃ = n   and   P₀·P₂ = P₁·P₃.
//
// X⁽⁻¹⁾·X = T says the same with P₁ and P₃ conjugated by t. So that conjugation σ fixes the sum and the
// product of P₀ and P₂, and hence swaps them or fixes both. That leaves about one partner for each
// profile. The values are taken modulo a prime, where all this still holds.
import type { Budget } from "@algebraic-designs/core";
import { factorise, groupBy, range } from "@algebraic-designs/core/internal";
import { powersModulo } from "../basics/arithmetic.js";
import { fibresOf, type Layer } from "../basics/layer.js";
import type { PartList } from "./part-list.js";

/** The powers of a generator a of the kernel, and the u for which a conjugate of a is aᵘ. */
interface Kernel {
  readonly powers: readonly number[];
  readonly u: number;
}

/** Returns nothing unless the step is across that kernel, and T is constant outside the identity. */
export function quartetKernel(coarse: Layer, fine: Layer): Kernel | undefined {
  const { group, target } = fine;
  const p = group.order / 4;
  const isPrime = (n: number): boolean => factorise(n)[0]?.[0] === n;
  if (coarse.group.order !== 4 || !isPrime(p)) return undefined;
  if (target.some((value, g) => g > 0 && value !== target[1])) return undefined;
  const fibres = fibresOf(coarse, fine);
  const powers = [0];
  while (powers.length < p) powers.push(group.multiply(powers[powers.length - 1], fibres[0][1]));
  const u = fibres
    .map(([t]) => powers.indexOf(group.multiply(group.inverse(t), group.multiply(powers[1], t))))
    .find((u) => p > 2 && (u * u + 1) % p === 0);
  return u === undefined ? undefined : { powers, u };
}

export class Quartets {
  /** A prime that is 1 modulo p. Products of two residues are exact. */
  private readonly modulus: number;
  /** χ and its conjugate, as linear forms in a profile. */
  private readonly forms: number[][];

  /** A profile has the pair counts at `inside`. Block `opposite` is A·t². */
  constructor(
    { powers, u }: Kernel,
    inside: readonly number[],
    private readonly opposite: number,
  ) {
    const p = powers.length;
    let modulus = 1 + p * Math.floor(2 ** 24 / p);
    while (factorise(modulus)[0][0] < modulus) modulus += p;
    const power = (x: number, e: number): number =>
      e === 0 ? 1 : (power((x * x) % modulus, e >> 1) * (e & 1 ? x : 1)) % modulus;
    let base = 2;
    while (power(base, (modulus - 1) / p) === 1) base++;
    const roots = powersModulo(power(base, (modulus - 1) / p), modulus);
    const weight = (e: number): number => (e === 0 ? 1 : roots[e] + roots[p - e]);
    this.modulus = modulus;
    this.forms = [1, u].map((turn) => inside.map((g) => weight((turn * powers.indexOf(g)) % p)));
  }

  /** Calls `found` with a profile of each block. Each choice that can solve the equation comes. */
  match(
    lists: readonly PartList[],
    targets: Int32Array,
    found: (picks: Int32Array) => void,
    budget: Budget,
  ): void {
    const { modulus, opposite } = this;
    const [b, c] = [1, 2, 3].filter((block) => block !== opposite);
    const n = this.valueAt(0, targets, 0);
    const keyOf = (sum: number, product: number): number =>
      (sum % modulus) * modulus + (product % modulus);
    const evens = groupBy(this.pairsOf(lists[0], lists[opposite], budget), ({ x, y }) =>
      keyOf(x + y, x * y),
    );
    const picks = new Int32Array(4);
    for (const { i, j, x, y } of this.pairsOf(lists[b], lists[c], budget)) {
      for (const even of evens.get(keyOf(n + 2 * modulus - x - y, x * y)) ?? []) {
        [picks[0], picks[opposite], picks[b], picks[c]] = [even.i, even.j, i, j];
        budget.spend(100);
        found(picks);
      }
    }
  }

  /** The places and values of two profiles that σ swaps, or fixes both. */
  private *pairsOf(
    first: PartList,
    second: PartList,
    budget: Budget,
  ): Generator<{ i: number; j: number; x: number; y: number }> {
    const [left, right] = [first, second].map(({ profiles: { entries, width, count } }) =>
      range(count).map((i) => [0, 1].map((form) => this.valueAt(form, entries, i * width))),
    );
    const keyOf = (x: number, y: number): number => (x === y ? -1 : x * this.modulus + y);
    const partners = groupBy(right.keys(), (j) => keyOf(right[j][1], right[j][0]));
    for (const [i, [x, conjugate]] of left.entries()) {
      const places = partners.get(keyOf(x, conjugate)) ?? [];
      budget.spend(100 * (1 + places.length));
      for (const j of places) yield { i, j, x, y: right[j][0] };
    }
  }

  private valueAt(form: number, entries: ArrayLike<number>, start: number): number {
    const { modulus } = this;
    return this.forms[form].reduce((sum, w, i) => (sum + w * entries[start + i]) % modulus, 0);
  }
}
