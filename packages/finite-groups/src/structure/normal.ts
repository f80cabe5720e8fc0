// The normal subgroups, by climbing from each to those just above it.
//
// If M/N is a chief factor, take a least normal subgroup K of M that is not in N. Then M = K·N, and
// K has just one maximal subgroup that is normal in G, namely K ∩ N. Call such a K irreducible.
import type { Budget } from "@algebraic-designs/core";
import { isPrimePower } from "@algebraic-designs/core/internal";
import { Span, type TableGroup } from "../table-group.js";
import { cyclicSubgroups } from "./cyclic.js";
import { conjugacyClasses } from "./elements.js";
import { SubgroupList } from "./subgroup-list.js";

interface Irreducible {
  readonly elements: readonly number[];
  /** K is the normal closure of the first. */
  readonly generators: readonly number[];
  /** Generators of its one maximal normal subgroup, and the index of that. */
  readonly below: readonly number[];
  readonly index: number;
}

/** The normal subgroups whose order divides `order`. */
export function listNormalSubgroups(G: TableGroup, order: number, budget: Budget): SubgroupList {
  const list = new SubgroupList(G, true, budget);
  const steps = irreducibles(G, budget);
  const inBase = (a: number): boolean => list.inBase(a);
  for (const N of list.classes) {
    list.open(N);
    for (const { elements, generators, below, index } of steps) {
      // A covered element lies in a subgroup just above N, and would give that one again.
      if (list.isCovered(generators[0]) || order % (index * N.elements.length) !== 0) continue;
      if (below.every(inBase)) list.join(elements, generators);
    }
  }
  return list;
}

/** Each is the normal closure of one element, whose order is a prime power. */
function irreducibles(G: TableGroup, budget: Budget): Irreducible[] {
  const classOf: number[][] = new Array(G.order);
  for (const members of conjugacyClasses(G)) for (const a of members) classOf[a] = members;
  // The order of the normal closure, for the elements of prime-power order. They generate any subgroup.
  const reach = new Uint16Array(G.order);
  const closures: Pick<Span, "elements" | "generators">[] = [];
  for (const { powers, generators } of cyclicSubgroups(G)) {
    if (reach[powers[1]] || !isPrimePower(powers.length)) continue;
    const K = new Span(G).add(powers[1]).normalise();
    budget.spend(G.order);
    for (const g of generators) {
      if (!reach[g]) for (const a of classOf[g]) reach[a] = K.elements.length;
    }
    closures.push({ elements: K.elements, generators: K.generators });
  }
  const taken = new Uint8Array(G.order);
  return closures.flatMap(({ elements, generators }) => {
    if (taken[generators[0]]) return [];
    budget.spend(G.order);
    const below = new Span(G);
    for (const a of elements) {
      if (reach[a] === elements.length) taken[a] = 1;
      else if (reach[a]) below.add(a);
    }
    const index = elements.length / below.elements.length;
    return index === 1 ? [] : { elements, generators, below: below.generators, index };
  });
}
