// Blocks of imprimitivity, and maps that commute with a group. Neither needs a stabiliser chain.
import {
  findRoot,
  groupBy,
  joinOrbits,
  mix,
  primeDivisors,
  singletons,
} from "@algebraic-designs/core/internal";
import {
  applyTo,
  areEqual,
  closeOrbit,
  identityPermutation,
  type Permutation,
  toList,
} from "../permutations/permutation.js";
import { type Effort, sourceOf } from "./random.js";
import { Tree } from "./tree.js";

/** Atkinson's algorithm: the finest invariant partition of `points` that has `seed` in one block. */
export function blocksJoining(
  degree: number,
  generators: readonly Permutation[],
  points: readonly number[],
  seed: readonly number[],
  effort: Effort,
): number[][] {
  const forest = singletons(degree);
  const pairs: number[] = [];
  for (const x of seed) if (joinOrbits(forest, seed[0], x)) pairs.push(seed[0], x);
  for (let i = 0; i < pairs.length; i += 2) {
    for (const g of generators) {
      const x = g[pairs[i]];
      const y = g[pairs[i + 1]];
      if (joinOrbits(forest, x, y)) pairs.push(x, y);
    }
  }
  effort.spend(points.length + pairs.length * generators.length);
  return [...groupBy(points, (x) => findRoot(forest, x)).values()];
}

/** Small blocks make the best reductions, so this many points are tried even if they need not be. */
const SPARE_TRIES = 16;

/** A system of minimal blocks on an orbit. If the group is primitive there, that is one block. */
export function minimalBlocks(
  generators: readonly Permutation[],
  orbit: readonly number[],
  effort: Effort,
): number[][] {
  let best = [[...orbit]];
  const least = primeDivisors(orbit.length)[0];
  if (least === orbit.length) return best;
  // Points in one orbit of the stabiliser give the same blocks, so a few of its members save work.
  const degree = generators[0].length;
  const source = sourceOf(degree, generators, effort);
  const tree = new Tree(degree, orbit[0]);
  while (tree.orbit.length < orbit.length) tree.offer(source());
  const fixers = [source(), source(), source(), source()].map((g) => tree.divide(g, g[orbit[0]]));
  const tried = new Uint8Array(degree);
  let tries = 0;
  for (const point of orbit.slice(1)) {
    if (best[0].length === least) break;
    // A block is minimal once all its points are tried. Points outside it can only give a smaller one.
    if (tried[point] || (tries++ > SPARE_TRIES && !best[0].includes(point))) continue;
    closeOrbit([point], fixers, tried);
    const blocks = blocksJoining(degree, generators, orbit, [orbit[0], point], effort);
    if (blocks.length > best.length) best = blocks;
  }
  return best;
}

/**
 * The map from an orbit of the permutations `left` that takes `from` to `to`, and turns each of them
 * into the corresponding one of `right`, if there is such a map.
 */
export function equivariantMap(
  left: readonly Permutation[],
  right: readonly Permutation[],
  from: number,
  to: number,
  effort: Effort,
): Map<number, number> | undefined {
  const map = new Map([[from, to]]);
  for (const [x, y] of map) {
    effort.spend(8 * left.length);
    for (let i = 0; i < left.length; i++) {
      const known = map.get(left[i][x]);
      if (known === undefined) map.set(left[i][x], right[i][y]);
      else if (known !== right[i][y]) return undefined;
    }
  }
  return map;
}

/** The permutation that moves only what a map of an orbit to itself moves. */
export function withImages(degree: number, map: ReadonlyMap<number, number>): Permutation {
  const images = identityPermutation(degree);
  for (const [x, y] of map) images[x] = y;
  return images;
}

/**
 * What the stabiliser of a block does on it, by Schreier's lemma. `copies` are its images, listed so
 * that the group lies in the wreath product of the local group and the action on them.
 */
export function onFirstBlock(
  generators: readonly Permutation[],
  block: readonly number[],
  effort: Effort,
): { local: Permutation[]; copies: number[][] } {
  const place = new Int32Array(generators[0].length).fill(-1);
  const copies: Uint16Array[] = [];
  function meet(copy: Uint16Array): void {
    for (const [i, x] of copy.entries()) place[x] = i;
    copies.push(copy);
  }
  meet(Uint16Array.from(block));
  const local = new Map<number, Permutation[]>();
  const induced = new Uint16Array(block.length);
  for (const copy of copies) {
    effort.spend(8 * copy.length * generators.length);
    for (const g of generators) {
      if (place[g[copy[0]]] < 0) meet(applyTo(copy.slice(), g));
      let hash = 0;
      for (let i = 0; i < copy.length; i++) {
        induced[i] = place[g[copy[i]]];
        hash = mix(hash, induced[i]);
      }
      const alike = local.get(hash >> 2) ?? [];
      if (alike.some((known) => areEqual(known, induced))) continue;
      local.set(hash >> 2, [...alike, induced.slice()]);
    }
  }
  return { local: [...local.values()].flat(), copies: copies.map(toList) };
}
