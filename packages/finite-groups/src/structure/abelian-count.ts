// The subgroups above G′ are normal, and Birkhoff's formula counts them without listing them.
import { factorise, range } from "@algebraic-designs/core/internal";
import type { TableGroup } from "../table-group.js";
import { derivedSubgroup } from "./subgroups.js";

/** How many subgroups hold G′, and how many elements they have together. */
export function subgroupsAboveDerived(G: TableGroup): { count: number; entries: number } {
  const derived = new Set(derivedSubgroup(G));
  let [count, entries] = [1, derived.size];
  for (const [p, exponent] of factorise(G.order / derived.size)) {
    // Entry i is the number of cyclic factors of G/G′ whose order is a multiple of pⁱ⁺¹.
    const ranks: number[] = [];
    let powers = range(G.order);
    for (let known = 0; known < exponent; known += ranks[ranks.length - 1]) {
      powers = powers.map((a) => G.power(a, p));
      const killed = powers.filter((a) => derived.has(a)).length / derived.size;
      ranks.push(Math.round(Math.log(killed) / Math.log(p)) - known);
    }
    count *= sumOverSubgroups(p, ranks, 0, 1);
    entries *= sumOverSubgroups(p, ranks, 0, p);
  }
  return { count, entries };
}

/** The sum of weightᵏ over the subgroups of order pᵏ. The ranks are chosen from the last to the first. */
function sumOverSubgroups(
  p: number,
  ranks: readonly number[],
  later: number,
  weight: number,
): number {
  if (ranks.length === 0) return 1;
  const most = ranks[ranks.length - 1];
  let sum = 0;
  // This is the Gaussian coefficient of most − later over rank − later.
  let choices = 1;
  for (let rank = later; rank <= most; rank++) {
    const rest = sumOverSubgroups(p, ranks.slice(0, -1), rank, weight);
    sum += choices * p ** (later * (most - rank)) * weight ** rank * rest;
    choices = (choices * (p ** (most - rank) - 1)) / (p ** (rank - later + 1) - 1);
  }
  return sum;
}
