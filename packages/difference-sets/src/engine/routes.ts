// Refines along many series at once, and always works on the step that seems nearest to an answer.
//
// Any layer without solutions proves that the group has none, and the usual series may miss that
// layer or reach it the slow way. The estimates only choose the work: a layer is used once it is
// complete.
import { type Budget, createRandom, isDesignError } from "@algebraic-designs/core";
import type { Meter } from "@algebraic-designs/core/internal";
import { Race } from "../basics/race.js";
import type { StepMethod } from "../lifters/lifter.js";
import { DOUBT, FIRST_LIFT, LEAST_LIFT, ROUTE_GROWTH } from "../plans/cutoffs.js";
import type { SearchRecord } from "./record.js";
import type { Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import type { Tower } from "./tower.js";

/** A complete layer, and how it was reached. */
export interface Reached extends SearchRecord {
  readonly sums: readonly string[];
}

/** A record's series goes down to 1, even where the search ended sooner. */
export function recordOf({ series, layers }: Reached): SearchRecord {
  return { series: series[series.length - 1].length > 1 ? [...series, [0]] : series, layers };
}

/** For each plan by which a route may take a step, what makes its tower of that one step. */
export type Towers = (coarse: Subgroup, fine: Subgroup) => ((budget: Budget) => Tower)[];

/** One step that is under way. */
interface Work {
  readonly from: Reached;
  readonly subgroup: Subgroup;
  readonly name: string;
  readonly make: (budget: Budget) => Tower;
  tower?: Tower;
  readonly classes: Map<string, bigint>;
  readonly methods: Set<StepMethod>;
  /** The sums that are lifted, the steps that they took, and the steps that the next one may take. */
  done: number;
  spent: number;
  quota: number;
}

/** The race of all steps down from the complete layers. Its result is a layer that is empty or the last. */
export function raceOfRoutes(
  classes: Pick<SubgroupClasses, "whole" | "below" | "nameOf">,
  /** The solutions on the one coset of the group itself. */
  roots: readonly string[],
  towers: Towers,
  budget: Budget,
): Race<Work, Reached> {
  const complete = new Set<string>();
  const open = (from: Reached, budget: Budget): void => {
    const coarse = from.series[from.series.length - 1];
    for (const subgroup of classes.below(coarse, budget)) {
      const name = classes.nameOf([subgroup], budget);
      if (complete.has(name)) continue;
      const quota = FIRST_LIFT * indexOf({ from, subgroup }) ** 2;
      for (const make of towers(coarse, subgroup)) {
        const progress = { classes: new Map(), methods: new Set<StepMethod>(), done: 0, spent: 0 };
        race.enter({ from, subgroup, name, make, quota, ...progress });
      }
    }
  };
  const turn = (work: Work, meter: Meter): Reached | undefined => {
    const { from, subgroup, name, classes, methods } = work;
    try {
      // What it costs to set up depends on what a thread has done before, and is not counted.
      work.tower ??= work.make(meter.outer);
      methods.add(work.tower.step(0, meter.outer).refine(from.sums[work.done], classes, meter));
    } catch (error) {
      if (!isDesignError(error, "limit-exceeded")) throw error;
      // Another step may still get by. This layer is not complete, so nothing rests on it.
      race.withdraw((other) => other === work);
      meter.steps = 0;
      return undefined;
    }
    meter.steps += LEAST_LIFT * indexOf(work) ** 2;
    work.spent += meter.steps;
    work.quota = (ROUTE_GROWTH * work.spent) / ++work.done;
    if (work.done < from.sums.length) return undefined;
    const reached = {
      series: [...from.series, subgroup],
      layers: [...from.layers, work.tower.recordOf(0, classes.size, methods)],
      // In a random order, the first sums are a fair sample.
      sums: createRandom(1).shuffled([...classes.keys()]),
    };
    if (classes.size === 0 || subgroup.length === 1) return reached;
    complete.add(name);
    race.withdraw((other) => other.name === name);
    open(reached, meter.outer);
    return undefined;
  };
  const race = new Race(ROUTE_GROWTH, turn, costOf);
  open({ series: [classes.whole], layers: [], sums: roots }, budget);
  return race;
}

function indexOf({ from, subgroup }: Pick<Work, "from" | "subgroup">): number {
  return from.series[0].length / subgroup.length;
}

/** The steps that are left, judged by the sums so far, and those of lifting the classes to come. */
function costOf(work: Work): number {
  const { from, tower, classes, done, spent, quota } = work;
  const left = from.sums.length - done;
  const own = Math.max(quota, ((spent + quota) / (done + ROUTE_GROWTH)) * left);
  const later = (classes.size / (done + 1)) * from.sums.length * LEAST_LIFT * indexOf(work) ** 2;
  const ends = work.subgroup.length === 1 || classes.size === 0;
  return (tower && (done === 0 || !ends) ? DOUBT * own : own) + (ends ? 0 : later);
}
