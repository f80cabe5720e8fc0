// The matrices in a nested list or a JSON record.
import { describeValue } from "@algebraic-designs/core";
import { ascending } from "@algebraic-designs/core/internal";
import {
  type Entry,
  type Found,
  type Row,
  requireSize,
  SparseBuilder,
  type SparseMatrix,
} from "../basics/found.js";
import { SAVED_MATRICES as SAVED } from "../basics/matrix.js";
import { readInteger } from "../basics/numbers.js";
import { lineError } from "../basics/text.js";
import { type Fields, isFields, isList, type List, type Value } from "./lists.js";

function entryOf(value: Value | undefined, line: number, place: () => string): Entry {
  if (typeof value !== "object") return value ?? readInteger("", line, place);
  if ("word" in value) return readInteger(value.word, value.line, place);
  throw lineError(value.line, `${place()} must be an integer; got a list`);
}

export function rowOf(value: Value, line: number, index: number): Row {
  if (!isList(value)) {
    const given = typeof value === "object" && "word" in value ? value.word : value;
    throw lineError(line, `row ${index + 1} must be a list; got ${describeValue(given)}`);
  }
  const entries = value.items.map((item, j) =>
    entryOf(item, value.line, () => `the entry in row ${index + 1}, column ${j + 1}`),
  );
  return { line: value.line, entries };
}

/** Cuts a flat list into rows before the given positions. */
export function cutRows(list: List, cuts: readonly number[]): Row[] {
  const starts = [...new Set([0, ...cuts])].filter((at) => at < list.items.length);
  return starts.map((from, i) =>
    rowOf({ ...list, items: list.items.slice(from, starts[i + 1]) }, list.line, i),
  );
}

function sparseOf({ fields, line }: Fields): SparseMatrix {
  const size = (key: string): number =>
    requireSize(
      entryOf(fields.get(key), line, () => `"${key}"`),
      line,
    );
  const builder = new SparseBuilder(size("rows"), size("columns"), 0);
  const list = fields.get("entries");
  if (!isList(list)) throw lineError(line, '"entries" must be a list');
  for (const [k, item] of list.items.entries()) {
    const { entries, line } = rowOf(item, list.line, k);
    if (entries.length !== 3) throw lineError(line, `entry ${k + 1} must be [row, column, value]`);
    builder.add(entries[0], entries[1], entries[2], line);
  }
  return builder.build();
}

/** A record is a sparse matrix, or holds matrices under "matrix" or "matrices" at some depth. */
function inRecord(record: Fields): Found[] {
  const { fields, line } = record;
  if (fields.has("entries") && fields.has("rows")) return [sparseOf(record)];
  const [format, version] = [fields.get("format"), fields.get("version")];
  const name = typeof format === "object" && "word" in format ? format.word : "";
  // Only the reader of codes makes a list of each word of a basis.
  const basis = fields.get("basis");
  const isCode =
    /^algebraic-designs\/code(?:$|-loops)/.test(name) && isList(basis) && basis.items.every(isList);
  if (name === SAVED.format && version !== SAVED.version) {
    const message = `this release reads version ${SAVED.version} of ${SAVED.format}`;
    throw lineError(line, `${message}; got ${describeValue(version)}. A later release may read it`);
  }
  return [...fields].flatMap(([key, value]) => {
    if (key === "matrix" || (key === "basis" && isCode)) return inValue(value, line);
    if (key === "matrices" && isList(value)) return value.items.flatMap((x) => inValue(x, line));
    return (isList(value) ? value.items : [value]).filter(isFields).flatMap(inRecord);
  });
}

/** Whether a list is a whole matrix as PARI or Julia writes it, with semicolons between its rows. */
const hasRowEnds = ({ items, semicolons }: List): boolean =>
  semicolons[0] < items.length && !isList(items[0]) && !isFields(items[0]);

export function inValue(value: Value, line: number): Found[] {
  if (isFields(value)) return inRecord(value);
  if (!isList(value)) throw lineError(line, "a matrix must be a list of rows");
  const { items } = value;
  if (hasRowEnds(value)) return [cutRows(value, value.semicolons)];
  const holdsMatrices = items.some(
    (x) => isFields(x) || (isList(x) && (isList(x.items[0]) || hasRowEnds(x))),
  );
  if (holdsMatrices) return items.flatMap((item) => inValue(item, value.line));
  return [items.map((item, i) => rowOf(item, value.line, i))];
}

/** Whether a list is one of whole matrices. To MATLAB they are blocks, and to PARI several matrices. */
export const isListOfMatrices = (value: Value): boolean =>
  isList(value) && value.items.every(isList) && value.items.some(hasRowEnds);

/** Whether lists stand side by side as the blocks of one matrix. Without `isMatlab`, only if they must. */
export function isConcatenation(value: Value, isMatlab: boolean): value is List {
  if (!isList(value) || value.items.length === 0 || !value.items.every(isList)) return false;
  const { semicolons, items, hasCommas, hasListsAbreast } = value;
  if (semicolons[0] < items.length) return hasCommas || hasListsAbreast || items.some(hasRowEnds);
  return isMatlab || (hasListsAbreast && items.some(hasRowEnds));
}

/** MATLAB's `[A, B; C, D]`, in which the blocks of one row stand side by side. */
export function readConcatenation(list: List): Row[] {
  const starts = [0, ...list.semicolons, ...list.breaks]
    .sort(ascending)
    .filter((at) => at < list.items.length);
  return starts.flatMap((from, k) => {
    const blocks = (list.items.slice(from, starts[k + 1]) as List[]).map((block) =>
      cutRows(block, [...block.semicolons, ...block.breaks].sort(ascending)),
    );
    if (blocks.length === 0 || blocks.some(({ length }) => length !== blocks[0].length))
      throw lineError(list.line, "blocks that stand side by side must have equally many rows");
    return blocks[0].map(({ line }, i) => ({
      line,
      entries: blocks.flatMap((rows) => rows[i].entries),
    }));
  });
}
