// A stabiliser chain on any base, with a Schreier tree at each level. The generators of a level fix
// the roots above it, so the products of one word from each tree are all different. Hence `order`
// never exceeds the order of the group, and the chain is complete exactly when the two are equal.
import { range } from "@algebraic-designs/core/internal";
import {
  applyTo,
  closeOrbit,
  firstMovedPoint,
  identityPermutation,
  type Permutation,
} from "../permutations/permutation.js";
import { type Effort, effortOf, type Source, sourceOf } from "./random.js";
import { Tree } from "./tree.js";

/** Random elements are sifted this many at a time. */
const BATCH = 4;
/** A list of generators is worth shortening from this many levels on. */
const MANY = 16;

export class Chain {
  /** Once a chain is complete its trees never change, so other chains may share them. */
  constructor(
    readonly degree: number,
    readonly levels: Tree[] = [],
  ) {}

  get order(): bigint {
    return this.levels.reduce((product, tree) => product * BigInt(tree.orbit.length), 1n);
  }

  get base(): number[] {
    return this.levels.map((tree) => tree.root);
  }

  get strongGenerators(): Permutation[] {
    return this.levels.flatMap((tree) => tree.generators);
  }

  /** The stabiliser of the first `depth` points of the base. */
  from(depth: number): Chain {
    return new Chain(this.degree, this.levels.slice(depth));
  }

  contains(element: Permutation, effort: Effort): boolean {
    const rest = element.slice();
    effort.spend(this.degree * (this.levels.length + 1));
    for (const tree of this.levels) {
      if (!tree.has(rest[tree.root])) return false;
      tree.divide(rest, rest[tree.root]);
    }
    return firstMovedPoint(rest) < 0;
  }

  /**
   * Sifts some elements together, and uses their arrays up. Returns whether the chain grew.
   * A level that grows passes on random products of them, so one pass can fill many levels.
   * The base takes its points from `first` as long as it can.
   */
  absorb(batch: Permutation[], effort: Effort, first?: ReadonlySet<number>): boolean {
    const { degree, levels } = this;
    let [grew, preferred] = [false, first];
    for (let l = 0; ; l++) {
      if (preferred && !preferred.has(levels[l]?.root)) {
        const point = movedAmong(preferred, batch);
        if (point === undefined) preferred = undefined;
        else levels.splice(l, 0, new Tree(degree, point));
      }
      if (l === levels.length) {
        const point = batch.map(firstMovedPoint).find((x) => x >= 0);
        if (point === undefined) return grew;
        levels.push(new Tree(degree, point));
      }
      const tree = levels[l];
      const { length } = tree.orbit;
      // Looking at the root alone would take long to find the last few points of an orbit.
      for (const g of batch) if (batch.length > 1 || !tree.has(g[tree.root])) tree.offer(g);
      if (tree.orbit.length > length) {
        if (batch.length === 1) return true;
        grew = true;
        for (let i = 0; i < 2 * batch.length; i++) {
          const other = (i + 1 + effort.below(batch.length - 1)) % batch.length;
          applyTo(batch[i % batch.length], batch[other]);
        }
        for (const g of batch) if (!tree.has(g[tree.root])) tree.offer(g);
      }
      for (const g of batch) tree.divide(g, g[tree.root]);
      effort.spend(degree * batch.length);
    }
  }

  /** One pass of the random Schreier–Sims algorithm. Returns whether the chain grew. */
  draw(source: Source, effort: Effort, first?: ReadonlySet<number>): boolean {
    return this.absorb(range(BATCH).map(source), effort, first);
  }

  /** Completes the chain of a group whose order is known. */
  fill(source: Source, order: bigint, effort: Effort): this {
    while (this.order < order) this.draw(source, effort);
    return this;
  }

  /** A chain on the same base, with nothing in it yet. */
  emptied(): Chain {
    return new Chain(
      this.degree,
      this.levels.map(({ root }) => new Tree(this.degree, root)),
    );
  }

  /** What generates the group together with a subgroup, whose chain was filled from `emptied()`. */
  beyond(subgroup: Chain): Permutation[] {
    return this.levels
      .filter((tree, l) => tree.orbit.length > subgroup.levels[l].orbit.length)
      .flatMap((tree) => tree.generators);
  }

  /** A uniformly random member. */
  random(effort: Effort): Permutation {
    const element = identityPermutation(this.degree);
    for (const tree of this.levels)
      tree.divide(element, tree.orbit[effort.below(tree.orbit.length)]);
    effort.spend(this.degree * this.levels.length);
    return element;
  }

  /** Generators of the group. Of a long list, a few random elements often replace most. */
  generators(budget: Effort): Permutation[] {
    if (this.levels.length < MANY) return this.needed();
    const effort = effortOf(budget);
    const few = range(3).map(() => this.random(effort));
    const [subgroup, source] = [this.emptied(), sourceOf(this.degree, few, effort)];
    let rest: Permutation[] = [];
    for (let pass = 0; pass === 0 || (pass < 3 && rest.length > MANY / 2); pass++) {
      subgroup.draw(source, effort);
      rest = this.beyond(subgroup);
    }
    return few.length + rest.length < this.levels.length ? [...few, ...rest] : this.needed();
  }

  /** Those strong generators that the orbits need, from the last level up. */
  needed(): Permutation[] {
    const kept: Permutation[] = [];
    const seen = new Uint8Array(this.degree);
    for (const { root, orbit, generators } of [...this.levels].reverse()) {
      const reached = [root];
      seen.fill(0);
      for (let i = generators.length - 1; i >= 0 && reached.length < orbit.length; i--) {
        kept.push(generators[i]);
        closeOrbit(reached, kept, seen);
      }
    }
    return kept.reverse();
  }
}

function movedAmong(points: Iterable<number>, batch: readonly Permutation[]): number | undefined {
  for (const x of points) if (batch.some((g) => g[x] !== x)) return x;
  return undefined;
}
