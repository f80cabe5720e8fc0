// Glues in a cyclic group and in its quotients by turns. A quotient without solutions may show sooner
// that the group has none, and its characters' values can be listed where the group's cannot.
import { type Budget, isDesignError } from "@algebraic-designs/core";
import { type Meter, range } from "@algebraic-designs/core/internal";
import { divisorsOf } from "../basics/arithmetic.js";
import type { Equation } from "../basics/layer.js";
import { meterOf } from "../basics/race.js";
import { WeilNumbers } from "../characters/weil-numbers.js";
import type { SearchRecord } from "../engine/record.js";
import type { Vector } from "../lattices/sublattices.js";
import { CHARACTER_ORDER, QUOTIENT_DOUBT } from "../plans/cutoffs.js";
import { Gluing } from "./gluing.js";
import { ordersOfPrimes } from "./rungs.js";

interface Entrant {
  readonly order: number;
  readonly meter: Meter;
  readonly solutions: Iterator<Vector | undefined>;
  classes: number;
}

/**
 * For X·X⁽⁻¹⁾ = n + μG with 0 < n ≤ |G|, a solution that `accepts` takes, or the record of a search that
 * found none. Returns nothing if the values that would decide it cannot be listed.
 */
export function glueInTurns(
  { target, sum, minimum, maximum }: Equation,
  accepts: (x: readonly number[]) => boolean,
  budget: Budget,
): number[] | SearchRecord | undefined {
  const [v, norm] = [target.length, target[0] - target[1]];
  if (v === 1 || v > CHARACTER_ORDER) return undefined;
  const numbers = new WeilNumbers(budget);
  let entrants = divisorsOf(v)
    // Where one coset can hold the whole sum of a weighing matrix, there is a solution.
    .filter((m) => m === v || (m > 1 && (norm !== sum * sum || (v / m) * maximum < sum)))
    .flatMap((order) => {
      const size = v / order;
      const image = { order, norm, sum, minimum: minimum * size, maximum: maximum * size };
      const turns = ordersOfPrimes(order, norm).slice(0, order === v ? undefined : 1);
      return turns.map((primes): Entrant => {
        const gluing = new Gluing(image, primes, numbers);
        const meter = meterOf(budget);
        return { order, meter, solutions: gluing.solutions(meter), classes: 0 };
      });
    });
  const costOf = ({ order, meter }: Entrant): number =>
    meter.steps * (order === v ? 1 : QUOTIENT_DOUBT);
  while (entrants.length > 0) {
    const next = entrants.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
    try {
      const { done, value } = next.solutions.next();
      if (done) return recordOf(v, next);
      if (!value) continue;
      next.classes++;
      if (next.order < v) entrants = entrants.filter(({ order }) => next.order % order !== 0);
      else if (accepts([...value])) return Array.from(value, (c) => c || 0);
    } catch (error) {
      if (!isDesignError(error, "limit-exceeded")) throw error;
      entrants = entrants.filter(({ order }) => order !== next.order);
    }
  }
  return undefined;
}

/** It is one step, from the group to the subgroup of the given index. */
function recordOf(v: number, { order: index, classes }: Entrant): SearchRecord {
  const series = [...new Set([1, index, v])].map((m) => range(v / m).map((g) => g * m));
  return { series, layers: [{ index, method: "characters", classes }] };
}
