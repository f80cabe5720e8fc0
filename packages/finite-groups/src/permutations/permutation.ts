/** Entry x is the image of x. Users see plain arrays; this is the working form. */
export type Permutation = Uint16Array;

export function identityPermutation(degree: number): Permutation {
  const identity = new Uint16Array(degree);
  for (let x = 0; x < degree; x++) identity[x] = x;
  return identity;
}

/** First `p`, then `q`. */
export function compose(p: Permutation, q: Permutation): Permutation {
  const product = new Uint16Array(p.length);
  for (let x = 0; x < p.length; x++) product[x] = q[p[x]];
  return product;
}

export function invert(p: Permutation): Permutation {
  const inverse = new Uint16Array(p.length);
  for (let x = 0; x < p.length; x++) inverse[p[x]] = x;
  return inverse;
}

/** The least point that `p` moves, or −1 for the identity. */
export function firstMovedPoint(p: Permutation): number {
  for (let x = 0; x < p.length; x++) if (p[x] !== x) return x;
  return -1;
}

/** Adds to `points` all that the generators reach from them and that `seen` does not mark yet. */
export function closeOrbit(
  points: number[],
  generators: readonly ArrayLike<number>[],
  seen: Uint8Array,
): number[] {
  for (const point of points) seen[point] = 1;
  for (let i = 0; i < points.length; i++) {
    for (const generator of generators) {
      const image = generator[points[i]];
      if (seen[image]) continue;
      seen[image] = 1;
      points.push(image);
    }
  }
  return points;
}

/** Much faster than `Array.from` on a typed array. */
export function toList(values: ArrayLike<number>): number[] {
  const list = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) list[i] = values[i];
  return list;
}

/** Replaces each of `points` by its image under `q`. For a permutation, that multiplies it by `q`. */
export function applyTo(points: Uint16Array, q: Permutation): Uint16Array {
  for (let x = 0; x < points.length; x++) points[x] = q[points[x]];
  return points;
}

/** g⁻¹pg. */
export function conjugate(p: Permutation, g: Permutation): Permutation {
  const result = new Uint16Array(p.length);
  for (let x = 0; x < p.length; x++) result[g[x]] = g[p[x]];
  return result;
}

export function areEqual(p: Uint16Array, q: Uint16Array): boolean {
  for (let x = 0; x < p.length; x++) if (p[x] !== q[x]) return false;
  return true;
}

export function commute(p: Permutation, q: Permutation): boolean {
  for (let x = 0; x < p.length; x++) if (p[q[x]] !== q[p[x]]) return false;
  return true;
}

/** The orbits of more than one point, by their least points, which come first. */
export function movedOrbits(degree: number, generators: readonly Permutation[]): number[][] {
  const seen = new Uint8Array(degree);
  const orbits: number[][] = [];
  for (let x = 0; x < degree; x++) {
    if (seen[x]) continue;
    const orbit = closeOrbit([x], generators, seen);
    if (orbit.length > 1) orbits.push(orbit);
  }
  return orbits;
}

export const cyclesOf = (p: Permutation): number[][] => movedOrbits(p.length, [p]);

export const isOdd = (p: Permutation): boolean =>
  cyclesOf(p).reduce((sum, cycle) => sum + cycle.length - 1, 0) % 2 === 1;

export function fromCycles(degree: number, cycles: readonly (readonly number[])[]): Permutation {
  const p = identityPermutation(degree);
  for (const cycle of cycles) {
    for (let i = 0; i < cycle.length; i++) p[cycle[i]] = cycle[(i + 1) % cycle.length];
  }
  return p;
}

/** How permutations act on some disjoint blocks, which they must permute. */
export function onBlocks(
  degree: number,
  blocks: readonly (readonly number[])[],
): (p: Permutation) => Permutation {
  const blockOf = new Uint16Array(degree);
  for (const [i, block] of blocks.entries()) for (const x of block) blockOf[x] = i;
  const firsts = Uint16Array.from(blocks, (block) => block[0]);
  return (p) => applyTo(applyTo(firsts.slice(), p), blockOf);
}

/** How permutations act on an invariant set, whose point `points[i]` becomes i. */
export function onPoints(
  degree: number,
  points: readonly number[],
): (p: Permutation) => Permutation {
  return onBlocks(
    degree,
    points.map((x) => [x]),
  );
}
