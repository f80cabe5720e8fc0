import type { MatrixRows, SparseMatrix } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import { hadamardWords } from "@algebraic-designs/linear-codes/internal";
import { type BinaryCode, codeSpannedBy } from "./binary-code.js";

/**
 * The binary code of a Hadamard matrix: the span of the rows of the normalised matrix and of their
 * negatives, with 0 for +1 and 1 for −1. It is doubly even if the order is a multiple of 8.
 *
 * @category Everyday
 * @example hadamardCode([[1, 1], [1, -1]]).basis // => ["11", "01"]
 */
export function hadamardCode(matrix: MatrixRows | SparseMatrix): BinaryCode {
  checkOptions("hadamardCode", arguments, 1, []);
  return codeSpannedBy(hadamardWords(matrix));
}
