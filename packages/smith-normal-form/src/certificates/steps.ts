// Elimination by the one kind of step that a certificate has. A step names a pivot, and leaves the
// least remainders in its column. If those are all 0, it does the same in its row. If those are all 0
// too, the pivot splits off.
import type { Budget } from "@algebraic-designs/core";
import { type Entry, minusProduct, narrow } from "../arithmetic/entries.js";
import { abs } from "../arithmetic/integers.js";
import type { Sparse, Vector } from "../sparse/matrix.js";

/** The nearest integer to a/b, with halves rounded towards 0. */
function roundedQuotient(a: Entry, b: Entry): Entry {
  const [top, bottom] = [BigInt(a), BigInt(b)];
  const [quotient, remainder] = [top / bottom, top % bottom];
  if (2n * abs(remainder) <= abs(bottom)) return narrow(quotient);
  return narrow(top > 0n === bottom > 0n ? quotient + 1n : quotient - 1n);
}

function lessMultiple(x: Vector, factor: Entry, y: Vector): Vector {
  const result: Vector = { indices: [], values: [] };
  const put = (index: number, value: Entry): void => {
    if (value === 0) return;
    result.indices.push(index);
    result.values.push(value);
  };
  let at = 0;
  for (let k = 0; k < y.indices.length; k++) {
    const index = y.indices[k];
    for (; at < x.indices.length && x.indices[at] < index; at++) put(x.indices[at], x.values[at]);
    const own = at < x.indices.length && x.indices[at] === index ? x.values[at++] : 0;
    put(index, minusProduct(own, factor, y.values[k]));
  }
  for (; at < x.indices.length; at++) put(x.indices[at], x.values[at]);
  return result;
}

/** An entry of the least size. Among those, the one whose row and column are shortest adds least to the others. */
function choosePivot(
  lines: ReadonlyMap<number, Vector>,
  width: number,
  budget: Budget,
): [row: number, at: number] {
  const [columnNorms, rowNorms] = [new Float64Array(width), new Map<number, number>()];
  for (const [i, { indices, values }] of lines) {
    let norm = 0;
    for (let at = 0; at < indices.length; at++) {
      const square = Number(values[at]) ** 2;
      norm += square;
      columnNorms[indices[at]] += square;
    }
    rowNorms.set(i, norm);
    budget.spend(20 * indices.length);
  }
  let best = { size: Infinity as Entry, cost: Infinity, row: 0, at: 0 };
  for (const [row, { indices, values }] of lines) {
    const norm = rowNorms.get(row) as number;
    for (let at = 0; at < indices.length; at++) {
      const size = values[at] < 0 ? -values[at] : values[at];
      if (size > best.size) continue;
      const square = Number(size) ** 2;
      const cost = (norm - square) * (columnNorms[indices[at]] - square);
      if (size < best.size || cost < best.cost) best = { size, cost, row, at };
    }
  }
  return [best.row, best.at];
}

/** The places of the pivots, and the diagonal that they split off. */
export function eliminateBySteps(
  matrix: Sparse,
  budget: Budget,
): { steps: { rows: number[]; columns: number[] }; diagonal: bigint[] } {
  const lines = new Map([...matrix.lines].filter(([, { indices }]) => indices.length > 0));
  const steps = { rows: [] as number[], columns: [] as number[] };
  const diagonal: bigint[] = [];
  while (lines.size > 0) {
    const [i, at] = choosePivot(lines, matrix.columns, budget);
    const line = lines.get(i) as Vector;
    const [j, pivot] = [line.indices[at], line.values[at]];
    steps.rows.push(i);
    steps.columns.push(j);
    let remainders = 0;
    for (const [k, other] of lines) {
      const entry = other.values[other.indices.indexOf(j)];
      if (k === i || entry === undefined) continue;
      const reduced = lessMultiple(other, roundedQuotient(entry, pivot), line);
      budget.spend((typeof entry === "number" ? 20 : 500) * line.indices.length);
      if (reduced.indices.includes(j)) remainders++;
      if (reduced.indices.length > 0) lines.set(k, reduced);
      else lines.delete(k);
    }
    if (remainders > 0) continue;
    const values = line.values.map((x, k) => (k === at ? 0 : roundedQuotient(x, pivot)));
    const reduced = lessMultiple(line, pivot, { indices: line.indices, values });
    lines.set(i, reduced);
    if (reduced.indices.length > 1) continue;
    lines.delete(i);
    diagonal.push(abs(BigInt(pivot)));
  }
  return { steps, diagonal };
}
