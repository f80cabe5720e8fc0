// The codes of designs, difference sets, matrices and graphs.
import {
  type MatrixRows,
  requireInteger,
  requireList,
  type SparseMatrix,
} from "@algebraic-designs/core";
import { adoptMatrix, checkOptions, range, requireEntry } from "@algebraic-designs/core/internal";
import type { GroupLike } from "@algebraic-designs/finite-groups";
import { asFiniteGroup } from "@algebraic-designs/finite-groups/internal";
import type { GraphInput } from "@algebraic-designs/matrix-equivalence";
import { readGraph } from "@algebraic-designs/matrix-equivalence/internal";
import { type Code, requireRoom, span } from "../basics/code.js";
import { type Field, fieldOf } from "../basics/field.js";
import { type LinearCode, MAX_LISTED, published, readSpan } from "../basics/input.js";
import { permuting } from "../basics/monomial.js";
import { readSet } from "../basics/sets.js";
import type { FieldOptions } from "./construct.js";
import { hadamardWords } from "./hadamard.js";

/** Each row counts how often its list has each column. */
function spanOfLists(
  field: Field,
  length: number,
  count: number,
  listAt: (i: number) => Iterable<number>,
): Code {
  requireRoom(count, length);
  const rows = range(count).map((i) => {
    const row = new Uint8Array(length);
    for (const j of listAt(i)) row[j] = (row[j] + 1) % field.prime;
    return row;
  });
  return span(field, length, rows);
}

/**
 * The span of the rows of an integer matrix modulo the characteristic, as for a weighing matrix or an
 * incidence matrix.
 *
 * @example matrixCode([[1, 1, 1, 0], [1, -1, 0, 1]], { field: 3 }).basis // => [[1, 0, 2, 2], [0, 1, 2, 1]]
 * @category Everyday
 */
export function matrixCode(
  matrix: MatrixRows | SparseMatrix,
  options: FieldOptions = {},
): LinearCode {
  checkOptions("matrixCode", arguments, 1, ["field"]);
  const field = fieldOf(options?.field);
  const p = field.prime;
  const { columns, lines } = adoptMatrix(matrix, "the matrix", (m, n) =>
    requireRoom(m, n, MAX_LISTED),
  );
  const rows = lines.map((line, i) =>
    new Uint8Array(columns).map((_, j) => {
      const entry = requireEntry(line[j], i, j, "the matrix");
      return ((typeof entry === "bigint" ? Number(entry % BigInt(p)) : entry % p) + p) % p;
    }),
  );
  return published(span(field, columns, rows));
}

/**
 * The code of a Hadamard matrix. In odd characteristic it is the span of the rows. Otherwise it is that
 * of the rows of the normalised matrix and of their negatives, with 0 for +1 and 1 for −1.
 *
 * @example hadamardMatrixCode([[1, 1], [1, -1]]).dimension // => 2
 * @category Everyday
 */
export function hadamardMatrixCode(
  matrix: MatrixRows | SparseMatrix,
  options: FieldOptions = {},
): LinearCode {
  checkOptions("hadamardMatrixCode", arguments, 1, ["field"]);
  const field = fieldOf(options?.field);
  const words = hadamardWords(matrix);
  return field.prime > 2
    ? matrixCode(matrix, { field: field.order })
    : published(readSpan(words, field, undefined));
}

/**
 * The span of the blocks of a design, each a list of points from 0. For an incidence matrix, use
 * `linearCode`.
 *
 * @example designCode([[0, 1], [1, 2], [0, 2]]).dimension // => 2
 * @category Everyday
 */
export function designCode(
  blocks: readonly ArrayLike<number>[],
  options: FieldOptions & {
    /** The number of points, if the last lie in no block. */
    readonly points?: number;
  } = {},
): LinearCode {
  checkOptions("designCode", arguments, 1, ["field", "points"]);
  requireList(blocks, "the blocks");
  requireRoom(blocks.length, 0);
  const given =
    options?.points === undefined
      ? undefined
      : requireInteger(options.points, "the number of points", 0);
  const sets = Array.from(blocks, (block, i) =>
    readSet(block, `block ${i}`, given ?? Number.MAX_SAFE_INTEGER + 1),
  );
  const points =
    given ?? sets.reduce((most, set) => set.reduce((a, x) => Math.max(a, x + 1), most), 0);
  return published(spanOfLists(fieldOf(options?.field), points, sets.length, (i) => sets[i]));
}

/**
 * The span of the translates D·g of a difference set, or of any subset D of a group. The code keeps
 * the group's generators as `automorphisms`.
 *
 * @example differenceSetCode(cyclicGroup(7), [1, 2, 4]).dimension // => 4
 * @category Everyday
 */
export function differenceSetCode(
  group: GroupLike,
  set: ArrayLike<number>,
  options: FieldOptions = {},
): LinearCode {
  checkOptions("differenceSetCode", arguments, 2, ["field"]);
  const G = asFiniteGroup(group);
  const members = readSet(set, "the set", G.order);
  const translate = (list: readonly number[], g: number): number[] =>
    list.map((x) => G.multiply(x, g));
  const code = spanOfLists(fieldOf(options?.field), G.order, G.order, (g) => translate(members, g));
  return published(
    code,
    G.generators.map((g) => permuting(translate(range(G.order), g))),
  );
}

/**
 * The span of the rows of a graph's adjacency matrix.
 *
 * @example graphCode({ neighbours: [[1], [0, 2], [1]] }).basis // => [[1, 0, 1], [0, 1, 0]]
 * @category Everyday
 */
export function graphCode(graph: GraphInput, options: FieldOptions = {}): LinearCode {
  checkOptions("graphCode", arguments, 1, ["field"]);
  const { size, forward } = readGraph(graph);
  const { heads, starts } = forward;
  return published(
    spanOfLists(fieldOf(options?.field), size, size, (v) =>
      heads.subarray(starts[v], starts[v + 1]),
    ),
  );
}
