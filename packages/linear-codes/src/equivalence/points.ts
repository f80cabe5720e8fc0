// Monomial maps as permutations. The point j·(q − 1) + a − 1 is the vector with the one entry a at j.
import { range } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import type { Field } from "../basics/field.js";
import { type Monomial, permuting } from "../basics/monomial.js";

/** The group of a code, and a map to its canonical form. */
export interface Labelling {
  readonly order: bigint;
  readonly transform: Monomial;
  generators(): Monomial[];
}

export function onPoints(
  { order: q, products }: Field,
  { permutation, scalars }: Monomial,
): number[] {
  return range(permutation.length * (q - 1)).map((x) => {
    const column = Math.floor(x / (q - 1));
    return permutation[column] * (q - 1) + products[scalars[column] * q + 1 + (x % (q - 1))] - 1;
  });
}

/** Multiplication of every column by a primitive element. */
export const scaling = ({ field, length }: Code): Monomial => ({
  permutation: range(length),
  scalars: range(length).fill(field.primitive),
});

/** Places the columns in the order of their first points in a list, and makes those the entry 1. */
export function placing({ field, length }: Code, points: Iterable<number>): Monomial {
  const units = field.order - 1;
  const map = permuting(range(length).fill(-1));
  let placed = 0;
  for (const point of points) {
    const column = Math.floor(point / units);
    if (column >= length || map.permutation[column] >= 0) continue;
    map.permutation[column] = placed++;
    map.scalars[column] = field.inverses[1 + (point % units)];
  }
  return map;
}
