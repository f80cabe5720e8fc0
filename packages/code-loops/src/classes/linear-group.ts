// Subgroups of GL(d, 2). A matrix is the list of the images of the unit masks.
import type { Budget, Random } from "@algebraic-designs/core";
import { chainGroup, simsMethod } from "@algebraic-designs/finite-groups/internal";
import { combine, MaskSpan } from "@algebraic-designs/fp-linear-algebra/internal";
import { spanOf, unitMasks } from "../basics/masks.js";
import { generalLinearOrder } from "./general-linear.js";

export type Matrix = readonly number[];

export interface LinearGroup {
  readonly generators: readonly Matrix[];
  readonly order: bigint;
}

/** v ↦ g(h(v)). */
export function product(g: Matrix, h: Matrix): number[] {
  return h.map((image) => combine(g, image));
}

export function inverse(g: Matrix): Matrix {
  const space = new MaskSpan(g);
  return unitMasks(g.length).map((unit) => space.coordinates(unit));
}

/** A cyclic shift and a transvection generate GL(d, 2). */
export function generalLinearGroup(dimension: number): LinearGroup {
  const units = unitMasks(dimension);
  const generators = dimension < 2 ? [] : [[...units.slice(1), 1], units.with(0, 3)];
  return { generators, order: generalLinearOrder(dimension) };
}

/** A search among the members that fix the first i vectors of a basis. */
interface Step {
  /** They include the orbit of vector i. */
  readonly candidates: Iterable<number>;
  /** A member that takes vector i to `candidate`, if there is one. */
  find(candidate: number): Matrix | undefined;
}

/** The group that a search finds, by Sims's method on the masks. */
export function linearGroup(basis: readonly number[], stepAt: (i: number) => Step): LinearGroup {
  const { order, found } = simsMethod(1 << basis.length, basis, (i) => {
    const { candidates, find } = stepAt(i);
    return {
      candidates,
      find(candidate: number): Int32Array | undefined {
        const matrix = find(candidate);
        return matrix && spanOf(matrix);
      },
    };
  });
  const units = unitMasks(basis.length);
  return { order, generators: found.map((member) => units.map((unit) => member[unit])) };
}

/** Draws members of a group that is not trivial, by product replacement. */
export function randomMembers({ generators }: LinearGroup, random: Random): () => Matrix {
  const pool = [...generators, ...generators, ...generators, ...generators];
  let member = pool[0];
  function next(): Matrix {
    const i = random.below(pool.length);
    const j = (i + 1 + random.below(pool.length - 1)) % pool.length;
    pool[i] = product(pool[i], pool[j]);
    member = product(member, pool[i]);
    return member;
  }
  for (let round = 0; round < 8 * pool.length; round++) next();
  return next;
}

/** Draws members of a group of known order until they generate it. Chance decides only the time. */
export function generatedBy(draw: () => Matrix, order: bigint, budget: Budget): LinearGroup {
  const generators: Matrix[] = [];
  const permutations: Int32Array[] = [];
  for (let reached = 1n; reached < order; ) {
    const g = draw();
    const larger = chainGroup([...permutations, spanOf(g)], budget.options).order;
    if (larger === reached) continue;
    generators.push(g);
    permutations.push(spanOf(g));
    reached = larger;
  }
  return { generators, order };
}
