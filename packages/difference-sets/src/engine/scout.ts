// Before a long search, looks for a quick way to a layer without solutions.
import type { Budget } from "@algebraic-designs/core";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { withinQuota } from "../basics/meter.js";
import { Routes, recordOf } from "./routes.js";
import { MAX_ORDER, SubgroupClasses } from "./subgroup-classes.js";
import type { Job, SearchRecord, Tower } from "./tower.js";
import { usualTowers } from "./ways.js";

/** The steps within which the usual series needs no help, and those for all the others together. */
const USUAL_QUOTA = 2e7;
const QUOTA = 2e8;

/** The routes through a group, if it is small enough, down to subgroups of order `least`. */
export function routesOf(
  group: FiniteGroup,
  job: Job,
  tower: Tower,
  least: number,
  budget: Budget,
): Routes | undefined {
  if (group.order > MAX_ORDER) return undefined;
  const classes = new SubgroupClasses(group, tower.automorphisms, budget, least);
  return new Routes(classes, tower.roots, usualTowers(group, job), budget);
}

/** The record of a search that found no solution, if there is a quick one and `tower` is not. */
export function scout(
  group: FiniteGroup,
  job: Job,
  tower: Tower,
  budget: Budget,
): SearchRecord | undefined {
  if (tower.plain || group.order > MAX_ORDER || tower.series.length < 3) return undefined;
  if (withinQuota(USUAL_QUOTA, budget, (meter) => tower.findOne(budget, meter))) return undefined;
  const end = routesOf(group, job, tower, 2, budget)?.advance(QUOTA, budget);
  return end && recordOf(end);
}
