// The few series of a group that have a special method for their hardest step. Racing those alone is
// many times quicker than racing all routes.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, isAbelian, normalSubgroups } from "@algebraic-designs/finite-groups";
import { exponentOf } from "../basics/abelian.js";
import { type Layer, layerOf } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import { linesOf } from "../lifters/plane-lifter.js";
import { quartetKernel } from "../lifters/quartets.js";
import { SPECIAL } from "../plans/plans.js";
import { raceOfRoutes, type Towers } from "./routes.js";
import { chooseSeries } from "./series.js";
import { type Subgroup, SubgroupClasses } from "./subgroup-classes.js";
import { type Job, Tower } from "./tower.js";

type Series = Subgroup[];

export class ChosenRoutes {
  private readonly normal: Subgroup[];

  constructor(
    private readonly group: FiniteGroup,
    private readonly job: Job,
    private readonly tower: Tower,
    private readonly budget: Budget,
  ) {
    this.normal = normalSubgroups(group, budget.options);
  }

  /** One series through a Frobenius quotient of order 4p, if there is any with p above 5. */
  get byQuartets(): Series[] {
    const N = this.normal.find((N) => {
      const p = this.group.order / N.length / 4;
      return p > 5 && this.above(N, p).some((M) => quartetKernel(this.layer(M), this.layer(N)));
    });
    if (!N) return [];
    const series = this.downTo(N);
    for (const M of [...this.normal].sort((a, b) => b.length - a.length)) {
      const last = series[series.length - 1];
      if (M.length < last.length && M.every((g) => last.includes(g))) series.push(M);
    }
    return [series];
  }

  /** The series that end in thirding. From order 81 on, the step before that needs help too. */
  get byThirding(): Series[] {
    const { group, tower, budget } = this;
    const classes = new SubgroupClasses(group, tower.automorphisms, budget);
    const lines = firstOfEach(this.above([0], 3), (Z) => classes.nameOf([Z], budget));
    // Characters take the steps of an abelian quotient well, and leave few sums unless it is elementary.
    const abelian = lines.filter((Z) => {
      const { group } = this.layer(Z);
      return isAbelian(group) && exponentOf(group) > 3;
    });
    if (abelian.length > 0) return abelian.map((Z) => [...this.downTo(Z), [0]]);
    return lines.flatMap((Z) => {
      const plane = this.above(Z, 9).find((P) => linesOf(this.layer(P), this.layer(Z)));
      if (plane) return [[...this.downTo(plane), Z, [0]]];
      return group.order % 81 === 0 ? [] : [[...this.downTo(Z), [0]]];
    });
  }

  race(all: readonly Series[]): ReturnType<typeof raceOfRoutes> {
    const { group, job, tower, budget } = this;
    // A route keeps to its series, so each subgroup is named by itself.
    const below = (coarse: Subgroup): Subgroup[] =>
      firstOfEach(
        all.flatMap((series) => series.slice(1).filter((_, i) => `${series[i]}` === `${coarse}`)),
        String,
      );
    const towers: Towers = (...series) => [
      (budget) => new Tower(group, { ...job, series, plan: SPECIAL }, budget),
    ];
    const subgroups = { whole: tower.series[0], nameOf: String, below };
    return raceOfRoutes(subgroups, tower.roots, towers, budget);
  }

  private above(N: Subgroup, index: number): Subgroup[] {
    return this.normal.filter(
      (M) => M.length === index * N.length && N.every((g) => M.includes(g)),
    );
  }

  private layer(N: Subgroup): Layer {
    return layerOf(this.group, N, this.job.equation);
  }

  private downTo(N: Subgroup): Series {
    const { group, job, tower, budget } = this;
    return chooseSeries(group, tower.automorphisms, N, job.equation.target, budget);
  }
}
