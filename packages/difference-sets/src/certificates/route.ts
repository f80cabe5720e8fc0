// Looks for a chain of subgroups that a checker can follow soon, to a layer that is empty or the last.
//
// Two searches take turns. One takes the cheapest step from any complete layer, and finds a small
// quotient without solutions if there is one. The other takes the deepest step that it can afford
// from what the first has spent. Work is counted and never timed, so each run writes the same file.
import { type Budget, designError, isDesignError } from "@algebraic-designs/core";
import { range, total } from "@algebraic-designs/core/internal";
import { type FiniteGroup, subgroups } from "@algebraic-designs/finite-groups";
import type { ChainGroup } from "@algebraic-designs/finite-groups/internal";
import { cosetsOf, type Equation } from "../basics/layer.js";
import { withinQuota } from "../basics/race.js";
import { fromKey, toKey, ZERO } from "../engine/keys.js";
import { type Subgroup, SubgroupClasses } from "../engine/subgroup-classes.js";
import { automorphismsKeeping } from "../engine/symmetry.js";
import { automorphismsOf, Tower } from "../engine/tower.js";
import type { Plan } from "../plans/plans.js";
import { type Method, methodsFor } from "./costs.js";

/** A complete layer. */
export interface Stage extends Omit<Method, "cost"> {
  readonly subgroup: Subgroup;
  readonly representatives: number[][];
  /** The number of solutions in the class of each. */
  readonly sizes: bigint[];
  /** The classes are under those of these that keep the subgroup. */
  readonly automorphisms: ChainGroup;
}

/** These are in the nanoseconds of `costs.ts`, which are near the engine's steps. */
const MOST = 4e12;
const HEAD_START = 3e8;
const SETTING_UP = 1e7;
/** The checker holds an orbit in this many bytes. */
const ORBIT_BYTES = 2 ** 28;

const BY_CHARACTERS: Plan = { ways: [{ lifter: "characters" }] };

/** One step from the end of a chain, which may be taken in several turns. */
class Edge {
  cost: number;
  spent = 0;
  private done = 0;
  private tower: Tower | undefined;
  private readonly classes = new Map<string, bigint>();

  constructor(
    private readonly group: FiniteGroup,
    private readonly equation: Equation,
    readonly from: readonly Stage[],
    private readonly series: readonly Subgroup[],
    private readonly way: Method,
    private readonly automorphisms: ChainGroup,
  ) {
    this.cost = way.cost;
  }

  get subgroup(): Subgroup {
    return this.series[1];
  }

  /** Returns the longer chain, unless the step needs more than its cost, which then rises. */
  advance(budget: Budget): Stage[] | undefined {
    const { group, equation, series, classes, way, automorphisms } = this;
    const plan = way.method === "characters" ? BY_CHARACTERS : undefined;
    const tower = this.tower ?? new Tower(group, { equation, series, plan, automorphisms }, budget);
    this.tower = tower;
    const [coarse, fine] = tower.layers;
    const sums = this.from.at(-1)?.representatives ?? [[equation.sum]];
    const quota = Math.max(this.cost, SETTING_UP);
    const steps = withinQuota(quota, budget, (meter) => {
      const step = tower.step(0, meter);
      for (; this.done < sums.length; this.done++) {
        step.refine(keyOf(sums[this.done], coarse.maximum), classes, meter);
      }
      return meter.steps;
    });
    this.spent = SETTING_UP + (steps ?? quota);
    if (steps === undefined) {
      this.cost = 4 * quota;
      return undefined;
    }
    const { order } = tower.step(0, budget).equivalences;
    const sizes = [...classes.values()].map((stabiliser) => order / stabiliser);
    // The checker walks each class, one translate at a time.
    const orbits = sizes.map((size) => Number(size) / fine.representatives.length);
    if (orbits.some((size) => size * (2 * fine.representatives.length + 80) > ORBIT_BYTES / 2)) {
      this.cost = Infinity;
      return undefined;
    }
    this.spent += 100 * group.order * total(orbits);
    const representatives = [...classes.keys()].map((key) => fromKey(key, fine.maximum));
    const { method, blocks } = way;
    return [
      ...this.from,
      { subgroup: this.subgroup, method, blocks, representatives, sizes, automorphisms },
    ];
  }
}

const keyOf = (sums: readonly number[], maximum: number): string =>
  toKey(sums.map((x) => ZERO + maximum - x));

export function findRoute(
  group: FiniteGroup,
  equation: Equation,
  budget: Budget,
  most = MOST,
): Stage[] {
  const automorphisms = automorphismsOf(group, equation, budget);
  const classes = new SubgroupClasses(group, automorphisms, budget);
  const large = subgroups(group, budget.options)
    .filter(({ length }) => 8 * length >= group.order)
    .reverse();
  const complete = new Set<string>();
  let edges: { edge: Edge; name: string }[] = [];
  function open(from: readonly Stage[]): void {
    const above = from.at(-1)?.subgroup ?? classes.whole;
    const coarse = cosetsOf(group, above, equation);
    const sums = from.at(-1)?.representatives ?? [[equation.sum]];
    for (const subgroup of classes.below(above, budget)) {
      const name = classes.nameOf([subgroup], budget);
      if (complete.has(name)) continue;
      const layers = [coarse, cosetsOf(group, subgroup, equation)];
      for (const way of methodsFor(group, equation, layers, sums, large)) {
        edges.push({
          edge: new Edge(group, equation, from, [above, subgroup], way, automorphisms),
          name,
        });
      }
    }
  }
  open([]);
  for (let allowance = HEAD_START; ; ) {
    edges = edges.filter(({ edge, name }) => edge.cost <= most && !complete.has(name));
    if (edges.length === 0) {
      throw designError(
        "limit-exceeded",
        "no chain of subgroups was found that the checker could follow in about an hour",
        { limit: most },
      );
    }
    edges.sort((a, b) => a.edge.cost - b.edge.cost);
    const affordable = edges.filter(({ edge }) => edge.cost <= allowance);
    const depth = Math.min(...affordable.map(({ edge }) => edge.subgroup.length));
    const deep = affordable.find(({ edge }) => edge.subgroup.length === depth);
    const { edge, name } = deep ?? edges[0];
    const cost = edge.cost;
    let chain: Stage[] | undefined;
    try {
      chain = edge.advance(budget);
    } catch (error) {
      if (!isDesignError(error, "limit-exceeded")) throw error;
      edge.cost = Infinity;
    }
    allowance += deep
      ? -Math.max(edge.spent, chain ? cost : 0, SETTING_UP)
      : 2 * Math.max(edge.spent, cost);
    if (!chain) continue;
    if (chain[chain.length - 1].representatives.length === 0 || edge.subgroup.length === 1)
      return chain;
    complete.add(name);
    open(chain);
  }
}

/** The same chain of subgroups and methods in a quotient of the group, as far as its first empty layer. */
export function retrace(
  { group, projection }: { group: FiniteGroup; projection: readonly number[] },
  equation: Equation,
  chain: readonly Stage[],
  budget: Budget,
): Stage[] | undefined {
  const imageOf = (H: Subgroup): number[] =>
    [...new Set(H.map((g) => projection[g]))].sort((a, b) => a - b);
  const automorphisms = automorphismsOf(group, equation, budget);
  let [from, above]: [Stage[] | undefined, Subgroup] = [[], imageOf([...projection.keys()])];
  for (const { subgroup, method, blocks, representatives } of chain) {
    const way = { method, blocks: blocks && imageOf(blocks), cost: Infinity };
    from = new Edge(group, equation, from, [above, imageOf(subgroup)], way, automorphisms).advance(
      budget,
    );
    const count = from?.at(-1)?.representatives.length;
    if (count === 0) return from;
    // The quotient may lack automorphisms that the route needs.
    if (!from || (count as number) > 4 * representatives.length) return undefined;
    above = imageOf(subgroup);
  }
  return undefined;
}

/** The same chain under the automorphisms that keep all later subgroups too. Its layers then have all solutions. */
export function completed(
  group: FiniteGroup,
  equation: Equation,
  chain: readonly Stage[],
  budget: Budget,
): Stage[] {
  const all = chain[0].automorphisms;
  const keeping = chain.map((_, i) => {
    const depths = range(group.order).map(
      (g) => chain.slice(i).filter(({ subgroup }) => subgroup.includes(g)).length,
    );
    return automorphismsKeeping(all, depths, budget.options);
  });
  return chain.reduce((from: Stage[], { subgroup, method, blocks }, i) => {
    const series = [chain[i - 1]?.subgroup ?? range(group.order), subgroup];
    const longer = new Edge(
      group,
      equation,
      from,
      series,
      { method, blocks, cost: Infinity },
      keeping[i],
    ).advance(budget);
    if (longer) return longer;
    throw designError("limit-exceeded", "a class is too large for the checker to walk", {
      limit: ORBIT_BYTES,
    });
  }, []);
}
