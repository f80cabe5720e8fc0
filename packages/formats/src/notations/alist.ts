// MacKay's alist, for sparse matrices of 0 and 1: the numbers of columns and of rows, the greatest
// weights, the weight of each column and each row, and then where the ones of each are.
import { SparseBuilder } from "../basics/found.js";
import { readIntegers } from "../basics/numbers.js";
import { isListOfSets } from "../basics/reading.js";
import { lineError } from "../basics/text.js";
import type { TableFormat } from "./format.js";
import { sizeIn } from "./sized.js";

export const alist: TableFormat = {
  name: "alist",
  spansGaps: true,
  fit(block, { target }) {
    const size = block.length > 3 && !isListOfSets(target) ? sizeIn(block[0], 2) : undefined;
    if (size?.length !== 2 || block[1].table.cells.length !== 2) return undefined;
    return size.every((n, k) => block[2 + k].table.cells.length === n) ? "likely" : undefined;
  },
  read(block, { target, allowsChecks }) {
    const [{ line: first }] = block;
    if (target === "code" && !allowsChecks)
      throw lineError(first, "an alist file holds a parity-check matrix; give a generator matrix");
    let next = 0;
    const take = (what: string, count?: number): number[] => {
      const row = block[next++];
      if (!row)
        throw lineError(block[block.length - 1].line, `this alist file ends before ${what}`);
      const numbers = readIntegers(row.table.cells, row.line).map(Number);
      if (count === undefined || numbers.length === count) return numbers;
      throw lineError(
        row.line,
        `an alist file has ${what} here: ${count} numbers, not ${numbers.length}`,
      );
    };
    const [columns, rows] = take("its size", 2);
    take("its greatest weights", 2);
    const weights = [take("the weights of its columns", columns), take("those of its rows", rows)];
    const [byColumns, byRows] = weights.map((list, axis) => {
      const builder = new SparseBuilder(rows, columns, 1);
      for (const [k, weight] of list.entries()) {
        // Short lists are filled with zeros, or are not. An empty one is then an empty line.
        if (weight === 0 && !block[next]?.table.cells.every((cell) => cell === "0")) continue;
        const what = `${axis === 0 ? "column" : "row"} ${k + 1}`;
        const places = take(what).filter((place) => place !== 0);
        const { line } = block[next - 1];
        if (places.length !== weight)
          throw lineError(
            line,
            `${what} of this alist file has weight ${weight}; got ${places.length}`,
          );
        for (const place of places)
          builder.add(axis ? k + 1 : place, axis ? place : k + 1, 1, line);
      }
      return builder.build();
    });
    const ones = new Set(byColumns.entries.map(String));
    if (ones.size !== byRows.entries.length || !byRows.entries.every((one) => ones.has(`${one}`)))
      throw lineError(first, "the rows and the columns of this alist file give different matrices");
    if (next < block.length)
      throw lineError(block[next].line, "expected the end of the alist file");
    return { found: [byRows], sizes: block.slice(0, 4) };
  },
};
