export {
  type ConstructedDifferenceSet,
  mcFarlandDifferenceSet,
  menonDifferenceSet,
  menonProduct,
  paleyDifferenceSet,
  singerDifferenceSet,
  twinPrimePowerDifferenceSet,
} from "./constructions/families.js";
export { type CayleyStructure, findCayleyStructure } from "./designs/cayley.js";
export {
  developedMatrix,
  hadamardMatrixOf,
  incidenceMatrix,
  type MultiplierGroup,
  multiplierGroup,
} from "./designs/matrices.js";
export { type DesignDevelopment, differenceSetsOfDesign } from "./designs/recognise.js";
export {
  type DifferenceSetDesign,
  differenceSetDesignSearch,
  differenceSetDesigns,
} from "./designs/search.js";
export type { LayerRecord, SearchRecord } from "./engine/record.js";
export type { SolutionClass } from "./engine/search.js";
export { refiningSeries } from "./engine/series.js";
export {
  type NormEquation,
  type NormEquationProblem,
  normEquationSearch,
  solveNormEquation,
  verifyNormSolution,
} from "./equations/norm-equation.js";
export {
  type RelativeDifferenceSetClass,
  type RelativeProblem,
  relativeDifferenceSetEquation,
  relativeDifferenceSetSearch,
  relativeDifferenceSets,
} from "./equations/relative.js";
export {
  circulantWeighingMatrices,
  groupWeighingMatrices,
  type WeighingOptions,
} from "./equations/weighing.js";
export {
  type CirculantProblem,
  circulantWeighingMatrixSearch,
  findCirculantWeighingMatrix,
} from "./existence/circulant.js";
export { findDifferenceSet } from "./existence/difference-set.js";
export { type FirstSetProblem, firstDifferenceSetSearch } from "./existence/first-set.js";
export type { Existence } from "./existence/search.js";
export {
  findSignedDifferenceSet,
  type SignedParameters,
  type SignedProblem,
  signedDifferenceSetSearch,
} from "./existence/signed.js";
export { peiferDifferenceSets } from "./paper/peifer.js";
export {
  allRefinedDifferenceSets,
  allRefinedDifferenceSums,
  countAllSetPreimages,
  countAllSumPreimages,
  countSomeSetPreimages,
  countSomeSumPreimages,
  someRefinedDifferenceSets,
  someRefinedDifferenceSums,
} from "./paper/refine.js";
export { differenceSums, differenceSumsOfSize } from "./paper/sums.js";
export type { DifferenceSetSettings } from "./sets/cases.js";
export {
  classifyDifferenceSets,
  type DifferenceSetCase,
  type DifferenceSetClass,
  type DifferenceSetProblem,
  differenceSetSearch,
  differenceSetSurveySearch,
  differenceSets,
  differenceSetsOfSize,
} from "./sets/classify.js";
export {
  type Equivalence,
  findDifferenceSetEquivalence,
  inequivalentDifferenceSets,
  inequivalentDifferenceSums,
  isEquivalentDifferenceSet,
  isEquivalentDifferenceSum,
  smallestEquivalentDifferenceSet,
  smallestInequivalentDifferenceSets,
  translateFreeDifferenceSets,
  translateFreeDifferenceSums,
} from "./sets/equivalence.js";
export {
  type DifferenceSet,
  type DifferenceSetParameters,
  possibleDifferenceSetSizes,
} from "./sets/parameters.js";
export {
  type DifferenceVerdict,
  type Discrepancy,
  isDifferenceSet,
  isDifferenceSum,
  verifyDifferenceSet,
  verifyDifferenceSum,
} from "./sets/verify.js";
