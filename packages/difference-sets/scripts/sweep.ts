// Runs many cases on one thread, each within a limit of CPU time, and adds a line of JSON to a log as
// each ends. Run again, it skips what the log has settled, or has tried for as long.
//
//   pnpm --filter difference-sets sweep LOG SECONDS sets 101-143 [SIZE]   classifies
//   pnpm --filter difference-sets sweep LOG SECONDS find 144              looks for one set
//   pnpm --filter difference-sets sweep LOG SECONDS circulant             the open CW(n,k)
//   pnpm --filter difference-sets sweep LOG SECONDS signed                the open signed sets
//
// With --confirm FIRST_LOG, each case that is settled there is solved again, along a route that shares
// no step with the first, and by no theorem of non-existence. With --retrace too, the second program
// takes each step of the first series, and every layer must have as many classes. --only takes a regular
// expression for the names of the cases. --attempt gluing, construction or symmetry gives a CW(n,k) to
// that part of its search alone.
import assert from "node:assert/strict";
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  type Budget,
  createBudget,
  isDesignError,
  runSearch,
  type StopOptions,
} from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import {
  cyclicGroup,
  type FiniteGroup,
  groupToData,
  numberOfSmallGroups,
  smallGroup,
} from "@algebraic-designs/finite-groups";
import { checkCertificate } from "../../certificates/src/index.js";
import type { Equation } from "../src/basics/layer.js";
import { supportOf } from "../src/basics/lists.js";
import * as claims from "../src/certificates/claims.js";
import { fromKey } from "../src/engine/keys.js";
import { recordOf } from "../src/engine/routes.js";
import type { GroupJob } from "../src/engine/tasks.js";
import { ternaryRoutes } from "../src/engine/ternary-routes.js";
import { Tower } from "../src/engine/tower.js";
import { inquiryOf, isProper } from "../src/existence/circulant.js";
import { settle } from "../src/existence/difference-set.js";
import { type Attempt, attempt, type Inquiry } from "../src/existence/search.js";
import * as sets from "../src/index.js";
import { casesOf } from "../src/sets/cases.js";
import { differenceSetEquation, parametersOf } from "../src/sets/parameters.js";
import { retrace, secondRoute, usualRoute } from "./second-route.js";
import { readTable } from "./tables.js";

interface Result {
  readonly status: string;
  readonly classes?: number;
  readonly search?: sets.SearchRecord;
  readonly [fact: string]: unknown;
}

interface Case {
  readonly name: string;
  readonly group: () => FiniteGroup;
  readonly equation: Equation;
  readonly accepts?: (x: number[]) => boolean;
  solve(limits: StopOptions): Result;
  claim(limits: StopOptions): object;
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    confirm: { type: "string" },
    certify: { type: "string" },
    attempt: { type: "string" },
    retrace: { type: "boolean" },
    only: { type: "string", default: "" },
  },
});
const [path, seconds, job, orders = "", size] = positionals;

function* signedCases(table: "circulant-weighing" | "signed-sets"): Generator<Case> {
  for (const row of readTable(table)) {
    const [v, k, lambda] = [row.order, row.weight ?? row.size, row.lambda ?? 0].map(Number);
    const { target } = differenceSetEquation({ v, k, lambda });
    yield {
      name: (row.lambda ? [v, k, lambda] : [v, k]).join(),
      group: () => cyclicGroup(v),
      equation: { target, minimum: -1, maximum: 1, sum: Math.sqrt(k + lambda * (v - 1)) },
      accepts: row.lambda ? undefined : isProper,
      claim: (limits) =>
        row.lambda
          ? claims.signedDifferenceSetClaim(cyclicGroup(v), { size: k, lambda }, limits)
          : claims.circulantWeighingClaim({ order: v, weight: k }, limits),
      solve(limits): Result {
        if (row.lambda) {
          const problem = { group: groupToData(cyclicGroup(v)), size: k, lambda };
          return runSearch(sets.signedDifferenceSetSearch, problem, limits);
        }
        const problem = { order: v, weight: k };
        if (!flags.attempt) return runSearch(sets.circulantWeighingMatrixSearch, problem, limits);
        const inquiry = inquiryOf(problem) as Inquiry;
        const answer = attempt(inquiry, flags.attempt as Attempt, createBudget(limits), Infinity);
        return answer ?? { status: "unknown", reason: "the attempt gave up" };
      },
    };
  }
}

function byThirding(group: FiniteGroup, job: GroupJob, budget: Budget): Result {
  const routes = ternaryRoutes(group, job, new Tower(group, job, budget), budget);
  const end = routes?.advance(Infinity, budget);
  if (!end) return { status: "unknown", reason: "no route ends in thirding" };
  return end.sums.length > 0
    ? { status: "found", method: "refinement", value: fromKey(end.sums[0], 1) }
    : { status: "impossible", method: "refinement", search: recordOf(end) };
}

/** What `findDifferenceSet` does, with the record of a search that finds no set. */
function find(group: FiniteGroup, size: number, limits: StopOptions): Result {
  const [one] = casesOf(groupToData(group), { size });
  const budget = createBudget(limits);
  const answer = flags.attempt
    ? byThirding(group, one.job as GroupJob, budget)
    : settle(group, one, budget);
  if (answer.status !== "found") return { ...answer };
  const set = supportOf(answer.value as number[]);
  assert(set.length === size && sets.isDifferenceSet(group, set));
  return { status: "found", method: answer.method, set };
}

function* setCases(): Generator<Case> {
  const [first, last = first] = orders.split("-").map(Number);
  for (const v of range(last + 1).slice(first)) {
    for (const k of size ? [Number(size)] : sets.possibleDifferenceSetSizes({ order: v })) {
      for (const i of range(numberOfSmallGroups(v))) {
        const group = (): FiniteGroup => smallGroup(v, i + 1);
        const solve = (limits: StopOptions): Result => {
          if (job === "find") return find(group(), k, limits);
          const [{ method, classes, search }] = sets.classifyDifferenceSets(group(), {
            size: k,
            ...limits,
          });
          return {
            status: classes.length > 0 ? "found" : "impossible",
            method,
            classes: classes.length,
            search,
          };
        };
        yield {
          name: `${v},${i + 1}:${k}`,
          group,
          equation: differenceSetEquation(parametersOf(v, k)),
          solve,
          claim: (limits) => claims.differenceSetClaim([group()], { size: k }, limits),
        };
      }
    }
  }
}

/** Throws if the answer is not that of `first`. */
function solveAgain(one: Case, first: Result, limits: StopOptions): Result {
  const { equation, accepts = () => true } = one;
  const [group, budget] = [one.group(), createBudget(limits)];
  const route = first.status === "found" ? usualRoute(group, equation, budget) : first.search;
  const reached =
    flags.retrace && route
      ? retrace(group, equation, route.series, budget)
      : secondRoute(group, equation, route, budget);
  if (!reached) return { status: "unknown", reason: "every step that is left is past a limit" };
  if (flags.retrace && first.search) {
    const countsOf = ({ layers }: sets.SearchRecord): number[] =>
      layers.map(({ classes }) => classes);
    assert.deepEqual(countsOf(reached), countsOf(first.search), `${one.name} has other layers`);
  }
  const classes = reached.sums.filter((key) => accepts(fromKey(key, equation.maximum))).length;
  assert.equal(classes, first.classes ?? 0, `${one.name} has another number of classes`);
  return { status: "confirmed", classes, search: recordOf(reached) };
}

/** Throws if the certificate is not valid, or shows a solution. */
function certify(one: Case, limits: StopOptions): Result {
  const claim = one.claim(limits);
  const text = JSON.stringify({
    format: "algebraic-designs/certificate",
    version: 1,
    claims: [claim],
  });
  assert(!/"by":"(example|classification)"/.test(text), `${one.name} has a solution`);
  const verdict = checkCertificate(text, limits);
  assert(verdict.valid, `${one.name}: ${JSON.stringify(verdict)}`);
  return { status: "certified", bytes: text.length };
}

const cpuSeconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

function within(limit: number, solve: (limits: StopOptions) => Result): Result {
  const start = cpuSeconds();
  // The CPU's clock is slow to read, and on one thread it seldom runs ahead of the wall's.
  let next = 0;
  const signal = {
    get aborted(): boolean {
      if (performance.now() < next) return false;
      if (cpuSeconds() - start > limit) return true;
      next = performance.now() + 20;
      return false;
    },
  };
  const timed = (result: Result): Result => ({
    ...result,
    limit,
    seconds: Number((cpuSeconds() - start).toFixed(2)),
  });
  try {
    return timed(solve({ signal }));
  } catch (error) {
    if (!isDesignError(error, "stopped") && !isDesignError(error, "limit-exceeded")) throw error;
    return timed({ status: "unknown", reason: error.message });
  }
}

const fileAt = (name: string): string => resolve(process.env.INIT_CWD ?? "", name);

function resultsIn(file: string): Map<string, Result> {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return new Map(lines.map((line) => JSON.parse(line)).map((result) => [result.name, result]));
}

/** A single solution is its own proof, and an open case has nothing to confirm. */
const isClaim = (result?: Result): result is Result =>
  result?.status === "impossible" || result?.classes !== undefined;

const log = fileAt(path);
const known = existsSync(log) ? resultsIn(log) : new Map<string, Result>();
const firstLog = flags.confirm ?? flags.certify;
const firsts = firstLog === undefined ? undefined : resultsIn(fileAt(firstLog));
const cases = {
  circulant: signedCases("circulant-weighing"),
  signed: signedCases("signed-sets"),
  sets: setCases(),
  find: setCases(),
}[job];
if (!cases || !(Number(seconds) > 0))
  throw new Error("expected LOG SECONDS and sets, find, circulant or signed");
const tally: Record<string, number> = {};
const secondsOf = ({ name }: Case): number => Number(firsts?.get(name)?.seconds ?? 0);
for (const one of [...cases].sort((a, b) => secondsOf(a) - secondsOf(b))) {
  if (!new RegExp(flags.only).test(one.name)) continue;
  const first = firsts?.get(one.name);
  if (firsts && !(flags.certify ? first?.status === "impossible" : isClaim(first))) continue;
  let result = known.get(one.name);
  if (!result || (result.status === "unknown" && Number(result.limit) < Number(seconds))) {
    result = within(Number(seconds), (limits) => {
      if (!first) return one.solve(limits);
      return flags.certify ? certify(one, limits) : solveAgain(one, first, limits);
    });
    appendFileSync(log, `${JSON.stringify({ name: one.name, ...result })}\n`);
  }
  tally[result.status] = (tally[result.status] ?? 0) + 1;
}
console.log(tally);
