// The values that a character can take at a solution, as the steps of the engine list them.
// Saved searches depend on the steps that are counted here. `weil-numbers.ts` reaches further.
import { type Budget, isDesignError } from "@algebraic-designs/core";
import { withinQuota } from "../basics/race.js";
import type { Vector } from "../lattices/sublattices.js";
import { MAX_RANK, MAX_VALUES, REMEMBERED_LISTS } from "../plans/cutoffs.js";
import { CyclotomicRing } from "./cyclotomic.js";
import { eigenlattices } from "./descent.js";
import { ringFrame } from "./frames.js";
import { MAX_NORM, ValueSearch } from "./value-search.js";

/** Each list with the steps that it took, or the steps that were not enough. */
const remembered = new Map<string, { steps: number; values?: Vector[] }>();

/**
 * Each α with α·ᾱ = n, up to roots of unity, for a ζ of even order. It is given by the traces of
 * α·ζ⁻ᵃ for all a, so that multiplying by ζ rotates the list. Returns nothing if listing them takes
 * more than `quota` steps, whether or not that was done before.
 */
export function characterValues(
  order: number,
  n: number,
  quota: number,
  budget: Budget,
): Vector[] | undefined {
  if (n <= 0) return n === 0 ? [new Float64Array(order)] : [];
  if (n > MAX_NORM) return undefined;
  const key = `${order} ${n}`;
  let known = remembered.get(key);
  if (!known || (!known.values && known.steps < quota)) {
    try {
      known = withinQuota(quota, budget, (meter) => ({
        values: listValues(order, n, meter),
        steps: meter.steps,
      }));
    } catch (error) {
      if (!isDesignError(error, "limit-exceeded")) throw error;
      known = { steps: Infinity };
    }
    if (remembered.size >= REMEMBERED_LISTS) remembered.clear();
    known ??= { steps: quota };
    remembered.set(key, known);
  }
  return known.steps <= quota ? known.values : undefined;
}

function listValues(order: number, n: number, budget: Budget): Vector[] | undefined {
  const ring = new CyclotomicRing(order);
  const search = new ValueSearch(ring, n, MAX_VALUES, budget);
  if (search.isHopeless) return [];
  const fixing = search.decompositionGroup;
  if (ring.degree / fixing.length > MAX_RANK) return undefined;
  return search.list(fixing, eigenlattices(ring, fixing, budget), ringFrame);
}
