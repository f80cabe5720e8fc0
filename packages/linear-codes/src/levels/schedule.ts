// Brouwer and Zimmermann's bound, and the order in which levels are searched to raise it.
import type { Budget } from "@algebraic-designs/core";
import { total } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { type Method, methodFor } from "./costs.js";
import { disjointSets, firstIndependent, type InformationSet } from "./information-sets.js";

/** One level of one set. After it, each word that has not been met has weight at least `bound`. */
export interface Step {
  readonly set: number;
  readonly level: number;
  readonly method: Method;
  readonly bound: number;
}

export const costOf = (steps: readonly Step[]): number =>
  total(steps.map(({ method }) => method.cost));

/** Nothing that costs more is ever done, so a list of steps may end here. */
const ENDLESS = 1e24;

export class Schedule {
  /** For each set, the last level that has been searched. */
  readonly levels: number[];
  /** By the greatest weight that is sought, and by the level. */
  private readonly methods = new Map<number, Method[]>();

  /** `share(set, level)` is the weight that a set accounts for in a word past that level. */
  constructor(
    private readonly code: Code,
    readonly sets: readonly InformationSet[],
    private readonly share: (set: InformationSet, level: number) => number,
  ) {
    this.levels = sets.map(() => 0);
  }

  get bound(): number {
    return total(this.sets.map((set, i) => this.shareAt(set, this.levels[i])));
  }

  finish({ set, level }: Step): void {
    this.levels[set] = level;
  }

  /** The steps after which every word of weight up to `most` has been met, by all sets or by one. */
  stepsTo(most: number): Step[] {
    const methods = this.methods.get(most) ?? [];
    this.methods.set(most, methods);
    const [byAll, byOne] = [this.sets.length, 1].map((count) => {
      const steps: Step[] = [];
      const levels = [...this.levels];
      let { bound } = this;
      for (let goal = 1, cost = 0; bound <= most && cost < ENDLESS; goal++) {
        for (const [i, set] of this.sets.slice(0, count).entries()) {
          if (this.shareAt(set, goal) === 0) continue;
          while (levels[i] < goal && bound <= most) {
            const level = ++levels[i];
            methods[level] ??= methodFor(this.code, level, most);
            bound += this.shareAt(set, level) - this.shareAt(set, level - 1);
            cost += methods[level].cost;
            steps.push({ set: i, level, method: methods[level], bound });
          }
        }
      }
      return steps;
    });
    const isWhole = (steps: Step[]): boolean => (steps.at(-1)?.bound ?? Infinity) > most;
    return isWhole(byOne) && costOf(byOne) < costOf(byAll) ? byOne : byAll;
  }

  /** No word lies past the last level. */
  private shareAt(set: InformationSet, level: number): number {
    return level >= set.columns.length ? this.code.length + 1 : this.share(set, level);
  }
}

/** A word past level w of a set has more than w nonzero entries there, and most in its own columns. */
export function disjointSchedule(code: Code, budget: Budget): Schedule {
  const share = ({ columns, own }: InformationSet, level: number): number =>
    Math.max(0, level + 1 - (columns.length - own));
  return new Schedule(code, disjointSets(code, budget), share);
}

/**
 * Meets one word of each orbit of a group, with these orbits on the columns. If no image of a word
 * has been met, each has more than w nonzero entries in the set I, and so has their average. In that
 * average, an entry in the orbit O counts |I ∩ O| / |O|. For a transitive group, the weight is
 * therefore at least (w + 1)·n/k.
 */
export function orbitSchedule(
  code: Code,
  orbits: readonly (readonly number[])[],
  budget: Budget,
): Schedule {
  // The bound is best if the set takes the same fraction of each orbit.
  const spread = orbits.flatMap((orbit) =>
    orbit.map((column, i) => [(i + 1) / orbit.length, column]),
  );
  const columns = firstIndependent(
    code,
    spread.sort(([a], [b]) => a - b).map(([, column]) => column),
    budget,
  );
  const inSet = new Set(columns);
  const densest = orbits
    .map((orbit) => ({
      size: orbit.length,
      met: orbit.filter((column) => inSet.has(column)).length,
    }))
    .sort((a, b) => b.met * a.size - a.met * b.size);
  return new Schedule(code, [{ columns, own: columns.length }], (_, level) => {
    let [weight, needed] = [0, level + 1];
    for (const { size, met } of densest) {
      if (needed <= met) return weight + Math.ceil((needed * size) / met);
      weight += size;
      needed -= met;
    }
    return weight;
  });
}
