// The action of Aut(G) on H²(G, ±1). An automorphism φ takes f to f(φ·, φ·), whose matrix has the
// same rows and columns in another order. So the classes of an orbit have equally many Hadamard
// cocycles, with equivalent matrices.

import type { Budget } from "@algebraic-designs/core";
import { range, requireAtMost } from "@algebraic-designs/core/internal";
import { automorphismChain } from "@algebraic-designs/finite-groups/internal";
import { combine } from "@algebraic-designs/fp-linear-algebra/internal";
import { type Bits, bitsOf } from "../basics/cocycle.js";
import { type CocycleBasis, representativesOf } from "../basis.js";
import { decompose } from "../coordinates.js";

/** Every class is visited once. C2^6 has dimension 21. */
const MAX_DIMENSION = 21;

/** Returns the dimension of H²(G, ±1), unless it is past the limit. */
export function requireFewClasses(basis: CocycleBasis): number {
  const dimension = representativesOf(basis).length;
  const message = `an exhaustive search is limited to 2^${MAX_DIMENSION} cohomology classes; got 2^${dimension}`;
  requireAtMost(dimension, MAX_DIMENSION, message);
  return dimension;
}

/** An orbit of cohomology classes, which are numbered as for `classRepresentative`. */
export interface ClassOrbit {
  readonly least: number;
  readonly size: number;
}

export class CohomologyAction {
  private readonly dimension: number;
  private readonly generators: readonly (readonly number[])[];
  /** The class to which each generator takes each representative of the basis. */
  private readonly matrices: number[][];

  constructor(
    private readonly basis: CocycleBasis,
    private readonly budget: Budget,
  ) {
    const spanning = representativesOf(basis).map((f) => bitsOf(f));
    const dimension = requireFewClasses(basis);
    this.dimension = dimension;
    this.generators = automorphismChain(basis.group, budget.options).generators;
    const moved = this.generators.flatMap((map) => spanning.map((f) => pullBack(f, map)));
    const images = (decompose(basis.group, spanning, moved) as number[][]).map((exponents) =>
      range(dimension).reduce((number, i) => number | (exponents[i] << i), 0),
    );
    this.matrices = this.generators.map((_, i) => images.slice(i * dimension, (i + 1) * dimension));
  }

  orbits(): ClassOrbit[] {
    const seen = new Uint8Array(2 ** this.dimension);
    const orbits: ClassOrbit[] = [];
    for (let least = 0; least >= 0; least = seen.indexOf(0, least)) {
      const orbit = [least];
      seen[least] = 1;
      for (const member of orbit) {
        for (const matrix of this.matrices) {
          const image = combine(matrix, member);
          if (!seen[image]) orbit.push(image);
          seen[image] = 1;
        }
        this.budget.spend(this.dimension * this.matrices.length);
      }
      orbits.push({ least, size: orbit.length });
    }
    return orbits;
  }

  /** For each class in the orbit of `start`, one automorphism that takes `start` there. */
  transversal(start: number): Uint8Array[] {
    const maps = new Map([[start, Uint8Array.from(range(this.basis.group.order))]]);
    for (const [member, map] of maps) {
      this.budget.spend(this.generators.length * map.length);
      for (const [i, generator] of this.generators.entries()) {
        const image = combine(this.matrices[i], member);
        if (!maps.has(image))
          maps.set(
            image,
            Uint8Array.from(generator, (g) => map[g]),
          );
      }
    }
    return [...maps.values()];
  }
}

export const pullBack =
  (f: Bits, map: ArrayLike<number>): Bits =>
  (g, h) =>
    f(map[g], map[h]);
