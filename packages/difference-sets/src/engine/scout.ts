// Before a long search, looks for a quick way to a layer without solutions.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, isNormal } from "@algebraic-designs/finite-groups";
import { layerOf } from "../basics/layer.js";
import { withinQuota } from "../basics/race.js";
import { chooseBlocks } from "../lifters/blocks.js";
import { ROUTE_LISTING, ROUTE_ORDER, SCOUT_QUOTA, USUAL_QUOTA } from "../plans/cutoffs.js";
import { choosePlan, THIRDING, THREE_BLOCKS } from "../plans/plans.js";
import type { SearchRecord } from "./record.js";
import { raceOfRoutes, recordOf, type Towers } from "./routes.js";
import { type Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import { type Job, Tower } from "./tower.js";

/** A route takes a step by the job's plan, and by three blocks where that is another way. */
export function usualTowers(group: FiniteGroup, job: Job, listing = ROUTE_LISTING): Towers {
  const usual = { ...choosePlan(group.order, job), listing };
  return (...series) =>
    (suitsThreeBlocks(group, job, ...series) ? [usual, THREE_BLOCKS] : [usual]).map(
      (plan) => (budget) => new Tower(group, { ...job, plan, series }, budget),
    );
}

/** A last step of order 3 is also tried by thirding. The saved searches do not know that. */
export function allTowers(group: FiniteGroup, job: Job): Towers {
  const usual = usualTowers(group, job);
  return (...series) => {
    const thirding = (budget: Budget): Tower =>
      new Tower(group, { ...job, plan: THIRDING, series }, budget);
    const applies = series[0].length === 3 && isNormal(group, series[0]);
    return [...(applies ? [thirding] : []), ...usual(...series)];
  };
}

function suitsThreeBlocks(group: FiniteGroup, job: Job, above: Subgroup, below: Subgroup): boolean {
  if (below.length > 1 || above.length !== 3 || !isNormal(group, above)) return false;
  const [coarse, fine] = [above, below].map((N) => layerOf(group, N, job.equation));
  const mirrored = chooseBlocks(coarse, fine, [3])?.mirrored === true;
  return mirrored && chooseBlocks(coarse, fine)?.blocks.length !== 3;
}

/** The routes through a group, if it is small enough, down to subgroups of order `least`. */
export function routesOf(
  group: FiniteGroup,
  job: Job,
  tower: Tower,
  least: number,
  budget: Budget,
  towers = usualTowers(group, job),
): ReturnType<typeof raceOfRoutes> | undefined {
  if (group.order > ROUTE_ORDER) return undefined;
  const classes = new SubgroupClasses(group, tower.automorphisms, budget, least);
  return raceOfRoutes(classes, tower.roots, towers, budget);
}

/** The record of a search that found no solution, if there is a quick one and `tower` is not. */
export function scout(
  group: FiniteGroup,
  job: Job,
  tower: Tower,
  budget: Budget,
): SearchRecord | undefined {
  if (!tower.plan.anySeries || group.order > ROUTE_ORDER || tower.series.length < 3)
    return undefined;
  if (withinQuota(USUAL_QUOTA, budget, (meter) => tower.findOne(budget, meter))) return undefined;
  const end = routesOf(group, job, tower, 2, budget)?.advance(SCOUT_QUOTA, budget);
  return end && recordOf(end);
}
