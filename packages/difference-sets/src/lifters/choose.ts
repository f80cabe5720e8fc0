import type { Budget } from "@algebraic-designs/core";
import { permutationGroup } from "@algebraic-designs/finite-groups";
import { powerMap } from "../basics/abelian.js";
import type { Layer } from "../basics/layer.js";
import { newCharacters } from "../characters/classes.js";
import { BacktrackingLifter } from "./backtracking-lifter.js";
import { chooseBlocks } from "./blocks.js";
import { characterLifter } from "./character-lifter.js";
import { FrobeniusLifter, isFrobeniusStep } from "./frobenius-lifter.js";
import { HalvingLifter } from "./halving-lifter.js";
import type { Lifter } from "./lifter.js";
import { MeetingLifter } from "./meeting-lifter.js";
import { OrbitLifter } from "./orbit-lifter.js";
import { RacingLifter } from "./racing-lifter.js";

/** In a layer of at most this order, backtracking is over before anything else is set up. */
const SMALL_LAYER = 12;
/** All choices of this many signs are quick to list. */
const FEW_SIGNS = 20;

/** Up to this order, halving alone is quick for sets. */
const SMALL_HALVING = 64;
/** With more new classes of characters than this, a step of order 2 is better left to halving. */
const FEW_CHARACTERS = 12;
/** Backtracking over the orbits of a multiplier is quick while their values hold this many bits. */
const FEW_BITS = 32;
/** The most steps for listing the values of one character. */
const MAX_LISTING = 2e10;

/** About how many bits choose a vector that a multiplier fixes, given the variance of its entries. */
function bitsOf({ group, target, sum, minimum, maximum }: Layer, multiplier: number): number {
  const orbits = permutationGroup([powerMap(group, multiplier)]).orbits().length;
  const range = Math.log2(maximum - minimum + 1);
  // The pruning needs terms that are not negative. After a shift it is so weak that a bit counts double.
  if (minimum < 0) return 2 * orbits * range;
  const variance = target[0] / group.order - (sum / group.order) ** 2;
  const sparse = variance * Math.log2(Math.E / variance);
  const each = variance < 0.25 ? sparse : Math.log2(2 * Math.PI * Math.E * variance) / 2;
  return orbits * Math.min(each, range);
}

export function hasFewOrbits(layer: Layer, multiplier: number): boolean {
  return bitsOf(layer, multiplier) <= FEW_BITS;
}

/** What a step may use. */
export interface Means {
  /** Generators of the symmetries that fix every coarse coset. */
  readonly symmetries: readonly (readonly number[])[];
  readonly multiplier?: number;
  readonly characters: boolean;
  readonly listing?: number;
}

/** Improves on `lifterFor` where that would be slow. */
export function quickestLifter(
  coarse: Layer,
  fine: Layer,
  { symmetries, multiplier, characters, listing = MAX_LISTING }: Means,
  budget: Budget,
): Lifter {
  const { order } = fine.group;
  const halves = order === 2 * coarse.group.order;
  // Halving is at its best on sets, whose full and empty cosets have no sign to choose.
  const bound = fine.maximum - fine.minimum > 2 ? SMALL_HALVING / 2 : SMALL_HALVING;
  const small = order <= (!halves ? SMALL_LAYER : fine.minimum < 0 ? FEW_SIGNS : bound);
  if (characters && !small && !(multiplier && hasFewOrbits(fine, multiplier))) {
    const added = newCharacters(coarse, fine);
    // Pruning leaves about the square root of the choices on the orbits. The lists may cost as much.
    const quota = Math.min(
      listing,
      multiplier ? 100 * 2 ** (bitsOf(fine, multiplier) / 2) : Infinity,
    );
    const lifter =
      added &&
      (!halves || added.length <= FEW_CHARACTERS) &&
      characterLifter(coarse, fine, added, quota, budget);
    if (lifter) return lifter;
  }
  if (isFrobeniusStep(coarse, fine, symmetries)) return new FrobeniusLifter(coarse, fine);
  const meeting = (counts?: number[]): Lifter | undefined => {
    const blocks = chooseBlocks(coarse, fine, counts);
    return blocks && new MeetingLifter(coarse, fine, symmetries, blocks, true);
  };
  if (!multiplier && !halves && !small)
    return meeting() ?? new BacktrackingLifter(coarse, fine, symmetries);
  const plain = lifterFor(coarse, fine, symmetries, multiplier);
  return plain.method === "halving" && !small
    ? new RacingLifter(plain, [() => meeting([4, 3, 5]), () => meeting([2])])
    : plain;
}

/**
 * With a `multiplier`, the lifter gives solutions above translates of its sum too. The tasks of
 * version 1 depend on the choices here, and on the steps that these lifters count.
 */
export function lifterFor(
  coarse: Layer,
  fine: Layer,
  symmetries: readonly (readonly number[])[],
  multiplier?: number,
): Lifter {
  if (multiplier !== undefined) {
    return new OrbitLifter(coarse, fine, symmetries, ({ group }) => powerMap(group, multiplier));
  }
  const { order } = fine.group;
  if (order === 2 * coarse.group.order) {
    // Above a constant sum, as across a forbidden subgroup, every sign is free.
    const signs = coarse.group.order;
    const flat = coarse.target[0] * signs === coarse.sum ** 2 && fine.maximum - fine.minimum === 1;
    const blocks =
      flat &&
      signs > FEW_SIGNS &&
      chooseBlocks(coarse, fine, signs > 2 * FEW_SIGNS ? undefined : [2]);
    return blocks
      ? new MeetingLifter(coarse, fine, symmetries, blocks)
      : new HalvingLifter(coarse, fine, symmetries);
  }
  const blocks = order > SMALL_LAYER ? chooseBlocks(coarse, fine) : undefined;
  return blocks
    ? new MeetingLifter(coarse, fine, symmetries, blocks)
    : new BacktrackingLifter(coarse, fine, symmetries);
}
