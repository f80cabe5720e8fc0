// The claim that there is no proper CW(v, w), with the classes of each layer found by gluing. That is
// several times quicker than the general writer, but it does not ask whether the checker can follow.
import { type Budget, designError } from "@algebraic-designs/core";
import { gcd, primeDivisors, range } from "@algebraic-designs/core/internal";
import { cyclicGroup } from "@algebraic-designs/finite-groups";
import { withinQuota } from "../src/basics/race.js";
import { encodeGroup } from "../src/certificates/encoding.js";
import { generatorsOf } from "../src/characters/descent.js";
import { WeilNumbers } from "../src/characters/weil-numbers.js";
import { Gluing } from "../src/cyclic/gluing.js";
import { ordersOfPrimes } from "../src/cyclic/rungs.js";

const [FIRST_QUOTA, LAST_QUOTA] = [3e6, 3e9];

/** `last` is the order of the quotient that the search ended in. */
export function gluedClaim(v: number, weight: number, last: number, budget: Budget): object {
  const numbers = new WeilNumbers(budget);
  const classesIn = (order: number, meter: Budget): number[][] => {
    const bounds = { minimum: -v / order, maximum: v / order };
    const equation = { order, norm: weight, sum: Math.sqrt(weight), ...bounds };
    const gluing = new Gluing(equation, ordersOfPrimes(order, weight)[0], numbers);
    return [...gluing.solutions(meter)].flatMap((x) => (x ? [Array.from(x)] : []));
  };
  /** The layers down to one of some orders: that with the fewest classes, of those that are quick. */
  const layersTo = (orders: readonly number[]): { representatives: number[][] }[] => {
    if (orders.includes(1)) return [];
    for (let quota = FIRST_QUOTA; quota <= LAST_QUOTA; quota *= 4) {
      const [best] = orders
        .flatMap(
          (m) => withinQuota(quota, budget, (meter) => [{ m, all: classesIn(m, meter) }]) ?? [],
        )
        .sort((a, b) => a.all.length - b.all.length);
      if (!best) continue;
      const { m, all } = best;
      const units = range(v).filter((t) => gcd(t, v) === 1);
      const layer = {
        subgroup: m < v ? [m] : [],
        method: "characters",
        automorphisms: generatorsOf(units, v).map((t) => [t]),
        representatives: all,
      };
      return [...layersTo(primeDivisors(m).map((p) => m / p)), layer];
    }
    throw designError("limit-exceeded", "every quotient has too many classes");
  };
  const chain = layersTo([last]);
  const empty = chain.findIndex(({ representatives }) => representatives.length === 0);
  const group = encodeGroup(cyclicGroup(v));
  const proof =
    empty < 0
      ? { quotients: [], proofs: [{ by: "improper", layers: chain }] }
      : {
          quotients: [{ ...group, layers: chain.slice(0, empty + 1) }],
          proofs: [{ by: "quotient", quotient: 0, images: [1] }],
        };
  return {
    kind: "circulant-weighing-matrices",
    groups: [group],
    cases: [{ size: weight, ...proof }],
  };
}
