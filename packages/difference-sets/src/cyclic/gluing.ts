// Solves X·X⁽⁻¹⁾ = n + μG in a cyclic group of order m, by choosing χ_d(X) for each divisor d of m,
// from the top down. So it never lists the sums on small quotients, which can be very many.
//
// Let the integer vector R have the values that are chosen so far. Those orders include their own
// multiples, so X − R is a sum of integer vectors whose periods are d and the later divisors. Hence
//
// - χ_d(X) = χ_d(R) + (m/d)·χ_d(W) for an integer vector W of period d, which is then added to R;
// - the differences of the rung kill the later periods, so they are the same for X and for R + W.
//
// The first is a congruence, which soon leaves no choice. The second is held against the bounds on X.
import { type Budget, designError } from "@algebraic-designs/core";
import { gcd, groupBy, mix, range } from "@algebraic-designs/core/internal";
import { addMultiple } from "@algebraic-designs/smith-normal-form/internal";
import { compareMoved, greatestRotation, moved } from "../characters/rotations.js";
import type { WeilNumbers } from "../characters/weil-numbers.js";
import { reduceModulo, type Vector } from "../lattices/sublattices.js";
import { differences, type Rung, rungsOf, toBasis } from "./rungs.js";

export interface CyclicEquation {
  readonly order: number;
  /** The n, which is positive. */
  readonly norm: number;
  readonly sum: number;
  readonly minimum: number;
  readonly maximum: number;
}

/** A value α of χ_d, up to the powers of ζ. */
interface Value {
  /** The traces of α·ζ⁻ᵃ. They are d times a vector with the value α. */
  readonly traces: Vector;
  readonly differences: Vector;
  /** A place of the greatest difference. */
  readonly peak: number;
}

/** The map g ↦ t·g + shift. */
type Symmetry = readonly [t: number, shift: number];

/** Below this, sums of products of an entry with the order stay exact. */
const MAX_ENTRY = 2 ** 24;

export class Gluing {
  private readonly rungs: Rung[];
  /** For each rung, its values by the hash of their residues. */
  private readonly shelves: Map<number, Value[]>[] = [];

  constructor(
    private readonly equation: CyclicEquation,
    primes: readonly number[],
    private readonly numbers: WeilNumbers,
  ) {
    this.rungs = rungsOf(equation.order, primes);
  }

  /**
   * One solution from each class under translations and automorphisms, and nothing at each branch, so
   * that searches can take turns. The order is above 1. Throws `limit-exceeded` if the values of a
   * character cannot be listed.
   */
  *solutions(budget: Budget): Generator<Vector | undefined> {
    const { order, minimum, maximum } = this.equation;
    const [top] = this.rungs;
    const units = range(order).filter((t) => gcd(t, order) === 1);
    const bound = 2 ** (top.primes.length - 1) * (maximum - minimum);
    for (const value of this.valuesOf(top, budget)) {
      if (value.differences.some((entry) => Math.abs(entry) > bound)) continue;
      const traces = greatestRotation(value.traces);
      const peaks = range(order).filter((g) => traces[g] === traces[0]);
      const all = units.flatMap((t) => peaks.map((g): Symmetry => [t, g]));
      const symmetries = stabiliserOfGreatest(traces, all, budget);
      const zero = new Float64Array(order);
      if (symmetries)
        yield* this.choose(1, this.glued(zero, zero, traces, top), symmetries, budget);
    }
  }

  /** The `symmetries` are those that keep the values so far, if any solution has those. */
  private *choose(
    i: number,
    known: Vector,
    symmetries: readonly Symmetry[],
    budget: Budget,
  ): Generator<Vector | undefined> {
    const { order: m, sum, minimum, maximum } = this.equation;
    const rung = this.rungs[i];
    const d = rung.order;
    budget.spend(m * (8 + 3 * rung.primes.length));
    const image = new Float64Array(d);
    for (let g = 0; g < m; g++) image[g % d] += known[g];
    if (d === 1) {
      const x = known.map((entry) => entry + (sum - image[0]) / m);
      if (x.every((c) => Number.isInteger(c) && minimum <= c && c <= maximum)) yield x;
      return;
    }
    const choices = this.choicesAt(i, known, image, budget);
    if (choices.length > 1) yield;
    for (const [value, rotation] of choices) {
      const traces = moved(value.traces, 1, rotation);
      // The values that lead to solutions are permuted, so a lone one is fixed or leads to none.
      const left =
        choices.length > 1 ? stabiliserOfGreatest(traces, symmetries, budget) : symmetries;
      if (left) yield* this.choose(i + 1, this.glued(known, image, traces, rung), left, budget);
    }
  }

  /** The values and rotations that pass the congruence and the bounds. */
  private choicesAt(i: number, known: Vector, image: Vector, budget: Budget): [Value, number][] {
    const { order: m, minimum, maximum } = this.equation;
    const rung = this.rungs[i];
    const d = rung.order;
    const index = m / d;
    const wanted = differences(image, rung);
    const values = this.shelfOf(i, budget).get(hashOfResidues(wanted, index));
    if (!values) return [];
    // The differences of W are those of the value, less `wanted`, over the index.
    const bound = 2 ** (rung.primes.length - 1) * (maximum - minimum);
    const [least, most] = [-Infinity, Infinity].map((end) => new Float64Array(d).fill(end));
    const before = differences(known, rung);
    for (let g = 0; g < m; g++) {
      const a = g % d;
      least[a] = Math.max(least[a], wanted[a] - index * (bound + before[g]));
      most[a] = Math.min(most[a], wanted[a] + index * (bound - before[g]));
    }
    const fits = (a: number, entry: number): boolean =>
      least[a] <= entry && entry <= most[a] && (entry - least[a]) % index === 0;
    // Most entries of a value are 0, so the places that refuse 0 go first.
    const places = new Int32Array(d);
    for (let a = 0, first = 0, last = d; a < d; a++) {
      if (least[a] > most[a]) return [];
      places[fits(a, 0) ? --last : first++] = a;
    }
    const choices: [Value, number][] = [];
    for (const value of values) {
      const { differences: entries, peak } = value;
      let steps = d;
      for (let a = 0; a < d; a++) {
        if (!fits(a, entries[peak])) continue;
        const rotation = (peak - a + d) % d;
        let at = 0;
        while (at < d && fits(places[at], entries[(places[at] + rotation) % d])) at++;
        steps += at;
        if (at === d) choices.push([value, rotation]);
      }
      budget.spend(4 * steps);
    }
    return choices;
  }

  /** R + W, for the value with these traces. `image` is R modulo x^d − 1. */
  private glued(known: Vector, image: Vector, traces: Vector, rung: Rung): Vector {
    const [m, d] = [known.length, rung.order];
    const added = traces.slice();
    addMultiple(added, -d, image);
    toBasis(added, rung);
    const next = new Float64Array(m);
    let largest = 0;
    for (let g = 0; g < m; g++) {
      next[g] = known[g] + added[g % d] / m;
      largest = Math.max(largest, Math.abs(next[g]));
    }
    if (largest < MAX_ENTRY) return next;
    throw designError("limit-exceeded", "the coefficients outgrew exact arithmetic");
  }

  private shelfOf(i: number, budget: Budget): Map<number, Value[]> {
    const rung = this.rungs[i];
    this.shelves[i] ??= groupBy(this.valuesOf(rung, budget), (value) =>
      hashOfResidues(value.differences, this.equation.order / rung.order),
    );
    return this.shelves[i];
  }

  private valuesOf(rung: Rung, budget: Budget): Value[] {
    const d = rung.order;
    const { norm } = this.equation;
    // For an odd d, the roots of unity are the even powers of one of order 2d, and their negatives.
    const lists =
      d % 2 === 0
        ? this.numbers.of(d, norm)
        : this.numbers
            .of(2 * d, norm)
            .flatMap((x) => [0, d].map((start) => moved(x, 2, start).slice(0, d)));
    return lists.map((traces) => {
      budget.spend(20 * d);
      const entries = differences(traces, rung).map((entry) => entry / d);
      return { traces, differences: entries, peak: entries.indexOf(Math.max(...entries)) };
    });
  }
}

/** Those of the symmetries that fix the list, or nothing if one of them makes it greater. */
function stabiliserOfGreatest(
  list: Vector,
  symmetries: readonly Symmetry[],
  budget: Budget,
): Symmetry[] | undefined {
  const fixing: Symmetry[] = [];
  for (const symmetry of symmetries) {
    const sign = compareMoved(list, symmetry[0], symmetry[1], list);
    budget.spend(sign === 0 ? 2 * list.length : 20);
    if (sign > 0) return undefined;
    if (sign === 0) fixing.push(symmetry);
  }
  return fixing;
}

/** It is the same for every rotation of the list. */
function hashOfResidues(list: Vector, modulus: number): number {
  const residues = reduceModulo(list.slice(), modulus);
  let hash = 0;
  for (let a = 0, previous = residues[list.length - 1]; a < list.length; previous = residues[a++]) {
    hash = (hash + mix(0, previous * modulus + residues[a])) | 0;
  }
  return hash;
}
