// The routes that end in a step by thirding, and cross a central plane before it where they can. In a
// group of order 243, the usual steps from order 27 on have far too many parts to list.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, isAbelian, normalSubgroups } from "@algebraic-designs/finite-groups";
import { exponentOf } from "../basics/abelian.js";
import { type Layer, layerOf } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import { linesOf } from "../lifters/plane-lifter.js";
import { TERNARY } from "../plans/plans.js";
import { raceOfRoutes, type Towers } from "./routes.js";
import { chooseSeries } from "./series.js";
import { type Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import { type Job, Tower } from "./tower.js";

/** Returns nothing if the group has no such route. */
export function ternaryRoutes(
  group: FiniteGroup,
  job: Job,
  { automorphisms, roots }: Tower,
  budget: Budget,
): ReturnType<typeof raceOfRoutes> | undefined {
  const classes = new SubgroupClasses(group, automorphisms, budget);
  const normal = normalSubgroups(group, budget.options);
  const above = (N: Subgroup, index: number): Subgroup[] =>
    normal.filter((M) => M.length === index * N.length && N.every((g) => M.includes(g)));
  const layer = (N: Subgroup): Layer => layerOf(group, N, job.equation);
  const downTo = (N: Subgroup): Subgroup[] =>
    chooseSeries(group, automorphisms, N, job.equation.target, budget);
  const lines = firstOfEach(above([0], 3), (Z) => classes.nameOf([Z], budget));
  // Characters take the steps of an abelian quotient well, and leave few sums unless it is elementary.
  const abelian = lines.filter((Z) => isAbelian(layer(Z).group) && exponentOf(layer(Z).group) > 3);
  const chains = (abelian.length > 0 ? abelian : lines).flatMap((Z): Subgroup[][] => {
    const plane = above(Z, 9).find((P) => linesOf(layer(P), layer(Z)));
    if (plane && abelian.length === 0) return [[...downTo(plane), Z, [0]]];
    return abelian.length > 0 || group.order % 81 !== 0 ? [[...downTo(Z), [0]]] : [];
  });
  if (chains.length === 0) return undefined;
  // A route keeps to its chain, so each subgroup is named by itself.
  const below = (coarse: Subgroup): Subgroup[] =>
    firstOfEach(
      chains.flatMap((chain) => chain.slice(1).filter((_, i) => `${chain[i]}` === `${coarse}`)),
      String,
    );
  const towers: Towers = (...series) => [
    (budget) => new Tower(group, { ...job, series, plan: TERNARY }, budget),
  ];
  return raceOfRoutes({ whole: classes.whole, nameOf: String, below }, roots, towers, budget);
}
