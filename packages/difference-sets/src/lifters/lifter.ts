import type { Budget } from "@algebraic-designs/core";

/** How a step is solved. More may be added. */
export type StepMethod =
  | "halving"
  | "meeting"
  | "backtracking"
  | "multiplier"
  | "characters"
  | "lattice"
  | "planes"
  | "thirding";

/** Takes a solution. The array is reused afterwards. */
export type Emit = (solution: Int32Array) => void;

/** Generators of the symmetries that keep both the sum at hand and a set of coarse cosets. */
export type SymmetriesKeeping = (cosets: readonly number[]) => number[][];

/**
 * Solves one step of the refinement. It is made with the generators of a group of symmetries that
 * fix every coarse coset, and gives at least one solution from each orbit of that group.
 */
export interface Lifter {
  /** How the last sum was lifted. A lifter may hand a hard sum to another method. */
  readonly method: StepMethod;
  /**
   * Emits the solutions in the fine layer that map to `sum`, a solution in the coarse layer. It may
   * also leave out their images under the symmetries that `keeping` gives. If `emit` or the
   * budget throws, the lifter can still be used again.
   */
  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget, keeping?: SymmetriesKeeping): void;
  /** Moves a solution to the one in its orbit that `lift` emits, where that is cheap. */
  normalise?(solution: Int32Array): void;
}
