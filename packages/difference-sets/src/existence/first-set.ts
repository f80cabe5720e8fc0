// The search for one difference set, in tasks that can be saved and shared out.
import type { Budget, Outcome, Search, Stage } from "@algebraic-designs/core";
import { type GroupData, groupFromData } from "@algebraic-designs/finite-groups";
import { supportOf } from "../basics/lists.js";
import { setOfKey } from "../engine/keys.js";
import { type GroupJob, type Part, type Task, taskSolver } from "../engine/tasks.js";
import { FIRST_SET_QUOTA } from "../plans/cutoffs.js";
import { type Case, casesOf, type DifferenceSetSettings } from "../sets/cases.js";
import type { DifferenceSet } from "../sets/parameters.js";
import { settleQuickly } from "./difference-set.js";
import { findByHyperplanes } from "./hyperplanes.js";
import { persevere } from "./persevere.js";
import { exhausted } from "./search.js";

export interface FirstSetProblem extends DifferenceSetSettings {
  /** From `groupToData`. */
  readonly group: GroupData;
}

/** `job` is the number of a case. */
interface Attempt {
  readonly job: number;
  readonly by: "construction" | "hyperplanes" | "depth";
}

/** A set, or why there is none, or null if an attempt leaves that open. */
type Answer = number[] | string | null;

type Stages<Result> = Generator<Stage<unknown, unknown>, Result, void>;

function* settleCase(job: number, last: boolean): Stages<number[] | string> {
  let answer = null as Answer;
  const take = (part: Answer): unknown => {
    answer = part;
    return part !== null && "enough";
  };
  yield { label: "constructions", tasks: [{ job, by: "construction" }], last: false, merge: take };
  if (answer !== null) return answer;
  const tasks = ["hyperplanes", "depth"].map((by) => ({ job, by }));
  yield { label: "attempts", tasks, last: false, merge: take };
  if (answer !== null) return answer;
  // Each task goes on to the last layer and hands back the rest, so the whole is depth first.
  yield {
    label: "the whole search",
    tasks: [{ job }],
    last,
    split: ({ rest }: Part) => rest,
    merge: ({ reached, stabiliserOrders }: Part) =>
      stabiliserOrders && reached && take(setOfKey(reached.sums[0])),
  };
  return answer ?? (exhausted(undefined) as { reason: string }).reason;
}

function attempt({ job, ...rest }: Case, by: Attempt["by"], budget: Budget): Answer {
  const { group: data, equation } = job as GroupJob;
  const group = groupFromData(data);
  if (by === "hyperplanes") {
    const value = findByHyperplanes(group, equation, budget);
    return value ? supportOf(value) : null;
  }
  const answer =
    by === "construction"
      ? settleQuickly(group, { job, ...rest }, budget)
      : persevere(group, job as GroupJob, budget, FIRST_SET_QUOTA);
  if (!answer) return null;
  return answer.status === "found" ? supportOf(answer.value) : answer.reason;
}

/**
 * `findDifferenceSet` as a search that can resume. It makes the same attempts, and if they take too
 * long it goes through all sums in small tasks. Its result is never `unknown`.
 *
 * @category Searches
 */
export const firstDifferenceSetSearch: Search<
  FirstSetProblem,
  unknown,
  unknown,
  Outcome<DifferenceSet>
> = {
  name: "first-difference-set",
  version: 1,
  *plan(problem): Stages<Outcome<DifferenceSet>> {
    const cases = casesOf(problem?.group, problem);
    const lastOpen = cases.findLastIndex(({ job }) => job);
    const reasons: string[] = [];
    for (const [i, { parameters, obstruction }] of cases.entries()) {
      const { v, k, lambda } = parameters;
      const set = obstruction?.reason ?? (yield* settleCase(i, i === lastOpen));
      if (typeof set !== "string") return { status: "found", value: { v, k, lambda, set } };
      reasons.push(`(${v},${k},${lambda}): ${set}`);
    }
    return { status: "impossible", reason: reasons.join("; ") || "λ is not an integer" };
  },
  solver(problem): (task: Attempt | Task, budget: Budget) => Answer | Part {
    const cases = casesOf(problem.group, problem);
    const solve = taskSolver(() => cases.map(({ job }) => job as GroupJob));
    return (task, budget) =>
      "by" in task ? attempt(cases[task.job], task.by, budget) : solve(task, budget);
  },
};
