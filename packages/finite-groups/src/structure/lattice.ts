import { type Budget, createBudget, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, compareLists, STOPS } from "@algebraic-designs/core/internal";
import { adopt } from "../adopt.js";
import type { GroupLike } from "../group.js";
import { toList } from "../permutations/permutation.js";
import type { TableGroup } from "../table-group.js";
import { listSubgroups } from "./cyclic-extension.js";
import { listNormalSubgroups } from "./normal.js";
import type { SubgroupList } from "./subgroup-list.js";

/** A conjugacy class of subgroups. */
export interface SubgroupClass {
  /** The lexicographically least subgroup of the class. */
  readonly representative: number[];
  /** How many subgroups the class has. That is 1 for a normal subgroup. */
  readonly size: number;
}

/**
 * The subgroups up to conjugacy, by the order of their representatives and then lexicographically.
 *
 * @category Everyday
 * @example subgroupClasses(symmetricGroup(3)).map(({ size }) => size) // => [1, 3, 1, 1]
 */
export function subgroupClasses(group: GroupLike, options?: StopOptions): SubgroupClass[] {
  checkOptions("subgroupClasses", arguments, 1, STOPS);
  const list = listSubgroups(adopt(group), false, createBudget(options));
  const classes = list.classes.map((one) => {
    let least: number[] | undefined;
    for (const H of list.conjugates(one)) {
      if (!least || compareLists(H, least) < 0) least = toList(H);
    }
    return { representative: least as number[], size: one.size };
  });
  return classes.sort((a, b) => compareLists(a.representative, b.representative));
}

/**
 * All subgroups, by order and then lexicographically.
 *
 * @category Everyday
 */
export function subgroups(group: GroupLike, options?: StopOptions): number[][] {
  checkOptions("subgroups", arguments, 1, STOPS);
  return inFull(listSubgroups(adopt(group), true, createBudget(options)));
}

/**
 * All normal subgroups, by order and then lexicographically.
 *
 * @category Everyday
 */
export function normalSubgroups(group: GroupLike, options?: StopOptions): number[][] {
  checkOptions("normalSubgroups", arguments, 1, STOPS);
  const G = adopt(group);
  return normalSubgroupsDividing(G, G.order, createBudget(options));
}

export function normalSubgroupsDividing(G: TableGroup, order: number, budget: Budget): number[][] {
  return inFull(listNormalSubgroups(G, order, budget));
}

function inFull(list: SubgroupList): number[][] {
  const all: number[][] = [];
  for (const one of list.classes) for (const H of list.conjugates(one)) all.push(toList(H));
  return all.sort(compareLists);
}
