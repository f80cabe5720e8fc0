// CPU times of one set in each abelian 2-group that has one, and of the multipliers of large sets.
import assert from "node:assert/strict";
import {
  findDifferenceSet,
  isDifferenceSet,
  mcFarlandDifferenceSet,
  menonDifferenceSet,
  multiplierGroup,
  paleyDifferenceSet,
} from "@algebraic-designs/difference-sets";
import { abelianGroup } from "@algebraic-designs/finite-groups";
import { cpuTimed, duration, report } from "../../../scripts/bench.shared.js";

/** The abelian groups of an order, as the orders of their factors, up to an exponent. */
function types(order: number, exponent: number): number[][] {
  if (order === 1 || exponent === 1) return order === 1 ? [[]] : [];
  const withIt = exponent <= order ? types(order / exponent, exponent) : [];
  return [...withIt.map((rest) => [exponent, ...rest]), ...types(order, exponent / 2)];
}

const found = [256, 1024, 4096].map((order) => {
  const times = types(order, 2 * Math.sqrt(order)).map((type) => {
    const group = abelianGroup(type);
    const { value, seconds } = cpuTimed(() => findDifferenceSet(group), 1);
    assert.ok(value.status === "found" && isDifferenceSet(group, value.value.set));
    return seconds;
  });
  const job = `One set, the slowest of the ${times.length} abelian groups of order ${order}`;
  return [job, duration(Math.max(...times))];
});

const multipliers = Object.entries({
  "McFarland's set for q = 3, d = 3": mcFarlandDifferenceSet(3, 3),
  "Paley's set for q = 2187": paleyDifferenceSet(2187),
  "Menon's set for u = 32": menonDifferenceSet(32),
}).map(([name, { group, set }]) => [
  `Multipliers of ${name}`,
  duration(cpuTimed(() => multiplierGroup(group, set), 1).seconds),
]);
report("Constructions and multipliers", [["Job", "CPU time"], ...found, ...multipliers]);
