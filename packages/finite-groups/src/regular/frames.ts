// A frame follows a sequence of points to its least image under a group. Two sequences lie in one
// orbit exactly if their least images agree, which makes those images invariants that cost a few
// look-ups. The stabilisers met on the way depend on the group alone, so all frames share them.
import { keyOf } from "../arithmetic.js";
import { stabiliserIn } from "../chains/base-change.js";
import type { Chain } from "../chains/chain.js";
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { applyTo, identityPermutation, type Permutation } from "../permutations/permutation.js";

/** The pointwise stabilisers of one group, each made when it is first needed. */
export class Stabilisers {
  readonly degree: number;
  readonly identity: Permutation;
  readonly top: Stabiliser;
  /** Only the identity fixes all of these points. */
  readonly base: readonly number[];
  /** About how many numbers are held. */
  entries = 0;
  /** A pointwise stabiliser is determined by the points that it fixes. */
  private readonly byFixedPoints = new Map<string, Stabiliser>();

  constructor(
    readonly group: Group,
    readonly effort: Effort,
  ) {
    const chain = group.chain(effort);
    this.degree = group.degree;
    this.identity = identityPermutation(group.degree);
    this.base = chain.base;
    this.top = new Stabiliser(this, chain);
  }

  shared(chain: Chain): Stabiliser {
    const { strongGenerators } = chain;
    const isFixed = (x: number): boolean => strongGenerators.every((g) => g[x] === x);
    const key = keyOf(this.identity.filter(isFixed));
    const group = this.byFixedPoints.get(key) ?? new Stabiliser(this, chain);
    this.byFixedPoints.set(key, group);
    return group;
  }
}

export class Stabiliser {
  readonly generators: readonly Permutation[];
  /** The least point of each point's orbit. */
  readonly least: Uint16Array;
  /** At the least point of an orbit, its length. */
  readonly lengths: Uint16Array;
  readonly isTrivial: boolean;
  /** A Schreier tree: each point is the image of its parent under the generator `steps[x]`. */
  private readonly parents: Int16Array;
  private readonly steps: Uint16Array;
  private readonly moves: (Permutation | undefined)[] = [];
  private readonly children: (Stabiliser | undefined)[] = [];

  constructor(
    private readonly all: Stabilisers,
    private readonly chain: Chain,
  ) {
    const { degree } = all;
    const generators = chain.needed();
    this.generators = generators;
    this.isTrivial = generators.length === 0;
    this.least = new Uint16Array(degree);
    this.lengths = new Uint16Array(degree);
    this.parents = new Int16Array(degree).fill(-1);
    this.steps = new Uint16Array(degree);
    all.entries += degree * (4 * chain.levels.length + 4);
    const { least, parents, steps } = this;
    for (let root = 0; root < degree; root++) {
      if (parents[root] >= 0) continue;
      parents[root] = root;
      const orbit = [root];
      for (const x of orbit) {
        least[x] = root;
        for (let i = 0; i < generators.length; i++) {
          const y = generators[i][x];
          if (parents[y] >= 0) continue;
          parents[y] = x;
          steps[y] = i;
          orbit.push(y);
        }
      }
      this.lengths[root] = orbit.length;
    }
  }

  /** A member that takes a point to the least one of its orbit. */
  moveOf(point: number): Permutation {
    const known = this.moves[point];
    if (known) return known;
    const { all, moves, parents } = this;
    const path: number[] = [];
    let x = point;
    for (; !moves[x] && parents[x] !== x; x = parents[x]) path.push(x);
    moves[x] ??= all.identity;
    let move = moves[x] as Permutation;
    for (const y of path.reverse()) {
      const [step, next] = [this.generators[this.steps[y]], new Uint16Array(all.degree)];
      for (let z = 0; z < next.length; z++) next[step[z]] = move[z];
      all.entries += all.degree;
      all.effort.spend(all.degree);
      move = next;
      moves[y] = next;
    }
    return move;
  }

  /** The stabiliser of the least point of an orbit. */
  fixing(point: number): Stabiliser {
    const { all, chain, children } = this;
    children[point] ??= all.shared(stabiliserIn(chain, point, all.effort));
    return children[point];
  }
}

export class Frame {
  /** The stabiliser of the least image so far. */
  group: Stabiliser;
  private readonly groups: Stabiliser[] = [];
  /** Their product takes the sequence to its least image. */
  private readonly moves: Permutation[] = [];

  constructor(private readonly all: Stabilisers) {
    this.group = all.top;
  }

  /** A mark to come back to. */
  get depth(): number {
    return this.groups.length;
  }

  image(point: number): number {
    const { moves } = this;
    let x = point;
    for (let i = 0; i < moves.length; i++) x = moves[i][x];
    return x;
  }

  /** Equal for two points exactly if a member that fixes the sequence takes one to the other. */
  orbitOf(point: number): number {
    return this.group.least[this.image(point)];
  }

  /** Whether every member that fixes the sequence fixes this point too. */
  fixes(point: number): boolean {
    return this.group.lengths[this.orbitOf(point)] === 1;
  }

  /** The points that the sequence fixes, each at its image. The other entries are −1. */
  settled(): Int16Array {
    const { lengths } = this.group;
    const points = new Int16Array(lengths.length).fill(-1);
    for (let x = 0; x < points.length; x++) {
      const image = this.image(x);
      if (lengths[image] === 1) points[image] = x;
    }
    return points;
  }

  /** Appends a point to the sequence, and returns its place in the least image. */
  push(point: number): number {
    const { group } = this;
    const image = this.image(point);
    const least = group.least[image];
    if (group.lengths[least] > 1) {
      this.groups.push(group);
      this.moves.push(group.moveOf(image));
      this.group = group.fixing(least);
    }
    return least;
  }

  backTo(depth: number): void {
    while (this.groups.length > depth) {
      this.group = this.groups.pop() as Stabiliser;
      this.moves.pop();
    }
  }

  /** A member that takes the sequence to its least image. It is the only one if `group` is trivial. */
  member(): Permutation {
    const member = this.all.identity.slice();
    for (const move of this.moves) applyTo(member, move);
    return member;
  }
}
