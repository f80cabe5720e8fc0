// Looks among the solutions that some automorphism fixes. Few unknowns are left, and many known sets
// have such a symmetry. A failure here proves nothing.
import { type Budget, createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { type ChainGroup, chainGroup } from "@algebraic-designs/finite-groups/internal";
import { type Equation, type Layer, layerOf } from "../basics/layer.js";
import { addNew, firstOfEach } from "../basics/lists.js";
import { meterOf, withinQuota } from "../basics/race.js";
import { chooseSeries } from "../engine/series.js";
import { affineGroup } from "../engine/symmetry.js";
import { automorphismsOf } from "../engine/tower.js";
import { OrbitLifter } from "../lifters/orbit-lifter.js";
import { DRAWS, SYMMETRIES_QUOTA, SYMMETRY_QUOTA } from "../plans/cutoffs.js";

export function findSymmetric(
  group: FiniteGroup,
  equation: Equation,
  accepts: (x: readonly number[]) => boolean,
  budget: Budget,
): number[] | undefined {
  const all = automorphismsOf(group, equation, budget);
  const series = chooseSeries(group, all, [0], equation.target, budget);
  const layers = series.map((normal) => layerOf(group, normal, equation));
  const depths = range(group.order).map((g) => layers.filter((L) => L.projection[g] === 0).length);
  const equivalences = layers.map((layer) => affineGroup(group, all, [layer], budget.options));
  const total = meterOf(budget);
  for (const map of someAutomorphisms(all.vectorStabiliser(depths, budget.options), depths)) {
    if (total.steps > SYMMETRIES_QUOTA) break;
    const onCosets = ({ projection, representatives }: Layer): number[] =>
      representatives.map((g) => projection[map[g]]);
    const lifters: OrbitLifter[] = [];
    const seen = new Set<string>();
    const found: number[][] = [];
    const descend = (depth: number, sum: number[], meter: Budget): void => {
      if (depth === layers.length - 1) {
        if (!accepts(sum)) return;
        found.push(sum);
        throw found;
      }
      meter.spend(20 * sum.length ** 2);
      if (!addNew(seen, String(equivalences[depth].smallestVectorImage(sum, budget.options).image)))
        return;
      lifters[depth] ??= new OrbitLifter(layers[depth], layers[depth + 1], [], onCosets);
      lifters[depth].lift(sum, (next) => descend(depth + 1, Array.from(next), meter), meter);
    };
    try {
      withinQuota(SYMMETRY_QUOTA, total, (meter) => descend(0, [equation.sum], meter));
    } catch (error) {
      if (error === found) return found[0];
      throw error;
    }
  }
  return undefined;
}

/** Powers of random automorphisms, one for each pattern of cycles, with the fewest cycles first. */
function someAutomorphisms({ generators }: ChainGroup, depths: readonly number[]): number[][] {
  const random = createRandom(1);
  const maps: number[][] = [];
  let walk = range(depths.length);
  for (let draw = 0; draw < DRAWS && generators.length > 0; draw++) {
    for (const generator of [...generators, ...generators]) {
      if (random.below(2)) walk = walk.map((x) => generator[x]);
    }
    for (let power = walk, e = 1; e <= 12 && power.some((x, g) => x !== g); e++) {
      maps.push(power);
      power = power.map((x) => walk[x]);
    }
  }
  const described = firstOfEach(maps, String).map((map) => ({
    map,
    cycles: chainGroup([map])
      .orbits()
      .map((cycle) => `${cycle.length} at ${depths[cycle[0]]}`)
      .sort(),
  }));
  return firstOfEach(described, ({ cycles }) => String(cycles))
    .sort((a, b) => a.cycles.length - b.cycles.length)
    .map(({ map }) => map);
}
