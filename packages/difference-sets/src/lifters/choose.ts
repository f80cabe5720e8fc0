// Reads a plan: makes the lifter of the first way that applies to a step.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { chainGroup } from "@algebraic-designs/finite-groups/internal";
import { powerMap } from "../basics/abelian.js";
import { type Cosets, fibresOf, isQuotient, type Layer, layerOf } from "../basics/layer.js";
import { newCharacters } from "../characters/classes.js";
import {
  FEW_BITS,
  FEW_CHARACTERS,
  FEW_SIGNS,
  SMALL_HALVING,
  SMALL_LAYER,
} from "../plans/cutoffs.js";
import type { Plan, Trait, Way } from "../plans/plans.js";
import { BacktrackingLifter } from "./backtracking-lifter.js";
import { chooseBlocks } from "./blocks.js";
import { characterLifter } from "./character-lifter.js";
import { FrobeniusLifter, isFrobeniusStep } from "./frobenius-lifter.js";
import { HalvingLifter } from "./halving-lifter.js";
import { LatticeLifter } from "./lattice-lifter.js";
import type { Lifter } from "./lifter.js";
import { MeetingLifter } from "./meeting-lifter.js";
import { guaranteedMultiplier } from "./multiplier.js";
import { OrbitLifter } from "./orbit-lifter.js";
import { linesOf, PlaneLifter } from "./plane-lifter.js";
import { Quartets, quartetKernel } from "./quartets.js";
import { RacingLifter } from "./racing-lifter.js";
import { isThirdingStep, ThirdingLifter } from "./thirding-lifter.js";

/** A step of the equation X·X⁽⁻¹⁾ = `target` in a group. */
export interface StepShape {
  readonly group: FiniteGroup;
  readonly target: readonly number[];
  readonly coarse: Cosets;
  readonly fine: Cosets;
  /** Generators of the symmetries that fix every coarse coset. */
  readonly symmetries: readonly (readonly number[])[];
}

export function chooseLifter(plan: Plan, step: StepShape, budget: Budget): Lifter | undefined {
  const { group, target, coarse, fine, symmetries } = step;
  const lattice = (): Lifter => new LatticeLifter(group, target, coarse, fine);
  if (!isQuotient(coarse) || !isQuotient(fine))
    return uses(plan, "lattice") ? lattice() : undefined;
  const halves = fine.group.order === 2 * coarse.group.order;
  const t = uses(plan, "multiplier") ? guaranteedMultiplier(fine) : undefined;
  let listed: { added: ReturnType<typeof newCharacters> } | undefined;
  const added = (): ReturnType<typeof newCharacters> => {
    listed ??= { added: newCharacters(coarse, fine) };
    return listed.added;
  };
  const signs = halves && isFlat(coarse, fine) ? coarse.group.order : 0;
  const traits: Record<Trait, () => boolean> = {
    notNormal: () => false,
    large: () => fine.group.order > (halves ? smallHalving(fine) : SMALL_LAYER),
    manyOrbits: () => !t || bitsOf(fine, t) > FEW_BITS,
    fewCharacters: () => !halves || (added()?.length ?? 0) <= FEW_CHARACTERS,
    someFreeSigns: () => signs > FEW_SIGNS && signs <= 2 * FEW_SIGNS,
    manyFreeSigns: () => signs > 2 * FEW_SIGNS,
  };
  const makers: Record<Way["lifter"], (way: Way) => Lifter | false | undefined> = {
    lattice,
    characters() {
      // Pruning leaves about the square root of the choices on the orbits. The lists may cost as much.
      const most = t ? 100 * 2 ** (bitsOf(fine, t) / 2) : Infinity;
      const [characters, quota] = [added(), Math.min(plan.listing ?? Infinity, most)];
      return characters && characterLifter(coarse, fine, characters, quota, budget);
    },
    frobenius: () => isFrobeniusStep(coarse, fine, symmetries) && new FrobeniusLifter(coarse, fine),
    planes() {
      const directions = linesOf(coarse, fine)?.map((line) => {
        const smaller = stepToQuotient(step, line);
        return { layer: smaller.fine, lifter: chooseLifter(plan, smaller, budget) as Lifter };
      });
      return directions && new PlaneLifter(coarse, fine, directions);
    },
    thirding: () => isThirdingStep(coarse, fine) && new ThirdingLifter(coarse, fine, symmetries),
    multiplier: () =>
      t !== undefined && new OrbitLifter(coarse, fine, symmetries, (L) => powerMap(L.group, t)),
    halving: () => halves && new HalvingLifter(coarse, fine, symmetries),
    meeting({ blocks, keyed, capacity }) {
      const cut = chooseBlocks(coarse, fine, blocks);
      return cut && new MeetingLifter(coarse, fine, symmetries, cut, keyed, capacity);
    },
    quartets() {
      const kernel = quartetKernel(coarse, fine);
      const cut = kernel && chooseBlocks(coarse, fine, [4]);
      if (!kernel || !cut) return undefined;
      const opposite = cut.blocks.findIndex(([b]) => b > 0 && coarse.group.inverse(b) === b);
      const quartets = new Quartets(kernel, cut.inside, opposite);
      return new MeetingLifter(coarse, fine, symmetries, cut, false, undefined, quartets);
    },
    backtracking: () => new BacktrackingLifter(coarse, fine, symmetries),
  };
  const make = (way: Way): Lifter | undefined => {
    const { when = [], rivals } = way;
    const lifter = when.every((trait) => traits[trait]()) && makers[way.lifter](way);
    return lifter ? (rivals ? new RacingLifter(lifter, rivals, make) : lifter) : undefined;
  };
  return plan.ways.reduce<Lifter | undefined>((lifter, way) => lifter ?? make(way), undefined);
}

/** The step to a normal subgroup of the fine layer in its kernel, with no symmetries but translations. */
function stepToQuotient(step: StepShape, normal: readonly number[]): StepShape & { fine: Layer } {
  const { group, target, coarse } = step;
  const { subgroup, projection, minimum, maximum, sum } = step.fine as Layer;
  const bounds = { minimum: minimum / subgroup.length, maximum: maximum / subgroup.length };
  const above = range(group.order).filter((g) => normal.includes(projection[g]));
  const fine = layerOf(group, above, { target, sum, ...bounds });
  const [kernel] = fibresOf(coarse, fine);
  const symmetries = kernel.map((k) => fine.target.map((_, x) => fine.group.multiply(x, k)));
  return { group, target, coarse, fine, symmetries };
}

/** The multiplier that a step to this layer is sure to use, if there is one. */
export function multiplierOf(plan: Plan, layer: Layer): number | undefined {
  const t = uses(plan, "multiplier") ? guaranteedMultiplier(layer) : undefined;
  return t && (!uses(plan, "characters") || bitsOf(layer, t) <= FEW_BITS) ? t : undefined;
}

function uses({ ways }: Plan, lifter: Way["lifter"]): boolean {
  return ways.some((way) => way.lifter === lifter);
}

/** Whether the only sum is constant and each coefficient has two values, so that every sign is free. */
function isFlat({ group, target, sum }: Layer, { minimum, maximum }: Layer): boolean {
  return target[0] * group.order === sum ** 2 && maximum - minimum === 1;
}

/** Halving is at its best on sets, whose full and empty cosets have no sign to choose. */
function smallHalving({ minimum, maximum }: Layer): number {
  if (minimum < 0) return FEW_SIGNS;
  return maximum - minimum > 2 ? SMALL_HALVING / 2 : SMALL_HALVING;
}

/** About how many bits choose a vector that a multiplier fixes, given the variance of its entries. */
function bitsOf({ group, target, sum, minimum, maximum }: Layer, multiplier: number): number {
  const orbits = chainGroup([powerMap(group, multiplier)]).orbits().length;
  const width = Math.log2(maximum - minimum + 1);
  // The pruning needs terms that are not negative. After a shift it is so weak that a bit counts double.
  if (minimum < 0) return 2 * orbits * width;
  const variance = target[0] / group.order - (sum / group.order) ** 2;
  const sparse = variance * Math.log2(Math.E / variance);
  const each = variance < 0.25 ? sparse : Math.log2(2 * Math.PI * Math.E * variance) / 2;
  return orbits * Math.min(each, width);
}
