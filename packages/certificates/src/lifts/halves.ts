// The values that a lift can have on some fibres, within the bounds and the sum of squares.
import type { Run } from "../basics/run.js";
import type { Layer } from "./layer.js";

/** The least sum of squares of `count` integers with a given sum. */
export function leastSquares(sum: number, count: number): number {
  const q = Math.floor(sum / count);
  return count * q * q + (sum - count * q) * (2 * q + 1);
}

export class Half {
  readonly cells: number[];
  /** The choice that is being visited, for each of the cells. */
  readonly values: Int32Array;
  /** The hash is Σ form[i][j]·values[i]·values[j], over i ≤ j and modulo 2³². */
  private readonly form: Int32Array[];
  /** What the values before cell i add to the coefficient of each later one. */
  private readonly linear: Int32Array[];
  private readonly size: number;
  private sums: readonly number[] = [];
  private visit = (_hash: number): void => undefined;

  constructor(
    private readonly layer: Layer,
    fibres: readonly (readonly number[])[],
    weights: readonly Int32Array[],
    private readonly run: Run,
  ) {
    const cells = fibres.flat();
    [this.cells, this.size] = [cells, fibres[0]?.length ?? 1];
    this.values = new Int32Array(cells.length);
    this.form = cells.map((c) =>
      Int32Array.from(cells, (d) => weights[c][d] + (c === d ? 0 : weights[d][c])),
    );
    this.linear = [...cells, 0].map(() => new Int32Array(cells.length));
  }

  /** Visits the hash of each choice with these sums, whose squares are at most `slack` above their least. */
  list(sums: readonly number[], slack: number, visit: (hash: number) => void): void {
    [this.sums, this.visit] = [sums, visit];
    if (slack >= 0) this.choose(0, 0, 0, slack, 0, this.linear[0]);
  }

  /** The fibre of cell i has `count` cells left, for the sum `sum`, unless it starts there. */
  private choose(
    i: number,
    count: number,
    sum: number,
    slack: number,
    hash: number,
    linear: Int32Array,
  ): void {
    const { values } = this;
    const { minimum, maximum } = this.layer;
    if (i === values.length) {
      this.run.tick(200);
      this.visit(hash);
      return;
    }
    const rest = (count || this.size) - 1;
    const left = count > 0 ? sum : this.sums[i / this.size];
    const row = this.form[i];
    const next = this.linear[i + 1];
    const best = rest > 0 ? leastSquares(left, rest + 1) : 0;
    const last = Math.min(maximum, left - rest * minimum);
    // The excess is convex in v and least at the mean. So it only grows past that.
    const mean = Math.floor(left / (rest + 1));
    const first = Math.max(minimum, left - rest * maximum);
    for (let v = first; v <= last; v++) {
      const excess = rest > 0 ? v * v + leastSquares(left - v, rest) - best : 0;
      if (excess > slack && v > mean) break;
      if (excess > slack) continue;
      values[i] = v;
      if (v !== 0)
        for (let j = i + 1; j < row.length; j++) next[j] = linear[j] + Math.imul(v, row[j]);
      const term = Math.imul(v, linear[i] + Math.imul(v, row[i]));
      this.choose(
        i + 1,
        rest,
        left - v,
        slack - excess,
        (hash + term) | 0,
        v === 0 ? linear : next,
      );
    }
  }
}
