// A code as the algorithms hold it, and its linear algebra.
import type { Budget } from "@algebraic-designs/core";
import {
  compareLists,
  findRoot,
  groupBy,
  joinOrbits,
  range,
  requireAtMost,
  singletons,
} from "@algebraic-designs/core/internal";
import { echelonForm, fpMatrix } from "@algebraic-designs/fp-linear-algebra";
import { addMultiple, entriesAt, type Field, weightOf, zeroWords } from "./field.js";

/** Row i has a 1 at `pivots[i]`, where the other rows have 0. So the pivots are an information set. */
export interface Code {
  readonly field: Field;
  readonly length: number;
  readonly rows: readonly Uint8Array[];
  readonly pivots: readonly number[];
}

const MAX_LENGTH = 2 ** 22;
const MAX_ENTRIES = 2 ** 28;

export function requireRoom(rows: number, columns: number, most: number = MAX_ENTRIES): void {
  const given = `got ${rows} × ${columns}`;
  const sides = `a matrix of a code is limited to 2^22 rows and columns; ${given}`;
  requireAtMost(Math.max(rows, columns), MAX_LENGTH, sides);
  const entries = `a matrix of a code is limited to 2^${Math.log2(most)} entries; ${given}`;
  requireAtMost(rows * columns, most, entries);
}

/** The pivots of rows that are in reduced echelon form already. */
function pivotsIfReduced(rows: readonly Uint8Array[]): number[] | undefined {
  const pivots: number[] = [];
  for (const [i, row] of rows.entries()) {
    let pivot = 0;
    while (pivot < row.length && row[pivot] === 0) pivot++;
    if (row[pivot] !== 1 || pivot <= pivots[i - 1]) return undefined;
    for (let above = 0; above < i; above++) if (rows[above][pivot] !== 0) return undefined;
    pivots.push(pivot);
  }
  return pivots;
}

/** The span of any rows, in reduced echelon form. */
export function span(
  field: Field,
  length: number,
  rows: readonly Uint8Array[],
  budget?: Budget,
): Code {
  const known = pivotsIfReduced(rows);
  if (known) return { field, length, rows, pivots: known };
  const { form, pivots } = echelonForm(fpMatrix(field.order, rows, length), budget?.options);
  const { words, stride } = form;
  const reduced = zeroWords(pivots.length, length).map((row, i) => {
    if (field.order > 2) row.set(words.subarray(i * stride, (i + 1) * stride));
    else for (let j = 0; j < length; j++) row[j] = (words[i * stride + (j >>> 5)] >>> j) & 1;
    return row;
  });
  return { field, length, rows: reduced, pivots };
}

/** The words cut down to some columns, in that order. Its pivots are the first that are independent. */
export function restricted(code: Code, columns: readonly number[], budget?: Budget): Code {
  return span(
    code.field,
    columns.length,
    zeroWords(code.rows.length, columns.length).map((room, i) =>
      entriesAt(code.rows[i], columns, room),
    ),
    budget,
  );
}

export function otherColumns(length: number, columns: readonly number[]): number[] {
  const isTaken = new Uint8Array(length);
  for (const column of columns) isTaken[column] = 1;
  return range(length).filter((column) => !isTaken[column]);
}

/** Its pivots are the code's other columns, so its rows are not in echelon form. */
export function dualOf({ field, length, rows, pivots }: Code): Code {
  requireRoom(length - rows.length, length);
  const free = otherColumns(length, pivots);
  const checks = free.map((column) => {
    const check = new Uint8Array(length);
    check[column] = 1;
    for (let i = 0; i < rows.length; i++) check[pivots[i]] = field.negatives[rows[i][column]];
    return check;
  });
  return { field, length, rows: checks, pivots: free };
}

/** What is left of a word when the rows have cleared its pivots. It is zero just for a codeword. */
export function remainder({ field, rows, pivots }: Code, word: Uint8Array): Uint8Array {
  const rest = word.slice();
  for (let i = 0; i < rows.length; i++) {
    const entry = rest[pivots[i]];
    if (entry !== 0) addMultiple(field, rest, rest, field.negatives[entry], rows[i]);
  }
  return rest;
}

export const contains = (code: Code, word: Uint8Array): boolean =>
  weightOf(remainder(code, word)) === 0;

/** A direct summand, on some of the columns. */
export interface Summand {
  readonly columns: readonly number[];
  readonly code: Code;
}

/** The indecomposable summands, of which a zero column is one. The rows' supports connect each. */
export function summandsOf({ field, length, rows, pivots }: Code): Summand[] {
  const forest = singletons(length);
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j < length; j++) if (row[j] !== 0) joinOrbits(forest, pivots[i], j);
  }
  const rowsAt = groupBy(range(rows.length), (i) => findRoot(forest, pivots[i]));
  return [...groupBy(range(length), (j) => findRoot(forest, j))].map(([root, columns]) => {
    const own = rowsAt.get(root) ?? [];
    const code = {
      field,
      length: columns.length,
      rows: own.map((i) => entriesAt(rows[i], columns)),
      pivots: own.map((i) => columns.indexOf(pivots[i])),
    };
    return { columns, code };
  });
}

/** A word of a summand, or of another restriction, with zeros in the other columns. */
export function extendedByZeros(
  word: ArrayLike<number>,
  columns: readonly number[],
  length: number,
): number[] {
  const whole = new Array<number>(length).fill(0);
  for (let j = 0; j < columns.length; j++) whole[columns[j]] = word[j];
  return whole;
}

/** The code without its zero columns. */
export function onSupport(code: Code): Summand {
  const columns = range(code.length).filter((j) => code.rows.some((row) => row[j] !== 0));
  return { columns, code: columns.length === code.length ? code : restricted(code, columns) };
}

/** An order on codes in reduced echelon form, which is 0 only if they are equal. */
export function compareBases(a: Code, b: Code): number {
  let order = a.length - b.length || a.rows.length - b.rows.length;
  for (let i = 0; order === 0 && i < a.rows.length; i++) order = compareLists(a.rows[i], b.rows[i]);
  return order;
}
