import { readFileSync } from "node:fs";
import { createBudget, foundValue, runSearch } from "@algebraic-designs/core";
import {
  abelianGroup,
  cyclicGroup,
  groupToData,
  smallGroup,
} from "@algebraic-designs/finite-groups";
import { expect, test, vi } from "vitest";
import { findSymmetric } from "../src/existence/symmetric.js";
import * as sets from "../src/index.js";
import { determinant } from "../src/sets/theorems.js";
import { failure, flatEquation, groupsOfOrder, norm, range, SWEEP, solveBy } from "./support.js";

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

function expectWeighing(order, weight, row) {
  expect(norm(cyclicGroup(order), row)).toEqual(flatEquation(order, weight, 0).target);
  expect(row.every((c) => Math.abs(c) <= 1)).toBe(true);
  const support = range(order).filter((i) => row[i]);
  expect(support.reduce((d, i) => gcd(d, i - support[0]), order)).toBe(1);
}

// The orders are from Daniel M. Gordon's La Jolla repository (CC BY 4.0).
test.each([
  [4, 30, [4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]],
  [9, SWEEP ? 100 : 40, [13, 24, 26]],
  [16, SWEEP ? 70 : 32, [21, 28, 31, 42, 56, 62, 63, 70]],
])("proper circulant weighing matrices of weight %i", (weight, last, orders) => {
  for (const order of range(last + 1).filter((n) => n > 0)) {
    const outcome = sets.findCirculantWeighingMatrix(order, weight);
    expect([order, outcome.status]).toEqual([
      order,
      orders.includes(order) ? "found" : "impossible",
    ]);
    if (outcome.status === "found") expectWeighing(order, weight, outcome.value);
  }
});

test.each([
  [91, 36],
  [132, 100],
  [168, 64],
  [532, 484],
  // The La Jolla table of April 2026 says that these two do not exist.
  [98, 16],
  [196, 16],
])("a CW(%i,%i) is a product", (order, weight) => {
  const answer = runSearch(sets.circulantWeighingMatrixSearch, { order, weight });
  expect(answer.method).toBe("construction");
  expectWeighing(order, weight, answer.value);
});

/** Each order and weight of the classical family, up to an order. */
function classicalParameters(last) {
  const factors = (q) => range(q + 1).filter((d) => d > 1 && q % d === 0);
  const primePowers = range(64).filter(
    (q) => q > 1 && factors(q).every((d) => d % factors(q)[0] === 0),
  );
  return primePowers
    .flatMap((q) =>
      [3, 5, 7, 9, 11].flatMap((d) =>
        range(q)
          .filter((r) => r % 2 === 1 && (q - 1) % r === 0)
          .map((r) => [(r * (q ** d - 1)) / (q - 1), q ** (d - 1)]),
      ),
    )
    .filter(([order]) => order <= last);
}

test.each(classicalParameters(SWEEP ? 4096 : 400))(
  "a CW(%i,%i) comes from a field",
  (order, weight) => {
    const answer = runSearch(sets.circulantWeighingMatrixSearch, { order, weight });
    expect(answer.method).toBe("construction");
    expectWeighing(order, weight, answer.value);
    expect(answer.value.reduce((a, b) => a + b)).toBe(Math.sqrt(weight));
  },
);

test("version 1 searches for the matrices that come from a field", () => {
  const first = sets.circulantWeighingMatrixSearch.earlier.at(-1);
  expect([first.version, runSearch(first, { order: 13, weight: 9 }).method]).toEqual([
    1,
    "refinement",
  ]);
});

// From KalKram, "Circulant weighing matrices against the La Jolla tables" (KK-R-0005, 2026), which
// counts the rows of both signs.
test.runIf(SWEEP).each([
  [120, [1920, 1920, 3840, 3840, 3840, 3840]],
  [180, [2880, 2880, 2880, 2880, 5760, 5760, 5760, 5760, 5760, 5760, 5760, 5760]],
])("the classes of CW(%i,36) have the published sizes", (order, sizes) => {
  const classes = sets.circulantWeighingMatrices(order, 36);
  expect(classes.map(({ classSize }) => 2 * Number(classSize)).sort()).toEqual(sizes);
  for (const { coefficients } of classes) expectWeighing(order, 36, coefficients);
});

test("the rows that the manual prints are proper circulant weighing matrices", () => {
  const page = new URL("../../../docs/difference-sets-results.md", import.meta.url);
  const rows = [...readFileSync(page, "utf8").matchAll(/^CW\((\d+),(\d+)\)\n([-+0\n]+)/gm)];
  expect(rows).toHaveLength(1);
  for (const [, order, weight, signs] of rows) {
    const row = [...signs.replaceAll("\n", "")].map((sign) => "-0+".indexOf(sign) - 1);
    expectWeighing(Number(order), Number(weight), row);
  }
});

test("the set that the manual prints in a group of order 144 is one", () => {
  const page = new URL("../../../docs/difference-sets-results.md", import.meta.url);
  const [, list] = readFileSync(page, "utf8").match(/^SmallGroup\(144,68\)\n([\d\s]+)/m);
  const set = list.trim().split(/\s+/).map(Number);
  const x = range(144).map((g) => Number(set.includes(g)));
  expect(norm(smallGroup(144, 68), x)).toEqual(flatEquation(144, 36, 30).target);
});

test("a claim that there is none comes with its layers, which may hold improper matrices", () => {
  const { reason, search } = runSearch(sets.circulantWeighingMatrixSearch, {
    order: 21,
    weight: 4,
  });
  expect(reason).toContain("proper");
  expect(search.series.map(({ length }) => length)).toEqual([21, 3, 1]);
  expect(search.layers.map(({ classes }) => classes)).toEqual([2, 1]);
});

test("signed difference sets exist just where a classification finds some", () => {
  let found = 0;
  for (const G of (SWEEP ? range(22).slice(1) : [1, 5, 7, 8, 9, 11, 12, 13]).flatMap(
    groupsOfOrder,
  )) {
    for (const size of range(G.order + 1).slice(1)) {
      for (const lambda of range(size + 3).map((i) => i - 2)) {
        const equation = flatEquation(G.order, size - lambda, lambda, -1, 1);
        const outcome = sets.findSignedDifferenceSet(G, { size, lambda });
        const some = Number.isInteger(equation.sum) && solveBy(1, G, equation).length > 0;
        if (G.order > 1)
          expect([G.name, size, lambda, outcome.status]).toEqual([
            G.name,
            size,
            lambda,
            some ? "found" : "impossible",
          ]);
        if (outcome.status !== "found") continue;
        expect(sets.verifyNormSolution(G, equation, outcome.value).valid).toBe(true);
        found++;
      }
    }
  }
  expect(found).toBeGreaterThan(30);
});

test("the determinant test rules out only what a search does", () => {
  let used = 0;
  for (const G of [6, 9, 10, 15, 21, ...(SWEEP ? [14, 25, 27] : [])].flatMap(groupsOfOrder)) {
    const v = G.order;
    for (const sum of range(14)) {
      for (const n of range(15).filter((n) => n > 0 && (sum * sum - n) % v === 0)) {
        const lambda = (sum * sum - n) / v;
        if (!determinant({ v, k: n + lambda, lambda })) continue;
        expect(solveBy(1, G, flatEquation(v, n, lambda, -1, 2))).toEqual([]);
        used++;
      }
    }
  }
  expect(used).toBeGreaterThan(30);
  expect(determinant({ v: 21, k: 5, lambda: 1 })).toBeUndefined();
  expect(sets.classifyDifferenceSets(smallGroup(75, 2))[0].method).toBe("determinant");
});

test("constructions and symmetries find sets where a classification is hopeless", () => {
  for (const G of [
    abelianGroup([12, 12]),
    abelianGroup([3, 3, 3, 3, 3]),
    ...(SWEEP ? [smallGroup(144, 183)] : []),
  ]) {
    const { set, k } = foundValue(sets.findDifferenceSet(G));
    expect(sets.verifyDifferenceSet(G, set)).toMatchObject({ valid: true, k });
  }
  const [G, equation] = [smallGroup(57, 1), flatEquation(57, 7, 1, 0, 1)];
  expect(
    norm(
      G,
      findSymmetric(G, equation, () => true, createBudget()),
    ),
  ).toEqual(equation.target);
});

test("a stop leaves the question open, and bad input is refused", () => {
  const signal = { aborted: true };
  expect(sets.findCirculantWeighingMatrix(96, 36, { signal }).status).toBe("unknown");
  expect(
    sets.findSignedDifferenceSet(cyclicGroup(42), { size: 32, lambda: 4, signal }).status,
  ).toBe("unknown");
  expect(() => sets.findCirculantWeighingMatrix(5000, 4)).toThrow(failure("limit-exceeded"));
  expect(() => sets.findSignedDifferenceSet(cyclicGroup(7), { size: 8, lambda: 1 })).toThrow(
    failure("invalid-input", "size"),
  );
  const problem = { group: groupToData(cyclicGroup(7)), size: 3 };
  expect(() => runSearch(sets.signedDifferenceSetSearch, problem)).toThrow(
    failure("invalid-input", "lambda"),
  );
});

test("an unknown option gets one warning, which names the function that was called", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  sets.differenceSetsOfSize(cyclicGroup(7), 3, { k: 4 });
  sets.circulantWeighingMatrices(7, 4, { max: 2 });
  [cyclicGroup(7), cyclicGroup(7)].map(sets.differenceSets);
  expect(warn.mock.calls.map(([text]) => text.split(" ")[1])).toEqual([
    "differenceSetsOfSize",
    "circulantWeighingMatrices",
  ]);
  warn.mockRestore();
});

test("a seed varies the set that is found, and never whether there is one", () => {
  const find = (G, seed) => sets.findDifferenceSet(G, { seed });
  const G = smallGroup(36, 10);
  const found = [1, 2, 3].map((seed) => find(G, seed).value.set);
  expect(new Set(found.map(String)).size).toBe(3);
  for (const set of found) expect(sets.isDifferenceSet(G, set)).toBe(true);
  expect(find(G, 2).value.set).toEqual(found[1]);
  expect(find(smallGroup(36, 3), 2).status).toBe("impossible");
  expect(sets.isDifferenceSet(G, find(G, 0.5).value.set)).toBe(true);
});
