import { createBudget, designError } from "@algebraic-designs/core";
import { checkOptions, requireFlag } from "@algebraic-designs/core/internal";
import {
  fpMatrix,
  kernel,
  multiply,
  toRows,
  transpose,
} from "@algebraic-designs/fp-linear-algebra";
import { type Code, dualOf } from "../basics/code.js";
import { weightOf } from "../basics/field.js";
import { conjugateOf, gramMatrix } from "../basics/forms.js";
import {
  adoptCode,
  type CodeInput,
  type LinearCode,
  published,
  readAutomorphisms,
  readSpan,
} from "../basics/input.js";
import { contragredient } from "../basics/monomial.js";

export interface ProductOptions {
  /** Takes the product Σ xⱼ·yⱼ^√q, over a field whose order is a square, in place of Σ xⱼ·yⱼ. */
  readonly hermitian?: boolean;
}

const isHermitian = (options?: ProductOptions): boolean =>
  requireFlag(options?.hermitian, "hermitian");

const isIsotropic = (code: Code, hermitian: boolean): boolean =>
  !gramMatrix(code, hermitian, createBudget()).words.some(Boolean);

/**
 * The words that are orthogonal to the whole code. Its basis is a check matrix of the code.
 *
 * @example dualCode(linearCode(["111"])).basis // => [[1, 0, 1], [0, 1, 1]]
 * @category Everyday
 */
export function dualCode(code: CodeInput, options: ProductOptions = {}): LinearCode {
  checkOptions("dualCode", arguments, 1, ["hermitian"]);
  const checked = adoptCode(code);
  if (isHermitian(options)) return published(dualOf(conjugateOf(checked)));
  const automorphisms = readAutomorphisms(code.automorphisms, checked);
  return published(
    dualOf(checked),
    automorphisms.map((map) => contragredient(checked.field, map)),
  );
}

/**
 * The intersection of the code with its dual.
 *
 * @example codeHull(linearCode(["110", "001"])).basis // => [[1, 1, 0]]
 * @category Everyday
 */
export function codeHull(code: CodeInput, options: ProductOptions = {}): LinearCode {
  checkOptions("codeHull", arguments, 1, ["hermitian"]);
  const checked = adoptCode(code);
  const { field, length, rows } = checked;
  const messages = kernel(transpose(gramMatrix(checked, isHermitian(options), createBudget())));
  return published(
    readSpan(toRows(multiply(messages, fpMatrix(field.order, rows, length))), field, length),
  );
}

/**
 * Whether the code lies in its dual.
 *
 * @example isSelfOrthogonal(linearCode(["111"], { field: 3 })) // => true
 * @category Everyday
 */
export function isSelfOrthogonal(code: CodeInput, options: ProductOptions = {}): boolean {
  checkOptions("isSelfOrthogonal", arguments, 1, ["hermitian"]);
  return isIsotropic(adoptCode(code), isHermitian(options));
}

/**
 * @example isSelfDual(linearCode(["12"], { field: 4 }), { hermitian: true }) // => true
 * @category Everyday
 */
export function isSelfDual(code: CodeInput, options: ProductOptions = {}): boolean {
  checkOptions("isSelfDual", arguments, 1, ["hermitian"]);
  const checked = adoptCode(code);
  return isIsotropic(checked, isHermitian(options)) && 2 * checked.rows.length === checked.length;
}

/**
 * Whether every weight of a binary code is a multiple of 4.
 *
 * @example isDoublyEven(linearCode(["111100", "001111"])) // => true
 * @category Everyday
 */
export function isDoublyEven(code: CodeInput): boolean {
  checkOptions("isDoublyEven", arguments, 1, []);
  const checked = adoptCode(code);
  const { order } = checked.field;
  if (order > 2)
    throw designError(
      "invalid-input",
      `a doubly even code must be binary; got one over GF(${order})`,
    );
  return checked.rows.every((row) => weightOf(row) % 4 === 0) && isIsotropic(checked, false);
}
