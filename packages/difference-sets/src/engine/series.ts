import { type Budget, createBudget, type StopOptions } from "@algebraic-designs/core";
import { checkOptions, range, STOPS, total } from "@algebraic-designs/core/internal";
import {
  type FiniteGroup,
  type GroupLike,
  minimalNormalSubgroups,
  quotient,
} from "@algebraic-designs/finite-groups";
import {
  adopt,
  automorphismChain,
  type ChainGroup,
} from "@algebraic-designs/finite-groups/internal";

/**
 * The chief series that the search refines along, from the group down to 1. It passes through a
 * normal subgroup of the least order above 1.
 *
 * @example refiningSeries(smallGroup(8, 3)).map((N) => N.length) // => [8, 4, 2, 1]
 * @category From the paper
 */
export function refiningSeries(group: GroupLike, options?: StopOptions): number[][] {
  checkOptions("refiningSeries", arguments, 1, STOPS);
  const budget = createBudget(options);
  return chooseSeries(adopt(group), automorphismChain(group, budget.options), [0], [], budget);
}

/**
 * Builds the series upwards from `bottom`, since the last steps cost the most. Two things decide
 * the cost of a step. The number of preimages grows exponentially with its order. And a class is
 * found once for each image of the subgroup under the automorphisms, so few images are best.
 * A subgroup that flattens the target is put off, as the steps above it would learn nothing. It
 * ties the coefficients together, which a large odd step can use only at the bottom.
 */
export function chooseSeries(
  group: FiniteGroup,
  automorphisms: ChainGroup,
  bottom: readonly number[],
  target: readonly number[],
  budget: Budget,
): number[][] {
  const orbits = automorphisms.orbits();
  const series = [[...bottom]];
  while (series[0].length < group.order) {
    budget.check();
    const { group: factor, projection } = quotient(group, series[0]);
    const all = minimalNormalSubgroups(factor);
    const telling = all.filter((cosets) => !flattens(target, projection, cosets));
    const large =
      telling.length < all.length
        ? telling.filter(({ length }) => length > 5 && length % 2 === 1)
        : [];
    const minimal = [large, telling, all].find(({ length }) => length > 0) as number[][];
    let best = { subgroup: series[0], spread: Infinity };
    for (const cosets of minimal.filter(({ length }) => length === minimal[0].length)) {
      const members = new Set(cosets);
      const holds = (g: number): boolean => members.has(projection[g]);
      // The number of elements in all the images together stands in for the number of images.
      const spread = orbits.reduce((sum, orbit) => sum + (orbit.some(holds) ? orbit.length : 0), 0);
      if (spread < best.spread) best = { subgroup: range(group.order).filter(holds), spread };
    }
    series.unshift(best.subgroup);
  }
  return series;
}

/** Whether every solution is constant modulo a subgroup, as it is modulo a forbidden one. */
function flattens(
  target: readonly number[],
  projection: readonly number[],
  cosets: readonly number[],
): boolean {
  const members = new Set(cosets);
  const inside = target.filter((_, g) => members.has(projection[g]));
  // Then Σ S² is the least that the sum of S allows.
  return (
    inside.length < target.length && total(inside) * target.length === total(target) * inside.length
  );
}
