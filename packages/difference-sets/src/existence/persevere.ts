// The search for one solution, once the quick attempts have failed.
//
// Going depth first along the usual series finds a solution soonest, if there are many. Going along
// all series at once finds a layer without solutions soonest. So the two take turns.
import type { Budget } from "@algebraic-designs/core";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { primePart } from "../basics/arithmetic.js";
import { withinQuota } from "../basics/race.js";
import { ChosenRoutes } from "../engine/chosen-routes.js";
import { fromKey } from "../engine/keys.js";
import type { SearchRecord } from "../engine/record.js";
import { type Reached, recordOf } from "../engine/routes.js";
import { allTowers, routesOf } from "../engine/scout.js";
import { type Job, Tower } from "../engine/tower.js";
import { HEAD_START, PLAIN_ORDER, ROUTE_SHARE } from "../plans/cutoffs.js";
import { type Existence, exhausted } from "./search.js";
import { findSymmetric } from "./symmetric.js";

/** Returns nothing if the search in depth takes more than `quota` steps. */
export function persevere(
  group: FiniteGroup,
  job: Job,
  budget: Budget,
  quota = Infinity,
): Existence | undefined {
  const { equation } = job;
  const tower = new Tower(group, job, budget);
  const routes = routesOf(group, job, tower, 1, budget, allTowers(group, job));
  const answerOf = (end: string | SearchRecord | Reached): Existence => {
    if (typeof end !== "string")
      return "sums" in end ? answerOf(end.sums[0] ?? recordOf(end)) : exhausted(end);
    return { status: "found", value: fromKey(end, equation.maximum), method: "refinement" };
  };
  const early = routes?.advance(HEAD_START, budget);
  if (early) return answerOf(early);
  const value = findSymmetric(group, equation, () => true, budget);
  if (value) return { status: "found", value, method: "symmetry" };
  const late =
    routes && group.order > PLAIN_ORDER && byChosenRoutes(group, job, tower, quota, budget);
  if (late) return answerOf(late);
  const inDepth = (meter: Budget): string | SearchRecord | undefined =>
    withinQuota(quota, meter, (rationed) => tower.findOne(budget, rationed));
  const pace = { steps: HEAD_START, share: ROUTE_SHARE };
  const end = routes ? routes.against(inDepth, pace, budget) : inDepth(budget);
  return end === undefined ? undefined : answerOf(end);
}

/** Thirding is among all the routes, but in a large 3-group those do not reach it. */
function byChosenRoutes(
  group: FiniteGroup,
  job: Job,
  tower: Tower,
  quota: number,
  budget: Budget,
): Reached | undefined {
  const chosen = new ChosenRoutes(group, job, tower, budget);
  const isTernary = primePart(group.order, 3) === group.order;
  return chosen.race(isTernary ? chosen.byThirding : chosen.byQuartets).advance(quota, budget);
}
