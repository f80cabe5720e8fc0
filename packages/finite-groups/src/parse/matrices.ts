// Matrices that generate a group, as GAP, Magma and Sage write them.
import { requireAtMost } from "@algebraic-designs/core/internal";
import { MAX_DIMENSION, matrixGroup } from "../construct/matrices.js";
import { finiteField, type Ring } from "../construct/rings.js";
import type { FiniteGroup } from "../group.js";
import { type Entry, EntryReader, readRing, seesRing } from "./entries.js";
import type { Script } from "./script.js";

/** How a matrix can start, in a preview. */
export const MATRIX = /^\[*(?:[Mm]atrix ?\(|(?:Z ?\(|One ?\(|-)[^[]*\[)|^\[\[+[^[(\]]/;

/** The n and the ring of `GL(n, q)`, or of a name for it. */
export function readGeneralLinear(script: Script): [dimension: number, ring: Ring] {
  const named = script.variable(() => readGeneralLinear(script));
  if (named) return named;
  script.scanner.expect(/(?:GL|GeneralLinearGroup)\s*\(/y, "a group such as GL(2,3)");
  return script.closed(readSpace(script));
}

/** Reads `2, GF(3)` or `2, 3`. */
export function readSpace(script: Script): [dimension: number, ring: Ring] {
  const dimension = script.integer();
  script.scanner.expect(/,/y, '","');
  return [dimension, readRingOrSize(script)];
}

/** A ring, or the size of a field. */
export function readRingOrSize(script: Script): Ring {
  return seesRing(script) ? readRing(script) : finiteField(script.integer(), script.budget);
}

export class MatrixReader {
  private readonly entries: EntryReader;
  private readonly generators: Entry[][] = [];
  private dimension: number | undefined;

  /** If the `space` is given, a matrix may be the flat list of its entries, as in Magma. */
  constructor(
    private readonly script: Script,
    private readonly space?: [dimension: number, ring: Ring],
  ) {
    this.entries = new EntryReader(script);
    if (space) this.declare(space);
  }

  /** Reads one generator, or a list of them. */
  read(): void {
    const isMatrix = (preview: string): boolean =>
      !/^\[(?:\[\[|[Mm]atrix|[^[]*!)/.test(preview) && (!!this.space || preview.startsWith("[["));
    this.script.oneOrList(isMatrix, () => this.generators.push(this.scaled()));
  }

  /** What has been read: each matrix is the list of its entries by rows. */
  matrices(): [ring: Ring, dimension: number, generators: number[][]] {
    const ring = this.entries.commonRing();
    const generators = this.generators.map((matrix) => matrix.map((entry) => entry(ring)));
    return [ring, this.dimension ?? 1, generators];
  }

  group(): FiniteGroup {
    const { budget, notes } = this.script;
    const [ring, dimension, generators] = this.matrices();
    const group = matrixGroup(ring, dimension, generators, budget);
    notes.add(`The generators are matrices over ${ring.name}, called a, b, … in the order given.`);
    return group;
  }

  private declare([dimension, ring]: [number, Ring]): void {
    this.requireDimension(dimension);
    this.entries.mention(ring);
  }

  private requireDimension(n: number): void {
    const message = `the matrices of a group are limited to ${MAX_DIMENSION} rows; got ${n}`;
    requireAtMost(n, MAX_DIMENSION, message);
    this.dimension ??= n;
    if (n === this.dimension && n > 0) return;
    throw this.script.scanner.error(`expected matrices of ${this.dimension || 1} rows; got ${n}`);
  }

  /** A matrix with scalars on either side, as in GAP's `[[1,1],[0,1]] * Z(3)^0`. */
  private scaled(): Entry[] {
    const { script, entries } = this;
    const { scanner } = script;
    const scalars: Entry[] = [];
    if (scanner.accept(/-(?=\s*\[)/y)) scalars.push((ring) => ring.fromInteger(-1));
    if (/^(?:Z ?\(|One ?\(|\d)[^[]*$/.test(script.preview().split("*")[0])) {
      const isScalar = !script.nextVariable() || !script.preview().includes("[");
      if (isScalar) scalars.push(entries.factor());
      if (isScalar) scanner.expect(/\*/y, '"*" and a matrix');
    }
    const matrix = this.matrix();
    while (scanner.accept(/\*/y)) scalars.push(entries.factor());
    return matrix.map(
      (entry) => (ring) =>
        scalars.reduce((x, scalar) => ring.multiply(x, scalar(ring)), entry(ring)),
    );
  }

  private matrix(): Entry[] {
    const { script } = this;
    const { scanner } = script;
    if (scanner.sees(/(?:\w+|GL\s*\([^![\]]*\))\s*!/y)) {
      this.declare(readGeneralLinear(script));
      scanner.accept(/!/y);
      return this.literal();
    }
    const named = script.variable(() => this.scaled());
    if (named) return named;
    if (!scanner.accept(/[Mm]atrix\s*\(/y)) return this.literal();
    if (seesRing(script)) {
      this.entries.mention(readRing(script));
      scanner.expect(/,/y, '","');
    }
    // The matrix is square, so it does not matter whether a number counts rows or columns.
    while (/^\d/.test(script.preview())) {
      this.requireDimension(script.integer());
      scanner.expect(/,/y, '","');
    }
    return script.closed(this.literal());
  }

  /** A list of rows, or the flat list of all entries if the number of rows has been given. */
  private literal(): Entry[] {
    const { script, entries } = this;
    const start = script.scanner.position;
    const row = (): Entry[] => script.bracketed(() => entries.sum());
    if (!script.preview().startsWith("[[") && this.dimension !== undefined) {
      const flat = row();
      if (flat.length === this.dimension ** 2) return flat;
      throw script.scanner.error(
        `expected ${this.dimension ** 2} entries; got ${flat.length}`,
        start,
      );
    }
    const rows = script.bracketed(row);
    this.requireDimension(rows.length);
    if (rows.every(({ length }) => length === rows.length)) return rows.flat();
    throw script.scanner.error(`expected ${rows.length} entries in each row of the matrix`, start);
  }
}
