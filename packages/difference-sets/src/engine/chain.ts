// A chief series can have a step too long for any lifter, such as a simple group. Subgroups that are
// not normal cut it shorter. Every chain gives the same solutions, so all here is only an estimate.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { type FiniteGroup, subgroups } from "@algebraic-designs/finite-groups";
import { type Equation, layerOf } from "../basics/layer.js";
import { CHAIN_ORDER, CHAIN_SUBGROUPS } from "../plans/cutoffs.js";

type Series = readonly (readonly number[])[];

/** Replaces the series, down to the end of its last long step, by the chain that seems cheapest. */
export function withShorterSteps(
  group: FiniteGroup,
  series: Series,
  equation: Equation,
  budget: Budget,
): Series {
  const end = series.findLastIndex(
    (N, i) => i > 0 && isLong(series[i - 1].length / N.length, group.order / N.length),
  );
  if (end < 0) return series;
  const { group: top, projection, target } = layerOf(group, series[end], equation);
  const all = subgroups(top, budget.options);
  if (all.length > CHAIN_SUBGROUPS) return series;
  const chain = cheapestChain(top, all, target[0] - equation.sum ** 2 / top.order, budget);
  if (chain[0].length < top.order) return series;
  const above = chain.map((H) => range(group.order).filter((g) => H.includes(projection[g])));
  return [...above, ...series.slice(end + 1)];
}

function isLong(step: number, layer: number): boolean {
  return layer <= CHAIN_ORDER && layer >= 56 && (step % 8 === 0 || step % 12 === 0);
}

/**
 * A layer is taken for a sphere in a lattice, of which each equation keeps a share. A step costs the
 * classes before it, times the points that its linear equations leave. `spread` is Σ (X − mean)².
 */
function cheapestChain(group: FiniteGroup, all: Series, spread: number, budget: Budget): Series {
  const n = Math.max(spread, 1);
  const points = (dimension: number, radius: number): number =>
    dimension <= 0 ? 1 : ((2 * Math.PI * Math.E * radius) / dimension) ** (dimension / 2);
  const nodes = all
    .map((H) => ({ H, members: new Set(H), cost: Infinity, classes: 1, chain: [H] as Series }))
    .sort((a, b) => b.H.length - a.H.length);
  nodes[0].cost = 0;
  for (const [i, node] of nodes.entries()) {
    const index = group.order / node.H.length;
    const share = 1 / Math.max(2, n * Math.sqrt((4 * Math.PI) / index));
    const doubles = doubleCosets(group, node.H, node.H);
    const solutions = points(index - 1, n) * share ** (doubles.upToInversion - 1);
    node.classes = Math.max(1, solutions / group.order);
    for (const above of nodes.slice(0, i)) {
      const step = above.H.length / node.H.length;
      if (step === 1 || step > 7 || !node.H.every((h) => above.members.has(h))) continue;
      budget.spend(group.order * above.H.length);
      const linear =
        doubleCosets(group, above.H, node.H).count - doubleCosets(group, above.H, above.H).count;
      const lifts = points(index - index / step, n - n / step) / step ** (index / step / 2);
      const cost = above.cost + above.classes * (index ** 2 + lifts * share ** linear);
      if (cost < node.cost) Object.assign(node, { cost, chain: [...above.chain, node.H] });
    }
  }
  return nodes[nodes.length - 1].chain;
}

/** Counts the double cosets in a subgroup `within`, which must contain both others. */
export function doubleCosets(
  group: FiniteGroup,
  left: readonly number[],
  right: readonly number[],
  within: readonly number[] = range(group.order),
): { count: number; upToInversion: number } {
  const least = new Int32Array(group.order).fill(-1);
  let [count, upToInversion] = [0, 0];
  for (const g of within) {
    if (least[g] >= 0) continue;
    count++;
    if (least[group.inverse(g)] < 0) upToInversion++;
    for (const h of right) {
      const x = group.multiply(g, h);
      if (least[x] < 0) for (const k of left) least[group.multiply(k, x)] = g;
    }
  }
  return { count, upToInversion };
}
