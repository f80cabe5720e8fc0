import {
  designError,
  type MatrixRows,
  requireIntegers,
  type SparseMatrix,
} from "@algebraic-designs/core";
import { adoptMatrix, popcount, requireAtMost } from "@algebraic-designs/core/internal";
import { fpMatrix } from "@algebraic-designs/fp-linear-algebra";

const MAX_ORDER = 4096;

const refusal = (why: string): Error =>
  designError("invalid-input", `expected a Hadamard matrix; ${why}`);

/** The word of ones, and the rows of a normalised Hadamard matrix with 0 for +1 and 1 for −1. */
export function hadamardWords(matrix: MatrixRows | SparseMatrix): number[][] {
  const { rows: order, lines } = adoptMatrix(matrix, "the matrix", (rows, columns) => {
    const message = `the code of a Hadamard matrix is limited to order ${MAX_ORDER}; got ${rows}`;
    requireAtMost(rows, MAX_ORDER, message);
    if (rows === 0) throw refusal("got no rows");
    if (rows !== columns) throw refusal(`got ${rows} × ${columns}, which is not square`);
  });
  const signs = lines.map((entries, i) => {
    const name = `row ${i} (counting from 0)`;
    const row = requireIntegers(entries, name);
    const stray = row.find((entry) => Math.abs(entry) !== 1);
    if (stray !== undefined) throw refusal(`${name} has the entry ${stray}`);
    return row;
  });
  const [first] = signs;
  const rows = signs.map((row) =>
    row.map((entry, j) => Number(entry * first[j] !== row[0] * first[0])),
  );
  const { words, stride } = fpMatrix(2, rows);
  for (let j = 0; j < order; j++) {
    for (let i = 0; i < j; i++) {
      let distance = 0;
      for (let at = 0; at < stride; at++)
        distance += popcount(words[i * stride + at] ^ words[j * stride + at]);
      if (2 * distance !== order)
        throw refusal(`rows ${i} and ${j} (counting from 0) are not orthogonal`);
    }
  }
  return [first.map(() => 1), ...rows];
}
