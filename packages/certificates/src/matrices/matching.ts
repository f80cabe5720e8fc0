// A matching is a list of pivots ±1 in which no pivot's row has an entry in a later pivot's column.
// Its submatrix is triangular and unimodular. So each pivot gives an invariant factor 1, and the
// Schur complement has the others.
import { ensure } from "../basics/errors.js";
import { range } from "../basics/integers.js";
import type { Places } from "../format/matrices.js";
import type { Arithmetic, Entry } from "./arithmetic.js";
import { entryOf, type Matrix, type Row } from "./sparse.js";

/** No row or column comes twice in what passes, since it would meet a later pivot. */
export function checkMatching({ width, rows }: Matrix, matching: Places): void {
  ensure(matching.rows.length === matching.columns.length, "each pivot needs a row and a column");
  const isLater = new Uint8Array(width);
  for (let t = matching.rows.length - 1; t >= 0; t--) {
    const [row, column] = [rows[matching.rows[t]], matching.columns[t]];
    ensure(row && [1, -1].includes(entryOf(row, column) as number), `pivot ${t} is not ±1`);
    ensure(!row.at.some((j) => isLater[j]), `the row of pivot ${t} meets a later pivot's column`);
    isLater[column] = 1;
  }
}

/** The complement of a matching in a matrix that has lost the lines `absent`. */
export function schurComplement(
  matrix: Matrix,
  matching: Places,
  absent: Places,
  arithmetic: Arithmetic,
): Row[] {
  checkMatching(matrix, matching);
  const left = (side: keyof Places, count: number): number[] => {
    const taken = new Set([...absent[side], ...matching[side]]);
    ensure(
      taken.size === absent[side].length + matching[side].length,
      "a pivot is in a cleared line",
    );
    return range(count).filter((line) => !taken.has(line));
  };
  const [rows, columns] = [left("rows", matrix.rows.length), left("columns", matrix.width)];
  if (columns.length === 0) return [];
  const signs = matching.rows.map((i, t) => entryOf(matrix.rows[i], matching.columns[t]) as number);
  const sum = new Array<Entry>(matrix.width).fill(0);
  const subtract = (q: Entry, { at, values }: Row): void => {
    arithmetic.run.tick(4 * at.length);
    for (let k = 0; k < at.length; k++)
      sum[at[k]] = arithmetic.minusProduct(sum[at[k]], q, values[k]);
  };
  return rows.map((i) => {
    arithmetic.run.tick(4 * matrix.width);
    subtract(-1, matrix.rows[i]);
    for (let t = signs.length - 1; t >= 0; t--) {
      const entry = sum[matching.columns[t]];
      if (entry !== 0) subtract(signs[t] > 0 ? entry : -entry, matrix.rows[matching.rows[t]]);
    }
    const row: Row = { at: [], values: [] };
    for (let k = 0; k < columns.length; k++) {
      if (sum[columns[k]] === 0) continue;
      row.at.push(k);
      row.values.push(sum[columns[k]]);
    }
    sum.fill(0);
    arithmetic.account(row.at.length);
    return row;
  });
}
