// Codes as they come in and go out. Every export reads its code through `adoptCode`.
import {
  type Budget,
  describeValue,
  designError,
  requireInteger,
  requireList,
  type SparseMatrix,
} from "@algebraic-designs/core";
import { adoptSparse, isSparse } from "@algebraic-designs/core/internal";
import { type Code, requireRoom, span } from "./code.js";
import { type Field, fieldOf } from "./field.js";
import { type Monomial, type MonomialInput, readMonomial, strayRow } from "./monomial.js";

/**
 * A linear code over GF(q), as plain data. An entry is a number from 0 to q − 1, whose digits in base
 * p are its coefficients on 1, α, α², …, for a root α of the Conway polynomial.
 */
export interface LinearCode {
  /** The order q. */
  readonly field: number;
  readonly length: number;
  readonly dimension: number;
  /** In reduced echelon form, so two codes of one length are equal just if their bases are. */
  readonly basis: number[][];
  /** Some automorphisms, if its construction gave any. `minimumDistance` checks and uses them. */
  readonly automorphisms?: Monomial[];
}

/** A list of entries, or a string with one digit for each, in which spaces are ignored. */
export type Word = string | ArrayLike<number | bigint>;

/** A `LinearCode`, or any other object with rows that span a code, such as those of `code-loops`. */
export interface CodeInput {
  readonly basis: readonly Word[];
  /** It is 2 by default. */
  readonly field?: number;
  readonly length?: number;
  readonly automorphisms?: readonly MonomialInput[];
}

function outsideField(
  entry: unknown,
  q: number,
  what: string,
  place: Record<string, number>,
): Error {
  const expected = `an element of GF(${q}), from 0 to ${q - 1}`;
  const message = `the entry in ${what}, column ${place.column} (counting from 0) must be ${expected}; got ${describeValue(entry)}`;
  return designError("invalid-input", message, place);
}

export function readWord(given: Word, { order }: Field, row?: number): Uint8Array {
  const what = row === undefined ? "the word" : `row ${row}`;
  const isText = typeof given === "string";
  if (!isText) requireList(given, `${what}, unless it is a string of digits,`);
  const entries = isText ? given.replace(/\s/g, "") : given;
  requireRoom(1, entries.length);
  const word = new Uint8Array(entries.length);
  for (let column = 0; column < word.length; column++) {
    const entry = isText ? (entries as string).charCodeAt(column) - 48 : entries[column];
    const value = typeof entry === "bigint" ? Number(entry) : (entry as number);
    if (
      typeof value !== "number" ||
      (value & 255) !== value ||
      value >= order ||
      (isText && value > 9)
    ) {
      throw outsideField(
        entries[column],
        order,
        what,
        row === undefined ? { column } : { row, column },
      );
    }
    word[column] = value;
  }
  return word;
}

function rowsOfSparse(matrix: SparseMatrix, { order }: Field): Uint8Array[] {
  const { rows, columns, entries } = adoptSparse(matrix, "the rows", requireRoom);
  const words = Array.from({ length: rows }, () => new Uint8Array(columns));
  for (const [row, column, value] of entries) {
    if (value < 0 || value >= order)
      throw outsideField(value, order, `row ${row}`, { row, column });
    words[row][column] = Number(value);
  }
  return words;
}

export function readSpan(
  given: readonly Word[] | SparseMatrix,
  field: Field,
  wanted: number | undefined,
  budget?: Budget,
): Code {
  if (!isSparse(given)) {
    requireList(given, "the rows");
    requireRoom(given.length, Number(given[0]?.length) || 0);
  }
  const rows = isSparse(given)
    ? rowsOfSparse(given, field)
    : Array.from(given, (row, i) => readWord(row, field, i));
  const own = isSparse(given) ? Number(given.columns) : (rows[0]?.length ?? 0);
  const length = wanted === undefined ? own : requireInteger(wanted, "the length", 0);
  requireRoom(0, length);
  const row = rows.findIndex((word) => word.length !== length);
  if (row < 0) return span(field, length, rows, budget);
  const message = `row ${row} (counting from 0) must have length ${length}; got length ${rows[row].length}`;
  throw designError("invalid-input", message, { row });
}

export function adoptCode(code: CodeInput, budget?: Budget, what = "the code"): Code {
  if (Array.isArray(code?.basis))
    return readSpan(code.basis, fieldOf(code.field), code.length, budget);
  const message = `${what} must be a code, as linearCode(rows) makes; got ${describeValue(code)}`;
  throw designError("invalid-input", message);
}

/** Refuses a map that does not fix the code. */
export function readAutomorphisms(
  given: readonly MonomialInput[] | undefined,
  code: Code,
): Monomial[] {
  if (given === undefined) return [];
  requireList(given, "the automorphisms");
  return Array.from(given, (one, i) => {
    const map = readMonomial(one, code, `automorphism ${i}`);
    if (strayRow(code, code, map) < 0) return map;
    const message = `automorphism ${i} (counting from 0) must fix the code; it takes a codeword outside it`;
    throw designError("invalid-input", message, { automorphism: i });
  });
}

/** A list of numbers takes eight times the room of bytes. */
export const MAX_LISTED = 2 ** 25;

export function listOf(word: Uint8Array): number[] {
  const list = new Array<number>(word.length);
  for (let j = 0; j < word.length; j++) list[j] = word[j];
  return list;
}

export function published(
  { field, length, rows }: Code,
  automorphisms: Monomial[] = [],
): LinearCode {
  requireRoom(rows.length, length, MAX_LISTED);
  const basis = span(field, length, rows).rows.map(listOf);
  const code = { field: field.order, length, dimension: basis.length, basis };
  return automorphisms.length > 0 ? { ...code, automorphisms } : code;
}

/** How messages name a code. */
export const nameOf = ({ length, rows, field }: Code): string =>
  `a [${length},${rows.length}] code over GF(${field.order})`;
