// Drisko's theorem: given 2n − 1 permutations of n points, each point can be given a permutation of
// its own so that the images are distinct. The proof by augmenting paths is an algorithm.
import { range } from "@algebraic-designs/core/internal";

/**
 * For each point, the number of its permutation. There must be as many permutations as points, a
 * power of 2, and they must be all the members of a 2-group that fixes a point, each equally often.
 */
export function transversal(permutations: readonly (readonly number[])[]): number[] {
  const chosen = range(permutations.length).fill(-1);
  const orbits = range(permutations.length)
    .map((x) => [...new Set(permutations.map((permutation) => permutation[x]))])
    .filter((orbit, x) => x === Math.min(...orbit));
  // The lengths are powers of 2, and 1 is among them. So an orbit of n > 1 points, if the longest
  // come first, finds a multiple of n permutations left, and more than n.
  for (const orbit of orbits.sort((a, b) => b.length - a.length)) {
    for (const _ of orbit) augment(permutations, orbit, chosen);
  }
  return chosen;
}

/** Gives one more point of an orbit a permutation. It may change those of the others. */
function augment(
  permutations: readonly (readonly number[])[],
  orbit: readonly number[],
  chosen: number[],
): void {
  const imageOf = (point: number): number => permutations[chosen[point]][point];
  const owners = new Map(orbit.filter((x) => chosen[x] >= 0).map((x) => [imageOf(x), x]));
  const reached = orbit.filter((x) => chosen[x] < 0);
  const cameBy = new Map<number, { point: number; by: number }>();
  for (const [by, permutation] of permutations.entries()) {
    if (chosen.includes(by)) continue;
    // More points than images are reached, so each unused permutation reaches a new image.
    const point = reached.find((x) => !cameBy.has(permutation[x])) as number;
    cameBy.set(permutation[point], { point, by });
    const owner = owners.get(permutation[point]);
    if (owner !== undefined) {
      reached.push(owner);
      continue;
    }
    for (let step = cameBy.get(permutation[point]); step; ) {
      const freed = chosen[step.point] < 0 ? -1 : imageOf(step.point);
      chosen[step.point] = step.by;
      step = cameBy.get(freed);
    }
    return;
  }
}
