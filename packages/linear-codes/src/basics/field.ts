import { createBudget, designError, requireInteger } from "@algebraic-designs/core";
import { isPrimePower, range, requireAtMost } from "@algebraic-designs/core/internal";
import { conwayField } from "@algebraic-designs/fp-linear-algebra/internal";

/** GF(q) by tables, numbered as in `fp-linear-algebra`. The sum of a and b is `sums[a * q + b]`. */
export interface Field {
  readonly order: number;
  readonly prime: number;
  readonly degree: number;
  /** It generates the nonzero elements. */
  readonly primitive: number;
  readonly sums: Uint8Array;
  readonly products: Uint8Array;
  readonly negatives: Uint8Array;
  readonly inverses: Uint8Array;
}

const MAX_ORDER = 256;
const fields = /* @__PURE__ */ new Map<number, Field>();

export function fieldOf(given: unknown = 2): Field {
  const q = requireInteger(given, "the order of the field", 2);
  const known = fields.get(q);
  if (known) return known;
  requireAtMost(q, MAX_ORDER, `the field of a code is limited to order ${MAX_ORDER}; got ${q}`);
  if (!isPrimePower(q)) {
    throw designError("invalid-input", `the order of the field must be a prime power; got ${q}`);
  }
  const galois = conwayField(q, createBudget());
  const [sums, products] = [new Uint8Array(q * q), new Uint8Array(q * q)];
  const [negatives, inverses] = [new Uint8Array(q), new Uint8Array(q)];
  for (let a = 0, at = 0; a < q; a++) {
    for (let b = 0; b < q; b++, at++) {
      sums[at] = galois.add(a, b);
      products[at] = galois.multiply(a, b);
      if (sums[at] === 0) negatives[a] = b;
      if (products[at] === 1) inverses[a] = b;
    }
  }
  const { characteristic: prime, degree, powers } = galois;
  const primitive = powers[1 % (q - 1)];
  const field = { order: q, prime, degree, primitive, sums, products, negatives, inverses };
  fields.set(q, field);
  return field;
}

/** Writes `word + factor · other` to `sum`, from a coordinate on. */
export function addMultiple(
  { order, sums, products }: Field,
  sum: Uint8Array,
  word: Uint8Array,
  factor: number,
  other: Uint8Array,
  from = 0,
): void {
  const { length } = sum;
  if (order === 2) {
    for (let j = from; j < length; j++) sum[j] = word[j] ^ (factor & other[j]);
    return;
  }
  const row = factor * order;
  for (let j = from; j < length; j++) sum[j] = sums[word[j] * order + products[row + other[j]]];
}

export function scaled(field: Field, factor: number, word: Uint8Array): Uint8Array {
  const multiple = new Uint8Array(word.length);
  addMultiple(field, multiple, multiple, factor, word);
  return multiple;
}

export function weightOf(word: ArrayLike<number>): number {
  let weight = 0;
  for (let j = 0; j < word.length; j++) weight += (word[j] + 255) >> 8;
  return weight;
}

export function supportOf(word: ArrayLike<number>): number[] {
  const support: number[] = [];
  for (let j = 0; j < word.length; j++) if (word[j] !== 0) support.push(j);
  return support;
}

export function entriesAt(
  word: Uint8Array,
  columns: readonly number[],
  entries: Uint8Array = new Uint8Array(columns.length),
): Uint8Array {
  for (let j = 0; j < entries.length; j++) entries[j] = word[columns[j]];
  return entries;
}

/**
 * Writes to `into` a basis of the words in the span of `basis` that are zero at a column, which has
 * one word less, and returns whether any word was not zero there. Entries before `from` are left out.
 */
export function vanishAt(
  field: Field,
  basis: readonly Uint8Array[],
  column: number,
  into: readonly Uint8Array[],
  from = 0,
): boolean {
  const { order, products, negatives, inverses } = field;
  let pivot = 0;
  while (pivot < basis.length && basis[pivot][column] === 0) pivot++;
  if (pivot === basis.length) return false;
  const row = order * negatives[inverses[basis[pivot][column]]];
  for (let i = 0; i < into.length; i++) {
    const word = basis[i < pivot ? i : i + 1];
    addMultiple(field, into[i], word, products[row + word[column]], basis[pivot], from);
  }
  return true;
}

/** They share one buffer, which is much quicker to make and to collect than many. */
export function zeroWords(count: number, length: number): Uint8Array[] {
  const buffer = new ArrayBuffer(count * length);
  return range(count).map((i) => new Uint8Array(buffer, i * length, length));
}

/** For each dimension below `dimension`, room for a basis. */
export function roomForBases(dimension: number, length: number): Uint8Array[][] {
  return range(dimension).map((count) => zeroWords(count, length));
}
