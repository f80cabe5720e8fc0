// An upper bound on a group's order. A chain that meets it needs no other proof.
//
// Each orbit has a tower of actions: on its points, on minimal blocks, on blocks of those, and so on.
// By the embedding theorem of Krasner and Kaloujnine, the group lies in the iterated wreath product
// of the primitive groups that the stabilisers of the blocks induce on them. An action that is
// equivalent to an earlier one adds nothing. Relations among the signs of the actions halve the bound.
import { range } from "@algebraic-designs/core/internal";
import {
  applyTo,
  isOdd,
  movedOrbits,
  onBlocks,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";
import { equivariantMap, minimalBlocks } from "./blocks.js";
import type { Effort } from "./random.js";

/** `orderOf` is asked only about primitive groups of smaller degree. A primitive group has no bound. */
export function wreathBound(
  generators: readonly Permutation[],
  orderOf: (generators: readonly Permutation[]) => bigint,
  effort: Effort,
): bigint | undefined {
  const degree = generators[0].length;
  const orbits = movedOrbits(degree, generators);
  const earlier = new Map<string, Permutation[][]>();
  const signs: bigint[] = [];
  let bound = 1n;
  for (const orbit of orbits) {
    let action = generators.map(onPoints(degree, orbit));
    for (let n = orbit.length; n > 1; n = action[0].length) {
      const key = action.map((g) => g.reduce((fixed, y, x) => fixed + Number(x === y), 0)).join();
      const alike = earlier.get(`${n} ${key}`) ?? [];
      const points = range(n);
      if (alike.some((other) => points.some((x) => equivariantMap(other, action, 0, x, effort))))
        break;
      earlier.set(`${n} ${key}`, [...alike, action]);
      const blocks = minimalBlocks(action, points, effort);
      if (orbits.length === 1 && blocks[0].length === orbit.length) return undefined;
      const local = onFirstBlock(action, blocks, effort);
      bound *= orderOf(local) ** BigInt(blocks.length);
      // The signs of the actions with an odd local group are independent on the wreath product.
      let sign = action.reduce((bits, g) => 2n * bits + BigInt(isOdd(g)), 0n);
      for (const other of signs) if ((sign ^ other) < sign) sign ^= other;
      if (sign > 0n) signs.push(sign);
      else if (local.some(isOdd)) bound /= 2n;
      action = action.map(onBlocks(n, blocks));
    }
  }
  return bound;
}

/** What the stabiliser of the first block does on it, by Schreier's lemma. */
function onFirstBlock(
  generators: readonly Permutation[],
  blocks: readonly number[][],
  effort: Effort,
): Permutation[] {
  const place = new Int32Array(generators[0].length).fill(-1);
  const copies: Uint16Array[] = [];
  function meet(copy: Uint16Array): void {
    for (const [i, x] of copy.entries()) place[x] = i;
    copies.push(copy);
  }
  meet(Uint16Array.from(blocks[0]));
  const local = new Map<string, Permutation>();
  for (const copy of copies) {
    effort.spend(8 * copy.length * generators.length);
    for (const g of generators) {
      if (copy.every((x) => g[x] === x)) continue;
      const image = applyTo(copy.slice(), g);
      if (place[image[0]] < 0) meet(image);
      const induced = image.map((x) => place[x]);
      local.set(induced.join(), induced);
    }
  }
  return [...local.values()];
}
