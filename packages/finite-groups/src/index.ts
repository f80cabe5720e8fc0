export {
  abelianGroup,
  alternatingGroup,
  cyclicGroup,
  dicyclicGroup,
  dihedralGroup,
  symmetricGroup,
} from "./construct/named.js";
export { groupFromPermutations } from "./construct/permutations.js";
export { centralExtension, directProduct, semidirectProduct } from "./construct/products.js";
export { type GroupData, groupFromData, groupFromTable, groupToData } from "./construct/table.js";
export type { FiniteGroup, GroupLike } from "./group.js";
export type { CompositionFactor } from "./large/composition.js";
export { permutationGroup } from "./large/large-group.js";
export type { GroupAction, PermutationGroup } from "./large/permutation-group.js";
export {
  identifyGroup,
  numberOfSmallGroups,
  smallGroup,
  smallGroupStructure,
} from "./library/small-groups.js";
export { automorphismGroup } from "./morphisms/automorphisms.js";
export {
  type Homomorphism,
  homomorphism,
  verifyHomomorphism,
  verifyIsomorphism,
} from "./morphisms/homomorphism.js";
export { findIsomorphism } from "./morphisms/isomorphism.js";
export { type ParsedGroup, parseGroup } from "./parse/parse-group.js";
export {
  type ParsedPermutationGroup,
  parsePermutationGroup,
} from "./parse/parse-permutation-group.js";
export { groupFromPcCode } from "./pc/code.js";
export type { PcPresentation } from "./pc/tables.js";
export type { SmallestImage } from "./permutations/chain-group.js";
export { formatPermutation, type PermutationInput } from "./permutations/cycles.js";
export type { MatrixAutomorphism, PermutationGenerators } from "./permutations/generators.js";
export { groupFromPresentation, type PresentationOptions } from "./presentations/finite.js";
export {
  groupFromPolycyclicPresentation,
  type PolycyclicPresentation,
} from "./presentations/polycyclic.js";
export { type RegularSubgroupClass, regularSubgroups } from "./regular/regular-subgroups.js";
export { conjugacyClasses, elementOrder, isAbelian } from "./structure/elements.js";
export {
  normalSubgroups,
  type SubgroupClass,
  subgroupClasses,
  subgroups,
} from "./structure/lattice.js";
export { chiefSeries, frattiniSubgroup, minimalNormalSubgroups } from "./structure/series.js";
export {
  centre,
  derivedSubgroup,
  isNormal,
  normalClosure,
  type Quotient,
  quotient,
  subgroup,
  subgroupAsGroup,
} from "./structure/subgroups.js";
export { centraliser, normaliser, sylowSubgroup } from "./structure/sylow.js";
