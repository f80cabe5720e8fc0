// The coset of H that each point of a level's orbit is to stand for. `verify.ts` has the argument.
import {
  applyTo,
  closeOrbit,
  compose,
  identityPermutation,
  invert,
  type Permutation,
} from "../permutations/permutation.js";
import { Tree } from "./tree.js";

/** An element, as what it does to a list of points in place. */
export type Word = (points: Uint16Array) => Uint16Array;

/** A word from the root α to some point, and its inverse. */
export interface Path {
  readonly there: Word;
  readonly home: Word;
}

/** The path along one permutation. */
export function along(u: Permutation): Path {
  const inverse = invert(u);
  return { there: (points) => applyTo(points, u), home: (points) => applyTo(points, inverse) };
}

export class Suborbits {
  /** Marks the points that have a coset. */
  readonly seen: Uint8Array;
  /** For each point, the path to the first point of its H-orbit, and that orbit's tree if it has others. */
  private readonly ofPoint = new Map<number, Path & { readonly tree: Tree | undefined }>();
  private readonly firsts: [point: number, path: Path][] = [];
  private readonly normalising: Permutation[] = [];

  constructor(
    private readonly degree: number,
    private readonly inH: readonly Permutation[],
  ) {
    this.seen = new Uint8Array(degree);
  }

  /** Gives the H-orbit of a point its cosets. Returns its length. */
  open(point: number, path: Path): number {
    const { degree, inH } = this;
    const points = closeOrbit([point], inH, this.seen);
    const tree = points.length > 1 ? new Tree(degree, point).fill(inH, points.length) : undefined;
    const suborbit = { there: path.there, home: path.home, tree };
    for (const x of points) this.ofPoint.set(x, suborbit);
    this.firsts.push([point, path]);
    return points.length;
  }

  /**
   * Opens all images of the last orbit under the elements that are known to normalise H, or of every
   * orbit if there is another such element. If a path u is sound, so is u·n for each of them.
   */
  spread(another?: Permutation): void {
    const { firsts, normalising } = this;
    if (another) normalising.push(another);
    for (let i = another ? 0 : firsts.length - 1; i < firsts.length; i++) {
      const [point, { there }] = firsts[i];
      for (const n of normalising) {
        if (this.seen[n[point]]) continue;
        this.open(n[point], along(compose(there(identityPermutation(this.degree)), n)));
      }
    }
  }

  /** The Schreier generator c(x)·z·c(xᶻ)⁻¹. */
  schreier(x: number, z: Permutation): Word {
    const [from, to] = [this.ofPoint.get(x), this.ofPoint.get(z[x])] as (Path & { tree?: Tree })[];
    return (points) => {
      from.there(points);
      from.tree?.multiply(points, x);
      applyTo(points, z);
      to.tree?.divide(points, z[x]);
      return to.home(points);
    };
  }
}
