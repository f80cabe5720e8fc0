import { requireList, runSearch, type Search, type SearchOptions } from "@algebraic-designs/core";
import { type FiniteGroup, type GroupData, groupToData } from "@algebraic-designs/finite-groups";
import { type GroupJob, refinementSearch } from "./engine/search.js";
import { requireOrder, requireSize } from "./inputs.js";
import { supportOf } from "./lists.js";
import {
  type DifferenceSetParameters,
  differenceSetEquation,
  isAdmissible,
  parametersOf,
  possibleDifferenceSetSizes,
} from "./parameters.js";

export interface DifferenceSetProblem {
  /** From `groupToData`. */
  readonly groups: readonly GroupData[];
  /** Only sets of this size. By default, those of every size from 2 to half the order. */
  readonly size?: number;
}

/** A class of difference sets under translations and automorphisms. */
export interface DifferenceSetClass extends DifferenceSetParameters {
  /** The lexicographically smallest member. */
  readonly set: number[];
  /** How many of the equivalences x ↦ x^φ·g fix it. */
  readonly stabiliserOrder: bigint;
  /** How many difference sets the class has. */
  readonly classSize: bigint;
}

function parametersToSearch(problem: DifferenceSetProblem): DifferenceSetParameters[][] {
  requireList(problem?.groups, "the groups");
  const { groups, size } = problem;
  return groups.map((group) => {
    const v = requireOrder(group);
    const sizes =
      size === undefined ? possibleDifferenceSetSizes(group) : [requireSize(group, size)];
    return sizes.map((k) => parametersOf(v, k)).filter(isAdmissible);
  });
}

/** Classifies the difference sets of several groups. The result has one list for each group. */
export const differenceSetSearch: Search<
  DifferenceSetProblem,
  unknown,
  unknown,
  DifferenceSetClass[][]
> = /* @__PURE__ */ refinementSearch(
  "difference-sets",
  (problem: DifferenceSetProblem): GroupJob[] =>
    parametersToSearch(problem).flatMap((list, i) =>
      list.map((parameters) => ({
        group: problem.groups[i],
        equation: differenceSetEquation(parameters),
      })),
    ),
  (problem, classesOf) => {
    let job = 0;
    return parametersToSearch(problem).map((list) =>
      list.flatMap(({ v, k, lambda }) =>
        classesOf(job++).map(({ coefficients, stabiliserOrder, classSize }) => ({
          v,
          k,
          lambda,
          set: supportOf(coefficients),
          stabiliserOrder,
          classSize,
        })),
      ),
    );
  },
);

/**
 * The smallest set of each class of difference sets, by size and then lexicographically. Sets of
 * one element are left out, and so is the larger of two complementary sets.
 *
 * @example differenceSets(cyclicGroup(7)) // => [[0, 1, 3]]
 */
export function differenceSets(group: FiniteGroup, options?: SearchOptions): number[][] {
  const [classes] = runSearch(differenceSetSearch, { groups: [groupToData(group)] }, options);
  return classes.map(({ set }) => set);
}

/** The smallest set of each class of difference sets with `size` elements. */
export function differenceSetsOfSize(
  group: FiniteGroup,
  size: number,
  options?: SearchOptions,
): number[][] {
  const problem = { groups: [groupToData(group)], size: requireSize(group, size) };
  return runSearch(differenceSetSearch, problem, options)[0].map(({ set }) => set);
}
