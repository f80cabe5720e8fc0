import { ensure } from "../basics/errors.js";
import type { GivenMatrix } from "../format/matrices.js";
import { type Arithmetic, type Entry, narrow } from "./arithmetic.js";

/** The entries of a row that are not 0, by ascending column. */
export interface Row {
  readonly at: number[];
  readonly values: Entry[];
}

export interface Matrix {
  readonly width: number;
  readonly rows: readonly Row[];
}

export function matrixOf({ width, rows }: GivenMatrix): Matrix {
  const rowOf = ({ at, values }: GivenMatrix["rows"][number]): Row => {
    const entries = values.map((x) => (typeof x === "number" ? x : narrow(BigInt(x))));
    const ascends = at.every((j, k) => j < (at[k + 1] ?? width));
    ensure(
      ascends && at.length === entries.length && !entries.includes(0),
      "a row needs ascending columns within the width, each with a value other than 0",
    );
    return { at, values: entries };
  };
  return { width, rows: rows.map(rowOf) };
}

export function transposeOf({ width, rows }: Matrix): Matrix {
  const columns = Array.from({ length: width }, (): Row => ({ at: [], values: [] }));
  for (const [i, { at, values }] of rows.entries()) {
    for (const [k, j] of at.entries()) {
      columns[j].at.push(i);
      columns[j].values.push(values[k]);
    }
  }
  return { width: rows.length, rows: columns };
}

export function entryOf({ at, values }: Row, column: number): Entry {
  let [low, high] = [0, at.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (at[middle] < column) low = middle + 1;
    else high = middle;
  }
  return at[low] === column ? values[low] : 0;
}

/** a − q·b, which takes the place of a. */
export function minusMultiple(a: Row, q: Entry, b: Row, arithmetic: Arithmetic): Row {
  const { at, values }: Row = { at: [], values: [] };
  for (let [i, k] = [0, 0]; i < a.at.length || k < b.at.length; ) {
    const inA = k === b.at.length || (i < a.at.length && a.at[i] <= b.at[k]);
    const column = inA ? a.at[i] : b.at[k];
    let value = inA ? a.values[i++] : 0;
    if (k < b.at.length && b.at[k] === column)
      value = arithmetic.minusProduct(value, q, b.values[k++]);
    if (value === 0) continue;
    at.push(column);
    values.push(value);
  }
  arithmetic.run.tick(10 * (a.at.length + b.at.length));
  arithmetic.account(at.length - a.at.length);
  return { at, values };
}
