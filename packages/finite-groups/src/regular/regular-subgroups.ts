import { type Budget, createBudget, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, STOPS } from "@algebraic-designs/core/internal";
import { requireOrderWithinLimit } from "../basics/limits.js";
import { Group } from "../chains/group.js";
import { effortOf } from "../chains/random.js";
import type { FiniteGroup } from "../group.js";
import { type PermutationGenerators, readGenerators } from "../permutations/generators.js";
import { closeOrbit, type Permutation, toList } from "../permutations/permutation.js";
import { tabulate } from "../table-group.js";
import { regularClasses } from "./search.js";

/** A conjugacy class of regular subgroups. */
export interface RegularSubgroupClass {
  /** Those of one member. */
  readonly generators: number[][];
  /** That member. Its element i takes the point 0 to entry i of the sorted orbit of 0. */
  readonly group: FiniteGroup;
  /** How many subgroups the class has. */
  readonly size: bigint;
}

/** A regular subgroup with every element as a permutation, in the order of their images of 0. */
export interface RegularAction {
  readonly group: FiniteGroup;
  readonly elements: readonly Permutation[];
  /** How many conjugates it has. */
  classSize(): bigint;
}

export interface RegularOptions {
  /** The order of the subgroups, which must be the length of every orbit. */
  readonly n: number;
  /** On the left, a·b applies b first. */
  readonly side: "left" | "right";
  /** Generators of a central semiregular subgroup that each subgroup must contain. */
  readonly containing?: readonly Permutation[];
}

/** One of each class of subgroups that are regular on every orbit. The `order` is trusted. */
export function regularActions(
  source: PermutationGenerators & { readonly order: bigint },
  { n, side, containing = [] }: RegularOptions,
  budget: Budget,
): Iterable<RegularAction> {
  const { permutations, degree } = readGenerators(source);
  const seen = new Uint8Array(degree);
  const isEven = seen.every((done, x) => done || closeOrbit([x], permutations, seen).length === n);
  if (n === 0 || !isEven) return [];
  requireOrderWithinLimit(n, "a regular subgroup");
  const whole = new Group(degree, { generators: permutations, order: source.order });
  return (function* (): Generator<RegularAction> {
    for (const { subgroup, normaliser } of regularClasses(whole, n, containing, effortOf(budget))) {
      const elements = [...subgroup.elements].sort((a, b) => a[0] - b[0]);
      const numbers = new Uint16Array(degree);
      for (const [i, element] of elements.entries()) numbers[element[0]] = i;
      const then = (a: number, b: number): number => numbers[elements[b][elements[a][0]]];
      budget.spend(n * n);
      const group = tabulate(n, side === "right" ? then : (a, b) => then(b, a), {
        name: `a regular group of order ${n}`,
        generators: subgroup.generators.map((generator) => numbers[generator[0]]),
      });
      yield { group, elements, classSize: () => whole.order / normaliser().order };
    }
  })();
}

/**
 * Lazily lists the subgroups that are regular on every orbit of a permutation group, up to conjugacy.
 * The automorphism group of a matrix or a graph can stand for the generators.
 *
 * @category Everyday
 * @example [...regularSubgroups(["(0,1,2,3)", "(0,1)"])].map(({ size }) => size).sort() // => [1n, 3n]
 */
export function regularSubgroups(
  generators: PermutationGenerators,
  options?: StopOptions,
): Iterable<RegularSubgroupClass> {
  checkOptions("regularSubgroups", arguments, 1, STOPS);
  const budget = createBudget(options);
  const { permutations, degree } = readGenerators(generators);
  const { order } = Group.generatedBy(degree, permutations, effortOf(budget));
  const n = degree && closeOrbit([0], permutations, new Uint8Array(degree)).length;
  const actions = regularActions(
    { generators: permutations, order, degree },
    { n, side: "right" },
    budget,
  );
  return (function* (): Generator<RegularSubgroupClass> {
    for (const { group, elements, classSize } of actions) {
      const generators = group.generators.map((generator) => toList(elements[generator]));
      yield { generators, group, size: classSize() };
    }
  })();
}
