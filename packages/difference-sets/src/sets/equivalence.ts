// D and E are equivalent if E = g·D^φ for an element g and an automorphism φ. For sums modulo N,
// φ must keep N. The functions here take any sets or sums, whether or not they are difference sets.

import {
  type Budget,
  createBudget,
  type Outcome,
  requireList,
  type StopOptions,
} from "@algebraic-designs/core";
import {
  checkOptions,
  compareLists,
  controlsOf,
  openEnded,
  range,
  STOPS,
} from "@algebraic-designs/core/internal";
import {
  type FiniteGroup,
  type GroupLike,
  type Quotient,
  quotient,
} from "@algebraic-designs/finite-groups";
import {
  adopt,
  automorphismChain,
  type ChainGroup,
} from "@algebraic-designs/finite-groups/internal";
import { coefficientsOfSet, requireSum } from "../basics/inputs.js";
import { firstOfEach, supportOf } from "../basics/lists.js";
import { affineGroup } from "../engine/symmetry.js";

type List = ArrayLike<number>;

/** The equivalence x ↦ translation·automorphism[x]. */
export interface Equivalence {
  readonly translation: number;
  readonly automorphism: number[];
}

/** The equivalences of a group's sets are kept, since users compare many sets in one group. */
const holomorphs = new WeakMap<GroupLike, ChainGroup>();

function equivalencesModulo(group: GroupLike, cosets: Quotient, budget: Budget): ChainGroup {
  return affineGroup(
    adopt(group),
    automorphismChain(group, budget.options),
    [cosets],
    budget.options,
  );
}

export function holomorph(group: GroupLike, budget: Budget): ChainGroup {
  const known = holomorphs.get(group) ?? equivalencesModulo(group, quotient(group, [0]), budget);
  holomorphs.set(group, known);
  return known;
}

/** The φ of an equivalence x ↦ g·x^φ. */
export function automorphismOf(group: FiniteGroup, map: readonly number[]): number[] {
  return map.map((x) => group.multiply(group.inverse(map[0]), x));
}

function checkedSet(group: GroupLike, set: List, what?: string): number[] {
  return supportOf(coefficientsOfSet(group, set, what));
}

function checkedSets(group: GroupLike, sets: readonly List[]): number[][] {
  requireList(sets, "the sets");
  return Array.from(sets, (set, i) => checkedSet(group, set, `set ${i}`));
}

function checkedSums({ group }: Quotient, sums: readonly List[]): number[][] {
  requireList(sums, "the sums");
  return Array.from(sums, (sum, i) => requireSum(sum, group.order, `sum ${i}`));
}

/**
 * The lexicographically smallest set that is equivalent to `set`.
 *
 * @category Everyday
 */
export function smallestEquivalentDifferenceSet(
  group: GroupLike,
  set: List,
  options?: StopOptions,
): number[] {
  checkOptions("smallestEquivalentDifferenceSet", arguments, 2, STOPS);
  const elements = checkedSet(group, set);
  const budget = createBudget(options);
  return holomorph(group, budget).smallestSetImage(elements, budget.options).image;
}

/**
 * The smallest set of each class that `sets` meets, by size and then lexicographically.
 *
 * @category Everyday
 */
export function smallestInequivalentDifferenceSets(
  group: GroupLike,
  sets: readonly List[],
  options?: StopOptions,
): number[][] {
  checkOptions("smallestInequivalentDifferenceSets", arguments, 2, STOPS);
  const budget = createBudget(options);
  const images = checkedSets(group, sets).map((set) =>
    smallestEquivalentDifferenceSet(group, set, budget.options),
  );
  return firstOfEach(images, String).sort(compareLists);
}

/**
 * The first of `sets` from each class.
 *
 * @category Everyday
 */
export function inequivalentDifferenceSets(
  group: GroupLike,
  sets: readonly List[],
  options?: StopOptions,
): number[][] {
  checkOptions("inequivalentDifferenceSets", arguments, 2, STOPS);
  const budget = createBudget(options);
  return firstOfEach(checkedSets(group, sets), (set) =>
    String(smallestEquivalentDifferenceSet(group, set, budget.options)),
  );
}

/**
 * The first of `sums` from each class.
 *
 * @category Advanced
 */
export function inequivalentDifferenceSums(
  group: GroupLike,
  normal: List,
  sums: readonly List[],
  options?: StopOptions,
): number[][] {
  checkOptions("inequivalentDifferenceSums", arguments, 3, STOPS);
  const cosets = quotient(group, normal);
  const checked = checkedSums(cosets, sums);
  const budget = createBudget(options);
  const equivalences = equivalencesModulo(group, cosets, budget);
  return firstOfEach(checked, (sum) =>
    String(equivalences.smallestVectorImage(sum, budget.options).image),
  );
}

/** A key that two vectors on a group share iff one is a left translate of the other. */
function translationKey(group: FiniteGroup, vector: readonly number[]): string {
  const translates = range(group.order).map((g) =>
    String(vector.map((_, x) => vector[group.multiply(g, x)])),
  );
  return translates.sort()[0];
}

/**
 * The first of `sets` from each class under the left translations D ↦ g·D alone.
 *
 * @category From the paper
 */
export function translateFreeDifferenceSets(group: GroupLike, sets: readonly List[]): number[][] {
  return firstOfEach(checkedSets(group, sets), (set) =>
    translationKey(adopt(group), coefficientsOfSet(group, set)),
  );
}

/**
 * The first of `sums` from each class under the left translations S ↦ g·S alone.
 *
 * @category From the paper
 */
export function translateFreeDifferenceSums(
  group: GroupLike,
  normal: List,
  sums: readonly List[],
): number[][] {
  const cosets = quotient(group, normal);
  return firstOfEach(checkedSums(cosets, sums), (sum) => translationKey(cosets.group, sum));
}

/**
 * An equivalence that takes `first` to `second`. The status is `unknown` only after a stop.
 *
 * @category Everyday
 */
export function findDifferenceSetEquivalence(
  group: GroupLike,
  first: List,
  second: List,
  options?: StopOptions,
): Outcome<Equivalence> {
  checkOptions("findDifferenceSetEquivalence", arguments, 3, STOPS);
  const sets = checkedSets(group, [first, second]);
  return openEnded(() => {
    const budget = createBudget(options);
    const [from, to] = sets.map((set) =>
      holomorph(group, budget).smallestSetImage(set, budget.options),
    );
    if (String(from.image) !== String(to.image)) {
      return {
        status: "impossible",
        reason: `the smallest equivalent sets are [${from.image}] and [${to.image}]`,
      };
    }
    const map = from.permutation.map((x) => to.permutation.indexOf(x));
    const automorphism = automorphismOf(adopt(group), map);
    return { status: "found", value: { translation: map[0], automorphism } };
  });
}

/**
 * Whether a translation and an automorphism take one set to the other.
 *
 * @category Everyday
 */
export function isEquivalentDifferenceSet(
  group: GroupLike,
  first: List,
  second: List,
  options?: StopOptions,
): boolean {
  checkOptions("isEquivalentDifferenceSet", arguments, 3, STOPS);
  return inequivalentDifferenceSets(group, [first, second], controlsOf(options)).length === 1;
}

/**
 * Whether a translation and an automorphism that keeps `normal` take one sum to the other.
 *
 * @category Advanced
 */
export function isEquivalentDifferenceSum(
  group: GroupLike,
  normal: List,
  first: List,
  second: List,
  options?: StopOptions,
): boolean {
  checkOptions("isEquivalentDifferenceSum", arguments, 4, STOPS);
  return (
    inequivalentDifferenceSums(group, normal, [first, second], controlsOf(options)).length === 1
  );
}
