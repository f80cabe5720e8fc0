// A plan says which method solves which step. Every plan gives the same classes, at its own speed.
// Saved tasks depend on the plans here, so a change to one needs a new version of the searches.
import { LISTING, PLAIN_ORDER, THREE_BLOCK_CAPACITY } from "./cutoffs.js";

/** What can be said of a step. `lifters/choose.ts` defines each. */
export type Trait =
  "notNormal" | "large" | "manyOrbits" | "fewCharacters" | "someFreeSigns" | "manyFreeSigns";

/** A lifter, for the steps that have all of some traits. */
export interface Way {
  readonly lifter:
    | "lattice"
    | "characters"
    | "frobenius"
    | "planes"
    | "thirding"
    | "quartets"
    | "multiplier"
    | "halving"
    | "meeting"
    | "backtracking";
  readonly when?: readonly Trait[];
  /** For meeting: the numbers of blocks, best first. */
  readonly blocks?: readonly number[];
  /** For meeting: whether three mirrored blocks are matched by their keys. */
  readonly keyed?: boolean;
  /** For meeting: the most integers in the parts of one block. */
  readonly capacity?: number;
  /** The ways that race this one for each sum that takes it long. */
  readonly rivals?: readonly Way[];
}

export interface Plan {
  /** A step is solved in the first of these ways that applies to it. */
  readonly ways: readonly Way[];
  /** Whether series with subgroups that are not normal are tried. */
  readonly anySeries?: boolean;
  /** The most steps for listing the values of one character. */
  readonly listing?: number;
}

/** Above a constant sum, as across a forbidden subgroup, halving would try every sign. */
const FOR_MANY_SIGNS: Way = { lifter: "meeting", when: ["manyFreeSigns"] };
const FOR_SOME_SIGNS: Way = { lifter: "meeting", when: ["someFreeSigns"], blocks: [2] };

/** It has little to set up, which suits sets in small groups. */
export const PLAIN: Plan = {
  ways: [
    { lifter: "lattice", when: ["notNormal"] },
    { lifter: "multiplier" },
    FOR_MANY_SIGNS,
    FOR_SOME_SIGNS,
    { lifter: "halving" },
    { lifter: "meeting", when: ["large"] },
    { lifter: "backtracking" },
  ],
};

export const FULL: Plan = {
  ways: [
    { lifter: "lattice", when: ["notNormal"] },
    { lifter: "characters", when: ["large", "manyOrbits", "fewCharacters"] },
    { lifter: "frobenius" },
    { lifter: "multiplier" },
    FOR_MANY_SIGNS,
    FOR_SOME_SIGNS,
    {
      lifter: "halving",
      when: ["large"],
      rivals: [
        { lifter: "meeting", blocks: [4, 3, 5], keyed: true },
        { lifter: "meeting", blocks: [2], keyed: true },
      ],
    },
    { lifter: "halving" },
    { lifter: "meeting", when: ["large"], keyed: true },
    { lifter: "backtracking" },
  ],
  anySeries: true,
  listing: LISTING,
};

/**
 * Meeting prefers four blocks, whose lists are short. In a last step of order 3, three mirrored blocks
 * can be far quicker, as their keys leave few parts to put together.
 */
export const THREE_BLOCKS: Plan = {
  ways: [{ lifter: "meeting", blocks: [3], keyed: true, capacity: THREE_BLOCK_CAPACITY }],
};

export const THIRDING: Plan = { ways: [{ lifter: "thirding" }] };

/** For chosen routes. It has no multipliers, since the steps inside a plane must lift the sum itself. */
export const SPECIAL: Plan = {
  ways: [
    { lifter: "planes" },
    { lifter: "thirding" },
    { lifter: "quartets" },
    { lifter: "characters", when: ["large"] },
    { lifter: "halving" },
    { lifter: "meeting", when: ["large"], keyed: true },
    { lifter: "backtracking" },
  ],
  listing: LISTING,
};

/** What a job says of its plan. */
export interface Wishes {
  readonly equation: { readonly minimum: number };
  /** By default it goes by the order of the group and the signs of the coefficients. */
  readonly plan?: Plan;
  /** False to use no multipliers: neither those of solutions nor those of character values. */
  readonly multipliers?: boolean;
}

export function choosePlan(order: number, { equation, plan, multipliers = true }: Wishes): Plan {
  const chosen = plan ?? (order <= PLAIN_ORDER && equation.minimum >= 0 ? PLAIN : FULL);
  const usable = ({ lifter }: Way): boolean =>
    multipliers || (lifter !== "multiplier" && lifter !== "characters");
  return { ...chosen, ways: chosen.ways.filter(usable) };
}
