import {
  type Budget,
  createBudget,
  requireInteger,
  type StopOptions,
} from "@algebraic-designs/core";
import { checkOptions, compareLists, requireAtMost, STOPS } from "@algebraic-designs/core/internal";
import { type Code, extendedByZeros, onSupport } from "../basics/code.js";
import { scaled } from "../basics/field.js";
import { adoptCode, type CodeInput, MAX_LISTED, nameOf } from "../basics/input.js";
import { collectWords } from "../levels/collect.js";

/** One word of each line of a weight above 0, on the support of the code. Each needs `room` entries. */
export function linesOfWeight(
  whole: Code,
  weight: number,
  room: number,
  budget: Budget,
): { columns: readonly number[]; lines: Uint8Array[] } {
  const { columns, code } = onSupport(whole);
  const lines: Uint8Array[] = [];
  const limit = Math.floor(MAX_LISTED / room);
  const message = `a list of words is limited to 2^25 entries; ${nameOf(whole)} has too many of weight ${weight}`;
  const take = (word: Uint8Array): void => requireAtMost(lines.push(word), limit, message);
  const what = `listing the words of weight ${weight} in ${nameOf(whole)}`;
  if (weight <= code.length)
    collectWords(code, { least: weight, most: weight, take }, what, budget);
  return { columns, lines };
}

/**
 * All the words of one weight, with their multiples, in lexicographic order. Light words are found
 * without listing the code.
 *
 * @example wordsOfWeight(linearCode(["110", "011"]), 2) // => [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
 * @category Everyday
 */
export function wordsOfWeight(
  code: CodeInput,
  weight: number,
  options: StopOptions = {},
): number[][] {
  checkOptions("wordsOfWeight", arguments, 2, STOPS);
  const budget = createBudget(options);
  const whole = adoptCode(code, budget);
  const { field, length } = whole;
  if (requireInteger(weight, "the weight", 0) === 0) return [extendedByZeros([], [], length)];
  const { columns, lines } = linesOfWeight(
    whole,
    Number(weight),
    length * (field.order - 1),
    budget,
  );
  const words = [...lines];
  for (let factor = 2; factor < field.order; factor++) {
    for (const line of lines) words.push(scaled(field, factor, line));
  }
  return words.sort(compareLists).map((word) => extendedByZeros(word, columns, length));
}
