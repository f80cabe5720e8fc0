import type { StopOptions } from "@algebraic-designs/core";
import type { SmallestImage } from "../permutations/chain-group.js";
import type { PermutationInput } from "../permutations/cycles.js";
import type { PermutationGenerators } from "../permutations/generators.js";
import type { CompositionFactor } from "./composition.js";

/** How a permutation group acts on some points or sets. */
export interface GroupAction<Item> {
  /** What is permuted. The point i of `image` stands for entry i. */
  readonly domain: readonly Item[];
  readonly image: PermutationGroup;
  /** The members that fix all of the domain. */
  readonly kernel: PermutationGroup;
  /** What a member of the group does to the domain. */
  imageOf(member: PermutationInput): number[];
  /** One member of the group that has this image. */
  preimageOf(image: PermutationInput): number[];
}

/**
 * A group of permutations of `0 … degree − 1`, held by generators, so its order can be huge.
 * A permutation p takes a vector v to the vector whose entry p[x] is v[x].
 */
export interface PermutationGroup {
  readonly degree: number;
  readonly generators: readonly (readonly number[])[];
  readonly order: bigint;
  contains(permutation: PermutationInput): boolean;
  /** The orbit of a point, in increasing order. */
  orbit(point: number): number[];
  /** All orbits, by their least points. */
  orbits(): number[][];
  stabiliser(point: number, options?: StopOptions): PermutationGroup;
  setStabiliser(set: ArrayLike<number>, options?: StopOptions): PermutationGroup;
  vectorStabiliser(vector: ArrayLike<number>, options?: StopOptions): PermutationGroup;
  /** The image of a set that is lexicographically least as an increasing list. */
  smallestSetImage(set: ArrayLike<number>, options?: StopOptions): SmallestImage;
  /** The lexicographically least image of a vector of integers. */
  smallestVectorImage(vector: ArrayLike<number>, options?: StopOptions): SmallestImage;
  derivedSubgroup(options?: StopOptions): PermutationGroup;
  /** From the group down to the first term that is perfect. That is trivial if the group is soluble. */
  derivedSeries(options?: StopOptions): PermutationGroup[];
  centre(options?: StopOptions): PermutationGroup;
  /** The members that commute with a permutation, a list of them or a group. These need not be members. */
  centraliser(
    elements: PermutationInput | PermutationGenerators,
    options?: StopOptions,
  ): PermutationGroup;
  /** The least normal subgroup that contains a member, a list of them or a subgroup. */
  normalClosure(
    elements: PermutationInput | PermutationGenerators,
    options?: StopOptions,
  ): PermutationGroup;
  /** One Sylow subgroup. It is trivial if the prime does not divide the order. */
  sylowSubgroup(prime: number, options?: StopOptions): PermutationGroup;
  /** The simple factors of a composition series, with repeats, by increasing order. */
  compositionFactors(options?: StopOptions): CompositionFactor[];
  /** The finest partition of all points that the group preserves and that has `points` in one block. */
  blocksContaining(points: ArrayLike<number>, options?: StopOptions): number[][];
  /**
   * A system of minimal blocks on the points that the group moves, which must be one orbit.
   * It has a single block exactly if the group is primitive there.
   */
  blocks(options?: StopOptions): number[][];
  /** The greatest k for which the group is k-transitive on the points that it moves, or 0. */
  transitivity(options?: StopOptions): number;
  /** The action on the orbit of a point, in increasing order. */
  actionOnOrbit(point: number, options?: StopOptions): GroupAction<number>;
  /** The action on some sets, such as blocks, and on their other images, which come after them. */
  actionOnSets(sets: readonly ArrayLike<number>[], options?: StopOptions): GroupAction<number[]>;
  /** Independent and uniformly random members. The same `seed` gives the same ones. */
  randomElements(count: number, options?: StopOptions & { readonly seed?: number }): number[][];
}
