import type { Budget } from "@algebraic-designs/core";
import {
  automorphismGroup,
  type FiniteGroup,
  type PermutationGroup,
} from "@algebraic-designs/finite-groups";
import { type Cosets, cosetsOf, type Equation, isQuotient, type Layer } from "../basics/layer.js";
import { hasFewOrbits, lifterFor, quickestLifter } from "../lifters/choose.js";
import { LatticeLifter } from "../lifters/lattice-lifter.js";
import type { Lifter, StepMethod } from "../lifters/lifter.js";
import { withShorterSteps } from "./chain.js";
import { toKey, ZERO } from "./keys.js";
import { guaranteedMultiplier } from "./multiplier.js";
import { chooseSeries } from "./series.js";
import { Step } from "./step.js";

/** Up to this order, the plain plan is the quickest for equations without negative coefficients. */
const PLAIN_ORDER = 100;

/** An equation to solve in G/`modulo`, which is G itself by default. */
export interface Job {
  readonly equation: Equation;
  readonly modulo?: readonly number[];
  /** Subgroups from G down to `modulo`. By default the cheapest series is estimated. */
  readonly series?: readonly (readonly number[])[];
  /** False to use no multipliers: neither those of solutions nor those of character values. */
  readonly multipliers?: boolean;
  /** Solves each step. By default the quickest method is estimated. */
  readonly lifter?: (
    coarse: Cosets,
    fine: Cosets,
    symmetries: number[][],
    budget: Budget,
  ) => Lifter;
  /** The most steps for listing the values of one character, if fewer than usual. */
  readonly listing?: number;
  /** Version 1 of the tasks has only chief series, and never solves with characters. */
  readonly version?: 1;
}

/** What a search met, for others to check. */
export interface SearchRecord {
  /** The subgroups that it refines along, from the group down. */
  readonly series: readonly (readonly number[])[];
  /** One for each subgroup after the first, up to the first that has no solution. */
  readonly layers: readonly LayerRecord[];
}

export interface LayerRecord {
  /** The number of cosets. */
  readonly index: number;
  readonly method: StepMethod;
  /** The t, where the method is `multiplier`. */
  readonly multiplier?: number;
  /** How many classes of solutions lie above the greatest solutions of the classes before. */
  readonly classes: number;
}

/** The automorphisms that keep the target, and so take solutions to solutions. */
export function automorphismsOf(
  group: FiniteGroup,
  { target }: Equation,
  budget: Budget,
): PermutationGroup {
  const all = automorphismGroup(group, budget.options);
  const keeps = (map: readonly number[]): boolean =>
    map.every((image, g) => target[image] === target[g]);
  return all.generators.every(keeps) ? all : all.vectorStabiliser(target, budget.options);
}

/**
 * The cosets of each subgroup of a series. A solution maps to a solution on each of them, and
 * equivalent solutions on one have equivalent solutions above them. So all classes are reached by
 * refining one member of each class, layer by layer.
 */
export class Tower {
  readonly layers: readonly Cosets[];
  readonly series: readonly (readonly number[])[];
  readonly automorphisms: PermutationGroup;
  /** Whether to keep to a chief series and the lifters of version 1. */
  readonly plain: boolean;
  private readonly steps: Step[] = [];

  constructor(
    private readonly group: FiniteGroup,
    private readonly job: Job,
    budget: Budget,
  ) {
    const { equation, modulo = [0], series, version } = job;
    this.plain = version === 1 || (group.order <= PLAIN_ORDER && equation.minimum >= 0);
    this.automorphisms = automorphismsOf(group, equation, budget);
    this.series =
      series ?? chooseSeries(group, this.automorphisms, modulo, equation.target, budget);
    if (!series && !this.plain)
      this.series = withShorterSteps(group, this.series, equation, budget);
    this.layers = this.series.map((subgroup) => {
      budget.check();
      return cosetsOf(group, subgroup, equation);
    });
  }

  /** The solutions in G/G: the sum of the coefficients, if the bounds allow it. */
  get roots(): string[] {
    const { minimum, maximum } = this.layers[0];
    const { sum } = this.job.equation;
    return minimum <= sum && sum <= maximum ? [toKey([ZERO + maximum - sum])] : [];
  }

  /** The multiplier that the last step is to use, if there is one. */
  get multiplier(): number | undefined {
    const last = this.layers.at(-1) as Layer;
    const multiplier = this.multiplierOf(last);
    return multiplier && (this.plain || hasFewOrbits(last, multiplier)) ? multiplier : undefined;
  }

  /** The step from layer `depth` to the next. */
  step(depth: number, budget: Budget): Step {
    const [coarse, fine] = [this.layers[depth], this.layers[depth + 1]];
    this.steps[depth] ??= new Step(
      this.group,
      this.automorphisms,
      coarse,
      fine,
      (symmetries) => this.lifterOf(coarse, fine, symmetries, budget),
      budget,
    );
    return this.steps[depth];
  }

  /** The record of the layer that a step has reached. */
  recordOf(depth: number, classes: number): LayerRecord {
    const fine = this.layers[depth + 1];
    const { method } = this.steps[depth].lifter;
    const facts = { index: fine.representatives.length, method, classes };
    return method === "multiplier"
      ? { ...facts, multiplier: this.multiplierOf(fine as Layer) }
      : facts;
  }

  /**
   * Goes depth first to a solution that `accepts` takes, and returns its key, or else the record of
   * the whole search. The lifters spend from `meter`.
   */
  findOne(
    budget: Budget,
    meter = budget,
    accepts = (_key: string): boolean => true,
  ): string | SearchRecord {
    const seen = this.layers.slice(1).map(() => new Map<string, bigint>());
    const found: string[] = [];
    const descend = (depth: number, key: string): void => {
      if (depth < seen.length) {
        this.step(depth, budget).refine(key, seen[depth], meter, (next) =>
          descend(depth + 1, next),
        );
      } else if (accepts(key)) {
        found.push(key);
        throw found;
      }
    };
    try {
      for (const root of this.roots) descend(0, root);
    } catch (error) {
      if (error === found) return found[0];
      throw error;
    }
    return {
      series: this.series,
      layers: this.steps.map((_, depth) => this.recordOf(depth, seen[depth].size)),
    };
  }

  private lifterOf(coarse: Cosets, fine: Cosets, symmetries: number[][], budget: Budget): Lifter {
    const { equation, multipliers = true, listing } = this.job;
    if (this.job.lifter) return this.job.lifter(coarse, fine, symmetries, budget);
    if (!isQuotient(coarse) || !isQuotient(fine)) {
      return new LatticeLifter(this.group, equation.target, coarse, fine);
    }
    const multiplier = this.multiplierOf(fine);
    if (this.plain) return lifterFor(coarse, fine, symmetries, multiplier);
    return quickestLifter(
      coarse,
      fine,
      { symmetries, multiplier, characters: multipliers, listing },
      budget,
    );
  }

  private multiplierOf(layer: Layer): number | undefined {
    return this.job.multipliers === false ? undefined : guaranteedMultiplier(layer);
  }
}
