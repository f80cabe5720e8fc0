// The methods of a permutation group check their arguments here, and leave the mathematics to others.
import {
  createBudget,
  designError,
  requireInteger,
  requireList,
  type StopOptions,
} from "@algebraic-designs/core";
import {
  ascending,
  checkOptions,
  compareLists,
  controlsOf,
  groupBy,
  Meter,
  range,
  requireAtMost,
  STOPS,
} from "@algebraic-designs/core/internal";
import { stabiliserIn } from "../chains/base-change.js";
import { blocksJoining, minimalBlocks } from "../chains/blocks.js";
import { disjointProduct, evenPart, symmetricOn } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import { type Effort, effortOf } from "../chains/random.js";
import { OrderedGroup, readWithDegree } from "../permutations/chain-group.js";
import type { PermutationInput } from "../permutations/cycles.js";
import type { PermutationGenerators } from "../permutations/generators.js";
import { type Permutation, toList } from "../permutations/permutation.js";
import { StabiliserChain } from "../permutations/schreier-sims.js";
import { type Action, actionBy, restriction } from "./action.js";
import {
  type Elements,
  readElements,
  readMembers,
  refuseStranger,
  requirePrime,
} from "./arguments.js";
import { centraliserIn } from "./centraliser.js";
import { centreOf } from "./centre.js";
import { type CompositionFactor, compositionFactorsOf } from "./composition.js";
import { derivedSeriesOf, derivedSubgroupOf, normalClosureIn } from "./normal-closure.js";
import type { GroupAction, PermutationGroup } from "./permutation-group.js";
import { orbitsOfSets } from "./sets.js";
import { sylowSubgroupOf } from "./sylow.js";
import { transitivityOf } from "./transitivity.js";

/** The deterministic algorithm gets this many steps, which is all that a small group needs. */
const FIRST_RATION = 2 ** 17;
/** The most images in one list of random elements. */
const MAX_RANDOM_ENTRIES = 2 ** 26;

/**
 * The group that some permutations generate, by the Schreier–Sims algorithm.
 * The automorphism group of a matrix can stand for the generators.
 * Its degree is the least that holds them all, unless `degree` asks for more points.
 *
 * @category Everyday
 * @example permutationGroup(["(0,1,2,3)", "(1,3)"]).smallestSetImage([2, 3]).image // => [0, 1]
 */
export function permutationGroup(
  generators: PermutationGenerators,
  options: StopOptions & { readonly degree?: number } = {},
): PermutationGroup {
  checkOptions("permutationGroup", arguments, 1, ["degree", ...STOPS]);
  const { permutations, degree } = readWithDegree(generators, options);
  const budget = createBudget(options);
  const lists = permutations.map(toList);
  const rationed = new Meter(budget, 0, FIRST_RATION);
  try {
    const chain = StabiliserChain.schreierSims(degree, permutations, rationed);
    return new LargeGroup(degree, lists, chain.order, chain);
  } catch (error) {
    if (error !== rationed) throw error;
  }
  return LargeGroup.of(Group.generatedBy(degree, permutations, effortOf(budget)), lists);
}

function begin(name: string, args: IArguments, position: number): Effort {
  checkOptions(name, args, position, STOPS);
  return effortOf(createBudget(args[position]));
}

const sorted = (blocks: number[][]): number[][] =>
  blocks.map((block) => block.sort(ascending)).sort(compareLists);

/** `order` must be the exact order of the group generated. */
export class LargeGroup extends OrderedGroup implements PermutationGroup {
  /** Without this, stabilisers come from the ordered chain, whatever else has been asked before. */
  #given: Group | undefined;
  #made: Group | undefined;

  static of(G: Group, generators = G.generators.map(toList)): LargeGroup {
    const group = new LargeGroup(G.degree, generators, G.order);
    group.#given = G;
    return group;
  }

  get #G(): Group {
    this.#made ??=
      this.#given ??
      new Group(this.degree, {
        generators: this.generators.map((generator) => Uint16Array.from(generator)),
        order: this.order,
      });
    return this.#made;
  }

  protected override holds(element: Permutation): boolean {
    return this.#given?.contains(element, effortOf(createBudget())) ?? super.holds(element);
  }

  override stabiliser(point: number, options?: StopOptions): PermutationGroup {
    const effort = begin("stabiliser", arguments, 1);
    const x = requireInteger(point, "the point", 0, this.degree - 1);
    if (!this.#given || this.#G.isGiant) return this.setStabiliser([x], controlsOf(options));
    return LargeGroup.of(new Group(this.degree, stabiliserIn(this.#G.chain(effort), x, effort)));
  }

  override setStabiliser(set: ArrayLike<number>, options?: StopOptions): PermutationGroup {
    checkOptions("setStabiliser", arguments, 1, STOPS);
    return this.vectorStabiliser(this.vectorOf(set), controlsOf(options));
  }

  override vectorStabiliser(vector: ArrayLike<number>, options?: StopOptions): PermutationGroup {
    begin("vectorStabiliser", arguments, 1);
    const G = this.#given;
    if (!G?.isGiant) {
      const { degree, generators, order } = super.vectorStabiliser(vector, controlsOf(options));
      return new LargeGroup(degree, generators, order);
    }
    const entries = this.checked(vector);
    const cells = [...groupBy(G.orbits[0], (x) => entries[x]).values()];
    const young = disjointProduct(cells.map((cell) => symmetricOn(G.degree, cell)));
    return LargeGroup.of(new Group(G.degree, G.isEven ? evenPart(young) : young));
  }

  derivedSubgroup(_options?: StopOptions): PermutationGroup {
    return LargeGroup.of(derivedSubgroupOf(this.#G, begin("derivedSubgroup", arguments, 0)));
  }

  derivedSeries(_options?: StopOptions): PermutationGroup[] {
    const series = derivedSeriesOf(this.#G, begin("derivedSeries", arguments, 0));
    return series.map((term, i) => (i === 0 ? this : LargeGroup.of(term)));
  }

  centre(_options?: StopOptions): PermutationGroup {
    return LargeGroup.of(centreOf(this.#G, begin("centre", arguments, 0)));
  }

  centraliser(elements: Elements, _options?: StopOptions): PermutationGroup {
    const effort = begin("centraliser", arguments, 1);
    return LargeGroup.of(centraliserIn(this.#G, readElements(elements, this.degree), effort));
  }

  normalClosure(elements: Elements, _options?: StopOptions): PermutationGroup {
    const effort = begin("normalClosure", arguments, 1);
    return LargeGroup.of(normalClosureIn(this.#G, readMembers(elements, this.#G, effort), effort));
  }

  sylowSubgroup(prime: number, _options?: StopOptions): PermutationGroup {
    const effort = begin("sylowSubgroup", arguments, 1);
    return LargeGroup.of(sylowSubgroupOf(this.#G, requirePrime(prime), effort));
  }

  compositionFactors(_options?: StopOptions): CompositionFactor[] {
    const factors = compositionFactorsOf(this.#G, begin("compositionFactors", arguments, 0));
    return factors.sort(
      (a, b) => Number(a.order - b.order) || Number(a.name > b.name) - Number(a.name < b.name),
    );
  }

  blocksContaining(points: ArrayLike<number>, _options?: StopOptions): number[][] {
    const effort = begin("blocksContaining", arguments, 1);
    const { degree, generators } = this.#G;
    return blocksJoining(degree, generators, range(degree), this.pointsOf(points), effort);
  }

  blocks(_options?: StopOptions): number[][] {
    const effort = begin("blocks", arguments, 0);
    const { generators, orbits } = this.#G;
    if (orbits.length === 1) return sorted(minimalBlocks(generators, orbits[0], effort));
    const message = `blocks needs a group with one orbit on the points that it moves; got ${orbits.length}. Take the image of actionOnOrbit(point) first`;
    throw designError("invalid-input", message);
  }

  transitivity(_options?: StopOptions): number {
    return transitivityOf(this.#G, begin("transitivity", arguments, 0));
  }

  actionOnOrbit(point: number, _options?: StopOptions): GroupAction<number> {
    const effort = begin("actionOnOrbit", arguments, 1);
    const domain = this.orbit(point);
    return this.#published(domain, restriction(this.#G, domain, effort));
  }

  actionOnSets(sets: readonly ArrayLike<number>[], _options?: StopOptions): GroupAction<number[]> {
    const effort = begin("actionOnSets", arguments, 1);
    requireList(sets, "the sets");
    const given = Array.from(sets, (set) => this.pointsOf(set));
    const { domain, imageOf } = orbitsOfSets(this.#G, given, effort);
    return this.#published(domain.map(toList), actionBy(this.#G, domain.length, imageOf, effort));
  }

  randomElements(count: number, options?: StopOptions & { readonly seed?: number }): number[][] {
    checkOptions("randomElements", arguments, 1, ["seed", ...STOPS]);
    const entries = requireInteger(count, "the count", 0) * Math.max(16, this.degree);
    const message = `a list of random elements is limited to ${MAX_RANDOM_ENTRIES} images; got ${count} elements of degree ${this.degree}`;
    requireAtMost(entries, MAX_RANDOM_ENTRIES, message);
    const effort = effortOf(createBudget(options), options?.seed);
    return range(count).map(() => toList(this.#G.random(effort)));
  }

  private pointsOf(set: ArrayLike<number>): number[] {
    this.vectorOf(set);
    return toList(set);
  }

  /** The generators of the image are the images of the generators. */
  #published<Item>(domain: Item[], { image, kernel, imageOf, lift }: Action): GroupAction<Item> {
    const G = this.#G;
    const images = this.generators.map((g) => toList(imageOf(Uint16Array.from(g))));
    return {
      domain,
      image: LargeGroup.of(image, images),
      kernel: LargeGroup.of(kernel),
      imageOf: (member: PermutationInput) =>
        toList(imageOf(readMembers([member], G, effortOf(createBudget()))[0])),
      preimageOf(target: PermutationInput) {
        const [element] = readElements([target], image.degree);
        return toList(lift(element) ?? refuseStranger(element, "the image"));
      },
    };
  }
}
