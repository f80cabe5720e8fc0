// The boundary maps d₁, d₂, … of a complex. Row i of each is the boundary of cell i.
import { ensure, requireAtMost } from "../basics/errors.js";
import { compare } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { Arithmetic } from "./arithmetic.js";
import { type Matrix, minusMultiple, type Row } from "./sparse.js";

const MAX_ENTRIES = 2 ** 23;
const ENTRIES = "the number of entries in the boundary maps";

export function checkComplex(maps: readonly Matrix[], run: Run): void {
  for (let k = 1; k < maps.length; k++) {
    const [lower, upper] = [maps[k - 1], maps[k]];
    ensure(upper.width === lower.rows.length, `d${k + 1} does not fit d${k}`);
    const arithmetic = new Arithmetic(run);
    for (const { at, values } of upper.rows) {
      const zero: Row = { at: [], values: [] };
      const image = at.reduce(
        (sum, j, t) => minusMultiple(sum, values[t], lower.rows[j], arithmetic),
        zero,
      );
      ensure(image.at.length === 0, `d${k}∘d${k + 1} is not 0`);
    }
  }
}

/**
 * The maps of a simplicial complex, with the number of its vertices. Those are numbered as they
 * first appear, a face is an ascending list of them, and the faces of each size are in dictionary order.
 */
export function simplicialMaps(
  facets: readonly (readonly (number | string)[])[],
  run: Run,
): [Matrix[], number] {
  const numbers = new Map([...new Set(facets.flat())].map((name, i) => [name, i]));
  const given = facets.map((facet) =>
    facet.map((name) => numbers.get(name) as number).sort((a, b) => a - b),
  );
  ensure(
    given.every((facet) => new Set(facet).size === facet.length),
    "a facet has a vertex twice",
  );
  for (const { length } of given)
    requireAtMost((length * 2 ** length) / 2 - length, MAX_ENTRIES, ENTRIES);
  const maps: Matrix[] = [];
  let [cells, entries]: [number[][], number] = [[], 0];
  // Leaving out the last vertex first gives the faces of a cell in dictionary order.
  const facesOf = (cell: readonly number[]): number[][] => {
    run.tick(300 * cell.length);
    return cell.map((_, k) => cell.toSpliced(cell.length - 1 - k, 1));
  };
  for (let size = given.reduce((most, { length }) => Math.max(most, length), 0); size > 0; size--) {
    entries += cells.length * (size + 1);
    requireAtMost(entries, MAX_ENTRIES, ENTRIES);
    const faces = new Map(
      given.filter(({ length }) => length === size).map((face) => [face.join(), face]),
    );
    for (const cell of cells) for (const face of facesOf(cell)) faces.set(face.join(), face);
    const lower = [...faces.values()].sort(compare);
    const places = new Map(lower.map((face, j) => [face.join(), j]));
    const values = Array.from({ length: size + 1 }, (_, k) => ((size - k) % 2 === 0 ? 1 : -1));
    const rows = cells.map((cell) => ({
      at: facesOf(cell).map((face) => places.get(face.join()) as number),
      values,
    }));
    if (rows.length > 0) maps.unshift({ width: lower.length, rows });
    cells = lower;
  }
  return [maps, numbers.size];
}
