import type { Budget } from "@algebraic-designs/core";
import type { Code } from "../basics/code.js";
import { requireWithinReach } from "../basics/counting.js";
import { congruenceOf, nearestWeight } from "./divisibility.js";
import type { Collector } from "./job.js";
import { formOn, levelTasks, searchLevel } from "./level.js";
import { costOf, disjointSchedule } from "./schedule.js";

const LONG_STEP = 5e6;

/**
 * Hands a collector each line of words in its range of weights, once. `what` names the job if it is
 * out of reach. If there is a `pause`, it may narrow the range before a long step, so only that step
 * is judged.
 */
export function collectWords(
  code: Code,
  collector: Collector,
  what: string,
  budget: Budget,
  pause?: () => void,
): void {
  if (code.rows.length === 0) return;
  const congruence = congruenceOf(code, budget);
  const schedule = disjointSchedule(code, budget);
  const { sets, levels } = schedule;
  const isPast = (word: Uint8Array, set: number): boolean => {
    let weight = 0;
    for (const column of sets[set].columns) weight += (word[column] + 255) >> 8;
    return weight > levels[set];
  };
  const fresh: Collector = {
    least: collector.least,
    get most(): number {
      return nearestWeight(congruence, collector.most, -1);
    },
    take(word: Uint8Array, weight: number): void {
      if (levels.every((level, set) => level === 0 || isPast(word, set)))
        collector.take(word, weight);
    },
  };
  while (fresh.most >= Math.max(schedule.bound, fresh.least)) {
    const { most } = fresh;
    const steps = schedule.stepsTo(most);
    if (!pause) requireWithinReach(what, costOf(steps), 1);
    for (const step of steps) {
      if (step.method.cost > LONG_STEP) pause?.();
      if (fresh.most < most) break;
      requireWithinReach(what, step.method.cost, 1);
      const [task] = levelTasks(step.level, most, step.method, 1);
      searchLevel(formOn(code, sets[step.set].columns, budget), task, fresh, budget);
      schedule.finish(step);
    }
  }
}
