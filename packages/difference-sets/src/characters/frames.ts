// The coordinates in which a lattice of cyclotomic integers is searched.
import type { Budget } from "@algebraic-designs/core";
import {
  dot,
  type Orthogonalised,
  reduceBasis,
} from "@algebraic-designs/smith-normal-form/internal";
import {
  combination,
  formOf,
  kernelModulo,
  reduceModulo,
  unitVectors,
  type Vector,
} from "../lattices/sublattices.js";
import { SPLITTING } from "../plans/cutoffs.js";
import type { CyclotomicRing } from "./cyclotomic.js";
import type { PrimeIdeals } from "./prime-ideals.js";

/** That the ideal t divides an element k times or more. Without t, that every ideal does. */
export type Demand = readonly [k: number, t?: number];

export type LinearMap = (x: Vector) => Vector;

export interface Frame {
  /** A basis of the whole lattice. */
  readonly basis: Vector[];
  /** What the coordinates stand for, on the powers of ζ. */
  readonly axes: readonly Vector[];
  /** The branches of a sphere that cost as much as one more choice of ideals. */
  readonly splittingCost: number;
  /** A congruence to a greater modulus is solved in stages, which keeps the entries small. */
  readonly maxModulus: number;
  /** Reduces a basis in place, for the inner product Tr(x·ȳ). */
  reduce(basis: Vector[]): Orthogonalised;
  /** A map to residues, whose kernel is what meets the demands on some distinct ideals. */
  residues(ideals: PrimeIdeals, demands: readonly Demand[]): LinearMap;
}

export type Framing = (ring: CyclotomicRing, lattice: Vector[], budget: Budget) => Frame;

/** The ring's own coordinates, which need no setting up. */
export const ringFrame: Framing = (ring, lattice, budget) => ({
  basis: lattice,
  axes: ring.roots.slice(0, ring.degree),
  splittingCost: 2 * ring.degree ** 2 + 8 * lattice.length ** 2,
  maxModulus: Infinity,
  reduce: (basis) => reduceBasis(basis, (x) => ring.traces(x), budget),
  residues(ideals, demands) {
    const tests = demands.map(([k, t]) => ideals.test(k, t, budget));
    const test = tests.reduce((sum, other) => sum.map((x, i) => x + other[i]));
    return (x) => ideals.times(x, test);
  },
});

/** Coordinates in the lattice itself. Then a choice of ideals costs nothing for the ring's degree. */
export const latticeFrame: Framing = (ring, lattice, budget) => {
  const whole = ringFrame(ring, lattice, budget);
  const forms = lattice.map(formOf);
  const skew = lattice
    .map((x) => ring.traces(x))
    .map((x) => Float64Array.from(forms, (form) => form(x)));
  // The coordinates are on a reduced basis. The given one is sparse, and so quick to multiply.
  const reduced = unitVectors(lattice.length);
  reduceFully(reduced, skew, budget);
  const gram = reduced
    .map((x) => combination(x, skew))
    .map((x) => Float64Array.from(reduced, (y) => dot(x, y)));
  const known = new Map<string, Vector[][]>();
  /** For each k, linear forms that vanish modulo pᵉ iff the ideal divides k times. */
  const congruencesOf = (ideals: PrimeIdeals, t: number | undefined): Vector[][] => {
    const { multiplicity, modulus, pi } = ideals;
    budget.spend(4 * ring.degree ** 2);
    let images = lattice.map(whole.residues(ideals, [[multiplicity, t]]));
    const congruences: Vector[][] = [[]];
    for (let k = multiplicity; k > 0; k--) {
      budget.spend(20 * ring.degree * lattice.length);
      const [columns, used]: [number[], Vector[]] = [[], images];
      images = used.map((image) => ideals.times(pi, image));
      const copies = used.map((image) => image.slice());
      kernelModulo(unitVectors(lattice.length), copies, modulus, budget, columns);
      congruences[k] = columns
        .map((c) => Float64Array.from(used, (image) => image[c]))
        .map((row) => Float64Array.from(reduced, (x) => dot(x, row) % modulus));
    }
    return congruences;
  };
  return {
    basis: unitVectors(lattice.length),
    axes: reduced.map((x) => combination(x, lattice)),
    maxModulus: 32,
    splittingCost: SPLITTING * lattice.length ** 3,
    reduce: (basis) => reduceFully(basis, gram, budget),
    residues(ideals, demands) {
      const rows = demands.flatMap(([k, t]) => {
        const key = `${ideals.p} ${t && ideals.names[t]}`;
        const congruences = known.get(key) ?? congruencesOf(ideals, t);
        known.set(key, congruences);
        return congruences[k];
      });
      return (x) => {
        const residues = new Float64Array(rows.length);
        for (let i = 0; i < rows.length; i++) residues[i] = dot(rows[i], x);
        return reduceModulo(residues, ideals.modulus);
      };
    },
  };
};

/** Rounding can end the reduction of long vectors too soon, and then it is done again. */
function reduceFully(basis: Vector[], gram: readonly Vector[], budget: Budget): Orthogonalised {
  for (let round = 1; ; round++) {
    const shape = reduceBasis(basis, (x) => combination(x, gram), budget);
    const { squares } = shape;
    if (round === 3 || squares.every((square, k) => 2 * square > (squares[k - 1] ?? 0)))
      return shape;
  }
}
