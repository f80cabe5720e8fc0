// The routes through a 3-group that end in a step across a central plane and a step by thirding. In a
// group of order 243, the usual steps from order 27 on have far too many parts to list.
import type { Budget } from "@algebraic-designs/core";
import { primeDivisors } from "@algebraic-designs/core/internal";
import { type FiniteGroup, isAbelian, normalSubgroups } from "@algebraic-designs/finite-groups";
import { layerOf } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import { linesOf } from "../lifters/plane-lifter.js";
import { PLAIN_ORDER, ROUTE_ORDER } from "../plans/cutoffs.js";
import { TERNARY } from "../plans/plans.js";
import { raceOfRoutes, type Towers } from "./routes.js";
import { type Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import { type Job, Tower } from "./tower.js";

/** Returns nothing if the group has no such route. `allows` picks the last subgroup above 1. */
export function ternaryRoutes(
  group: FiniteGroup,
  job: Job,
  { automorphisms, roots }: Tower,
  budget: Budget,
  allows = (_: Subgroup): boolean => true,
): ReturnType<typeof raceOfRoutes> | undefined {
  const { order } = group;
  if (order <= PLAIN_ORDER || order > ROUTE_ORDER || String(primeDivisors(order)) !== "3")
    return undefined;
  const classes = new SubgroupClasses(group, automorphisms, budget);
  const normal = normalSubgroups(group, budget.options);
  const above = (N: Subgroup, index: number): Subgroup[] =>
    normal.filter((M) => M.length === index * N.length && N.every((g) => M.includes(g)));
  const layer = (N: Subgroup): ReturnType<typeof layerOf> => layerOf(group, N, job.equation);
  const lines = firstOfEach(above([0], 3), (Z) => classes.nameOf([Z], budget));
  const chains = lines.filter(allows).flatMap((Z) => {
    const plane = above(Z, 9).find((P) => linesOf(layer(P), layer(Z)));
    if (!plane) return [];
    // In an abelian quotient, characters take the shorter steps well.
    const chain = isAbelian(layer(Z).group) ? [Z, [0]] : [plane, Z, [0]];
    while (chain[0].length < order) chain.unshift(above(chain[0], 3)[0]);
    return [chain];
  });
  if (chains.length === 0) return undefined;
  // A route keeps to its chain, so each subgroup is named by itself.
  const routes = {
    whole: chains[0][0],
    nameOf: String,
    below: (coarse: Subgroup): Subgroup[] =>
      firstOfEach(
        chains.flatMap((chain) => chain.slice(1).filter((_, i) => chain[i] === coarse)),
        String,
      ),
  };
  const towers: Towers = (...series) => [
    (budget) => new Tower(group, { ...job, series, plan: TERNARY }, budget),
  ];
  return raceOfRoutes(routes, roots, towers, budget);
}
