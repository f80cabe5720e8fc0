import {
  createBudget,
  designError,
  isDesignError,
  runSearch,
  type Search,
  type SearchOptions,
} from "@algebraic-designs/core";
import { CONTROLS, checkKeys, checkOptions, controlsOf } from "@algebraic-designs/core/internal";
import { extendedByZeros, onSupport } from "../basics/code.js";
import { weightOf } from "../basics/field.js";
import { adoptCode, type CodeInput, listOf, readAutomorphisms } from "../basics/input.js";
import { Bounds, type DistanceBounds } from "./bounds.js";
import { BrouwerZimmermann } from "./brouwer-zimmermann.js";
import { solverFor, type Task } from "./tasks.js";

export interface MinimumDistance {
  readonly distance: number;
  /** A codeword of that weight. */
  readonly word: number[];
}

function adoptNonzero(given: CodeInput): ReturnType<typeof adoptCode> {
  const code = adoptCode(given);
  if (code.rows.length > 0) return code;
  throw designError("invalid-input", "a minimum distance needs a nonzero word; got the zero code");
}

/**
 * {@link minimumDistance} as a search, for threads, checkpoints and shards. It emits the bounds
 * whenever one improves.
 *
 * @category Searches
 */
export const minimumDistanceSearch: Search<
  { readonly code: CodeInput },
  unknown,
  unknown,
  MinimumDistance,
  DistanceBounds
> = {
  name: "minimum-distance",
  version: 1,
  *plan(problem, emit, budget = createBudget()) {
    checkKeys("minimumDistanceSearch", problem, ["code"]);
    const whole = adoptNonzero(problem?.code);
    const { columns, code } = onSupport(whole);
    const places = extendedByZeros(
      columns.map((_, place) => place),
      columns,
      whole.length,
    );
    const automorphisms = readAutomorphisms(problem.code.automorphisms, whole).map(
      ({ permutation, scalars }) => ({
        permutation: columns.map((j) => places[permutation[j]]),
        scalars: columns.map((j) => scalars[j]),
      }),
    );
    const inWhole = (word: readonly number[]): number[] =>
      extendedByZeros(word, columns, whole.length);
    const bounds = new Bounds(
      code,
      ({ lower, upper, word }) => emit({ lower, upper, word: inWhole(word) }),
      budget,
    );
    yield* new BrouwerZimmermann(code, bounds, budget).stages(automorphisms);
    return { distance: bounds.upper, word: inWhole(bounds.word) };
  },
  solver(problem) {
    const solve = solverFor(onSupport(adoptCode(problem.code)).code);
    return (task, budget) => solve(task as Task, budget);
  },
};

/**
 * The least weight of a nonzero word, with such a word, by Brouwer and Zimmermann's method. If it is
 * stopped, the error's `details` have the `lower` and `upper` bounds that are proved, and a `word`.
 *
 * @example minimumDistance(linearCode(["1101000", "0110100", "0011010", "0001101"])).distance // => 3
 * @category Everyday
 */
export function minimumDistance(code: CodeInput, options: SearchOptions = {}): MinimumDistance {
  checkOptions("minimumDistance", arguments, 1, CONTROLS);
  let bounds: DistanceBounds | undefined;
  const onResult = (better: DistanceBounds): void => {
    bounds = better;
  };
  try {
    return runSearch(minimumDistanceSearch, { code }, { ...controlsOf(options), onResult });
  } catch (error) {
    if (!isDesignError(error, "stopped")) throw error;
    if (!bounds) {
      const [row] = adoptNonzero(code).rows;
      bounds = { lower: 1, upper: weightOf(row), word: listOf(row) };
    }
    const message = `${error.message}; the distance is at least ${bounds.lower} and at most ${bounds.upper}`;
    throw designError("stopped", message, { ...error.details, ...bounds });
  }
}
