import type { SparseMatrix } from "@algebraic-designs/core";
import { designError } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import { type Code, contains, dualOf } from "../basics/code.js";
import { fieldOf } from "../basics/field.js";
import {
  adoptCode,
  type CodeInput,
  type LinearCode,
  published,
  readAutomorphisms,
  readSpan,
  readWord,
  type Word,
} from "../basics/input.js";
import type { MonomialInput } from "../basics/monomial.js";

export interface FieldOptions {
  /** The order of the field, a prime power up to 256. It is 2 by default. */
  readonly field?: number;
}

export interface CodeOptions extends FieldOptions {
  /** The length, where there may be no row to show it. */
  readonly length?: number;
  /** Known automorphisms, which can shorten `minimumDistance`. A map that is none is refused. */
  readonly automorphisms?: readonly MonomialInput[];
}

const OPTIONS = ["field", "length", "automorphisms"];

const withGroup = (code: Code, options?: CodeOptions): LinearCode =>
  published(code, readAutomorphisms(options?.automorphisms, code));

/**
 * The span of any rows. An entry outside the field is refused; `matrixCode` reduces integers.
 *
 * @example linearCode(["1100", "0110", "1010"]).basis // => [[1, 0, 1, 0], [0, 1, 1, 0]]
 * @category Everyday
 */
export function linearCode(
  rows: readonly Word[] | SparseMatrix,
  options: CodeOptions = {},
): LinearCode {
  checkOptions("linearCode", arguments, 1, OPTIONS);
  return withGroup(readSpan(rows, fieldOf(options?.field), options?.length), options);
}

/**
 * The kernel of a check matrix: the words that are orthogonal to all its rows.
 *
 * @example parityCheckCode([[1, 1, 1]], { field: 3 }).basis // => [[1, 0, 2], [0, 1, 2]]
 * @category Everyday
 */
export function parityCheckCode(
  rows: readonly Word[] | SparseMatrix,
  options: CodeOptions = {},
): LinearCode {
  checkOptions("parityCheckCode", arguments, 1, OPTIONS);
  return withGroup(dualOf(readSpan(rows, fieldOf(options?.field), options?.length)), options);
}

/**
 * @example isCodeword(linearCode(["110", "011"]), [1, 0, 1]) // => true
 * @category Evidence
 */
export function isCodeword(code: CodeInput, word: Word): boolean {
  checkOptions("isCodeword", arguments, 2, []);
  const checked = adoptCode(code);
  const entries = readWord(word, checked.field);
  if (entries.length === checked.length) return contains(checked, entries);
  const message = `the word must have the code's length, ${checked.length}; got length ${entries.length}`;
  throw designError("invalid-input", message);
}
