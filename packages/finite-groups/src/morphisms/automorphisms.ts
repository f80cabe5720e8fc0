import { type Budget, createBudget, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, STOPS } from "@algebraic-designs/core/internal";
import { adopt } from "../adopt.js";
import type { GroupLike } from "../group.js";
import { LargeGroup } from "../large/large-group.js";
import type { PermutationGroup } from "../large/permutation-group.js";
import { type ChainGroup, OrderedGroup } from "../permutations/chain-group.js";
import { simsMethod } from "../permutations/sims.js";
import type { TableGroup } from "../table-group.js";
import { colouringOf, fullColouringOf } from "./colours.js";
import { Matcher } from "./matcher.js";
import { colouringWith, type Structure } from "./structure.js";

/**
 * The automorphism group, by generators, as permutations of the group's elements.
 *
 * @category Everyday
 * @example automorphismGroup(abelianGroup([2, 2, 2])).order // => 168n
 */
export function automorphismGroup(group: GroupLike, options?: StopOptions): PermutationGroup {
  checkOptions("automorphismGroup", arguments, 1, STOPS);
  const budget = createBudget(options);
  const G = adopt(group);
  const { degree, generators, order } = search(G, new Matcher(G, budget));
  return new LargeGroup(degree, generators, order);
}

/** The same group, for our own searches. Their saved tasks may depend on its generators. */
export function automorphismChain(group: GroupLike, options?: StopOptions): ChainGroup {
  const budget = createBudget(options);
  const G = adopt(group);
  return search(G, new Matcher(G, budget, fullColouringOf(G)));
}

/** The automorphisms that keep a structure. */
export function automorphismsOf(
  group: GroupLike,
  budget: Budget,
  structure: Structure,
): ChainGroup {
  const G = adopt(group);
  const colouring = colouringWith(colouringOf(G), structure);
  return search(G, new Matcher(G, budget, colouring, structure.keeps));
}

function search(G: TableGroup, matcher: Matcher): ChainGroup {
  const { order, found } = simsMethod(G.order, matcher.generators, (depth) => {
    const fixed = matcher.generators.slice(0, depth);
    const colours = matcher.colours[depth];
    return {
      candidates: matcher.candidates(depth, colours),
      find: (candidate) => matcher.complete(G, [...fixed, candidate], colours),
      twins: (candidate) => matcher.twins(G, fixed)(candidate),
    };
  });
  return new OrderedGroup(G.order, found, order);
}
