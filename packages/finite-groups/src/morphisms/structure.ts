import { mix } from "@algebraic-designs/core/internal";
import type { Colouring } from "./colours.js";

/** Something on a group's elements, such as a design. The automorphisms that keep it form a group. */
export interface Structure {
  readonly keeps: (automorphism: ArrayLike<number>) => boolean;
  /** A value for each element, which those automorphisms keep. */
  readonly values: ArrayLike<number>;
  /** The values once some elements are told apart by position. They move with those elements. */
  beside(elements: readonly number[]): ArrayLike<number>;
}

/** The colours that only the automorphisms of a structure need keep. */
export function colouringWith(colouring: Colouring, structure: Structure): Colouring {
  return {
    initial: colouring.initial.map((colour, a) => mix(colour, structure.values[a])),
    singleOut(colours, generators, elements): Int32Array {
      const values = structure.beside(elements);
      const refined = colours.map((colour, a) => mix(colour, values[a]));
      return colouring.singleOut(refined, generators, elements);
    },
  };
}
