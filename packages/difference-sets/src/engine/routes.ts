// Refines along many series at once, and always works on the step that seems nearest to an answer.
//
// Any layer without solutions proves that the group has none, and the usual series may miss that
// layer or reach it the slow way. The estimates only choose the work: a layer is used once it is
// complete. They count steps, so every run makes the same choices.
import { type Budget, createRandom, isDesignError } from "@algebraic-designs/core";
import { withinQuota } from "../basics/meter.js";
import type { Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import type { SearchRecord, Tower } from "./tower.js";
import type { Towers } from "./ways.js";

/** A complete layer, and how it was reached. */
export interface Reached extends SearchRecord {
  readonly sums: readonly string[];
}

/** A record's series goes down to 1, even where the search ended sooner. */
export function recordOf({ series, layers }: Reached): SearchRecord {
  return { series: series[series.length - 1].length > 1 ? [...series, [0]] : series, layers };
}

/** One step that is under way. */
interface Work {
  readonly from: Reached;
  readonly subgroup: Subgroup;
  readonly name: string;
  readonly make: (budget: Budget) => Tower;
  tower?: Tower;
  readonly classes: Map<string, bigint>;
  /** The sums that are lifted, the steps that they took, and the steps that the next one may take. */
  done: number;
  spent: number;
  quota: number;
}

const GROWTH = 3;
/** Times the square of the index, these are about the steps of a first lift, and the least of any. */
const FIRST_LIFT = 300;
const LEAST_LIFT = 20;
/** How much less a step promises if it has lifted no sum in time, or its layer has a solution. */
const DOUBT = 5;

export class Routes {
  /** The steps so far. */
  steps = 0;
  private works: Work[] = [];
  private readonly complete = new Set<string>();

  /** `roots` are the solutions on the one coset of the group itself. */
  constructor(
    private readonly classes: SubgroupClasses,
    roots: readonly string[],
    private readonly towers: Towers,
    budget: Budget,
  ) {
    this.open({ series: [classes.whole], layers: [], sums: roots }, budget);
  }

  /** Works until about so many `steps` in all. Returns a layer that is empty or the last, if it meets one. */
  advance(steps: number, budget: Budget): Reached | undefined {
    while (this.works.length > 0 && this.steps < steps) {
      const work = this.works.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
      try {
        this.liftNext(work, budget);
      } catch (error) {
        if (!isDesignError(error, "limit-exceeded")) throw error;
        // Another step may still get by. This layer is not complete, so nothing rests on it.
        this.works = this.works.filter((other) => other !== work);
      }
      const { from, subgroup, name, tower, classes, done } = work;
      if (!tower || done < from.sums.length) continue;
      const reached = {
        series: [...from.series, subgroup],
        layers: [...from.layers, tower.recordOf(0, classes.size)],
        // In a random order, the first sums are a fair sample.
        sums: createRandom(1).shuffled([...classes.keys()]),
      };
      if (classes.size === 0 || subgroup.length === 1) return reached;
      this.complete.add(name);
      this.works = this.works.filter((other) => other.name !== name);
      this.open(reached, budget);
    }
    return undefined;
  }

  private liftNext(work: Work, budget: Budget): void {
    // What it costs to set up depends on what a thread has done before, and is not counted.
    work.tower ??= work.make(budget);
    const step = work.tower.step(0, budget);
    const steps = withinQuota(work.quota, budget, (meter) => {
      step.refine(work.from.sums[work.done], work.classes, meter);
      return meter.steps + LEAST_LIFT * indexOf(work) ** 2;
    });
    this.steps += steps ?? work.quota;
    if (steps === undefined) work.quota *= GROWTH;
    else {
      work.spent += steps;
      work.quota = (GROWTH * work.spent) / ++work.done;
    }
  }

  private open(from: Reached, budget: Budget): void {
    const coarse = from.series[from.series.length - 1];
    for (const subgroup of this.classes.below(coarse, budget)) {
      const name = this.classes.nameOf([subgroup], budget);
      if (this.complete.has(name)) continue;
      const quota = FIRST_LIFT * indexOf({ from, subgroup }) ** 2;
      for (const make of this.towers(coarse, subgroup)) {
        const progress = { classes: new Map(), done: 0, spent: 0, quota };
        this.works.push({ from, subgroup, name, make, ...progress });
      }
    }
  }
}

function indexOf({ from, subgroup }: Pick<Work, "from" | "subgroup">): number {
  return from.series[0].length / subgroup.length;
}

/** The steps that are left, judged by the sums so far, and those of lifting the classes to come. */
function costOf(work: Work): number {
  const { from, tower, classes, done, spent, quota } = work;
  const left = from.sums.length - done;
  const own = Math.max(quota, ((spent + quota) / (done + GROWTH)) * left);
  const later = (classes.size / (done + 1)) * from.sums.length * LEAST_LIFT * indexOf(work) ** 2;
  const ends = work.subgroup.length === 1 || classes.size === 0;
  return (tower && (done === 0 || !ends) ? DOUBT * own : own) + (ends ? 0 : later);
}
