import { designError, isDesignError, type Outcome } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { cyclesOf } from "@algebraic-designs/formats/internal";
import type { Subject } from "../input/subject.js";

/** Answers for each item of a file. An error names its item, if there are several. */
export function forEachOf<Item, Answer>(
  items: readonly Item[],
  noun: string,
  answer: (item: Item) => Answer,
): Answer[] {
  return items.map((item, i) => {
    try {
      return answer(item);
    } catch (error) {
      if (items.length === 1 || !isDesignError(error) || error.code === "stopped") throw error;
      throw designError(error.code, `${noun} ${i + 1}: ${error.message}`, error.details);
    }
  });
}

export function requireAnswer<Value>(
  outcome: Outcome<Value>,
): Exclude<Outcome<Value>, { status: "unknown" }> {
  if (outcome.status === "unknown") throw designError("stopped", outcome.reason);
  return outcome;
}

export const nameOf = ({ name, structure }: Subject): string =>
  structure ? `${name} ≅ ${structure}` : name;

/** Left multiplication by each generator, in cycles. These permutations determine the group. */
export function generatorsOf(
  group: FiniteGroup,
  name: (element: number) => string = String,
): string {
  const cycles = (g: number): number[][] =>
    cyclesOf(
      range(group.order).map((x) => group.multiply(g, x)),
      0,
    );
  const written = group.generators.map((g) =>
    cycles(g)
      .map((cycle) => `(${cycle.map(name)})`)
      .join(""),
  );
  return written.join(", ") || "none";
}

/** The lines of each answer, under a number if there are several. */
export function* numbered(
  noun: string,
  answers: readonly (readonly string[])[],
): Generator<string> {
  for (const [i, [first, ...rest]] of answers.entries()) {
    yield answers.length > 1 ? `${noun} ${i + 1}: ${first}` : first;
    yield* rest;
  }
}
