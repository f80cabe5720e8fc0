// A circulant weighing matrix is an X in Z[x]/(xⁿ − 1), with coefficients 0 and ±1 and X·X⁽⁻¹⁾ = w.

import {
  type Budget,
  type Outcome,
  requireInteger,
  type Search,
  type SearchOptions,
} from "@algebraic-designs/core";
import { CONTROLS, checkKeys, checkOptions, gcd, range } from "@algebraic-designs/core/internal";
import { cyclicGroup, groupToData } from "@algebraic-designs/finite-groups";
import { divisorsOf } from "../basics/arithmetic.js";
import { requireOrder } from "../basics/inputs.js";
import { supportOf } from "../basics/lists.js";
import { rowFromField } from "../constructions/circulant.js";
import { CIRCULANTS_1 } from "../earlier/version-1.js";
import { CIRCULANTS_2 } from "../earlier/version-2.js";
import { FACTOR_QUOTA, QUICK, REFINING_ORDER } from "../plans/cutoffs.js";
import {
  type Attempt,
  attempt,
  type Existence,
  existenceSearch,
  type Inquiry,
  outcomeOf,
} from "./search.js";

export interface CirculantProblem {
  readonly order: number;
  readonly weight: number;
}

/** Whether the support lies in no coset of a proper subgroup. */
export function isProper(row: readonly number[]): boolean {
  const support = supportOf(row);
  return support.reduce((step, i) => gcd(step, i - support[0]), row.length) === 1;
}

/** What a version of the search knows. */
interface Version {
  readonly version: number;
  readonly rowFromField?: typeof rowFromField;
  readonly glues?: boolean;
}

const NEWEST: Version = { version: 3, glues: true };

/** The refinement is quick to set up in a small group, and its record has more layers to check. */
function attemptsAt(order: number): Attempt[] {
  return order <= REFINING_ORDER
    ? ["construction", "refinement", "gluing", "symmetry"]
    : ["construction", "gluing", "refinement", "symmetry", "long gluing"];
}

export function inquiryOf(problem: CirculantProblem, version = NEWEST): Inquiry | Existence {
  checkKeys("circulantWeighingMatrixSearch", problem, ["order", "weight"]);
  const order = requireOrder({ order: requireInteger(problem?.order, "the order", 1) });
  const weight = requireInteger(problem.weight, "the weight", 1);
  const sum = Math.sqrt(weight);
  if (weight > order || !Number.isInteger(sum)) {
    const reason =
      weight > order
        ? `the weight ${weight} exceeds the order ${order}`
        : `the weight is the square of the sum of a row, and ${weight} is no square`;
    return { status: "impossible", reason, method: "counting" };
  }
  const target = range(order).map((g) => (g === 0 ? weight : 0));
  return {
    job: {
      group: groupToData(cyclicGroup(order)),
      equation: { target, minimum: -1, maximum: 1, sum },
    },
    accepts: isProper,
    attempts: version.glues ? attemptsAt(order) : undefined,
    construct(_, budget): number[] | undefined {
      if (order === 1) return [1];
      const classical = (version.rowFromField ?? rowFromField)(order, sum, budget);
      if (classical && isProper(classical)) return classical;
      for (const row of products(order, sum, version, budget)) {
        budget.spend(order * weight);
        if (row.every((c) => Math.abs(c) <= 1) && isProper(row)) return row;
      }
      return undefined;
    },
  };
}

/** Solutions with the sum s that are made from smaller ones. Their coefficients may exceed 1. */
function* products(
  order: number,
  s: number,
  version: Version,
  budget: Budget,
): Generator<number[]> {
  const terms = (...pairs: [place: number, value: number][]): number[] => {
    const row = range(order).fill(0);
    for (const [place, value] of pairs) row[place % order] += value;
    return row;
  };
  const times = (a: readonly number[], b: readonly number[]): number[] =>
    terms(
      ...supportOf(a).flatMap((i) =>
        supportOf(b).map((j): [number, number] => [i + j, a[i] * b[j]]),
      ),
    );
  // A proper matrix of a smaller order, spread out.
  const factor = (d: number, sum: number): number[] | undefined => {
    const inquiry = inquiryOf({ order: d, weight: sum * sum }, version);
    if ("status" in inquiry) return undefined;
    const isRuledOut = (): boolean =>
      version.glues === true && attempt(inquiry, "gluing", budget, QUICK)?.status === "impossible";
    const answer =
      attempt(inquiry, "construction", budget) ??
      (isRuledOut() ? undefined : attempt(inquiry, "refinement", budget, FACTOR_QUOTA));
    if (answer?.status !== "found") return undefined;
    return terms(...answer.value.map((c, i): [number, number] => [(i * order) / d, c]));
  };
  const divisors = divisorsOf(order).slice(0, -1);
  // Kronecker's product, of two matrices of coprime orders.
  for (const t of divisorsOf(s).filter((t) => t > 1 && t * t <= s)) {
    for (const d of divisors.filter(
      (d) => gcd(d, order / d) === 1 && d >= t * t && order / d >= (s / t) ** 2,
    )) {
      const a = factor(d, t);
      const b = a && factor(order / d, s / t);
      if (a && b) yield times(a, b);
    }
  }
  if (order % 2 === 1 || s % 2 === 1) return;
  // With z the involution, (1 + z)·A + (1 − z)·xᵍ·A has four times the weight of A.
  for (const d of s === 2 ? [1] : divisors) {
    const a = factor(d, s / 2);
    for (let g = 1; a && g < order / 2; g++) {
      yield times(a, terms([0, 1], [order / 2, 1], [g, 1], [g + order / 2, -1]));
    }
  }
}

/**
 * `findCirculantWeighingMatrix` as a search. Its result also says how the question was settled.
 *
 * @category Searches
 */
export const circulantWeighingMatrixSearch: Search<CirculantProblem, unknown, unknown, Existence> =
  /* @__PURE__ */ existenceSearch<CirculantProblem, Version>(
    "circulant-weighing-matrix",
    [NEWEST, CIRCULANTS_2, CIRCULANTS_1],
    inquiryOf,
  );

/**
 * The first row of a proper circulant weighing matrix: one with entries 0 and ±1, whose support lies
 * in no coset of a proper subgroup. The status is `unknown` only after a stop.
 *
 * @example findCirculantWeighingMatrix(26, 9).status // => "found"
 * @category Everyday
 */
export function findCirculantWeighingMatrix(
  order: number,
  weight: number,
  options: SearchOptions = {},
): Outcome<number[]> {
  checkOptions("findCirculantWeighingMatrix", arguments, 2, CONTROLS);
  return outcomeOf(circulantWeighingMatrixSearch, { order, weight }, options);
}
