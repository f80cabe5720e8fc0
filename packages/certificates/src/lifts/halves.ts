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
  /** The first cell of the anchor. It is negative if there is none. */
  private anchor = -1;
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

  /**
   * Visits the hash of each choice with these sums, whose squares are at most `slack` above their
   * least. The values on the fibre `anchor`, if there is one, must be the greatest of their rotations.
   */
  list(
    sums: readonly number[],
    slack: number,
    anchor: number,
    visit: (hash: number) => void,
  ): void {
    [this.sums, this.anchor, this.visit] = [sums, anchor * this.size, visit];
    if (slack >= 0) this.choose(0, 0, 0, slack, 0, this.linear[0]);
  }

  /** Writes the choice into a lift, with each fibre rotated. */
  place(lift: Int32Array, turns: number, values: ArrayLike<number> = this.values, start = 0): void {
    const { cells, size } = this;
    for (let fibre = 0; fibre < cells.length; fibre += size) {
      for (let i = 0, j = turns; i < size; i++, j = j + 1 < size ? j + 1 : 0)
        lift[cells[fibre + j]] = values[start + fibre + i];
    }
  }

  private isGreatest(): boolean {
    const { values, anchor, size } = this;
    for (let turns = 1; turns < size; turns++) {
      let difference = 0;
      for (let i = 0; i < size && difference === 0; i++)
        difference = values[anchor + ((i + turns) % size)] - values[anchor + i];
      if (difference > 0) return false;
    }
    return true;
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
    this.run.tick(values.length);
    const isAnchored = this.anchor >= 0 && i > this.anchor;
    if (isAnchored && i === this.anchor + this.size && !this.isGreatest()) return;
    if (i === values.length) {
      this.run.tick(200);
      this.visit(hash);
      return;
    }
    const { minimum } = this.layer;
    const maximum =
      isAnchored && i < this.anchor + this.size ? values[this.anchor] : this.layer.maximum;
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
