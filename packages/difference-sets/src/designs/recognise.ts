// A symmetric design is developed from a difference set in G exactly if its automorphism group has a
// subgroup isomorphic to G that is regular on the points, and therefore on the blocks.
import {
  type Budget,
  createBudget,
  designError,
  type MatrixRows,
  type SparseMatrix,
  type StopOptions,
} from "@algebraic-designs/core";
import { checkOptions, numberRows, popcount, range, STOPS } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { regularActions } from "@algebraic-designs/finite-groups/internal";
import { matrixAutomorphismGroup } from "@algebraic-designs/matrix-equivalence";

/** A difference set that develops a given design. Element x of the group is the point in column x. */
export interface DesignDevelopment {
  readonly group: FiniteGroup;
  /** The block in row 0. */
  readonly set: number[];
  /** For each element g, the row that holds the block g·D. */
  readonly rows: number[];
}

function readSymmetricDesign(incidence: unknown, budget: Budget): number[][] {
  const matrix = numberRows(incidence, "the incidence matrix");
  const refuse = (fault: string): never => {
    throw designError(
      "invalid-input",
      `expected the incidence matrix of a symmetric design; ${fault}`,
    );
  };
  const v = matrix.length;
  if (matrix[0]?.length !== v) refuse(`got a ${v} × ${matrix[0]?.length ?? 0} matrix`);
  const blocks = matrix.map((row, i) => {
    const block = new Int32Array(Math.ceil(v / 32));
    for (const [x, entry] of row.entries()) {
      if (entry !== 0 && entry !== 1) refuse(`row ${i} has ${entry} in column ${x}, not 0 or 1`);
      block[x >> 5] |= entry << x;
    }
    return block;
  });
  const common = (i: number, j: number): number => {
    let count = 0;
    for (let w = 0; w < blocks[i].length; w++) count += popcount(blocks[i][w] & blocks[j][w]);
    return count;
  };
  const [k, lambda] = [common(0, 0), common(0, Math.min(1, v - 1))];
  if (k === 0 || k === v) refuse(`a block must have some points but not all, and row 0 has ${k}`);
  for (let j = 1; j < v; j++) {
    budget.spend((j * v) >> 5);
    if (common(j, j) !== k) refuse(`row 0 has ${k} points, and row ${j} has ${common(j, j)}`);
    for (let i = 0; i < j; i++) {
      if (common(i, j) === lambda) continue;
      refuse(`rows 0 and 1 share ${lambda} points, and rows ${i} and ${j} share ${common(i, j)}`);
    }
  }
  if (k === lambda) refuse("all its rows are equal");
  return matrix;
}

/**
 * Lazily lists the difference sets that develop a symmetric design, one from each equivalence class in
 * each group. The rows of the matrix are the blocks.
 *
 * @example [...differenceSetsOfDesign(incidenceMatrix(cyclicGroup(7), [1, 2, 4]))].length // => 1
 * @category Everyday
 */
export function differenceSetsOfDesign(
  incidence: MatrixRows | SparseMatrix,
  options?: StopOptions,
): Iterable<DesignDevelopment> {
  checkOptions("differenceSetsOfDesign", arguments, 1, STOPS);
  const budget = createBudget(options);
  const matrix = readSymmetricDesign(incidence, budget);
  const v = matrix.length;
  return (function* (): Generator<DesignDevelopment> {
    const whole = matrixAutomorphismGroup(matrix, { ...budget.options, signs: false });
    // The points come first, and the blocks follow.
    const generators = whole.generators.map(({ rows, columns }) => ({
      rows: columns,
      columns: rows,
    }));
    const source = { generators, order: whole.order, degree: 2 * v };
    for (const { group, elements } of regularActions(source, { n: v, side: "left" }, budget)) {
      const set = range(v).filter((x) => matrix[0][x]);
      yield { group, set, rows: elements.map((element) => element[v] - v) };
    }
  })();
}
