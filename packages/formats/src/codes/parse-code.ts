import { describeValue, designError } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import { Context } from "../basics/context.js";
import type { Found, Row } from "../basics/found.js";
import { requireFewLines } from "../basics/limits.js";
import { denseRows } from "../basics/matrix.js";
import { isGap } from "../basics/pieces.js";
import type { Reading, ReadOptions } from "../basics/reading.js";
import { lineError } from "../basics/text.js";
import { requireRectangle } from "../notations/delimited.js";
import { linesOf, readInput, report, requireData } from "../reading/front-end.js";
import { groupRows } from "../reading/grouping.js";

const OPTIONS = ["from", "hex", "onTitle"];

/** A sparse file has no line for each row. */
const unnumbered = (rows: readonly Row["entries"][]): Row[] =>
  rows.map((entries) => ({ line: 1, entries }));

/** Refuses a matrix on this line whose title says that it is a check matrix. */
export function requireGenerator(context: Context, line: number): void {
  for (const kind of context.allowsChecks ? [] : ["title", "comment"]) {
    const heading = context.skipped.findLast((one) => one.kind === kind && one.line <= line);
    if (!heading || !/parity.?check|check.?mat/i.test(heading.text)) continue;
    const cause = `${describeValue(heading.text)} announces a matrix that generates the dual code`;
    if (kind === "title") throw lineError(heading.line, `${cause}; give a generator matrix`);
    context.warn("dual", heading.line, cause);
  }
}

function wordsOf(found: readonly Found[], context: Context): string[] {
  if (found.length !== 1) {
    throw designError(
      "invalid-input",
      `expected the one generator matrix of a code; got ${found.length} matrices`,
    );
  }
  const rows = "rows" in found[0] ? unnumbered(denseRows(found[0])) : found[0];
  if (rows.length === 0) throw designError("invalid-input", "expected lines of 0 and 1; got none");
  requireGenerator(context, rows[0].line);
  requireRectangle(rows, "code");
  return rows.map(({ line, entries }, row) => {
    const column = entries.findIndex((entry) => entry !== 0 && entry !== 1);
    if (column < 0) return entries.join("");
    const place = `the entry in row ${row + 1}, column ${column + 1} of a binary code`;
    throw lineError(line, `${place} must be 0 or 1; got ${entries[column]}`);
  });
}

/** The table of a cocycle has millions of bits, and they need not become numbers on the way. */
function plainWords(text: string, context: Context): string[] | undefined {
  if (context.from || /[^01 \t\n]/.test(text)) return undefined;
  // A tab beside no bit makes an empty cell.
  if (/^\t|\t$/.test(text[0] + text.slice(-1)) || /\t\s|\n\t| \t/.test(text)) return undefined;
  requireFewLines(text);
  const words = text
    .replace(/[^01\n]/g, "")
    .split("\n")
    .filter(Boolean);
  if (words.length === 0 || words.some(({ length }) => length !== words[0].length))
    return undefined;
  context.use(/\d\d/.test(text.slice(0, 1e4)) ? "digits" : text.includes("\t") ? "tsv" : "rows", 1);
  return words;
}

export function codeIn(
  input: string | Uint8Array,
  options: ReadOptions,
  allowsChecks = false,
): Reading<string[]> {
  const context = new Context("code", options);
  context.allowsChecks = allowsChecks;
  const read = (text: string): string[] => {
    const plain = plainWords(text, context);
    if (plain) return plain;
    const lines = linesOf(text, context);
    requireData(lines, context, "lines of 0 and 1; got none");
    // Plain lines of bits are one code, wherever the gaps are.
    const isOne = !lines.some((one) => one.kind === "row" && one.isBracketed);
    return wordsOf(groupRows(isOne ? lines.filter((one) => !isGap(one)) : lines, context), context);
  };
  const words = readInput(input, context, read, (arrays) => wordsOf(arrays, context));
  const shape = { rows: words.length, columns: words[0].length, entries: [] };
  return report(words, [shape], context, options);
}

/**
 * The rows of a binary code, and how they were read: lines of 0 and 1, with or without spaces, or one
 * matrix in any format of {@link readMatrices}, which may be over GF(2).
 *
 * @category Everyday
 * @example readCode("1111\n0011").summary; // => "a 2 × 4 matrix from rows of digits"
 */
export function readCode(input: string | Uint8Array, options: ReadOptions = {}): Reading<string[]> {
  checkOptions("readCode", arguments, 1, OPTIONS);
  return codeIn(input, options);
}

/**
 * The rows of {@link readCode} alone. Errors give the line, counted from 1.
 *
 * @category Everyday
 * @example parseCode("1111 0000\n0 0 1 1 1 1 0 0\n") // => ["11110000", "00111100"]
 */
export function parseCode(input: string | Uint8Array, options: ReadOptions = {}): string[] {
  checkOptions("parseCode", arguments, 1, OPTIONS);
  return codeIn(input, options).value;
}
