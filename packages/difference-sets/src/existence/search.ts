// Whether an equation has a solution: some quick attempts, and then the whole search.
import {
  type Budget,
  type Outcome,
  runSearch,
  type Search,
  type SearchOptions,
  type Stage,
} from "@algebraic-designs/core";
import { controlsOf, openEnded } from "@algebraic-designs/core/internal";
import { type FiniteGroup, groupFromData } from "@algebraic-designs/finite-groups";
import { withinQuota } from "../basics/race.js";
import { inVersions } from "../basics/versions.js";
import { glueInTurns } from "../cyclic/quotients.js";
import { fromKey } from "../engine/keys.js";
import type { SearchRecord } from "../engine/record.js";
import { stepByStep } from "../engine/search.js";
import { type GroupJob, type Task, taskSolver } from "../engine/tasks.js";
import { Tower } from "../engine/tower.js";
import { GLUING_QUOTA, LONG_GLUING_QUOTA, QUICK } from "../plans/cutoffs.js";
import { findSymmetric } from "./symmetric.js";

/** An `Outcome` that is not `unknown`, with how it was reached. More methods may be added. */
export type Existence =
  | {
      readonly status: "found";
      /** One coefficient for each element. */
      readonly value: number[];
      readonly method: "construction" | "symmetry" | "refinement";
    }
  | {
      readonly status: "impossible";
      readonly reason: string;
      readonly method: "counting" | "determinant" | "refinement";
      /** Present if the method is `refinement`. */
      readonly search?: SearchRecord;
    };

export interface Inquiry {
  readonly job: GroupJob;
  /** Which solutions count. Equivalent ones must fare alike. By default, all. */
  accepts?(x: readonly number[]): boolean;
  /** What is tried before the whole search, if not `ATTEMPTS`. */
  readonly attempts?: readonly Attempt[];
  /** A solution from a known construction, if there is one. */
  construct(group: FiniteGroup, budget: Budget): number[] | undefined;
}

export type Attempt = "construction" | "refinement" | "symmetry" | "gluing" | "long gluing";

const ATTEMPTS: readonly Attempt[] = ["construction", "refinement", "symmetry"];

/** Runs a search for its answer alone, which a stop leaves unknown. */
export function outcomeOf<Problem>(
  search: Search<Problem, unknown, unknown, Existence>,
  problem: Problem,
  options: SearchOptions,
): Outcome<number[]> {
  return openEnded<number[]>(() => {
    const answer = runSearch(search, problem, controlsOf(options));
    return answer.status === "found"
      ? { status: "found", value: answer.value }
      : { status: "impossible", reason: answer.reason };
  });
}

export function exhausted(search: SearchRecord | undefined): Existence {
  const others = search?.layers.at(-1)?.classes ? " that is proper" : "";
  return {
    status: "impossible",
    reason: `an exhaustive search found none${others}`,
    method: "refinement",
    search,
  };
}

/**
 * Returns nothing if the question stays open. A refinement goes depth first, within `quota`. Gluing is
 * for X·X⁽⁻¹⁾ = n + μG in `cyclicGroup`.
 */
export function attempt(
  { job, accepts = (): boolean => true, construct }: Inquiry,
  method: Attempt,
  budget: Budget,
  quota = { gluing: GLUING_QUOTA, "long gluing": LONG_GLUING_QUOTA }[method as string] ?? QUICK,
): Existence | undefined {
  const { equation } = job;
  if (method === "gluing" || method === "long gluing") {
    const end = withinQuota(quota, budget, (meter) => glueInTurns(equation, accepts, meter));
    return Array.isArray(end)
      ? { status: "found", value: end, method: "refinement" }
      : end && exhausted(end);
  }
  const group = groupFromData(job.group);
  if (method !== "refinement") {
    const value =
      method === "construction"
        ? construct(group, budget)
        : findSymmetric(group, equation, accepts, budget);
    return value && { status: "found", value, method };
  }
  const solutionOf = (key: string): number[] => fromKey(key, equation.maximum);
  const tower = new Tower(group, job, budget);
  const end = withinQuota(quota, budget, (meter) =>
    tower.findOne(budget, meter, (key) => accepts(solutionOf(key))),
  );
  return typeof end === "string"
    ? { status: "found", value: solutionOf(end), method }
    : end && exhausted(end);
}

function* plan(inquiry: Inquiry): Generator<Stage<Attempt | Task, unknown>, Existence, void> {
  let answer: Existence | undefined;
  const merge = (part: Existence | null): unknown => {
    answer = part ?? undefined;
    return part && "enough";
  };
  yield { label: "quick attempts", tasks: inquiry.attempts ?? ATTEMPTS, last: false, merge };
  if (answer) return answer;
  const { job, accepts = (): boolean => true } = inquiry;
  let value: number[] | undefined;
  const frontier = yield* stepByStep(job, (keys) => {
    value = keys.map((key) => fromKey(key, job.equation.maximum)).find(accepts);
    return value !== undefined;
  });
  return value ? { status: "found", value, method: "refinement" } : exhausted(frontier.record);
}

/** `inquiryOf` checks a problem, and may answer it at once. */
export function existenceSearch<Problem, Version extends { readonly version: number }>(
  name: string,
  versions: readonly Version[],
  inquiryOf: (problem: Problem, version: Version) => Inquiry | Existence,
): Search<Problem, unknown, unknown, Existence> {
  return inVersions(name, versions, (version) => ({
    *plan(problem): Generator<Stage<Attempt | Task, unknown>, Existence, void> {
      const inquiry = inquiryOf(problem, version);
      return "status" in inquiry ? inquiry : yield* plan(inquiry);
    },
    solver(problem): (task: Attempt | Task, budget: Budget) => unknown {
      const inquiry = inquiryOf(problem, version) as Inquiry;
      const solve = taskSolver(() => [inquiry.job]);
      return (task, budget) =>
        typeof task === "string" ? (attempt(inquiry, task, budget) ?? null) : solve(task, budget);
    },
  }));
}
