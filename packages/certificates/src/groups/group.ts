import { ensure } from "../basics/errors.js";
import { range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";

/** The elements are 0 to order − 1, and 0 is the identity. */
export interface Group {
  readonly order: number;
  readonly generators: readonly number[];
  times(x: number, y: number): number;
}

/** Each column is the map x ↦ x·s for one generator s. The rest of the table follows from those. */
export function groupOf(given: { order: number; columns: number[][] }, run: Run): Group {
  const { order, columns } = given;
  for (const column of columns) {
    const isWhole = column.length === order && new Set(column).size === order;
    ensure(isWhole && column.every((x) => x < order), "a column is no permutation of the elements");
  }
  const table = new Int16Array(order * order).fill(-1);
  const reached = new Set([0]);
  for (const y of reached) for (const column of columns) reached.add(column[y]);
  ensure(reached.size === order, "the columns do not generate all elements");
  // Row x is a map that takes 0 to x and commutes with the columns. If every x has one, the group
  // that the columns generate is regular, and this is its table.
  for (let x = 0; x < order; x++) {
    run.tick(4 * order * columns.length);
    const row = table.subarray(x * order, (x + 1) * order);
    row[0] = x;
    for (const y of reached) {
      for (const column of columns) {
        if (row[column[y]] < 0) row[column[y]] = column[row[y]];
        ensure(row[column[y]] === column[row[y]], "the columns are not those of a group's table");
      }
    }
  }
  const generators = columns.map((column) => column[0]);
  return { order, generators, times: (x, y) => table[x * order + y] };
}

/** The homomorphism with given images, on the subgroup that their elements generate, if there is one. */
export function extend(
  source: Group,
  elements: readonly number[],
  target: Group,
  images: readonly number[],
): Map<number, number> | undefined {
  const map = new Map([[0, 0]]);
  for (const [x, y] of map) {
    for (const [i, s] of elements.entries()) {
      const [product, image] = [source.times(x, s), target.times(y, images[i])];
      if ((map.get(product) ?? image) !== image) return undefined;
      map.set(product, image);
    }
  }
  return map;
}

/** The image of each element under the surjection that takes the generators to `images`. */
export function surjection(source: Group, target: Group, images: readonly number[]): number[] {
  const fits = images.length === source.generators.length && images.every((y) => y < target.order);
  ensure(fits, "each generator needs one element as its image");
  const map = extend(source, source.generators, target, images);
  ensure(map, "the images of the generators give no homomorphism");
  ensure(new Set(map.values()).size === target.order, "the homomorphism is not onto");
  return range(source.order).map((x) => map.get(x) as number);
}

/** The subgroup that some elements generate. */
export function subgroupOf(group: Group, generators: readonly number[]): Set<number> {
  ensure(
    generators.every((s) => s < group.order),
    "a generator of a subgroup is no element of the group",
  );
  const members = new Set([0]);
  for (const x of members) for (const s of generators) members.add(group.times(x, s));
  return members;
}

export function isAbelian({ generators, times }: Group): boolean {
  return generators.every((s) => generators.every((t) => times(s, t) === times(t, s)));
}
