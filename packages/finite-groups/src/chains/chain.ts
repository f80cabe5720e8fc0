// A stabiliser chain on any base, with a Schreier tree at each level. The generators of a level fix
// the roots above it, so the products of one word from each tree are all different. Hence `order`
// never exceeds the order of the group, and the chain is complete exactly when the two are equal.
import {
  closeOrbit,
  firstMovedPoint,
  identityPermutation,
  type Permutation,
} from "../permutations/permutation.js";
import type { Effort, Source } from "./random.js";
import { Tree } from "./tree.js";

/** The search for more generators ends when this many random elements in a row are members. */
const PATIENCE = 12;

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

  /** Divides `element` in place as far as it goes. Returns the level that stops it. */
  sift(element: Permutation, effort: Effort): number {
    const { levels } = this;
    let l = 0;
    for (; l < levels.length && levels[l].has(element[levels[l].root]); l++) {
      levels[l].divide(element, element[levels[l].root]);
    }
    effort.spend(this.degree * (l + 1));
    return l;
  }

  contains(element: Permutation, effort: Effort): boolean {
    const rest = element.slice();
    this.sift(rest, effort);
    return firstMovedPoint(rest) < 0;
  }

  /** Makes the chain larger, unless `element` sifts through it. The array is used up. */
  absorb(element: Permutation, effort: Effort): boolean {
    const level = this.sift(element, effort);
    const moved = firstMovedPoint(element);
    if (moved < 0) return false;
    this.levels[level] ??= new Tree(this.degree, moved);
    this.levels[level].add(element);
    return true;
  }

  /** The random Schreier–Sims algorithm, for a group whose order is known. */
  fill(source: Source, order: bigint, effort: Effort): this {
    while (this.order < order) this.guess(source, effort, order, 1);
    return this;
  }

  /** The same, until the chain looks complete or has reached the order `most`. */
  guess(source: Source, effort: Effort, most?: bigint, patience = PATIENCE): this {
    let order = this.order;
    for (let members = 0; members < patience && order !== most; ) {
      if (!this.absorb(source(), effort)) members++;
      else [members, order] = [0, this.order];
    }
    return this;
  }

  /** A uniformly random member. */
  random(effort: Effort): Permutation {
    const element = identityPermutation(this.degree);
    for (const tree of this.levels)
      tree.divide(element, tree.orbit[effort.below(tree.orbit.length)]);
    effort.spend(this.degree * this.levels.length);
    return element;
  }

  /** Those strong generators that the orbits need, from the last level up. They generate the group. */
  generators(): Permutation[] {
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
