export type { CodeInput, LinearCode, Word } from "./basics/input.js";
export type { Monomial, MonomialInput } from "./basics/monomial.js";
export {
  type CodeOptions,
  type FieldOptions,
  isCodeword,
  linearCode,
  parityCheckCode,
} from "./codes/construct.js";
export { extendedCode, puncturedCode, shortenedCode } from "./codes/derived.js";
export {
  codeHull,
  dualCode,
  isDoublyEven,
  isSelfDual,
  isSelfOrthogonal,
  type ProductOptions,
} from "./codes/duality.js";
export {
  designCode,
  differenceSetCode,
  graphCode,
  hadamardMatrixCode,
  matrixCode,
} from "./codes/sources.js";
export type { DistanceBounds } from "./distance/bounds.js";
export { type MinimumDistance, minimumDistance, minimumDistanceSearch } from "./distance/search.js";
export {
  type CanonicalCode,
  type CodeGroup,
  canonicalCode,
  codeAutomorphismGroup,
  findCodeEquivalence,
  transformCode,
  verifyCodeEquivalence,
} from "./equivalence/equivalence.js";
export { type WeightProblem, weightEnumerator, weightEnumeratorSearch } from "./weights/search.js";
export { type SupportDesign, supportDesign } from "./words/design.js";
export { wordsOfWeight } from "./words/list.js";
