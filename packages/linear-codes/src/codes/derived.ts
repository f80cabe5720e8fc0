// Codes that are one column longer, or some columns shorter.
import { checkOptions } from "@algebraic-designs/core/internal";
import { type Code, otherColumns, restricted } from "../basics/code.js";
import { adoptCode, type CodeInput, type LinearCode, published } from "../basics/input.js";
import { readSet } from "../basics/sets.js";

const readColumns = (given: number | ArrayLike<number>, { length }: Code): number[] =>
  readSet(typeof given === "number" ? [given] : given, "the list of coordinates", length);

/**
 * The code with a last coordinate that makes the entries of each word add up to zero.
 *
 * @example extendedCode(linearCode(["111"])).basis // => [[1, 1, 1, 1]]
 * @category Everyday
 */
export function extendedCode(code: CodeInput): LinearCode {
  checkOptions("extendedCode", arguments, 1, []);
  const { field, length, rows, pivots } = adoptCode(code);
  const longer = rows.map((row) => {
    const sum = row.reduce((a, b) => field.sums[a * field.order + b], 0);
    const word = new Uint8Array(length + 1).fill(field.negatives[sum]);
    word.set(row);
    return word;
  });
  return published({ field, length: length + 1, rows: longer, pivots });
}

/**
 * The code without some coordinates, which count from 0.
 *
 * @example puncturedCode(linearCode(["110", "011"]), [0]).basis // => [[1, 0], [0, 1]]
 * @category Everyday
 */
export function puncturedCode(
  code: CodeInput,
  coordinates: number | ArrayLike<number>,
): LinearCode {
  checkOptions("puncturedCode", arguments, 2, []);
  const checked = adoptCode(code);
  return published(
    restricted(checked, otherColumns(checked.length, readColumns(coordinates, checked))),
  );
}

/**
 * The words that are zero at some coordinates, without those.
 *
 * @example shortenedCode(linearCode(["110", "011"]), [0]).basis // => [[1, 1]]
 * @category Everyday
 */
export function shortenedCode(
  code: CodeInput,
  coordinates: number | ArrayLike<number>,
): LinearCode {
  checkOptions("shortenedCode", arguments, 2, []);
  const checked = adoptCode(code);
  const columns = readColumns(coordinates, checked);
  const { field, length, rows, pivots } = restricted(checked, [
    ...columns,
    ...otherColumns(checked.length, columns),
  ]);
  const cut = columns.length;
  return published({
    field,
    length: length - cut,
    rows: rows.filter((_, i) => pivots[i] >= cut).map((row) => row.subarray(cut)),
    pivots: pivots.filter((pivot) => pivot >= cut).map((pivot) => pivot - cut),
  });
}
