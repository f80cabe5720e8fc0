// The invariant factors of a matrix, by replaying a matching and then unimodular steps.
import { at, ensure } from "../basics/errors.js";
import type { Run } from "../basics/run.js";
import type { Places, Reduction } from "../format/matrices.js";
import { Arithmetic, abs, nearest } from "./arithmetic.js";
import { schurComplement } from "./matching.js";
import { entryOf, type Matrix, minusMultiple, type Row, transposeOf } from "./sparse.js";

export interface Factors {
  readonly rank: number;
  /** The invariant factors above 1, each dividing the next. */
  readonly torsion: bigint[];
}

/** Returns the diagonal that the steps split off. */
function replay(rows: Row[], steps: Places, arithmetic: Arithmetic): bigint[] {
  ensure(steps.rows.length === steps.columns.length, "each step needs a row and a column");
  const diagonal: bigint[] = [];
  for (const [t, i] of steps.rows.entries()) {
    const j = steps.columns[t];
    const pivot = rows[i] ? entryOf(rows[i], j) : 0;
    ensure(pivot !== 0, `step ${t} has the pivot 0`);
    arithmetic.run.tick(20 * rows.length);
    let isAlone = true;
    for (let k = 0; k < rows.length; k++) {
      const entry = k === i ? 0 : entryOf(rows[k], j);
      if (entry === 0) continue;
      rows[k] = minusMultiple(rows[k], nearest(entry, pivot), rows[i], arithmetic);
      isAlone &&= entryOf(rows[k], j) === 0;
    }
    if (!isAlone) continue;
    // Now subtracting multiples of column j from the others changes only row i.
    const { at, values } = rows[i];
    arithmetic.run.tick(200 * at.length);
    const multiples = values.map((entry, k) => (at[k] === j ? 0 : nearest(entry, pivot)));
    rows[i] = minusMultiple(rows[i], pivot, { at, values: multiples }, arithmetic);
    if (rows[i].at.length > 1) continue;
    diagonal.push(abs(BigInt(pivot)));
    rows[i] = { at: [], values: [] };
  }
  ensure(
    rows.every((row) => row.at.length === 0),
    "the steps leave an entry other than 0",
  );
  return diagonal;
}

/** Two diagonal entries may be replaced by their greatest common divisor and least common multiple. */
function divisorChain(diagonal: readonly bigint[], run: Run): bigint[] {
  const chain = diagonal.filter((x) => x > 1n).sort((a, b) => (a < b ? -1 : Number(a > b)));
  for (let i = 1; i < chain.length; i++) {
    for (let k = i; k > 0 && chain[k] % chain[k - 1] !== 0n; k--) {
      let [a, b] = [chain[k - 1], chain[k]];
      for (; b > 0n; run.tick(1000)) [a, b] = [b, a % b];
      [chain[k - 1], chain[k]] = [a, (chain[k] / a) * chain[k - 1]];
    }
  }
  return chain.filter((x) => x > 1n);
}

/** The lines `absent` must be integer combinations of the others. */
export function factorsOf(matrix: Matrix, reduction: Reduction, absent: Places, run: Run): Factors {
  const { transposed, matching, steps } = reduction;
  const arithmetic = new Arithmetic(run);
  run.tick(100 * (matrix.width + matrix.rows.length));
  const rest = at("matching", () =>
    transposed
      ? schurComplement(
          transposeOf(matrix),
          matching,
          { rows: absent.columns, columns: absent.rows },
          arithmetic,
        )
      : schurComplement(matrix, matching, absent, arithmetic),
  );
  const diagonal = at("steps", () => replay(rest, steps, arithmetic));
  return { rank: matching.rows.length + diagonal.length, torsion: divisorChain(diagonal, run) };
}
