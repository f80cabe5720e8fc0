import {
  automorphismGroup,
  cyclicGroup,
  minimalNormalSubgroups,
  smallGroup,
  symmetricGroup,
  verifyIsomorphism,
} from "@algebraic-designs/finite-groups";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as sets from "../src/index.js";
import { failure, groupsOfOrder, range } from "./support.js";

test("the sizes are those for which a search solves the Bruck–Ryser–Chowla equation", () => {
  const isSquare = (n) => Number.isInteger(Math.sqrt(n));
  for (const v of range(400).slice(1)) {
    const expected = range(Math.floor(v / 2) + 1).filter((k) => {
      const lambda = (k * (k - 1)) / (v - 1);
      if (k < 2 || !Number.isInteger(lambda)) return false;
      if (v % 2 === 0) return isSquare(k - lambda);
      const m = v % 4 === 1 ? lambda : -lambda;
      // By Holzer's theorem the least solution is well inside this box.
      return range(k).some((x) =>
        range(k).some((y) => x + y > 0 && isSquare((k - lambda) * x * x + m * y * y)),
      );
    });
    expect(sets.possibleDifferenceSetSizes({ order: v }), `v = ${v}`).toEqual(expected);
  }
  // No plane of order 6; and (93,24,6), where n = 18 is not square-free.
  expect(sets.possibleDifferenceSetSizes({ order: 43 })).toEqual([21]);
  expect(sets.possibleDifferenceSetSizes({ order: 93 })).toEqual([]);
});

test("a refining series is a chief series through a least normal subgroup", () => {
  for (const G of [24, 36].flatMap(groupsOfOrder)) {
    const series = sets.refiningSeries(G);
    expect(series[0]).toEqual(range(G.order));
    expect(series.at(-2)).toHaveLength(minimalNormalSubgroups(G)[0].length);
  }
});

test("an equivalence comes with its witness", () => {
  const G = smallGroup(36, 10);
  const [first, second] = sets.differenceSets(G);
  const { generators } = automorphismGroup(G);
  fc.assert(
    fc.property(fc.nat(35), fc.array(fc.constantFrom(...generators)), (g, maps) => {
      const moved = first.map((a) =>
        G.multiply(
          g,
          maps.reduce((x, map) => map[x], a),
        ),
      );
      const { translation, automorphism } = sets.findDifferenceSetEquivalence(
        G,
        moved,
        first,
      ).value;
      expect(verifyIsomorphism(G, G, automorphism).valid).toBe(true);
      expect(new Set(moved.map((a) => G.multiply(translation, automorphism[a])))).toEqual(
        new Set(first),
      );
      expect(sets.findDifferenceSetEquivalence(G, moved, second).status).toBe("impossible");
    }),
  );
  expect(sets.findDifferenceSetEquivalence(G, first, second, { timeLimitMs: 0 }).status).toBe(
    "unknown",
  );
});

test("translations act on the left", () => {
  const G = symmetricGroup(3);
  const set = [0, 1];
  const lefts = range(6).map((g) => set.map((a) => G.multiply(g, a)));
  const rights = range(6).map((g) => set.map((a) => G.multiply(a, g)));
  expect(sets.translateFreeDifferenceSets(G, lefts)).toHaveLength(1);
  expect(sets.translateFreeDifferenceSets(G, rights)).toHaveLength(3);
});

test("verifiers give the parameters or a counterexample", () => {
  const G = cyclicGroup(7);
  expect(sets.verifyDifferenceSet(G, [4, 1, 2])).toEqual({ valid: true, v: 7, k: 3, lambda: 1 });
  expect(sets.verifyDifferenceSet(G, [0, 1, 2]).counterexample).toEqual({
    element: 1,
    count: 2,
    expected: 1,
  });
  expect(sets.verifyDifferenceSet(G, [0, 1]).reason).toContain("no integer");
  expect([[], range(7)].some((set) => sets.isDifferenceSet(G, set))).toBe(false);
  expect(sets.verifyDifferenceSum(cyclicGroup(4), [0, 2], [3, 0]).reason).toContain(
    "outside 0 … 2",
  );
});

test("bad input names its cause", () => {
  const G = smallGroup(16, 5);
  const N = [0, 2, 4, 9];
  const cases = [
    [() => sets.isDifferenceSet(G, [0, 16]), "from 0 to 15; got 16"],
    [() => sets.isDifferenceSet(G, [3, 3]), "3 twice"],
    [() => sets.differenceSets("C7"), "expected a group"],
    [() => sets.differenceSums(symmetricGroup(3), [0, 1]), "normal"],
    [() => sets.isDifferenceSum(G, N, [1, 2]), "length 4"],
    [() => sets.allRefinedDifferenceSets(G, N, [[3, 3, 0, 0]]), "sum 0 is no difference sum"],
    [
      () =>
        sets.allRefinedDifferenceSets(G, N, [
          [3, 1, 1, 1],
          [1, 0, 0, 0],
        ]),
      "one size",
    ],
    [() => sets.allRefinedDifferenceSums(G, N, range(16), [[3, 1, 1, 1]]), "must lie in the first"],
  ];
  for (const [call, text] of cases) expect(call).toThrow(failure("invalid-input", text));
  expect(sets.allRefinedDifferenceSets(G, N, [])).toEqual([]);
  expect(sets.allRefinedDifferenceSums(G, N, N, [[3, 1, 1, 1]])).toEqual([[3, 1, 1, 1]]);
});
