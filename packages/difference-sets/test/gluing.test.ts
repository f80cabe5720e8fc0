import { createBudget, runSearch } from "@algebraic-designs/core";
import { cyclicGroup } from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import { characterValues } from "../src/characters/values.js";
import { WeilNumbers } from "../src/characters/weil-numbers.js";
import { Gluing } from "../src/cyclic/gluing.js";
import { glueInTurns } from "../src/cyclic/quotients.js";
import { ordersOfPrimes } from "../src/cyclic/rungs.js";
import { circulantWeighingMatrixSearch, solveNormEquation } from "../src/index.js";
import { flatEquation, norm, range, SWEEP } from "./support.js";

const budget = createBudget();

function glued(order, n, { sum, minimum, maximum }) {
  return ordersOfPrimes(order, n).map((primes) => {
    const equation = { order, norm: n, sum, minimum, maximum };
    const all = new Gluing(equation, primes, new WeilNumbers(budget)).solutions(budget);
    return [...all].filter(Boolean).map((x) => [...x]);
  });
}

test("gluing finds each class that a refinement without characters does, once", () => {
  const cases = range(SWEEP ? 25 : 15)
    .slice(2)
    .flatMap((order) => [
      ...[4, 9].map((n) => [order, n, 0, -1, 1]),
      ...(order <= 8 ? [[order, 36, 0, -4, 4]] : []),
    ]);
  cases.push([13, 3, 1, 0, 1], [15, 4, 3, 0, 1], [21, 4, 1, 0, 1]);
  let classes = 0;
  for (const [order, n, ...rest] of cases) {
    const [G, equation] = [cyclicGroup(order), flatEquation(order, n, ...rest)];
    const { length } = solveNormEquation(G, { ...equation, multipliers: false });
    for (const found of glued(order, n, equation)) {
      expect(found, `${order} ${n}`).toHaveLength(length);
      for (const x of found) expect(norm(G, x)).toEqual(equation.target);
    }
    classes += length;
  }
  expect(classes).toBeGreaterThan(20);
});

// KalKram, "Circulant weighing matrices against the La Jolla tables", KK-R-0005.
test.runIf(SWEEP)("gluing finds the 6 published classes of CW(120,36)", () => {
  const found = glued(120, 36, flatEquation(120, 36, 0, -1, 1));
  expect(found.map(({ length }) => length)).toEqual([6, 6]);
});

test("periods and the second descent give the values that the plain descent does", () => {
  // In the last of each line, the decomposition groups alone leave a rank above 8.
  const quick = ["14 8", "24 36", "26 27", "36 37", "42 16", "46 36", "70 6"];
  const long = ["40 21", "120 9", "126 8", "78 10", "70 36"];
  let values = 0;
  for (const pair of SWEEP ? [...quick, ...long] : quick) {
    const [order, n] = pair.split(" ").map(Number);
    const expected = characterValues(order, n, Infinity, budget).map(String).sort();
    expect(new WeilNumbers(budget).of(order, n).map(String).sort(), pair).toEqual(expected);
    values += expected.length;
  }
  expect(values).toBeGreaterThan(30);
});

test("values that are out of reach leave the question open", () => {
  expect(glueInTurns(flatEquation(859, 169, 0, -1, 1), () => true, budget)).toBeUndefined();
});

test("the record of gluing is one step, and counts the matrices that are not proper", () => {
  // Each CW(n,4) is spread out from the order 7 or an even one.
  const { search } = runSearch(circulantWeighingMatrixSearch, { order: 161, weight: 4 });
  expect(search.series.map(({ length }) => length)).toEqual([161, 1]);
  expect(search.layers).toEqual([{ index: 161, method: "characters", classes: 1 }]);
});
