// Random elements only ever suggest. Whatever is concluded from them is proved by other means.
import { type Budget, createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { applyTo, identityPermutation, type Permutation } from "../permutations/permutation.js";

/** A budget, and the random numbers of one computation. */
export interface Effort {
  spend(steps: number): void;
  below(bound: number): number;
}

/** Each call starts from the same seed, so that equal input gives equal generators. */
export function effortOf(budget: Pick<Budget, "spend">, seed = 0): Effort {
  return { spend: (steps) => budget.spend(steps), below: createRandom(seed).below };
}

/** Each call gives a new array. */
export type Source = () => Permutation;

const SLOTS = 6;
const WARM_UP = 16;

/** Of many generators, each step takes only this many, once the slots are filled. */
const WINDOW = 32;

/** Multiplies a slot by a random subproduct, which escapes any proper subgroup half of the time. */
export function stirring(
  generators: readonly Permutation[],
  effort: Effort,
): (slot: Permutation) => Permutation {
  let [calls, next] = [0, 0];
  return (slot) => {
    const count = Math.min(generators.length, calls++ < SLOTS ? Infinity : WINDOW);
    effort.spend(slot.length * (count + 1));
    for (let i = 0; i < count; i++, next = (next + 1) % generators.length) {
      if (effort.below(2)) applyTo(slot, generators[next]);
    }
    return slot;
  };
}

/** Product replacement with an accumulator, on a few slots that `feed` keeps multiplying. */
export function productReplacement(
  degree: number,
  feed: (slot: Permutation) => Permutation,
  effort: Effort,
): Source {
  const slots = range(SLOTS).map(() => feed(identityPermutation(degree)));
  const walker = identityPermutation(degree);
  function step(): number {
    const i = effort.below(SLOTS);
    applyTo(walker, applyTo(slots[i], slots[(i + 1 + effort.below(SLOTS - 1)) % SLOTS]));
    return i;
  }
  for (let round = 0; round < WARM_UP; round++) step();
  return () => {
    const i = effort.below(SLOTS);
    slots[i] = feed(slots[i]);
    step();
    return walker.slice();
  };
}

/** Nearly uniform members of the group that some permutations generate. */
export function sourceOf(
  degree: number,
  generators: readonly Permutation[],
  effort: Effort,
): Source {
  return productReplacement(degree, stirring(generators, effort), effort);
}
