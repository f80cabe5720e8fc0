import { createBudget } from "@algebraic-designs/core";
import { factorial } from "@algebraic-designs/core/internal";
import {
  firstMovedPoint,
  identityPermutation,
  isOdd,
  movedOrbits,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";
import { Chain } from "./chain.js";
import { disjointProduct, type Generated, giantOrder } from "./giants.js";
import { disjointClasses, embedded } from "./parts.js";
import { type Effort, effortOf, type Source, sourceOf } from "./random.js";
import { findGap } from "./verify.js";
import { wreathBound } from "./wreath-bound.js";

/** A chain with more levels is compared with the wreath bound before it is verified. */
const LONG_BASE = 12;

/** A direct factor, as a group on the indices of `points`. */
export interface Part {
  readonly points: readonly number[];
  readonly group: Group;
}

/** A permutation group whose order is proved. Its chain is built on first use. */
export class Group implements Generated {
  #generators: readonly Permutation[] | undefined;
  #chain: Chain | undefined;
  #orbits: number[][] | undefined;
  readonly order: bigint;

  /** A chain must be complete. */
  constructor(
    readonly degree: number,
    from: Generated | Chain,
    readonly parts?: readonly Part[],
  ) {
    this.order = from.order;
    if (from instanceof Chain) this.#chain = from;
    else this.#generators = from.generators;
  }

  static trivial(degree: number): Group {
    return new Group(degree, new Chain(degree));
  }

  static product(degree: number, parts: readonly Part[]): Group {
    const factors = parts.map(({ points, group }) => ({
      generators: group.generators.map((g) => embedded(degree, points, g)),
      order: group.order,
    }));
    return new Group(degree, disjointProduct(factors), parts);
  }

  /** The group that some permutations generate. */
  static generatedBy(degree: number, given: readonly Permutation[], effort: Effort): Group {
    const generators = given.filter((g) => firstMovedPoint(g) >= 0);
    const orbits = movedOrbits(degree, generators);
    if (orbits.length === 0) return Group.trivial(degree);
    const classes = disjointClasses(degree, generators);
    if (classes.length > 1) {
      const parts = classes.map(({ points, members }) => ({
        points,
        group: Group.generatedBy(points.length, members.map(onPoints(degree, points)), effort),
      }));
      return Group.product(degree, parts);
    }
    const order = orbits.length === 1 && giantOrder(generators, orbits[0].length, effort);
    if (order) return new Group(degree, { generators, order });
    const chain = new Chain(degree);
    complete(chain, sourceOf(degree, generators, effort), () => generators, effort);
    const group = new Group(degree, chain);
    if (generators.length <= 2 * chain.levels.length) group.#generators = generators;
    return group;
  }

  get generators(): readonly Permutation[] {
    this.#generators ??= (this.#chain as Chain).generators(effortOf(createBudget()));
    return this.#generators;
  }

  /** For a product, the product of the subgroups that `choose` picks in its parts. */
  partwise(choose: (part: Group) => Group): Group | undefined {
    const chosen = this.parts?.map(({ points, group }) => ({ points, group: choose(group) }));
    return chosen && Group.product(this.degree, chosen);
  }

  /** The orbits of more than one point. */
  get orbits(): readonly number[][] {
    this.#orbits ??= movedOrbits(this.degree, this.generators);
    return this.#orbits;
  }

  /** Whether this is the symmetric or alternating group on the five or more points that it moves. */
  get isGiant(): boolean {
    const n = this.orbits.length === 1 ? this.orbits[0].length : 0;
    return n >= 5 && 2n * this.order >= 1n << BigInt(n) && 2n * this.order >= factorial(n);
  }

  get isEven(): boolean {
    return !this.generators.some(isOdd);
  }

  chain(budget: Effort): Chain {
    if (this.#chain) return this.#chain;
    // With random numbers of its own, the chain does not depend on which call came first.
    const effort = effortOf(budget);
    const source = sourceOf(this.degree, this.generators, effort);
    this.#chain = new Chain(this.degree).fill(source, this.order, effort);
    return this.#chain;
  }

  contains(element: Permutation, effort: Effort): boolean {
    if (!this.isGiant) return this.chain(effort).contains(element, effort);
    const moved = new Set(this.orbits[0]);
    return element.every((y, x) => y === x || moved.has(x)) && !(this.isEven && isOdd(element));
  }

  /** A uniformly random member. */
  random(effort: Effort): Permutation {
    if (!this.isGiant) return this.chain(effort).random(effort);
    const [points] = this.orbits;
    const element = identityPermutation(this.degree);
    function swap(x: number, y: number): void {
      [element[x], element[y]] = [element[y], element[x]];
    }
    for (let i = 1; i < points.length; i++) swap(points[i], points[effort.below(i + 1)]);
    if (this.isEven && isOdd(element)) swap(points[0], points[1]);
    effort.spend(8 * this.degree);
    return element;
  }
}

/**
 * Makes `chain` a proved chain of the least group that holds all that `required` lists for
 * its generators.
 * `source` must draw from that group. `within` is the chain of a group that contains it.
 */
export function complete(
  chain: Chain,
  source: Source,
  required: (generators: readonly Permutation[]) => Iterable<Permutation>,
  effort: Effort,
  within?: Chain,
): void {
  const most = within?.order;
  const orderOf = (local: readonly Permutation[]): bigint =>
    Group.generatedBy(local[0].length, local, effort).order;
  const meetsBound = (generators: readonly Permutation[]): boolean =>
    wreathBound(generators, orderOf, effort) === chain.order;
  for (;;) {
    // The longer the chain, the more a failed proof costs.
    for (let idle = 0; idle < 3 + chain.levels.length / 32; idle++) {
      if (!chain.draw(source, effort)) continue;
      if (chain.order === most) return;
      idle = -1;
    }
    const { order } = chain;
    const generators = chain.generators(effort);
    for (const element of required(generators)) chain.absorb([element.slice()], effort);
    if (chain.order > order) continue;
    const isLong = chain.levels.filter((tree) => tree.orbit.length > 1).length > LONG_BASE;
    if (isLong && meetsBound(within ? chain.strongGenerators : [...required(generators)])) return;
    const gap = findGap(chain, effort, within?.base);
    if (!gap) return;
    chain.absorb([gap], effort);
  }
}
