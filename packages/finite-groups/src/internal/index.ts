// What our own packages share. None of it is promised to users.

import { compareLists as compare } from "@algebraic-designs/core/internal";

export { cyclicFactors } from "../abelian.js";
export { adopt, asFiniteGroup } from "../adopt.js";
export { keyOf } from "../arithmetic.js";
export { MAX_ABELIAN_ORDER, MAX_ORDER, requireOrderWithinLimit } from "../basics/limits.js";
export { anyGroupFromData, anyGroupToData } from "../construct/table.js";
export { digitsOf } from "../labels.js";
export { decodeGenerators, fingerprint } from "../library/encoding.js";
export { findAmong, libraryPresentation, MAX_SMALL_GROUP_ORDER } from "../library/small-groups.js";
export {
  automorphismChain,
  automorphismsOf,
} from "../morphisms/automorphisms.js";
export { decideIsomorphism } from "../morphisms/isomorphism.js";
export type { Structure } from "../morphisms/structure.js";
export { LARGE_HINT } from "../parse/large-names.js";
export { parseGroupWith } from "../parse/parse-group.js";
export { parsePermutationGroupWith } from "../parse/parse-permutation-group.js";
export { parseRelations } from "../parse/relations.js";
export { decodePcCode } from "../pc/code.js";
export { type PcPresentation, pcGroup, pcTable } from "../pc/tables.js";
export { BaseImages } from "../permutations/base-images.js";
export { type ChainGroup, chainGroup } from "../permutations/chain-group.js";
export { readPermutations } from "../permutations/cycles.js";
export { readGenerators } from "../permutations/generators.js";
export {
  closeOrbit,
  compose,
  identityPermutation,
  invert,
  type Permutation,
} from "../permutations/permutation.js";
export { type SimsStep, simsMethod } from "../permutations/sims.js";
export { relationsOfGroup } from "../presentations/abelianised.js";
export { evaluateWord } from "../presentations/evaluate.js";
export { type RegularAction, regularActions } from "../regular/regular-subgroups.js";
export { tabulate } from "../table-group.js";

/** Earlier releases of our own packages import this from here. */
export function compareLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return compare(a, b);
}
