import { createBudget, requireInteger, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, requireAtMost, Scanner, STOPS } from "@algebraic-designs/core/internal";
import { requireOrderWithinLimit } from "../basics/limits.js";
import type { FiniteGroup } from "../group.js";
import { groupOfWords } from "../words-group.js";
import { type Presentation, readPresentation } from "./syntax.js";
import { enumerateCosets } from "./todd-coxeter.js";

export interface PresentationOptions extends StopOptions {
  /** The most cosets to hold at once. By default 2²⁰, and fewer past 16 generators. */
  readonly maxCosets?: number;
}

export const PRESENTATION_OPTIONS = ["maxCosets", ...STOPS];

/**
 * The group of a finite presentation, by coset enumeration. Each element is labelled by its least
 * word in the generators, by length and then alphabetically, and numbered in that order.
 * Throws `limit-exceeded` if the enumeration does not close, as for an infinite group.
 *
 * @category Everyday
 * @example groupFromPresentation("<a,b | a^4, b^2, (ab)^2>")
 */
export function groupFromPresentation(
  text: string,
  options: PresentationOptions = {},
): FiniteGroup {
  checkOptions("groupFromPresentation", arguments, 1, PRESENTATION_OPTIONS);
  const scanner = new Scanner(text, "the presentation");
  const presentation = readPresentation(scanner);
  scanner.expectEnd();
  return tabulatePresentation(presentation, text.trim(), options);
}

export function tabulatePresentation(
  presentation: Presentation,
  name: string,
  options: PresentationOptions,
): FiniteGroup {
  const { names } = presentation;
  const fitting = (cells: number): number => Math.floor(cells / Math.max(2, 2 * names.length));
  const { maxCosets = Math.min(2 ** 20, fitting(2 ** 25)) } = options ?? {};
  const limit = requireInteger(maxCosets, "maxCosets", 1, fitting(2 ** 28));
  const { order, action } = enumerateCosets(presentation, limit, createBudget(options));
  requireOrderWithinLimit(order, "the presented group");
  const message = `the presented group has order ${order}, which is past the limit of ${limit} cosets. Raise maxCosets (--max-cosets)`;
  requireAtMost(Number(order), limit, message);

  const onCosets = names.map((_, generator) => action(generator));
  return groupOfWords(onCosets, names, name);
}
