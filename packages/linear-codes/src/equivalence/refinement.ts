// Colours of the points of a code, refined by a set of words. A colour is a hash of all that a point
// has heard. A collision only makes the search longer, since leaves are compared by their codes.
import type { Budget } from "@algebraic-designs/core";
import { mix, popcount, scatter } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { weightOf } from "../basics/field.js";

export interface Colours {
  readonly points: Int32Array;
  readonly columns: Int32Array;
  /** For each column, a point that has been told from its multiples, or else −1. */
  readonly marks: Int32Array;
}

export class Refiner {
  /** The support of word i is in `supports`, from `starts[i]` up to `starts[i + 1]`. */
  private readonly starts: Int32Array;
  private readonly supports: Int32Array;
  private readonly heardByPoints: Int32Array;
  private readonly heardByColumns: Int32Array;

  constructor(
    private readonly code: Code,
    private readonly words: readonly Uint8Array[],
    private readonly budget: Budget,
  ) {
    const { length, field } = code;
    const starts = new Int32Array(words.length + 1);
    for (let i = 0; i < words.length; i++) starts[i + 1] = starts[i] + weightOf(words[i]);
    const supports = new Int32Array(starts[words.length] + 1);
    for (let i = 0, at = 0; i < words.length; i++) {
      const word = words[i];
      for (let j = 0; j < length; j++) {
        supports[at] = j;
        at += (word[j] + 255) >> 8;
      }
    }
    [this.starts, this.supports] = [starts, supports];
    this.heardByPoints = new Int32Array(length * (field.order - 1));
    this.heardByColumns = new Int32Array(length);
  }

  /** Gives each point of a column a colour of its own, by its ratio to `point`. */
  mark({ points, columns, marks }: Colours, point: number, colour: number): void {
    const { order: q, products } = this.code.field;
    const column = Math.floor(point / (q - 1));
    const row = q * (1 + (point % (q - 1)));
    for (let ratio = 1; ratio < q; ratio++)
      points[column * (q - 1) + products[row + ratio] - 1] = mix(colour, ratio);
    columns[column] = scatter(colour);
    marks[column] = point;
  }

  /**
   * One round with some of the words. A word is scaled so that it holds the first point of the path
   * whose column it meets. If it meets none, only its support counts.
   */
  round(colours: Colours, chosen: Int32Array, path: Int32Array): void {
    const { words, heardByPoints, heardByColumns, starts, supports } = this;
    const { order: q, products, inverses } = this.code.field;
    const { points, columns } = colours;
    const anchors = q === 2 ? [] : Array.from(path, (point) => Math.floor(point / (q - 1)));
    heardByPoints.fill(0);
    heardByColumns.fill(0);
    for (let c = 0; c < chosen.length; c++) {
      const word = words[chosen[c]];
      const start = starts[chosen[c]];
      const end = starts[chosen[c] + 1];
      let anchor = 0;
      let hash = 0;
      while (anchor < anchors.length && word[anchors[anchor]] === 0) anchor++;
      if (anchor === anchors.length) {
        for (let at = start; at < end; at++) hash = (hash + columns[supports[at]]) | 0;
        hash = scatter(hash);
        for (let at = start; at < end; at++) heardByColumns[supports[at]] += hash;
        continue;
      }
      const row =
        q * products[q * (1 + (path[anchor] % (q - 1))) + inverses[word[anchors[anchor]]]];
      for (let at = start; at < end; at++) {
        hash = (hash + points[supports[at] * (q - 1) + products[row + word[supports[at]]] - 1]) | 0;
      }
      hash = scatter(hash);
      for (let at = start; at < end; at++) {
        heardByPoints[supports[at] * (q - 1) + products[row + word[supports[at]]] - 1] += hash;
      }
    }
    this.budget.spend((chosen.length * starts[words.length]) / words.length + 2 * points.length);
    for (let column = 0; column < columns.length; column++) this.recolour(colours, column);
  }

  /** Tells each column how many of the words it shares with each other, which a design may not fix. */
  hearPairs({ columns }: Colours, chosen: Int32Array): void {
    const { starts, supports } = this;
    const [n, stride] = [columns.length, Math.ceil(chosen.length / 32)];
    if (n * n * stride > 4 * supports.length) return;
    this.budget.spend(n * n * stride);
    const bits = new Int32Array(n * stride);
    for (let c = 0; c < chosen.length; c++) {
      for (let at = starts[chosen[c]]; at < starts[chosen[c] + 1]; at++)
        bits[supports[at] * stride + (c >> 5)] |= 1 << c;
    }
    const before = columns.slice();
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < a; b++) {
        let shared = 0;
        for (let at = 0; at < stride; at++)
          shared += popcount(bits[a * stride + at] & bits[b * stride + at]);
        columns[a] += mix(before[b], shared);
        columns[b] += mix(before[a], shared);
      }
    }
  }

  private recolour(colours: Colours, column: number): void {
    const { points, columns, marks } = colours;
    const units = this.code.field.order - 1;
    const start = column * units;
    const heard = mix(columns[column], this.heardByColumns[column]);
    let [sum, differences] = [0, 0];
    for (let x = start; x < start + units; x++) {
      points[x] = scatter(mix(points[x] ^ heard, this.heardByPoints[x]));
      sum = (sum + points[x]) | 0;
      differences |= points[x] ^ points[start];
    }
    if (marks[column] < 0 && differences !== 0) {
      const sorted = points.slice(start, start + units).sort();
      const unique = sorted.find(
        (colour, i) => colour !== sorted[i - 1] && colour !== sorted[i + 1],
      );
      if (unique !== undefined) marks[column] = points.indexOf(unique, start);
    }
    if (marks[column] >= 0) this.mark(colours, marks[column], sum);
    else columns[column] = sum;
  }
}
