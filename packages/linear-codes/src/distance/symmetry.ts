// Automorphisms that shorten the search. Each is checked on the basis before it is used.
import { type Budget, isDesignError } from "@algebraic-designs/core";
import { Meter, range } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { type Monomial, permuting, strayRow } from "../basics/monomial.js";
import { labelCode } from "../equivalence/labelling.js";
import { STEP } from "../levels/job.js";

/** The shifts of cyclic, constacyclic and quasi-cyclic codes, with a fixed column at either end or none. */
function* shifts({ length, field }: Code): Generator<Monomial> {
  for (let scalar = 2; scalar < field.order; scalar++) {
    const shift = permuting(range(length).map((j) => (j + 1) % length));
    shift.scalars[length - 1] = scalar;
    yield shift;
  }
  for (const [start, n] of [
    [0, length],
    [0, length - 1],
    [1, length - 1],
  ]) {
    const shifting = (image: (j: number) => number): Monomial =>
      permuting(
        range(length).map((j) => (j < start || j >= start + n ? j : start + image(j - start))),
      );
    for (let cycles = 1; cycles <= Math.min(16, n / 3); cycles++) {
      if (n % cycles !== 0) continue;
      const size = n / cycles;
      yield shifting((j) => (j + cycles) % n);
      if (cycles > 1) yield shifting((j) => j - (j % size) + ((j + 1) % size));
    }
  }
}

export function shiftsOf(code: Code, budget: Budget): Monomial[] {
  const found: Monomial[] = [];
  for (const shift of shifts(code)) {
    budget.spend(code.length * code.rows.length);
    if (strayRow(code, code, shift) < 0) found.push(shift);
  }
  return found;
}

/** Generators of the whole group, which no order of the columns hides, if they cost at most `quota`. */
export function groupWithin(code: Code, quota: number, budget: Budget): Monomial[] | undefined {
  const meter = new Meter(budget, 0, quota / STEP);
  try {
    return labelCode(code, meter).generators();
  } catch (error) {
    if (error === meter) return undefined;
    if (isDesignError(error, "limit-exceeded")) return [];
    throw error;
  }
}
