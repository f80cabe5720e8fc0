import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createBudget,
  describeValue,
  designError,
  requireInteger,
  type Search,
  type SearchOptions,
  type Stage,
} from "@algebraic-designs/core";
import { Pool } from "./pool.js";

export interface ThreadOptions extends SearchOptions {
  /** The URL or absolute path of a module that exports the search, for the threads to import. */
  readonly module: string | URL;
  /** By default, one for each core. */
  readonly threads?: number;
}

const MAX_THREADS = 1024;
/** How far the threads may run ahead of the merge. It bounds the parts that wait in memory. */
const TASKS_AHEAD_PER_THREAD = 64;
const POLL_MS = 20;

/**
 * Runs a search on worker threads, with the same result as `runSearch`. A signal or a time limit
 * ends the threads at once, even in the middle of a task, and rejects with `stopped`.
 */
export async function runOnThreads<Problem, Task, Part, Result>(
  search: Search<Problem, Task, Part, Result>,
  problem: Problem,
  options: ThreadOptions,
): Promise<Result> {
  const module = moduleUrl(options?.module);
  const threads = requireInteger(
    options.threads ?? availableParallelism(),
    "the number of threads",
    1,
    MAX_THREADS,
  );
  const budget = createBudget(options);
  const pool = new Pool({ module, name: search.name, version: search.version, problem }, threads);

  let stop: unknown;
  const poll = setInterval(() => {
    try {
      budget.check();
    } catch (error) {
      stop = error;
      // That rejects the task which the merge is waiting for.
      void pool.stop();
    }
  }, POLL_MS);

  try {
    const plan = search.plan(problem);
    for (;;) {
      const step = plan.next();
      if (step.done) return step.value;
      await runStage(step.value, pool, (done, total) => {
        options.onProgress?.({ stage: step.value.label, done, total });
        if (done < total) budget.check();
      });
    }
  } catch (error) {
    throw stop ?? error;
  } finally {
    clearInterval(poll);
    await pool.stop();
  }
}

async function runStage<Task, Part>(
  stage: Stage<Task, Part>,
  pool: Pool,
  report: (done: number, total: number) => void,
): Promise<void> {
  const { tasks } = stage;
  const waiting: Promise<unknown>[] = [];
  report(0, tasks.length);
  for (let index = 0; index < tasks.length; index++) {
    const horizon = Math.min(tasks.length - index, TASKS_AHEAD_PER_THREAD * pool.threads);
    while (waiting.length < horizon) {
      const part = pool.solve(tasks[index + waiting.length]);
      // A failure counts when its turn comes, as on one thread, and not if that never comes.
      part.catch(() => undefined);
      waiting.push(part);
    }
    const enough = stage.merge((await waiting.shift()) as Part, index) === "enough";
    report(index + 1, tasks.length);
    if (enough) return pool.stop();
  }
}

function moduleUrl(module: string | URL): string {
  if (typeof module === "string" && isAbsolute(module)) return pathToFileURL(module).href;
  if (URL.canParse(String(module))) return String(module);
  const message = `module must be a URL or an absolute path, such as import.meta.resolve gives; got ${describeValue(module)}`;
  throw designError("invalid-input", message);
}
