import type { Budget, Search, Stage } from "@algebraic-designs/core";
import { type GroupData, groupFromData } from "@algebraic-designs/finite-groups";
import { fromKey, requireRoom } from "./keys.js";
import { type Job, Tower } from "./tower.js";

/** A class of solutions under translations and the automorphisms that keep the equation. */
export interface SolutionClass {
  /** The lexicographically greatest member, with one coefficient for each element. */
  readonly coefficients: number[];
  /** How many of the equivalences x ↦ x^φ·g fix it. */
  readonly stabiliserOrder: bigint;
  /** How many solutions the class has. */
  readonly classSize: bigint;
}

export interface GroupJob extends Job {
  readonly group: GroupData;
}

/** Some sums in layer `depth` of a series. */
interface Position {
  readonly series: readonly (readonly number[])[];
  readonly depth: number;
  readonly sums: readonly string[];
}

/** A task without a position opens its job: it chooses the series and starts from G/G. */
interface Task {
  readonly job: number;
  readonly from?: Position;
}

/** The orders are decimal, and are there only once the last layer is reached. */
interface Part extends Position {
  readonly stabiliserOrders?: readonly string[];
  readonly symmetryOrder?: string;
}

/** With this many jobs each is one task. With fewer, a job is split once it has this many sums. */
const ENOUGH_TASKS = 32;
const TASKS_PER_STEP = 64;
const MAX_SUMS_PER_TASK = 256;

/** What is known of one job: the distinct sums of its deepest layer so far. */
class Frontier {
  private readonly classes = new Map<string, string | undefined>();
  private position: Position = { series: [], depth: 0, sums: [] };
  private symmetryOrder = 1n;

  get stepsLeft(): number {
    return this.classes.size === 0 ? 0 : this.position.series.length - 1 - this.position.depth;
  }

  merge({ series, depth, sums, stabiliserOrders, symmetryOrder }: Part): void {
    this.position = { series, depth, sums: [] };
    if (symmetryOrder) this.symmetryOrder = BigInt(symmetryOrder);
    for (const [i, sum] of sums.entries()) this.classes.set(sum, stabiliserOrders?.[i]);
    requireRoom(this.classes.size);
  }

  /** Hands all the sums over to the tasks of the next step. */
  split(job: number): Task[] {
    const sums = [...this.classes.keys()].sort();
    this.classes.clear();
    const size = Math.min(MAX_SUMS_PER_TASK, Math.ceil(sums.length / TASKS_PER_STEP));
    return Array.from({ length: Math.ceil(sums.length / size) }, (_, i) => ({
      job,
      from: { ...this.position, sums: sums.slice(i * size, (i + 1) * size) },
    }));
  }

  solutions({ equation, modulo }: Job): SolutionClass[] {
    const maximum = equation.maximum * (modulo?.length ?? 1);
    return [...this.classes.keys()].sort().map((key) => {
      const stabiliserOrder = BigInt(this.classes.get(key) as string);
      const classSize = this.symmetryOrder / stabiliserOrder;
      return { coefficients: fromKey(key, maximum), stabiliserOrder, classSize };
    });
  }
}

/**
 * The search that refines the jobs of a problem, one stage for each layer. `finish` makes the
 * result, and gets the classes of a job, greatest first, by its index.
 */
export function refinementSearch<Problem, Result>(
  name: string,
  jobsOf: (problem: Problem) => readonly GroupJob[],
  finish: (problem: Problem, classesOf: (job: number) => SolutionClass[]) => Result,
): Search<Problem, unknown, unknown, Result> {
  const search: Search<Problem, Task, Part, Result> = {
    name,
    version: 1,

    *plan(problem: Problem): Generator<Stage<Task, Part>, Result, void> {
      const jobs = jobsOf(problem);
      const frontiers = jobs.map(() => new Frontier());
      const stage = (label: string, tasks: Task[], last: boolean): Stage<Task, Part> => ({
        label,
        tasks,
        last,
        merge: (part, index) => frontiers[tasks[index].job].merge(part),
      });
      const whole = jobs.length >= ENOUGH_TASKS;
      yield stage(
        whole ? "groups" : "first quotients",
        jobs.map((_, job) => ({ job })),
        whole,
      );
      // The longest series go first, so that all of them end in the same stage.
      const longest = frontiers.reduce((most, { stepsLeft }) => Math.max(most, stepsLeft), 0);
      for (let left = longest; left > 0; left--) {
        const tasks = frontiers.flatMap((frontier, job) =>
          frontier.stepsLeft === left ? frontier.split(job) : [],
        );
        yield stage(left > 1 ? `${left} steps to go` : "last step", tasks, left === 1);
      }
      return finish(problem, (job) => frontiers[job].solutions(jobs[job]));
    },

    solver(problem: Problem): (task: Task, budget: Budget) => Part {
      const jobs = jobsOf(problem);
      const enoughSums = jobs.length >= ENOUGH_TASKS ? Infinity : ENOUGH_TASKS;
      let current: { job: number; tower: Tower } | undefined;
      return ({ job, from }, budget) => {
        if (current?.job !== job) {
          const { group, series = from?.series, ...rest } = jobs[job];
          current = { job, tower: new Tower(groupFromData(group), { ...rest, series }, budget) };
        }
        const { tower } = current;
        const last = tower.layers.length - 1;
        let depth = from?.depth ?? 0;
        let classes = new Map((from?.sums ?? tower.roots).map((sum) => [sum, 1n]));
        const wanted = (): boolean => (from ? depth === from.depth : classes.size < enoughSums);
        while (depth < last && wanted()) classes = tower.refine(depth++, classes.keys(), budget);

        const position = {
          series: tower.layers.map(({ normal }) => normal),
          depth,
          sums: [...classes.keys()],
        };
        if (depth < last || classes.size === 0) return position;
        const symmetryOrder = last === 0 ? 1n : tower.step(last - 1, budget).equivalences.order;
        return {
          ...position,
          stabiliserOrders: Array.from(classes.values(), String),
          symmetryOrder: String(symmetryOrder),
        };
      };
    },
  };
  // Tasks and parts are no part of the API: `version` tells their formats apart.
  return search as Search<Problem, unknown, unknown, Result>;
}
