import {
  describeValue,
  designError,
  requireInteger,
  requireIntegers,
} from "@algebraic-designs/core";
import { requireGroupAxioms } from "./axioms.js";
import { requireOrderWithinLimit } from "./basics/limits.js";
import type { FiniteGroup, GroupLike } from "./group.js";
import { listPermutations } from "./permutation-table.js";
import { readGenerators } from "./permutations/generators.js";
import { Span, TableGroup, tabulate } from "./table-group.js";

const METHODS =
  "At any order, call the methods of permutationGroup(group): derivedSubgroup(), centre(), centraliser(g), normalClosure(g), sylowSubgroup(p) or compositionFactors()";

const adopted = new WeakMap<object, TableGroup>();

/** The table of any object shaped like a group. `instanceof` is only a short cut. */
export function adopt(group: GroupLike): TableGroup {
  if (group instanceof TableGroup) return group;
  const known = adopted.get(group) ?? (isPermutationGroup(group) ? tableOf(group) : copyOf(group));
  adopted.set(group, known);
  return known;
}

/**
 * Adopts a group, but gives back the caller's own object if that can multiply and invert. So an answer
 * names the group that was given, and uses its generators.
 */
export function asFiniteGroup(group: GroupLike): FiniteGroup {
  const table = adopt(group);
  return "multiply" in group && typeof group.inverse === "function" ? group : table;
}

function isPermutationGroup(group: GroupLike): group is Exclude<GroupLike, FiniteGroup> {
  return typeof group?.order === "bigint" && !("multiply" in group);
}

function tableOf(group: Exclude<GroupLike, FiniteGroup>): TableGroup {
  requireOrderWithinLimit(group.order, "this permutation group", METHODS);
  return listPermutations(readGenerators(group).permutations).group;
}

function copyOf(group: FiniteGroup): TableGroup {
  if (typeof group?.multiply !== "function") {
    const message = `expected a group, with order and multiply; got ${describeValue(group)}`;
    throw designError("invalid-input", message);
  }
  const order = requireInteger(group.order, "the order of a group", 1);
  requireOrderWithinLimit(order, group.name ?? "this group");
  const copy = tabulate(
    order,
    (a, b) => requireInteger(group.multiply(a, b), "a product in the group", 0, order - 1),
    { name: group.name ?? `a group of order ${order}`, label: group.label?.bind(group) },
  );
  const identity = requireGroupAxioms(order, copy.table);
  if (identity !== 0) {
    throw designError("invalid-input", `the identity of a group must be 0; got ${identity}`);
  }
  return copy;
}

export function requireElements(
  group: TableGroup,
  list: ArrayLike<number>,
  what: string,
): number[] {
  return requireIntegers(list, what, 0, group.order - 1);
}

/** Checks that a list holds exactly the elements of a subgroup. */
export function requireSubgroup(group: TableGroup, subgroup: ArrayLike<number>): Span {
  const elements = new Set(requireElements(group, subgroup, "the subgroup"));
  const span = new Span(group).addAll(elements);
  const missing = span.elements.find((a) => !elements.has(a));
  if (missing === undefined) return span;
  throw designError(
    "invalid-input",
    `expected all the elements of a subgroup; the list lacks ${missing}, which it generates`,
    { element: missing },
  );
}
