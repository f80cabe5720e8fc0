import type { Budget } from "@algebraic-designs/core";
import type { Field } from "../basics/field.js";

/** Receives one word of each line through the origin, if its weight lies in a range. */
export interface Collector {
  readonly least: number;
  /** It may fall as words arrive. */
  readonly most: number;
  take(word: Uint8Array, weight: number): void;
}

/** One piece of one level of a code [I | A]: of the sums of `level` nonzero multiples of rows. */
export interface Job {
  readonly field: Field;
  /** The rows of A. */
  readonly rows: readonly Uint8Array[];
  readonly level: number;
  /** The job takes every `pieces`-th unit of work, from number `piece`. */
  readonly piece: number;
  readonly pieces: number;
  readonly collector: Collector;
  /** Hands the collector the sum of these multiples of these rows. */
  report(rows: readonly number[], factors: ArrayLike<number>, weight: number): void;
  readonly budget: Budget;
}

/** A step of a budget is about this many nanoseconds. */
export const STEP = 4;
