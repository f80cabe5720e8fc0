// A translate of a lattice: the last row, plus any integer combination of the others.
//
// Every change but a cut is a swap of two basis rows, or adds a multiple of a basis row to another
// row. So the set of points is right however poor the reduction is.
import { requireAtMost } from "../basics/errors.js";
import { gcd, range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { choleskyRow, scaleFor } from "./cholesky.js";

/** If a and a + q·b are both within this, then q·b is within 2⁵³, and was computed exactly. */
const LARGEST = 2 ** 51;

function addMultiple(a: Float64Array, q: number, b: Float64Array, length = a.length): void {
  let largest = 0;
  for (let i = 0; i < length; i++) {
    a[i] += q * b[i];
    largest = Math.max(largest, Math.abs(a[i]));
  }
  requireAtMost(largest, LARGEST, "an entry in a lattice");
}

export class Lattice {
  /** The greatest norm of a row when the basis was last reduced. */
  private tidyNorm: number;

  /** `gram` has the inner products of the rows, for a positive definite form. Both are changed. */
  constructor(
    readonly rows: Float64Array[],
    readonly gram: Float64Array[],
    private readonly run: Run,
  ) {
    this.tidyNorm = this.largestNorm();
  }

  /** The lattice itself, not translated, with the unit vectors as its basis. */
  static standard(rank: number, product: (i: number, j: number) => number, run: Run): Lattice {
    const rows = range(rank + 1).map(() => new Float64Array(rank));
    const gram = rows.map(() => new Float64Array(rank + 1));
    for (let i = 0; i < rank; i++) {
      rows[i][i] = 1;
      for (let j = 0; j <= i; j++) gram[i][j] = gram[j][i] = product(i, j);
    }
    return new Lattice(rows, gram, run);
  }

  get rank(): number {
    return this.rows.length - 1;
  }

  copy(extend = (row: Float64Array): Float64Array => row.slice()): Lattice {
    const gram = this.rows.map((_, i) => this.gram[i].slice(0, this.rows.length));
    return new Lattice(this.rows.map(extend), gram, this.run);
  }

  /** The point with some coordinates, of which the last is 1. */
  point(coordinates: ArrayLike<number>): Float64Array {
    const sum = new Float64Array(this.rows[0].length);
    for (const [i, row] of this.rows.entries()) {
      if (coordinates[i] !== 0) addMultiple(sum, coordinates[i], row);
    }
    return sum;
  }

  /**
   * Keeps the points at which an affine form is 0, and says whether there are any. `values` has its
   * value at the last row, and that of its linear part at the others. With a modulus, the form must
   * be linear and the last row 0.
   */
  cut(values: number[], modulus = 0): boolean {
    const { gram, rank } = this;
    const reduce = (i: number, j: number): void => {
      const q = Math.round(values[i] / values[j]);
      values[i] -= q * values[j];
      this.add(i, -q, j);
    };
    // Euclid's algorithm leaves one basis row on which the form is not 0.
    let live = range(rank).filter((i) => values[i] !== 0);
    while (live.length > 1) {
      live.sort((i, j) => Math.abs(values[i]) - Math.abs(values[j]) || gram[i][i] - gram[j][j]);
      for (const i of live.slice(1)) reduce(i, live[0]);
      live = live.filter((i) => values[i] !== 0);
    }
    const [pivot] = live;
    if (pivot === undefined) return values[rank] === 0;
    if (modulus > 0) {
      this.add(pivot, modulus / gcd(values[pivot], modulus) - 1, pivot);
      return true;
    }
    reduce(rank, pivot);
    this.swap(pivot, rank - 1);
    this.swap(rank - 1, rank);
    this.rows.pop();
    this.gram.pop();
    return values[rank] === 0;
  }

  /** Reduces the basis if cuts have made it much longer. */
  tidy(): void {
    if (this.largestNorm() > 2 ** 10 * this.tidyNorm) this.reduce();
  }

  /** The algorithm of Lenstra, Lenstra and Lovász, again while it gains precision. */
  reduce(): void {
    const { gram, rank } = this;
    const R = gram.map(() => new Float64Array(rank + 1));
    for (let scale = 0; 256 * scale < scaleFor(this.largestNorm()); ) {
      scale = scaleFor(this.largestNorm());
      for (let k = 0, turns = 200 * (rank + 1) ** 2; k <= rank && turns > 0; turns--) {
        this.run.tick(k * k);
        choleskyRow(R, gram, k, scale);
        let changed = false;
        for (let j = k - 1; j >= 0; j--) {
          if (100 * Math.abs(R[k][j]) <= 51 * R[j][j]) continue;
          const q = Math.round(R[k][j] / R[j][j]);
          this.add(k, -q, j);
          for (let i = 0; i <= j; i++) R[k][i] -= q * R[j][i];
          changed = true;
        }
        // A long row is known only roughly, so it is reduced again until it stays.
        if (changed) continue;
        const isShorter = k > 0 && 8 * (R[k][k] ** 2 + R[k][k - 1] ** 2) < 7 * R[k - 1][k - 1] ** 2;
        if (isShorter && k < rank) this.swap(k, --k);
        else k++;
      }
    }
    this.tidyNorm = this.largestNorm();
  }

  largestNorm(): number {
    return this.gram.reduce((largest, row, i) => Math.max(largest, row[i]), 1);
  }

  /** Adds q times row j to row i. */
  private add(i: number, q: number, j: number): void {
    const { rows, gram } = this;
    this.run.tick(rows[i].length + rows.length);
    addMultiple(rows[i], q, rows[j]);
    addMultiple(gram[i], q, gram[j], rows.length);
    gram[i][i] += q * gram[i][j];
    requireAtMost(gram[i][i], LARGEST, "an entry in a lattice");
    for (let k = 0; k < rows.length; k++) gram[k][i] = gram[i][k];
  }

  private swap(i: number, j: number): void {
    const { rows, gram } = this;
    [rows[i], rows[j], gram[i], gram[j]] = [rows[j], rows[i], gram[j], gram[i]];
    for (const row of gram) {
      const entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
  }
}
