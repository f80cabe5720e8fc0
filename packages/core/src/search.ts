import { type Budget, createBudget, type SearchOptions } from "./budget.js";

/**
 * A long computation, cut into tasks that can run anywhere.
 *
 * Problems, tasks and parts are plain data that survive JSON. A plan is a function of the problem
 * and the parts alone, and a part is a function of the problem and its task alone. So the position
 * of a task (its stage and index) names it on every machine and in every run, which is all that a
 * checkpoint, a shard or a queue needs. The package's README has the details.
 */
export interface Search<Problem, Task, Part, Result> {
  /** Names the search to workers and in saved files. */
  readonly name: string;
  /** Goes up whenever the tasks or parts of some problem change. */
  readonly version: number;
  /**
   * Yields the stages one by one, then returns the result. It resumes when the parts of the last
   * stage yielded are merged. It should do little work, since only one thread runs it.
   */
  plan(problem: Problem): Generator<Stage<Task, Part>, Result, void>;
  /** Makes the function that solves tasks. It may keep what tasks share, to save time only. */
  solver(problem: Problem): (task: Task, budget: Budget) => Part;
}

/** Tasks that do not depend on each other. */
export interface Stage<Task, Part> {
  /** Says what the stage does, in progress reports. */
  readonly label: string;
  readonly tasks: readonly Task[];
  /** Promises that no stage follows, so machines that never talk can share these tasks out. */
  readonly last: boolean;
  /**
   * Takes each part once, in the order of the tasks, and may write it out and forget it.
   * Returning `"enough"` drops the tasks that remain in this stage.
   */
  merge(part: Part, index: number): unknown;
}

/** Runs a search on the calling thread. Throws `stopped` if it cannot finish. */
export function runSearch<Problem, Task, Part, Result>(
  search: Search<Problem, Task, Part, Result>,
  problem: Problem,
  options: SearchOptions = {},
): Result {
  const budget = createBudget(options);
  const plan = search.plan(problem);
  let solve: ((task: Task, budget: Budget) => Part) | undefined;
  for (;;) {
    const step = plan.next();
    if (step.done) return step.value;
    const stage = step.value;
    const total = stage.tasks.length;
    options.onProgress?.({ stage: stage.label, done: 0, total });
    for (const [index, task] of stage.tasks.entries()) {
      budget.check();
      solve ??= search.solver(problem);
      const enough = stage.merge(solve(task, budget), index) === "enough";
      options.onProgress?.({ stage: stage.label, done: index + 1, total });
      if (enough) break;
    }
  }
}
