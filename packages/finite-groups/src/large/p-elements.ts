// Elements of prime order.
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import {
  compose,
  cyclesOf,
  identityPermutation,
  type Permutation,
} from "../permutations/permutation.js";

/** A power of `g` that has order p, if there is one. */
export function powerOfOrder(g: Permutation, p: number): Permutation | undefined {
  const cycles = cyclesOf(g);
  let order = 1n;
  for (const length of new Set(cycles.map((cycle) => BigInt(cycle.length)))) {
    let multiple = order;
    while (multiple % length > 0n) multiple += order;
    order = multiple;
  }
  if (order % BigInt(p) > 0n) return undefined;
  const power = identityPermutation(g.length);
  for (const cycle of cycles) {
    const shift = Number((order / BigInt(p)) % BigInt(cycle.length));
    for (const [i, x] of cycle.entries()) power[x] = cycle[(i + shift) % cycle.length];
  }
  return power;
}

export function elementOfOrder(G: Group, p: number, effort: Effort): Permutation {
  for (;;) {
    const z = powerOfOrder(G.random(effort), p);
    if (z) return z;
  }
}

/** An element of order p in an abelian p-group that moves many points, as a diagonal element does. */
export function widestElement(Z: Group, p: number, effort: Effort): Permutation {
  let best = elementOfOrder(Z, p, effort);
  for (const { root, generators } of Z.chain(effort).levels) {
    const powers = best[root] === root ? generators.map((g) => powerOfOrder(g, p)) : [];
    const z = powers.find((power) => power && power[root] !== root);
    if (z) best = compose(best, z);
  }
  return best;
}
