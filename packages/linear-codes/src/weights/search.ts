import {
  createBudget,
  describeValue,
  designError,
  runSearch,
  type Search,
  type SearchOptions,
} from "@algebraic-designs/core";
import {
  CONTROLS,
  checkKeys,
  checkOptions,
  controlsOf,
  range,
  total,
} from "@algebraic-designs/core/internal";
import { type Code, summandsOf } from "../basics/code.js";
import { HOUR, requireWithinReach } from "../basics/counting.js";
import { adoptCode, type CodeInput, nameOf } from "../basics/input.js";
import { Census, type Counts } from "./census.js";
import { product } from "./identities.js";

export interface WeightProblem {
  readonly code: CodeInput;
  /** A count that is estimated to take longer on one core is refused. It is 1 by default. */
  readonly maxHours?: number;
}

/** Past this, the blocks of a code could not be numbered. */
const MAX_HOURS = 1e8;

const censusesOf = (code: Code): Census[] =>
  summandsOf(code).map((summand) => new Census(summand.code));

/**
 * {@link weightEnumerator} as a search, for threads, checkpoints and shards.
 *
 * @category Searches
 */
export const weightEnumeratorSearch: Search<WeightProblem, unknown, unknown, bigint[]> = {
  name: "weight-enumerator",
  version: 1,
  *plan(problem, _, budget = createBudget()) {
    checkKeys("weightEnumeratorSearch", problem, ["code", "maxHours"]);
    const code = adoptCode(problem?.code, budget);
    const { maxHours = 1 } = problem;
    if (!(typeof maxHours === "number" && maxHours > 0)) {
      throw designError(
        "invalid-input",
        `maxHours must be a positive number; got ${describeValue(maxHours)}`,
      );
    }
    const censuses = censusesOf(code);
    const cost = total(censuses.map((census) => census.cost));
    const advice = cost < MAX_HOURS * HOUR ? ", unless maxHours (--max-hours) raises it" : "";
    requireWithinReach(
      `the weight enumerator of ${nameOf(code)}`,
      cost,
      Math.min(maxHours, MAX_HOURS),
      advice,
    );
    const tasks = censuses.flatMap(({ pieces }, summand) =>
      range(pieces).map((piece) => [summand, piece]),
    );
    const merge = (counts: unknown, index: number): void =>
      censuses[tasks[index][0]].merge(counts as Counts);
    yield { label: "counting weights", tasks, last: true, merge };
    // Multiplying in pairs keeps most products small.
    const factors = censuses.map((census) => census.weights(budget));
    while (factors.length > 1)
      factors.push(product(factors.shift() as bigint[], factors.shift() as bigint[], budget));
    return factors[0] ?? [1n];
  },
  solver({ code }) {
    const censuses = censusesOf(adoptCode(code));
    return (task, budget) => {
      const [summand, piece] = task as number[];
      return censuses[summand].solve(piece, budget);
    };
  },
};

/**
 * Entry w counts the words of weight w. The smaller of the code and its dual is counted, and
 * MacWilliams's identities give the other. A count that is out of reach is refused at once.
 *
 * @example weightEnumerator(linearCode(["110", "011"])) // => [1n, 0n, 3n, 0n]
 * @category Everyday
 */
export function weightEnumerator(
  code: CodeInput,
  options: Omit<WeightProblem, "code"> & SearchOptions = {},
): bigint[] {
  checkOptions("weightEnumerator", arguments, 1, ["maxHours", ...CONTROLS]);
  return runSearch(
    weightEnumeratorSearch,
    { code, maxHours: options?.maxHours },
    controlsOf(options),
  );
}
