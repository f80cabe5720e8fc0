// If a group is affine on each of its minimal blocks, it permutes their translations by conjugation.
// That action has shorter orbits, and its kernel consists of translations.
import { range } from "@algebraic-designs/core/internal";
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import type { Permutation } from "../permutations/permutation.js";
import { type Action, actionBy } from "./action.js";

/** `T` is a regular normal subgroup of the local group, and `copies` are as `onFirstBlock` lists them. */
export function actionOnTranslations(
  G: Group,
  copies: readonly number[][],
  T: Group,
  effort: Effort,
): Action {
  const m = T.degree;
  const [tree] = T.chain(effort).levels;
  // Translation y takes the root to y. The identity stays in the list, and stands for its block.
  const translations = range(m).map((y) => tree.element(y));
  const place = new Uint16Array(G.degree);
  for (const [i, x] of copies.flat().entries()) place[x] = i;
  function imageOf(g: Permutation): Permutation {
    const image = new Uint16Array(copies.length * m);
    for (const [k, copy] of copies.entries()) {
      const start = copy.findIndex((x) => place[g[x]] % m === tree.root);
      for (let y = 0; y < m; y++) image[k * m + y] = place[g[copy[translations[y][start]]]];
    }
    return image;
  }
  return actionBy(G, copies.length * m, imageOf, effort);
}
