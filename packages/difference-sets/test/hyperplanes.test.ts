import { createBudget, foundValue } from "@algebraic-designs/core";
import { smallGroup } from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import { findByHyperplanes } from "../src/existence/hyperplanes.js";
import * as sets from "../src/index.js";
import { differenceSetEquation, parametersOf } from "../src/sets/parameters.js";
import { norm, SWEEP } from "./support.js";

function search(v, index, k) {
  const [G, equation] = [smallGroup(v, index), differenceSetEquation(parametersOf(v, k))];
  return { G, equation, x: findByHyperplanes(G, equation, createBudget()) };
}

test.each([
  [16, 3, 6],
  [16, 3, 10],
  [36, 9, 15],
  [36, 10, 21],
  [45, 2, 12],
  [64, 55, 28],
  // The Sylow 3-subgroup is not normal here.
  [144, 125, 66],
  [144, 130, 66],
  [144, 182, 66],
  [144, 187, 78],
  [175, 2, 30],
])("SmallGroup(%i,%i) has a set of size %i that is made of hyperplanes", (v, index, k) => {
  const { G, equation, x } = search(v, index, k);
  expect(new Set(x)).toEqual(new Set([0, 1]));
  expect(norm(G, x)).toEqual(equation.target);
});

test.each([
  [16, 1, 6],
  [21, 1, 5],
  [144, 28, 66],
])("SmallGroup(%i,%i) has no subgroup or no sum for hyperplanes", (v, index, k) => {
  expect(search(v, index, k).x).toBeUndefined();
});

test.runIf(SWEEP)("a set is found in a group that is no product of smaller ones with sets", () => {
  const G = smallGroup(144, 61);
  const { set } = foundValue(sets.findDifferenceSet(G));
  expect(sets.verifyDifferenceSet(G, set)).toEqual({ valid: true, v: 144, k: 66, lambda: 30 });
});
