// An upper bound on a group's order. A chain that meets it needs no other proof.
//
// Each orbit has a tower of actions: on its points, on minimal blocks, on blocks of those, and so on.
// By the embedding theorem of Krasner and Kaloujnine, the group lies in the iterated wreath product
// of the primitive groups that the stabilisers of the blocks induce on them. An action that is
// equivalent to an earlier one adds nothing. Relations among the signs of the actions halve the bound.
import { range } from "@algebraic-designs/core/internal";
import {
  isOdd,
  movedOrbits,
  onBlocks,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";
import { equivariantMap, minimalBlocks, onFirstBlock } from "./blocks.js";
import type { Effort } from "./random.js";

/** `orderOf` is asked only about groups of smaller degree. A primitive group has no bound. */
export function wreathBound(
  generators: readonly Permutation[],
  orderOf: (generators: readonly Permutation[]) => bigint,
  effort: Effort,
): bigint | undefined {
  const degree = generators[0].length;
  const orbits = movedOrbits(degree, generators);
  const earlier = new Map<string, Permutation[][]>();
  const signs: bigint[] = [];
  function isNewSign(action: readonly Permutation[]): boolean {
    let sign = action.reduce((bits, g) => 2n * bits + BigInt(isOdd(g)), 0n);
    for (const other of signs) if ((sign ^ other) < sign) sign ^= other;
    if (sign > 0n) signs.push(sign);
    return sign > 0n;
  }
  // On the wreath product, the signs span one dimension for each local group with an odd member.
  let [bound, relations] = [1n, 0];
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
      const { local, copies } = onFirstBlock(action, blocks[0], effort);
      bound *= orderOf(local) ** BigInt(blocks.length);
      if (orbits.length === 1 && copies[0].length > 2 && local.some(isOdd)) {
        return (bound >> BigInt(copies.length)) * orderOf(onSignedCopies(action, copies));
      }
      const top = action.map(onBlocks(n, blocks));
      const isOddHere = local.some(isOdd);
      if (orbits.length === 1) {
        isNewSign(top);
        return (bound / (isOddHere && !isNewSign(action) ? 2n : 1n)) * orderOf(top);
      }
      relations += Number(isOddHere) - Number(isNewSign(action));
      action = top;
    }
  }
  return bound >> BigInt(relations);
}

/** The action on the blocks with an orientation. Its kernel is even on each of them. */
function onSignedCopies(
  action: readonly Permutation[],
  copies: readonly number[][],
): Permutation[] {
  const size = copies[0].length;
  const place = new Uint16Array(action[0].length);
  for (const [i, x] of copies.flat().entries()) place[x] = i;
  return action.map((g) => {
    const signed = new Uint16Array(2 * copies.length);
    for (const [k, copy] of copies.entries()) {
      const induced = Uint16Array.from(copy, (x) => place[g[x]] % size);
      signed[2 * k] = 2 * Math.floor(place[g[copy[0]]] / size) + Number(isOdd(induced));
      signed[2 * k + 1] = signed[2 * k] ^ 1;
    }
    return signed;
  });
}
