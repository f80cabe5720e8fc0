import { requireIntegers, requireList } from "@algebraic-designs/core";
import { findRoot, groupBy, joinOrbits, range, singletons } from "@algebraic-designs/core/internal";
import { type Code, contains, span } from "./code.js";
import type { Field } from "./field.js";
import { readSet } from "./sets.js";

/** Multiplies entry j of a word by `scalars[j]`, and moves it to the place `permutation[j]`. */
export interface Monomial {
  readonly permutation: number[];
  readonly scalars: number[];
}

/** A monomial map, or a permutation as its list of images. */
export type MonomialInput =
  | { readonly permutation: ArrayLike<number>; readonly scalars?: ArrayLike<number> }
  | ArrayLike<number>;

export const permuting = (permutation: number[]): Monomial => ({
  permutation,
  scalars: permutation.map(() => 1),
});

export function readMonomial(
  given: MonomialInput,
  { field, length }: Code,
  what: string,
): Monomial {
  const parts = (Object(given).permutation ? given : { permutation: given }) as Partial<Monomial>;
  const name = `the permutation of ${what}`;
  requireList(parts.permutation, name, length);
  const permutation = readSet(parts.permutation as number[], name, length);
  if (parts.scalars === undefined) return permuting(permutation);
  requireList(parts.scalars, `the scalars of ${what}`, length);
  const scalars = requireIntegers(parts.scalars, `the scalars of ${what}`, 1, field.order - 1);
  return { permutation, scalars };
}

export function imageOfWord(
  { order, products }: Field,
  word: Uint8Array,
  map: Monomial,
): Uint8Array {
  const image = new Uint8Array(word.length);
  for (let j = 0; j < word.length; j++) {
    image[map.permutation[j]] = products[map.scalars[j] * order + word[j]];
  }
  return image;
}

export function imageOfCode({ field, length, rows }: Code, map: Monomial): Code {
  return span(
    field,
    length,
    rows.map((row) => imageOfWord(field, row, map)),
  );
}

/** The first row of `from` whose image is not in `to`, or −1. */
export function strayRow(from: Code, to: Code, map: Monomial): number {
  return from.rows.findIndex((row) => !contains(to, imageOfWord(from.field, row, map)));
}

/** The first map, and then the second. */
export function composed({ order, products }: Field, first: Monomial, second: Monomial): Monomial {
  return {
    permutation: first.permutation.map((image) => second.permutation[image]),
    scalars: first.permutation.map(
      (image, j) => products[first.scalars[j] * order + second.scalars[image]],
    ),
  };
}

export function inverted({ inverses }: Field, { permutation, scalars }: Monomial): Monomial {
  const inverse = permuting(range(permutation.length));
  for (const [j, image] of permutation.entries()) {
    inverse.permutation[image] = j;
    inverse.scalars[image] = inverses[scalars[j]];
  }
  return inverse;
}

/** The orbits on the columns of the group that some maps generate. */
export function orbitsOf(length: number, maps: readonly Monomial[]): number[][] {
  const forest = singletons(length);
  for (const { permutation } of maps) {
    for (let j = 0; j < length; j++) joinOrbits(forest, j, permutation[j]);
  }
  return [...groupBy(range(length), (j) => findRoot(forest, j)).values()];
}

/** The map that does to the dual what a map does to the code. */
export function contragredient({ inverses }: Field, { permutation, scalars }: Monomial): Monomial {
  return { permutation, scalars: scalars.map((scalar) => inverses[scalar]) };
}
