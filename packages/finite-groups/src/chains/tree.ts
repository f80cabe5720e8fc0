import {
  applyTo,
  identityPermutation,
  invert,
  type Permutation,
} from "../permutations/permutation.js";

const OUTSIDE = -1;
const ROOT = -2;

/**
 * A shallow Schreier tree: the orbit of `root` under `generators`, with a word u(x) that takes the
 * root to each point x. It needs a few permutations, where a transversal needs one for each point.
 */
export class Tree {
  readonly generators: Permutation[] = [];
  orbit: number[];
  /** The generators and some short cuts. Steps 2k and 2k + 1 are inverse. */
  private readonly steps: Permutation[] = [];
  /** The step that leads from each point towards the root. */
  private readonly back: Int16Array;

  constructor(
    readonly degree: number,
    readonly root: number,
  ) {
    this.orbit = [root];
    this.back = new Int16Array(degree).fill(OUTSIDE);
    this.back[root] = ROOT;
  }

  has(point: number): boolean {
    return this.back[point] !== OUTSIDE;
  }

  add(...generators: Permutation[]): this {
    this.generators.push(...generators);
    for (const generator of generators) this.steps.push(generator, invert(generator));
    for (let deep = this.search(); deep >= 0; deep = this.search()) {
      const inverse = this.divide(identityPermutation(this.degree), deep);
      this.steps.push(invert(inverse), inverse);
    }
    return this;
  }

  /** Adds a copy of a permutation if that makes the orbit larger. */
  offer(generator: Permutation): void {
    const { orbit, back } = this;
    let i = 0;
    while (i < orbit.length && back[generator[orbit[i]]] !== OUTSIDE) i++;
    if (i < orbit.length) this.add(generator.slice());
  }

  /** Offers permutations in turn, until the orbit has the length that they are known to give it. */
  fill(generators: readonly Permutation[], length: number): this {
    for (let i = 0; this.orbit.length < length; i++) {
      this.offer(generators[generators.length - 1 - (i % generators.length)]);
    }
    return this;
  }

  /** Applies u(point)⁻¹ to `points`, in place. */
  divide(points: Uint16Array, point: number): Uint16Array {
    const { steps, back, root } = this;
    for (let x = point; x !== root; ) {
      const step = steps[back[x]];
      x = step[x];
      applyTo(points, step);
    }
    return points;
  }

  /** Applies u(point) to `points`, in place. */
  multiply(points: Uint16Array, point: number): Uint16Array {
    if (point === this.root) return points;
    const index = this.back[point];
    return applyTo(this.multiply(points, this.steps[index][point]), this.steps[index ^ 1]);
  }

  /** u(point). */
  element(point: number): Permutation {
    return this.multiply(identityPermutation(this.degree), point);
  }

  /** The image of `y` under u(point)⁻¹. */
  preimage(y: number, point: number): number {
    const { steps, back, root } = this;
    let image = y;
    for (let x = point; x !== root; ) {
      const step = steps[back[x]];
      x = step[x];
      image = step[image];
    }
    return image;
  }

  /** Searches breadth first. Gives up at a point that is too deep, and returns it, or else −1. */
  private search(): number {
    const { steps, back, root } = this;
    for (const x of this.orbit) back[x] = OUTSIDE;
    back[root] = ROOT;
    const orbit = [root];
    this.orbit = orbit;
    for (let i = 0, depth = 0; i < orbit.length; depth++) {
      if (2 * depth > 38 - Math.clz32(orbit.length)) return orbit[i];
      for (const end = orbit.length; i < end; i++) {
        const x = orbit[i];
        for (let s = 0; s < steps.length; s++) {
          const y = steps[s][x];
          if (back[y] !== OUTSIDE) continue;
          back[y] = s ^ 1;
          orbit.push(y);
        }
      }
    }
    return -1;
  }
}
