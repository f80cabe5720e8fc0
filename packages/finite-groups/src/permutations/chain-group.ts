// Orbits, stabilisers and smallest images. Our own searches need no more of a permutation group, and
// use this in place of `permutationGroup` to keep the rest out of their bundles.
import {
  type Budget,
  createBudget,
  designError,
  requireInteger,
  requireIntegers,
  requireList,
  type StopOptions,
} from "@algebraic-designs/core";
import {
  ascending,
  checkOptions,
  controlsOf,
  printsAs,
  range,
  STOPS,
} from "@algebraic-designs/core/internal";
import { type PermutationInput, readPermutation, requireDegreeWithinLimit } from "./cycles.js";
import { type PermutationGenerators, readGenerators } from "./generators.js";
import { ImageSearch } from "./image-search.js";
import { closeOrbit, identityPermutation, type Permutation, toList } from "./permutation.js";
import { StabiliserChain } from "./schreier-sims.js";

/** The least member of an orbit, with its evidence. */
export interface SmallestImage {
  readonly image: number[];
  /** A member of the group that takes the input to `image`. */
  readonly permutation: number[];
  /** How many members of the group fix the input. */
  readonly stabiliserOrder: bigint;
}

/** The part of a permutation group that one stabiliser chain answers. */
export interface ChainGroup {
  readonly degree: number;
  readonly generators: readonly (readonly number[])[];
  readonly order: bigint;
  contains(permutation: PermutationInput): boolean;
  orbit(point: number): number[];
  orbits(): number[][];
  stabiliser(point: number, options?: StopOptions): ChainGroup;
  setStabiliser(set: ArrayLike<number>, options?: StopOptions): ChainGroup;
  vectorStabiliser(vector: ArrayLike<number>, options?: StopOptions): ChainGroup;
  smallestSetImage(set: ArrayLike<number>, options?: StopOptions): SmallestImage;
  smallestVectorImage(vector: ArrayLike<number>, options?: StopOptions): SmallestImage;
}

type GroupOptions = StopOptions & { readonly degree?: number };

/** Reads generators, and holds them to the degree if one is asked for. */
export function readWithDegree(
  generators: PermutationGenerators,
  options?: GroupOptions,
): { permutations: Permutation[]; degree: number } {
  const asked = requireInteger(options?.degree ?? 0, "the degree", 0);
  requireDegreeWithinLimit(asked);
  const { permutations, degree } = readGenerators(generators, asked);
  if (options?.degree !== undefined && degree > asked) {
    const message = `a group of degree ${asked} has the points below ${asked}; got the point ${degree - 1}`;
    throw designError("invalid-input", message);
  }
  return { permutations, degree };
}

/** The group that some permutations generate, by the deterministic Schreier–Sims algorithm. */
export function chainGroup(generators: PermutationGenerators, options?: GroupOptions): ChainGroup {
  const { permutations, degree } = readWithDegree(generators, options);
  const chain = StabiliserChain.schreierSims(degree, permutations, createBudget(options));
  return new OrderedGroup(degree, permutations.map(toList), chain.order, chain);
}

/** `order` must be the exact order of the group generated. The chain is built on first use. */
export class OrderedGroup implements ChainGroup {
  #chain: StabiliserChain | undefined;
  #search: ImageSearch | undefined;

  constructor(
    readonly degree: number,
    readonly generators: readonly (readonly number[])[],
    readonly order: bigint,
    chain?: StabiliserChain,
  ) {
    this.#chain = chain;
    printsAs(this, () => `[Permutation group of degree ${degree} and order ${order}]`);
  }

  contains(permutation: PermutationInput): boolean {
    const images = readPermutation(permutation, "the permutation");
    if (images.some((image, x) => x >= this.degree && image !== x)) return false;
    const element = identityPermutation(this.degree);
    element.set(images.slice(0, this.degree));
    return this.holds(element);
  }

  protected holds(element: Permutation): boolean {
    return this.chain(createBudget()).sift(0, element) === undefined;
  }

  orbit(point: number): number[] {
    const start = requireInteger(point, "the point", 0, this.degree - 1);
    return closeOrbit([start], this.generators, new Uint8Array(this.degree)).sort(ascending);
  }

  orbits(): number[][] {
    const seen = new Uint8Array(this.degree);
    return range(this.degree).flatMap((point) =>
      seen[point] ? [] : [closeOrbit([point], this.generators, seen).sort(ascending)],
    );
  }

  stabiliser(point: number, options?: StopOptions): ChainGroup {
    checkOptions("stabiliser", arguments, 1, STOPS);
    return this.setStabiliser(
      [requireInteger(point, "the point", 0, this.degree - 1)],
      controlsOf(options),
    );
  }

  setStabiliser(set: ArrayLike<number>, options?: StopOptions): ChainGroup {
    checkOptions("setStabiliser", arguments, 1, STOPS);
    return this.vectorStabiliser(this.vectorOf(set), controlsOf(options));
  }

  vectorStabiliser(vector: ArrayLike<number>, options?: StopOptions): ChainGroup {
    checkOptions("vectorStabiliser", arguments, 1, STOPS);
    const search = this.search(this.checked(vector), false, options);
    return new OrderedGroup(this.degree, search.symmetries, search.stabiliserOrder());
  }

  smallestSetImage(set: ArrayLike<number>, options?: StopOptions): SmallestImage {
    checkOptions("smallestSetImage", arguments, 1, STOPS);
    const found = this.smallestVectorImage(this.vectorOf(set), controlsOf(options));
    return { ...found, image: range(this.degree).filter((x) => found.image[x] === 0) };
  }

  smallestVectorImage(vector: ArrayLike<number>, options?: StopOptions): SmallestImage {
    checkOptions("smallestVectorImage", arguments, 1, STOPS);
    const entries = this.checked(vector);
    const search = this.search(entries, true, options);
    const image = new Array<number>(this.degree);
    const permutation = new Array<number>(this.degree);
    for (let x = 0; x < this.degree; x++) {
      image[x] = entries[search.bestProduct[x]];
      permutation[search.bestProduct[x]] = x;
    }
    return { image, permutation, stabiliserOrder: search.stabiliserOrder() };
  }

  /** With 0 on the set and 1 off it, the order of the vectors is that of the sets. */
  protected vectorOf(set: ArrayLike<number>): number[] {
    const vector = new Array<number>(this.degree).fill(1);
    for (const point of requireIntegers(set, "the set", 0, this.degree - 1)) {
      if (vector[point] === 0) {
        throw designError("invalid-input", `a set has each point once; got ${point} twice`);
      }
      vector[point] = 0;
    }
    return vector;
  }

  protected checked(vector: ArrayLike<number>): number[] {
    requireList(vector, "the vector", this.degree);
    return requireIntegers(vector, "the vector");
  }

  private chain(budget: Budget): StabiliserChain {
    this.#chain ??= StabiliserChain.ofKnownOrder(
      this.degree,
      this.generators.map((generator) => Uint16Array.from(generator)),
      this.order,
      budget,
    );
    return this.#chain;
  }

  private search(entries: number[], minimising: boolean, options?: StopOptions): ImageSearch {
    const budget = createBudget(options);
    this.#search ??= new ImageSearch(this.chain(budget));
    const { values } = this.#search;
    for (let x = 0; x < entries.length; x++) values[x] = entries[x];
    this.#search.run(minimising, budget);
    return this.#search;
  }
}
