import { designError, requireInteger } from "@algebraic-designs/core";
import {
  checkOptions,
  isPrimePower,
  requireAtMost,
  requireFlag,
} from "@algebraic-designs/core/internal";
import { Context } from "../basics/context.js";
import { denseRows } from "../basics/matrix.js";
import type { Reading, ReadOptions } from "../basics/reading.js";
import { decodeText, opened } from "../basics/text.js";
import { readAllMatrices } from "../matrices/parse.js";
import { isNpy } from "../notations/npy.js";
import { isNpz } from "../notations/npz.js";
import { asNumbers } from "./elements.js";
import { fieldIn } from "./field-names.js";
import { codeIn, requireGenerator } from "./parse-code.js";

export interface CodeReadOptions extends Omit<ReadOptions, "modulus"> {
  /** The order of the field. By default it is the one that the text names, or else 2. */
  readonly field?: number;
  /** Takes a matrix that is announced as a check matrix, which is otherwise refused. */
  readonly check?: boolean;
}

/** Rows of the numbers 0 … q − 1, as `linearCode` takes them. */
export interface CodeMatrix {
  readonly field: number;
  readonly rows: number[][];
}

const MAX_ORDER = 256;

function requireOrder(order: number): number {
  requireAtMost(order, MAX_ORDER, `a code's field is limited to order ${MAX_ORDER}; got ${order}`);
  if (isPrimePower(order)) return order;
  throw designError(
    "invalid-input",
    `a code's field must have a prime power as its order; got ${order}`,
  );
}

function rowsOver(
  field: number,
  source: string | Uint8Array,
  options: CodeReadOptions,
  check: boolean,
): Reading<number[][]> {
  const { from, hex, onTitle } = options;
  if (hex || from === "hex")
    throw designError("invalid-input", `hexadecimal rows are bits; got a code over GF(${field})`);
  const text = typeof source === "string" ? asNumbers(source, field) : source;
  const reading = readAllMatrices(text, { from, onTitle, modulus: field }, true);
  if (reading.value.length !== 1) {
    throw designError(
      "invalid-input",
      `expected the one matrix of a code; got ${reading.value.length} matrices`,
    );
  }
  const context = new Context("code");
  context.allowsChecks = check;
  for (const { kind, line, text } of reading.skipped) context.skip(kind, line, text);
  requireGenerator(context, Infinity);
  const value = denseRows(reading.value[0]).map((entries, row) => {
    const column = entries.findIndex((entry) => entry < 0 || entry >= field);
    if (column < 0) return entries.map(Number);
    const place = `the entry in row ${row + 1}, column ${column + 1} of a code over GF(${field})`;
    throw designError(
      "invalid-input",
      `${place} must be from 0 to ${field - 1}; got ${entries[column]}`,
      { row, column },
    );
  });
  return { ...reading, value, warnings: [...reading.warnings, ...context.warnings.values()] };
}

/**
 * The matrix of a code over GF(q), and how it was read. A binary one is read as by {@link readCode}.
 * Other entries are numbers from 0 to q − 1, or elements as GAP, Magma and Sage print them.
 *
 * @category Everyday
 * @example readCodeMatrix("[1 w w^2]", { field: 4 }).value // => { field: 4, rows: [[1, 2, 3]] }
 */
export function readCodeMatrix(
  input: string | Uint8Array,
  options: CodeReadOptions = {},
): Reading<CodeMatrix> {
  checkOptions("readCodeMatrix", arguments, 1, ["field", "check", "from", "hex", "onTitle"]);
  const check = requireFlag(options?.check, "check");
  const asked =
    options?.field === undefined
      ? undefined
      : requireOrder(requireInteger(options.field, "the order of the field", 2));
  const bytes = opened(input);
  const source = isNpy(bytes) || isNpz(bytes) ? bytes : decodeText(bytes);
  const field = requireOrder(typeof source === "string" ? fieldIn(source, asked) : (asked ?? 2));
  if (field > 2) {
    const reading = rowsOver(field, source, options ?? {}, check);
    return { ...reading, value: { field, rows: reading.value } };
  }
  const reading = codeIn(source, options, check);
  return {
    ...reading,
    value: { field, rows: reading.value.map((word) => Array.from(word, Number)) },
  };
}
