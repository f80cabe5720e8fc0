import { createBudget } from "@algebraic-designs/core";
import { permutationGroup, smallGroup, verifyIsomorphism } from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import * as sets from "../src/index.js";
import { holomorph } from "../src/sets/equivalence.js";
import { SWEEP } from "./support.js";

const inProduct = (first, second) => {
  const [left, right] = [first, second].map((index) => {
    const group = smallGroup(16, index);
    return { group, set: sets.differenceSets(group)[0] };
  });
  return sets.menonProduct(left, right);
};

test.each([
  ["McFarland's (175,30,5)", () => sets.mcFarlandDifferenceSet(5, 1)],
  ["Singer's (255,127,63)", () => sets.singerDifferenceSet(2, 7)],
  ["Menon's (144,66,30)", () => sets.menonDifferenceSet(6)],
  ...(SWEEP
    ? [
        ["Paley's (243,121,60)", () => sets.paleyDifferenceSet(243)],
        ["a product in two groups that are not abelian", () => inProduct(9, 4)],
        ["another such product", () => inProduct(6, 12)],
      ]
    : []),
])("the multipliers of %s are those that the holomorph gives", (_, make) => {
  const { group, set } = make();
  const { order, generators } = sets.multiplierGroup(group, set);
  expect(order).toBe(holomorph(group, createBudget()).setStabiliser(set).order);
  expect(permutationGroup(generators, { degree: group.order }).order).toBe(order);
  const sorted = (list) => String(list.sort((a, b) => a - b));
  for (const map of generators) {
    expect(verifyIsomorphism(group, group, map).valid).toBe(true);
    const blocks = map.map((g) => sorted(set.map((d) => group.multiply(g, d))));
    expect(blocks).toContain(sorted(set.map((d) => map[d])));
  }
});

test.runIf(SWEEP)("McFarland's set for q = 3 and d = 3 has the multiplier −1 on its 3-part", () => {
  const { group, set } = sets.mcFarlandDifferenceSet(3, 3);
  // 83 is −1 modulo 3 and 1 modulo 41, so it keeps each hyperplane and its coset.
  expect(sets.multiplierGroup(group, set).numerical).toEqual([1, 83]);
});
