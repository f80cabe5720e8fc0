import type { Budget } from "@algebraic-designs/core";
import { isReedSolomon } from "../basics/cauchy.js";
import type { Code } from "../basics/code.js";
import { weightOf } from "../basics/field.js";
import { listOf } from "../basics/input.js";
import { type Congruence, congruenceOf, nearestWeight } from "../levels/divisibility.js";

/** What is known of a minimum distance: it is at least `lower`, and `word` has the weight `upper`. */
export interface DistanceBounds {
  readonly lower: number;
  readonly upper: number;
  readonly word: number[];
}

export class Bounds implements DistanceBounds {
  lower: number;
  upper: number;
  word: number[];
  /** Whether `lower` is known to be the distance, so that only a word is missing. */
  isExact = false;
  private readonly congruence: Congruence;

  constructor(
    code: Code,
    private readonly onChange: (bounds: DistanceBounds) => void,
    budget: Budget,
  ) {
    this.congruence = congruenceOf(code, budget);
    const weights = code.rows.map(weightOf);
    this.upper = weights.reduce((a, b) => Math.min(a, b));
    this.word = listOf(code.rows[weights.indexOf(this.upper)]);
    // A word of weight 1 is a row of every systematic basis, and a row meets Singleton's bound.
    const least = this.upper === 1 || weights.length === 1 || isReedSolomon(code) ? this.upper : 2;
    this.lower = nearestWeight(this.congruence, least, 1);
    onChange(this);
  }

  get haveMet(): boolean {
    return this.lower >= this.upper;
  }

  /** The greatest weight that is still worth looking for. */
  get most(): number {
    return this.isExact ? this.lower : nearestWeight(this.congruence, this.upper - 1, -1);
  }

  offer(word: number[] | undefined): void {
    if (!word || weightOf(word) >= this.upper) return;
    [this.word, this.upper] = [word, weightOf(word)];
    this.onChange(this);
  }

  /** Every word that is lighter than the best so far weighs at least `bound`. */
  raise(bound: number): void {
    const lower = Math.min(this.upper, nearestWeight(this.congruence, bound, 1));
    if (lower <= this.lower) return;
    this.lower = lower;
    this.onChange(this);
  }
}
