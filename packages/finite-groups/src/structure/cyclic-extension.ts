// Neubüser's cyclic extension method. A subgroup V that is not perfect has a normal subgroup U of
// prime index p, and V = ⟨U, g⟩ for an element g whose order is a power of p, with gᵖ in U. So all
// subgroups grow from the perfect ones, and one U of each class is enough.
import type { Budget } from "@algebraic-designs/core";
import { primeDivisors } from "@algebraic-designs/core/internal";
import type { TableGroup } from "../table-group.js";
import { cyclicSubgroups } from "./cyclic.js";
import { perfectSubgroups } from "./perfect.js";
import { SubgroupList } from "./subgroup-list.js";

export function listSubgroups(G: TableGroup, inFull: boolean, budget: Budget): SubgroupList {
  const list = new SubgroupList(G, inFull, budget);
  const cyclic = cyclicSubgroups(G);
  for (const P of perfectSubgroups(G, cyclic, budget)) list.join(P.elements, P.generators);
  const steps = cyclic.flatMap(({ powers }) => {
    const [p, another] = primeDivisors(powers.length);
    if (another) return [];
    return { g: powers[1], below: powers[p % powers.length], cosets: powers.slice(1, p) };
  });
  for (const U of list.classes) {
    list.open(U);
    for (const { g, below, cosets } of steps) {
      // A covered g lies in an overgroup of prime index, and would give that one again.
      if (list.isCovered(g) || !list.inBase(below)) continue;
      if (U.size === 1 || normalises(G, g, U.generators, list)) list.join(cosets, [g]);
    }
  }
  return list;
}

function normalises(
  G: TableGroup,
  g: number,
  generators: readonly number[],
  list: SubgroupList,
): boolean {
  for (const a of generators) if (!list.inBase(G.conjugate(a, g))) return false;
  return true;
}
