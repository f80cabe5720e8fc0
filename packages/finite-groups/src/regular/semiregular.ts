import type { Effort } from "../chains/random.js";
import { compose, identityPermutation, type Permutation } from "../permutations/permutation.js";

/** A group in which only the identity fixes a point, so that one image names an element. */
export class Semiregular {
  readonly elements: Permutation[];
  /** The least point of each point's orbit. */
  readonly least: Int16Array;

  /** The generators are trusted. `isSemiregular` checks them. */
  constructor(
    degree: number,
    readonly generators: readonly Permutation[],
    effort: Effort,
  ) {
    const least = new Int16Array(degree).fill(-1);
    const elements = [identityPermutation(degree)];
    least[0] = 0;
    for (const element of elements) {
      effort.spend(degree);
      for (const generator of generators) {
        const image = generator[element[0]];
        if (least[image] === 0) continue;
        least[image] = 0;
        elements.push(compose(element, generator));
      }
    }
    for (let x = 1; x < degree; x++) {
      if (least[x] < 0) for (const element of elements) least[element[x]] = x;
    }
    this.elements = elements;
    this.least = least;
  }

  /** At each point in the orbit of `origin`, the element that takes `origin` there. */
  elementsFrom(origin: number): (Permutation | undefined)[] {
    const byImage = new Array<Permutation | undefined>(this.least.length);
    for (const element of this.elements) byImage[element[origin]] = element;
    return byImage;
  }
}

/**
 * A group is semiregular exactly if its orbits are copies of one regular action. So each point must be
 * the image of 0 under a one-to-one map of the orbit of 0 that commutes with the generators. By
 * transitivity it is enough to try the neighbours of 0, and one point of each other orbit.
 */
export function isSemiregular(degree: number, generators: readonly Permutation[]): boolean {
  const covered = new Uint8Array(degree);
  const isCopy = (start: number): boolean => {
    const [map, taken] = [new Int16Array(degree).fill(-1), new Uint8Array(degree)];
    const orbit = [0];
    map[0] = start;
    for (const x of orbit) {
      if (taken[map[x]]++) return false;
      covered[map[x]] = 1;
      for (const g of generators) {
        if (map[g[x]] < 0) map[orbit[orbit.push(g[x]) - 1]] = g[map[x]];
        else if (map[g[x]] !== g[map[x]]) return false;
      }
    }
    return true;
  };
  return generators.every((g) => isCopy(g[0])) && covered.every((seen, x) => seen || isCopy(x));
}

export function imageByPower(g: Permutation, exponent: number, point: number): number {
  let x = point;
  for (let i = 0; i < exponent; i++) x = g[x];
  return x;
}
