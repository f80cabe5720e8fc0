// The plan of the search for a minimum distance. It searches the levels of some information sets until
// the words that it has not met must be as heavy as one that it has. It goes in rounds of growing cost.
// Each round spends a part of that cost on short cuts: a lighter word, the group, the weights.
import type { Budget, Stage } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { type Monomial, orbitsOf, strayRow } from "../basics/monomial.js";
import { formCost, methodFor } from "../levels/costs.js";
import { levelTasks } from "../levels/level.js";
import {
  costOf,
  disjointSchedule,
  orbitSchedule,
  type Schedule,
  type Step,
} from "../levels/schedule.js";
import { Census, type Counts } from "../weights/census.js";
import { bchBound } from "./bch.js";
import type { Bounds } from "./bounds.js";
import { shiftsOf } from "./symmetry.js";
import type { Part, Task } from "./tasks.js";

type Stages = Generator<Stage<Task, Part>, void, void>;

const TASK_COST = 2.5e8;
const MAX_TASKS = 2 ** 12;
/** Below this cost, no short cut is worth a try. */
const SHORT = 1e7;
/** A round costs up to this many times all before it, and the last round may cost much more. */
const [GROWTH, LAST_GROWTH] = [3, 24];

const tasksFor = (cost: number): number => Math.min(MAX_TASKS, Math.ceil(cost / TASK_COST));

export class BrouwerZimmermann {
  private schedule!: Schedule;
  private spent = 0;
  private streams = 0;
  private knowsGroup = false;

  /** The code has no zero column. */
  constructor(
    private readonly code: Code,
    private readonly bounds: Bounds,
    private readonly budget: Budget,
  ) {}

  *stages(automorphisms: readonly Monomial[]): Stages {
    const { code, bounds, budget } = this;
    if (bounds.haveMet) return;
    this.schedule = disjointSchedule(code, budget);
    bounds.raise(this.schedule.bound);
    const census = this.isHighRate || code.field.order === 2 ? new Census(code) : undefined;
    let hasLooked = false;
    while (!bounds.haveMet) {
      const rest = costOf(this.schedule.stepsTo(bounds.most));
      const round = costOf(this.nextRound());
      if (rest > SHORT && this.spent > 0) {
        if (!hasLooked) {
          hasLooked = true;
          this.useGroup([...automorphisms, ...shiftsOf(code, budget)]);
          continue;
        }
        if (census && !bounds.isExact && census.cost < Math.min(rest / 4, 4 * round))
          yield* this.countWeights(census);
        yield* this.guess(bounds.isExact ? round : round / 8);
        yield* this.findGroup(round);
      }
      if (!bounds.haveMet) yield* this.searchLevels(this.nextRound());
    }
  }

  private nextRound(): Step[] {
    const steps = this.schedule.stepsTo(this.bounds.most);
    if (costOf(steps) <= LAST_GROWTH * this.spent && !this.bounds.isExact) return steps;
    let cost = 0;
    return steps.filter(({ method }, i) => {
      cost += method.cost;
      return i === 0 || cost <= GROWTH * this.spent;
    });
  }

  private *searchLevels(steps: readonly Step[]): Stages {
    const { schedule, bounds } = this;
    const { most } = bounds;
    const tasks: Task[] = [];
    /** The bound that holds once a task and all before it are done. */
    const proved: number[] = [];
    for (const step of steps) {
      const set = schedule.sets[step.set].columns;
      for (const task of levelTasks(step.level, most, step.method, tasksFor(step.method.cost))) {
        tasks.push({ kind: "level", set, ...task });
        proved.push(schedule.bound);
      }
      schedule.finish(step);
      proved[proved.length - 1] = step.bound;
    }
    this.spent += costOf(steps);
    const merge = ({ word }: Part, index: number): unknown => {
      bounds.offer(word);
      bounds.raise(Math.min(most + 1, proved[index]));
      return bounds.haveMet && "enough";
    };
    yield { label: this.label, tasks, last: schedule.bound > most, merge };
  }

  /** Lee and Brickell's method: a light word is likely to lie on a low level of some random set. */
  private *guess(allowance: number): Stages {
    const { code, bounds } = this;
    if (bounds.haveMet) return;
    const { most } = bounds;
    const costAt = (level: number): number => methodFor(code, level, most).cost + formCost(code);
    let level = 1;
    while (level < Math.min(4, most, code.rows.length) && costAt(level + 1) < 16 * formCost(code))
      level++;
    const pieces = tasksFor(allowance);
    const count = Math.floor(Math.min(allowance / pieces, TASK_COST) / costAt(level));
    if (count === 0) return;
    const tasks = range(pieces).map(
      (): Task => ({ kind: "guesses", stream: this.streams++, count, level, most }),
    );
    const merge = ({ word }: Part): unknown => {
      bounds.offer(word);
      return bounds.haveMet && "enough";
    };
    yield { label: this.label, tasks, last: false, merge };
  }

  /** Looks for the group if a transitive one would save most of the work. */
  private *findGroup(allowance: number): Stages {
    const { code, bounds, budget } = this;
    if (this.knowsGroup || bounds.haveMet) return;
    const rest = costOf(this.schedule.stepsTo(bounds.most));
    const quota = Math.floor(Math.min(rest / 4, allowance));
    if (quota < 4 * SHORT) return;
    if (3 * costOf(orbitSchedule(code, [range(code.length)], budget).stepsTo(bounds.most)) > rest)
      return;
    const merge = ({ generators }: Part): void => {
      this.knowsGroup = generators !== undefined;
      this.useGroup(generators?.filter((map) => strayRow(code, code, map) < 0) ?? []);
    };
    yield {
      label: "looking for automorphisms",
      tasks: [{ kind: "group", quota }],
      last: false,
      merge,
    };
  }

  private useGroup(automorphisms: readonly Monomial[]): void {
    const { code, bounds, budget } = this;
    if (automorphisms.length === 0) return;
    bounds.raise(bchBound(code, automorphisms, budget));
    if (bounds.haveMet) return;
    const byOrbits = orbitSchedule(code, orbitsOf(code.length, automorphisms), budget);
    if (costOf(byOrbits.stepsTo(bounds.most)) >= costOf(this.schedule.stepsTo(bounds.most))) return;
    this.schedule = byOrbits;
    bounds.raise(byOrbits.bound);
  }

  /**
   * The weights give the distance, and are quick to count for a small dual or a long binary code. At a
   * high rate a word is then soon guessed, and at a low one it is tracked down.
   */
  private *countWeights(census: Census): Stages {
    const { bounds } = this;
    const tasks = range(census.pieces).map((piece): Task => ({ kind: "weights", piece }));
    const merge = ({ counts }: Part): void => census.merge(counts as Counts);
    yield { label: "counting weights", tasks, last: false, merge };
    bounds.raise(
      census.weights(this.budget, bounds.upper).findIndex((count, w) => w > 0 && count > 0n),
    );
    bounds.isExact = true;
    if (this.isHighRate || bounds.haveMet) return;
    const descent: Task = { kind: "descent", weight: bounds.lower };
    yield {
      label: "finding a word",
      tasks: [descent],
      last: true,
      merge: ({ word }) => bounds.offer(word),
    };
  }

  private get isHighRate(): boolean {
    return 2 * this.code.rows.length > this.code.length;
  }

  private get label(): string {
    return `distance from ${this.bounds.lower} to ${this.bounds.upper}`;
  }
}
