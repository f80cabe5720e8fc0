import type { Group } from "./group.js";

/** The cosets H·x of a subgroup, numbered in the order of their least elements. */
export interface Cosets {
  readonly subgroup: ReadonlySet<number>;
  readonly least: readonly number[];
  /** The coset of each element. */
  readonly of: Int16Array;
}

export function cosetsOf(group: Group, subgroup: ReadonlySet<number>): Cosets {
  const of = new Int16Array(group.order).fill(-1);
  const least: number[] = [];
  for (let x = 0; x < group.order; x++) {
    if (of[x] >= 0) continue;
    for (const h of subgroup) of[group.times(h, x)] = least.length;
    least.push(x);
  }
  return { subgroup, least, of };
}

/** Each double coset K·g·H, as the cosets of K that make it up. */
export function doubleCosets(group: Group, left: Cosets, right: ReadonlySet<number>): number[][] {
  const seen = new Set<number>();
  return left.least.flatMap((g, coset) => {
    if (seen.has(coset)) return [];
    const parts = new Set([...right].map((h) => left.of[group.times(g, h)]));
    for (const part of parts) seen.add(part);
    return [[...parts]];
  });
}

/** The sum of some values over each coset. */
export function sumsOn(
  { least, of }: Omit<Cosets, "subgroup">,
  values: ArrayLike<number>,
): number[] {
  const sums = least.map(() => 0);
  for (let x = 0; x < values.length; x++) sums[of[x]] += values[x];
  return sums;
}
