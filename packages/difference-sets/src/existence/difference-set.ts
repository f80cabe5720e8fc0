import {
  type Budget,
  createRandom,
  type Outcome,
  type Random,
  runSearch,
  type Search,
  type SearchOptions,
  type Stage,
} from "@algebraic-designs/core";
import {
  ascending,
  CONTROLS,
  checkOptions,
  controlsOf,
  mix,
  openEnded,
  range,
} from "@algebraic-designs/core/internal";
import {
  type FiniteGroup,
  type GroupLike,
  groupFromData,
  groupToData,
  subgroup,
  subgroupAsGroup,
} from "@algebraic-designs/finite-groups";
import { adopt } from "@algebraic-designs/finite-groups/internal";
import { divisorsOf } from "../basics/arithmetic.js";
import { coefficientsOfSet } from "../basics/inputs.js";
import { supportOf } from "../basics/lists.js";
import { withinQuota } from "../basics/race.js";
import { classicalSets } from "../constructions/known.js";
import { twoGroupSet } from "../constructions/two-groups.js";
import type { GroupJob, Obstruction } from "../engine/tasks.js";
import { GLANCE, TRIALS, TWO_GROUP_ORDER, TWO_GROUP_QUOTA } from "../plans/cutoffs.js";
import { type Case, casesOf, type DifferenceSetSettings, SETTINGS } from "../sets/cases.js";
import type { DifferenceSet } from "../sets/parameters.js";
import { findByHyperplanes } from "./hyperplanes.js";
import { persevere } from "./persevere.js";
import { attempt, type Existence, type Inquiry } from "./search.js";

interface Problem {
  readonly group: FiniteGroup;
  readonly cases: readonly Case[];
}

type Answer = Existence | ({ readonly status: "impossible" } & Obstruction);

/** A set, or why there is none. */
type Part = number[] | string;

/** What the theorems, a glance and the constructions say, if they settle the case. */
export function settleQuickly(group: FiniteGroup, one: Case, budget: Budget): Answer | undefined {
  const job = one.job as GroupJob;
  const obstruction = one.obstruction ?? job.screen?.(group, budget);
  if (obstruction) return { status: "impossible", ...obstruction };
  const value = group.order >= TWO_GROUP_ORDER && inTwoGroup(group, one, budget);
  if (value) return { status: "found", value, method: "construction" };
  const inquiry: Inquiry = { job, construct: () => construct(group, one, budget) };
  return attempt(inquiry, "refinement", budget, GLANCE) ?? attempt(inquiry, "construction", budget);
}

export function settle(group: FiniteGroup, one: Case, budget: Budget): Answer {
  const answer = settleQuickly(group, one, budget);
  if (answer) return answer;
  const job = one.job as GroupJob;
  const value = findByHyperplanes(group, job.equation, budget);
  if (value) return { status: "found", value, method: "construction" };
  return persevere(group, job, budget) as Existence;
}

function construct(group: FiniteGroup, { parameters }: Case, budget: Budget): number[] | undefined {
  const { v, k, lambda } = parameters;
  const [classical] = classicalSets(group, Math.min(k, v - k), budget);
  const set = classical ?? (v === 4 * (k - lambda) ? dillonProduct(group, budget) : undefined);
  return set && ofSize(group, set, k);
}

function inTwoGroup(
  group: FiniteGroup,
  { parameters }: Case,
  budget: Budget,
): number[] | undefined {
  const { v, k, lambda } = parameters;
  if (v !== 4 * (k - lambda)) return undefined;
  const set = withinQuota(TWO_GROUP_QUOTA, budget, (meter) => twoGroupSet(group, meter));
  return set && ofSize(group, set, k);
}

/** The coefficients of a set or of its complement, whichever has k elements. */
function ofSize(group: FiniteGroup, set: readonly number[], k: number): number[] {
  return coefficientsOfSet(group, set).map((member) => (set.length === k ? member : 1 - member));
}

/**
 * A set with v = 4(k − λ) is a ±1 vector X with X·X⁽⁻¹⁾ = v. If two subgroups have such vectors, and
 * each element is one product of an element of each, then the product of the vectors is one too.
 */
function dillonProduct(group: FiniteGroup, budget: Budget): number[] | undefined {
  const random = createRandom(1);
  const setIn = (elements: readonly number[]): number[] | undefined => {
    const H = subgroupAsGroup(group, elements);
    const [one] = casesOf(groupToData(H), { size: (H.order - Math.sqrt(H.order)) / 2 });
    const answer = settleQuickly(H, one, budget);
    if (answer?.status === "impossible") return undefined;
    const value = answer?.value ?? inTwoGroup(H, one, budget);
    return value && supportOf(value).map((h) => elements[h]);
  };
  const u = Math.sqrt(group.order) / 2;
  // The orders are 4a² and 4b², with u = 2ab and a ≤ b.
  for (const a of divisorsOf(u).filter((a) => u % (2 * a) === 0 && 2 * a * a <= u)) {
    for (let trial = 0; trial < TRIALS; trial++) {
      const H = randomSubgroup(group, (u / a) ** 2, [0], random, budget);
      const K = H && randomSubgroup(group, 4 * a * a, H, random, budget);
      const second = K && setIn(K);
      const first = H && second && setIn(H);
      if (!H || !K || !first || !second) continue;
      return H.flatMap((h) =>
        K.filter((x) => first.includes(h) !== second.includes(x)).map((x) => group.multiply(h, x)),
      );
    }
  }
  return undefined;
}

/** Tries to grow a subgroup of some order that meets another only in the identity. */
function randomSubgroup(
  group: FiniteGroup,
  order: number,
  apart: readonly number[],
  random: Random,
  budget: Budget,
): number[] | undefined {
  const avoided = new Set(apart.slice(1));
  for (const _ of range(TRIALS)) {
    let generators: number[] = [];
    for (let draw = 0, size = 1; draw < group.order; draw++) {
      budget.spend(16 * group.order);
      const more = [...generators, random.below(group.order)];
      const H = subgroup(group, more);
      if (H.length === size || order % H.length !== 0 || H.some((h) => avoided.has(h))) continue;
      if (H.length === order) return H;
      [generators, size] = [more, H.length];
    }
  }
  return undefined;
}

/** Each case is one task, and the first to have a set ends the search. */
const oneThreadSearch: Search<Problem, number, Part, Outcome<DifferenceSet>> = {
  name: "first-difference-set",
  version: 1,
  *plan({ cases }): Generator<Stage<number, Part>, Outcome<DifferenceSet>, void> {
    const reasons: string[] = [];
    let value: DifferenceSet | undefined;
    const merge = (part: Part, i: number): unknown => {
      const { v, k, lambda } = cases[i].parameters;
      if (typeof part === "string") return reasons.push(`(${v},${k},${lambda}): ${part}`);
      value = { v, k, lambda, set: part };
      return "enough";
    };
    yield { label: "sizes", tasks: [...cases.keys()], last: true, merge };
    if (value) return { status: "found", value };
    return { status: "impossible", reason: reasons.join("; ") || "λ is not an integer" };
  },
  solver:
    ({ group, cases }) =>
    (i, budget) => {
      const answer = settle(group, cases[i], budget);
      return answer.status === "found" ? supportOf(answer.value) : answer.reason;
    },
};

/**
 * One difference set of the least size that has any, without classifying. It tries constructions and
 * assumed symmetries before it searches everything. The status is `impossible` by a theorem or a
 * finished search, and `unknown` only after a stop. Each `seed` makes other random choices, and so may
 * give another set, in another time.
 *
 * @example foundValue(findDifferenceSet(smallGroup(64, 68))).set.length // => 28
 * @category Everyday
 */
export function findDifferenceSet(
  group: GroupLike,
  options?: DifferenceSetSettings & SearchOptions & { readonly seed?: number },
): Outcome<DifferenceSet> {
  checkOptions("findDifferenceSet", arguments, 1, [...SETTINGS, "seed", ...CONTROLS]);
  const given = adopt(group);
  const seed = options?.seed ?? undefined;
  const { G, elements } =
    seed === undefined ? { G: given, elements: range(given.order) } : renumbered(given, seed);
  const cases = casesOf(groupToData(G), options ?? {});
  const outcome = openEnded(() =>
    runSearch(oneThreadSearch, { group: G, cases }, controlsOf(options)),
  );
  if (outcome.status !== "found") return outcome;
  const set = outcome.value.set.map((g) => elements[g]).sort(ascending);
  return { status: "found", value: { ...outcome.value, set } };
}

/** Every choice of the search follows the numbering, so a random one varies them all. */
function renumbered(group: FiniteGroup, seed: number): { G: FiniteGroup; elements: number[] } {
  // No seed is refused, since programs that pass such a one as `Math.random()` must keep running.
  const random = createRandom([...String(seed)].reduce((hash, c) => mix(hash, c.charCodeAt(0)), 0));
  const elements = [0, ...random.shuffled(range(group.order).slice(1))];
  const numberOf = range(group.order).sort((a, b) => elements[a] - elements[b]);
  const actions = groupToData(group).actions.map((map) => elements.map((g) => numberOf[map[g]]));
  return { G: groupFromData({ order: group.order, actions }), elements };
}
