// Todd–Coxeter enumeration, in the HLT strategy with lookahead.
//
// A long power wⁿ is slow to trace from every element, and suggests that ⟨w⟩ has few cosets. So
// those are enumerated first, which gives the order of w too. Failing that, w is the identity.
import { type Budget, designError } from "@algebraic-designs/core";
import { CosetTable } from "./coset-table.js";
import { type Presentation, periodOf, type Word } from "./syntax.js";

/** Long relators make cosets slow to define, so the letters scanned are limited too. */
const STEPS_PER_COSET = 400;
const MIN_STEPS = 1 << 24;
/** The least exponent of a long power, and the share of the limit that its cosets may take. */
const LONG_POWER = 5;
const FIRST_SHARE = 1 / 4;

/** Returns the order, and for each generator its action on the elements. The identity is 0. */
export function enumerateCosets(
  presentation: Presentation,
  maxCosets: number,
  budget: Budget,
): { order: bigint; action(generator: number): Int32Array } {
  const w = longestPower(presentation.relators);
  const cosets =
    (w && new Enumeration(presentation, w, Math.ceil(FIRST_SHARE * maxCosets), budget).run()) ??
    new Enumeration(presentation, undefined, maxCosets, budget).run();
  if (!cosets) {
    const message = `coset enumeration did not finish within its limit of ${maxCosets} cosets; the group may be infinite or too large. To try longer, raise maxCosets (--max-cosets)`;
    throw designError("limit-exceeded", message, { limit: maxCosets });
  }
  const { table, shifts, width, count, modulus } = cosets;
  if (modulus === 0) {
    const message = `the presented group is infinite: it has an infinite cyclic subgroup of index ${count}`;
    throw designError("limit-exceeded", message, { limit: maxCosets });
  }
  return {
    order: BigInt(count) * BigInt(modulus),
    // The element wᵉ·r(c) has the number (c − 1)·modulus + e.
    action: (generator) =>
      new Int32Array(count * modulus).map((_, element) => {
        const at = (Math.floor(element / modulus) + 1) * width + 2 * generator;
        return (table[at] - 1) * modulus + ((element + (shifts[at] % modulus) + modulus) % modulus);
      }),
  };
}

/** The word with the greatest exponent, as a whole relator or as a run of one letter, if it is long. */
function longestPower(relators: readonly Word[]): Word | undefined {
  let base: Word | undefined;
  let greatest = LONG_POWER - 1;
  for (const word of relators) {
    const period = periodOf(word);
    if (word.length / period > greatest)
      [base, greatest] = [word.slice(0, period), word.length / period];
    for (let start = 0, end = 1; end <= word.length; end++) {
      if (word[end] === word[start]) continue;
      if (end - start > greatest) [base, greatest] = [[word[start]], end - start];
      start = end;
    }
  }
  return base;
}

class Enumeration {
  private readonly cosets: CosetTable;
  private readonly relators: Int32Array[];
  private stepsLeft: number;

  constructor(
    { names, relators }: Presentation,
    private readonly w: Word | undefined,
    private readonly maxCosets: number,
    private readonly budget: Budget,
  ) {
    const sorted = [...relators].sort((a: Word, b: Word) => a.length - b.length);
    this.relators = sorted.map((word) => Int32Array.from(word));
    this.cosets = new CosetTable(2 * names.length, Math.min(maxCosets, 1 << 12), w ? 0 : 1);
    this.stepsLeft = Math.max(MIN_STEPS, STEPS_PER_COSET * maxCosets);
  }

  /** The complete table, unless a limit is reached. */
  run(): CosetTable | undefined {
    const { cosets, w } = this;
    if (w && !this.scan(1, Int32Array.from(w), true, 1)) return undefined;
    for (let coset = 1; coset <= cosets.count; ) {
      coset = this.close(coset) ? coset + 1 : this.makeRoom(coset);
      if (coset === 0 || this.stepsLeft < 0 || cosets.overflowed) return undefined;
    }
    cosets.compact(1);
    return cosets;
  }

  /** Makes every relator hold at a coset and fills its row. False if the table is full. */
  private close(coset: number): boolean {
    const { cosets } = this;
    const { table, alias, width } = cosets;
    for (const relator of this.relators) {
      if (alias[coset]) return true;
      if (!this.scan(coset, relator, true, 0)) return false;
    }
    for (let letter = 0; letter < width && !alias[coset]; letter++) {
      if (!table[coset * width + letter] && !cosets.define(coset, letter)) return false;
    }
    return true;
  }

  /**
   * Traces r(coset)·word = w^exponent·r(coset) from both ends. Bridges the gap with new cosets if
   * `fill` says so. False if the table is full.
   */
  private scan(coset: number, word: Int32Array, fill: boolean, exponent: number): boolean {
    const { cosets } = this;
    const { table, shifts, width } = cosets;
    const shifting = cosets.modulus !== 1;
    let front = coset;
    let back = coset;
    let shift = exponent;
    let i = 0;
    let j = word.length - 1;
    for (;;) {
      for (; i <= j; i++) {
        const at = front * width + word[i];
        if (!table[at]) break;
        if (shifting) shift -= shifts[at];
        front = table[at];
      }
      for (; i <= j; j--) {
        const at = back * width + (word[j] ^ 1);
        if (!table[at]) break;
        if (shifting) shift += shifts[at];
        back = table[at];
      }
      if (i >= j || !fill) break;
      if (!cosets.define(front, word[i])) return false;
    }
    if (i === j) cosets.link(front, word[i], back, shift);
    else if (i > j && (front !== back || shift !== 0)) cosets.identify(front, back, shift);
    const steps = i + word.length - j;
    this.budget.spend(steps);
    this.stepsLeft -= steps;
    return true;
  }

  /** Looks ahead for coincidences, and grows the table if need be. Returns where to resume, or 0. */
  private makeRoom(current: number): number {
    const { cosets, maxCosets } = this;
    for (let coset = current; coset <= cosets.count && this.stepsLeft >= 0; coset++) {
      for (const relator of this.relators) {
        if (!cosets.alias[coset]) this.scan(coset, relator, false, 0);
      }
    }
    this.stepsLeft -= cosets.count * cosets.width;
    const resume = cosets.compact(current);
    if (cosets.capacity === maxCosets) return cosets.count > 0.9 * maxCosets ? 0 : resume;
    if (2 * cosets.count > cosets.capacity) cosets.grow(Math.min(maxCosets, 2 * cosets.capacity));
    return resume;
  }
}
