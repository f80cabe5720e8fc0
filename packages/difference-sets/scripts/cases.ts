// The cases that `sweep.ts` runs. A `part` keeps a search to one of its attempts, or to some routes.
import assert from "node:assert/strict";
import { type Budget, createBudget, runSearch, type StopOptions } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import {
  abelianGroup,
  cyclicGroup,
  type FiniteGroup,
  groupToData,
  numberOfSmallGroups,
  smallGroup,
} from "@algebraic-designs/finite-groups";
import type { Equation } from "../src/basics/layer.js";
import { supportOf } from "../src/basics/lists.js";
import * as claims from "../src/certificates/claims.js";
import { ChosenRoutes } from "../src/engine/chosen-routes.js";
import { fromKey } from "../src/engine/keys.js";
import { recordOf } from "../src/engine/routes.js";
import type { GroupJob } from "../src/engine/tasks.js";
import { Tower } from "../src/engine/tower.js";
import { inquiryOf, isProper } from "../src/existence/circulant.js";
import { settle } from "../src/existence/difference-set.js";
import { type Attempt, attempt, type Inquiry } from "../src/existence/search.js";
import * as sets from "../src/index.js";
import { casesOf } from "../src/sets/cases.js";
import { differenceSetEquation, parametersOf } from "../src/sets/parameters.js";
import { gluedClaim } from "./glued-claim.js";
import { readTable } from "./tables.js";

export interface Result {
  readonly status: string;
  readonly classes?: number;
  readonly search?: sets.SearchRecord;
  readonly [fact: string]: unknown;
}

export interface Case {
  readonly name: string;
  readonly group: () => FiniteGroup;
  readonly equation: Equation;
  readonly accepts?: (x: number[]) => boolean;
  solve(limits: StopOptions): Result;
  /** For a certificate of what the `first` search found. */
  claim(limits: StopOptions, first: Result): object;
}

export function* signedCases(
  table: "circulant-weighing" | "signed-sets",
  part?: string,
): Generator<Case> {
  for (const row of readTable(table)) {
    const [v, k, lambda] = [row.order, row.weight ?? row.size, row.lambda ?? 0].map(Number);
    const { target } = differenceSetEquation({ v, k, lambda });
    yield {
      name: (row.lambda ? [v, k, lambda] : [v, k]).join(),
      group: () => cyclicGroup(v),
      equation: { target, minimum: -1, maximum: 1, sum: Math.sqrt(k + lambda * (v - 1)) },
      accepts: row.lambda ? undefined : isProper,
      claim(limits, { search }): object {
        if (row.lambda)
          return claims.signedDifferenceSetClaim(cyclicGroup(v), { size: k, lambda }, limits);
        return part === "gluing"
          ? gluedClaim(v, k, search?.layers.at(-1)?.index ?? v, createBudget(limits))
          : claims.circulantWeighingClaim({ order: v, weight: k }, limits);
      },
      solve(limits): Result {
        if (row.lambda) {
          const problem = { group: groupToData(cyclicGroup(v)), size: k, lambda };
          return runSearch(sets.signedDifferenceSetSearch, problem, limits);
        }
        const problem = { order: v, weight: k };
        if (!part) return runSearch(sets.circulantWeighingMatrixSearch, problem, limits);
        const inquiry = inquiryOf(problem) as Inquiry;
        const answer = attempt(inquiry, part as Attempt, createBudget(limits), Infinity);
        return answer ?? { status: "unknown", reason: "the attempt gave up" };
      },
    };
  }
}

function byChosenRoutes(group: FiniteGroup, job: GroupJob, part: string, budget: Budget): Result {
  const routes = new ChosenRoutes(group, job, new Tower(group, job, budget), budget);
  const series = part === "quartets" ? routes.byQuartets : routes.byThirding;
  const end = routes.race(series).advance(Infinity, budget);
  if (!end) return { status: "unknown", reason: "there is no such route" };
  return end.sums.length > 0
    ? { status: "found", method: "refinement", value: fromKey(end.sums[0], 1) }
    : { status: "impossible", method: "refinement", search: recordOf(end) };
}

/** What `findDifferenceSet` does, with the record of a search that finds no set. */
function find(group: FiniteGroup, size: number, limits: StopOptions, part?: string): Result {
  const [one] = casesOf(groupToData(group), { size });
  const budget = createBudget(limits);
  const answer = part
    ? byChosenRoutes(group, one.job as GroupJob, part, budget)
    : settle(group, one, budget);
  if (answer.status !== "found") return { ...answer };
  const set = supportOf(answer.value as number[]);
  assert(set.length === size && sets.isDifferenceSet(group, set));
  return { status: "found", method: answer.method, set };
}

function classify(group: FiniteGroup, size: number, limits: StopOptions): Result {
  const [{ method, classes, search }] = sets.classifyDifferenceSets(group, { size, ...limits });
  const status = classes.length > 0 ? "found" : "impossible";
  return { status, method, classes: classes.length, search };
}

/** The group is named by its index in the library, or like C7xC49. */
function setCase(v: number, name: string, k: number, solve: typeof find, part?: string): Case {
  const group = (): FiniteGroup =>
    name.startsWith("C")
      ? abelianGroup(name.slice(1).split("xC").map(Number))
      : smallGroup(v, Number(name));
  return {
    name: `${v},${name}:${k}`,
    group,
    equation: differenceSetEquation(parametersOf(v, k)),
    solve: (limits) => solve(group(), k, limits, part),
    claim: (limits) => claims.differenceSetClaim([group()], { size: k }, limits),
  };
}

export function* setCases(
  job: string,
  orders: string,
  size?: string,
  part?: string,
): Generator<Case> {
  const [first, last = first] = orders.split("-").map(Number);
  for (const v of range(last + 1).slice(first)) {
    for (const k of size ? [Number(size)] : sets.possibleDifferenceSetSizes({ order: v })) {
      for (const i of range(numberOfSmallGroups(v))) {
        yield setCase(v, String(i + 1), k, job === "find" ? find : classify, part);
      }
    }
  }
}

export function* hardCases(part?: string): Generator<Case> {
  for (const { order, group, size } of readTable("hard-sets")) {
    yield setCase(Number(order), group, Number(size), find, part);
  }
}
