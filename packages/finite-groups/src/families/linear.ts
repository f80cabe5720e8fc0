// Linear, semilinear and affine groups, and groups of matrices, as permutations of row vectors.
import type { Budget } from "@algebraic-designs/core";
import { compareLists, range } from "@algebraic-designs/core/internal";
import type { GaloisField } from "@algebraic-designs/fp-linear-algebra/internal";
import { type Ring, unitsOf } from "../construct/rings.js";
import { type Acting, onVectors, type VectorMap } from "./acting.js";

/** The k-th power of the field's generator, for any integer k. */
export const generatorTo = ({ powers, order }: GaloisField, k: number): number =>
  powers[((k % (order - 1)) + order - 1) % (order - 1)];

export const raised = (field: GaloisField, x: number, exponent: number): number =>
  x && generatorTo(field, field.logarithms[x] * exponent);

/** Elements that span a ring under addition. */
export const additiveBasis = ({ field }: Ring): number[] =>
  field ? range(field.degree).map((k) => generatorTo(field, k)) : [1];

export const unitVector = (n: number, i: number, c = 1): number[] =>
  range(n).map((j) => (j === i ? c : 0));

/** The least multiple of a vector by a unit. */
function normalised(ring: Ring): VectorMap {
  const { field } = ring;
  const units = field ? [] : unitsOf(ring);
  return (vector) => {
    const scalars = field ? [raised(field, vector.find(Boolean) ?? 1, -1)] : units;
    return scalars
      .map((c) => vector.map((x) => ring.multiply(c, x)))
      .reduce((least, multiple) => (compareLists(multiple, least) < 0 ? multiple : least));
  };
}

/** The action on the images of the first unit vector, or of its projective point. */
export function onSpace(
  name: string,
  maps: readonly VectorMap[],
  [n, ring]: readonly [number, Ring],
  isProjective: boolean,
  budget: Budget,
): Acting {
  const point = normalised(ring);
  const onPoints = maps.map(
    (map): VectorMap =>
      (vector) =>
        point(map(vector)),
  );
  // On a line, field automorphisms show only on the multiples.
  const seeds = (n > 1 || isProjective ? [1] : additiveBasis(ring)).map((c) => unitVector(n, 0, c));
  return onVectors(name, isProjective ? onPoints : maps, seeds, budget);
}

/** Generators of SL, with GL's diagonal matrices, field automorphisms and translations if asked. */
export function linearMaps(
  [n, ring]: readonly [number, Ring],
  has: { readonly general: boolean; readonly semilinear: boolean; readonly affine: boolean },
): VectorMap[] {
  const { field } = ring;
  const setting =
    (i: number, value: (v: readonly number[]) => number): VectorMap =>
    (v) =>
      v.map((x, j) => (j === i ? value(v) : x));
  const shear = (i: number, j: number, c: number): VectorMap =>
    setting(i, (v) => ring.add(v[i], ring.multiply(c, v[j])));
  const maps: VectorMap[] = [];
  if (n > 1) maps.push(...additiveBasis(ring).flatMap((c) => [shear(0, 1, c), shear(1, 0, c)]));
  if (n > 2) {
    const sign = ring.fromInteger(n % 2 ? 1 : -1);
    maps.push((v) => [...v.slice(1), ring.multiply(sign, v[0])]);
  }
  const units = !has.general ? [] : field ? [generatorTo(field, 1)] : unitsOf(ring);
  maps.push(...units.map((c) => setting(0, (v) => ring.multiply(c, v[0]))));
  if (has.semilinear && field)
    maps.push((v) => v.map((x) => raised(field, x, field.characteristic)));
  if (has.affine)
    maps.push(...additiveBasis(ring).map((c) => setting(0, (v) => ring.add(v[0], c))));
  return maps;
}

/** A group of matrices, each the list of its entries by rows, on the images of the unit vectors. */
export function matricesOnVectors(
  ring: Ring,
  n: number,
  matrices: readonly (readonly number[])[],
  budget: Budget,
): Acting {
  const maps = matrices.map(
    (A): VectorMap =>
      (v) =>
        v.map((_, j) => v.reduce((sum, x, i) => ring.add(sum, ring.multiply(x, A[i * n + j])), 0)),
  );
  const units = range(n).map((i) => unitVector(n, i));
  return onVectors(`a group of ${n} x ${n} matrices over ${ring.name}`, maps, units, budget);
}
