import { designError } from "@algebraic-designs/core";
import { compareLists, range, requireAtMost } from "@algebraic-designs/core/internal";
import { MAX_DEGREE } from "../basics/limits.js";
import { embedded, wreathOn } from "../chains/parts.js";
import type { Effort } from "../chains/random.js";
import {
  firstMovedPoint,
  movedOrbits,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";

/** A permutation group whose order has not been asked for yet. */
export interface Acting {
  readonly name: string;
  readonly degree: number;
  readonly generators: readonly Permutation[];
}

export function requirePoints(count: number, name: string): number {
  const message = `a permutation group is limited to ${MAX_DEGREE} points; ${name} needs more`;
  requireAtMost(count, MAX_DEGREE, message);
  return count;
}

/** The same group on the points that it moves, or on one point if there are none. */
export function compact({ name, degree, generators }: Acting): Acting {
  const points = Array.from(Uint16Array.from(movedOrbits(degree, generators).flat()).sort());
  if (points.length === 0) return { name, degree: 1, generators: [] };
  return { name, degree: points.length, generators: generators.map(onPoints(degree, points)) };
}

/** The direct product, in which each factor moves the next points. */
export function sideBySide(name: string, factors: readonly Acting[]): Acting {
  const parts = factors.map(compact);
  const degree = requirePoints(
    parts.reduce((sum, part) => sum + part.degree, 0),
    name,
  );
  let start = 0;
  const generators = parts.flatMap((part) => {
    const points = range(part.degree).map(() => start++);
    return part.generators.map((g) => embedded(degree, points, g));
  });
  return { name, degree, generators };
}

/** The wreath product, with a block of consecutive points for each point that `top` moves. */
export function wreathProduct(name: string, bottom: Acting, top: Acting): Acting {
  const [B, T] = [bottom, top].map((factor) => ({ ...compact(factor), order: 1n }));
  const degree = requirePoints(B.degree * T.degree, name);
  const copies = range(T.degree).map((k) => range(B.degree).map((i) => k * B.degree + i));
  return { name, degree, generators: wreathOn(degree, copies, B, T).generators };
}

export type VectorMap = (vector: readonly number[]) => number[];

/** The action of some maps on all that they reach from `seeds`, in lexicographic order. */
export function onVectors(
  name: string,
  maps: readonly VectorMap[],
  seeds: readonly number[][],
  effort: Pick<Effort, "spend">,
): Acting {
  const vectors: number[][] = [];
  const indices = new Map<string, number>();
  function indexOf(vector: number[]): number {
    const key = vector.join();
    effort.spend(32 * vector.length);
    if (!indices.has(key)) indices.set(key, requirePoints(vectors.push(vector), name) - 1);
    return indices.get(key) as number;
  }
  for (const seed of seeds) indexOf(seed);
  const images = maps.map((): number[] => []);
  for (const vector of vectors)
    for (const [i, map] of maps.entries()) images[i].push(indexOf(map(vector)));
  const degree = vectors.length;
  const singular = images.findIndex((list) => new Set(list).size < degree);
  if (singular >= 0) {
    throw designError(
      "invalid-input",
      `generator ${singular + 1} of the group is a matrix with no inverse`,
    );
  }
  const sort = onPoints(
    degree,
    range(degree).sort((a, b) => compareLists(vectors[a], vectors[b])),
  );
  const generators = images.map((list) => sort(Uint16Array.from(list)));
  return { name, degree, generators: generators.filter((g) => firstMovedPoint(g) >= 0) };
}
