// Extends a semiregular group by a simple group that is not cyclic.
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { derivedSeriesOf } from "../large/normal-closure.js";
import { closeOrbit, type Permutation } from "../permutations/permutation.js";
import { ConjugacyClasses } from "./conjugates.js";
import { extensions, type Normalised } from "./extensions.js";
import { Stabilisers } from "./frames.js";
import { isSemiregular, Semiregular } from "./semiregular.js";

/** The orders of those groups, up to the limit on a group's order. */
const SIMPLE_ORDERS = [60, 168, 360, 504, 660, 1092, 2448, 2520, 3420, 4080];

export const simpleOrdersIn = (multiple: number): number[] =>
  SIMPLE_ORDERS.filter((order) => multiple % order === 0);

/**
 * Generators of semiregular groups K, among them all that have K/M simple and not cyclic, up to conjugacy
 * in the normaliser of M. By Feit and Thompson K/M has involutions, and so they generate it.
 */
export function* simpleExtensions(
  M: Semiregular,
  normaliser: Group,
  effort: Effort,
): Generator<readonly Permutation[]> {
  const { degree } = normaliser;
  const indexOfM = (generators: readonly Permutation[]): number =>
    closeOrbit([0], generators, new Uint8Array(degree)).length / M.elements.length;
  // K/M is perfect, so it lies in the last term of the derived series.
  const perfect = derivedSeriesOf(normaliser, effort).pop() as Group;
  const holding = [...perfect.generators, ...M.generators];
  const orders = simpleOrdersIn(indexOfM(holding));
  if (orders.length === 0) return;
  const within = new Stabilisers(Group.generatedBy(degree, holding, effort), effort);
  const classes = new ConjugacyClasses(normaliser, effort);

  function* above(H: Normalised): Generator<readonly Permutation[]> {
    for (const g of extensions({ subgroup: M, normaliser: within }, H, 2)) {
      const generators = [...H.subgroup.generators, g];
      const index = indexOfM(generators);
      const multiples = orders.filter((order) => order % index === 0);
      if (multiples.length === 0 || !isSemiregular(degree, generators)) continue;
      const subgroup = new Semiregular(degree, generators, effort);
      const symmetries = classes.add(subgroup);
      if (!symmetries) continue;
      if (multiples[0] === index) yield generators;
      if (multiples.some((order) => order > index)) {
        yield* above({ subgroup, normaliser: new Stabilisers(symmetries, effort) });
      }
    }
  }
  yield* above({ subgroup: M, normaliser: new Stabilisers(normaliser, effort) });
}
