// The examples in sections 2.1 to 2.5 of the manual of DifSets 2.3.1, by Dylan Peifer.
import { quotient, smallGroup, subgroup } from "@algebraic-designs/finite-groups";
import { describe, expect, test } from "vitest";
import * as sets from "../src/index.js";

const fromGap = (list) => list.map((i) => i - 1).sort((a, b) => a - b);
const unordered = (lists) => lists.map(String).sort();

describe("2.1 and 2.2", () => {
  const G = smallGroup(16, 8);
  const N = subgroup(G, [3, 4]);

  test("DifferenceSets", () => {
    const expected = [
      [1, 2, 3, 4, 7, 10],
      [1, 2, 3, 4, 8, 9],
    ];
    expect(sets.differenceSets(smallGroup(16, 9))).toEqual(expected.map(fromGap));
  });
  test("DifferenceSums", () => {
    expect(sets.differenceSums(G, N)).toEqual([
      [3, 1, 1, 1],
      [2, 2, 2, 0],
    ]);
  });
  test("PossibleDifferenceSetSizes", () => {
    expect(sets.possibleDifferenceSetSizes(smallGroup(31, 1))).toEqual([6, 10, 15]);
  });
  test("DifferenceSetsOfSizeK", () => {
    expect(sets.differenceSetsOfSize(smallGroup(16, 9), 1)).toEqual([fromGap([1])]);
  });
  test("DifferenceSumsOfSizeK", () => {
    expect(sets.differenceSumsOfSize(G, N, 1)).toEqual([[1, 0, 0, 0]]);
  });
});

describe("2.3", () => {
  const G = smallGroup(16, 5);
  const N1 = subgroup(G, [2, 4]);
  const N2 = subgroup(G, [2]);
  const sums = [
    [3, 1, 1, 1],
    [2, 2, 2, 0],
  ];
  const refinedSets = `1 3 2 8 4 15, 1 3 2 8 9 11, 1 3 2 13 4 11, 1 3 2 13 9 15,
    1 3 6 8 4 11, 1 3 6 8 9 15, 1 3 6 13 4 15, 1 3 6 13 9 11,
    1 5 2 6 4 15, 1 5 2 6 9 11, 1 5 2 13 4 9, 1 5 2 13 11 15,
    1 5 6 8 4 9, 1 5 6 8 11 15, 1 5 8 13 4 15, 1 5 8 13 9 11,
    1 10 2 6 4 11, 1 10 2 6 9 15, 1 10 2 8 4 9, 1 10 2 8 11 15,
    1 10 6 13 4 9, 1 10 6 13 11 15, 1 10 8 13 4 11, 1 10 8 13 9 15,
    3 5 2 6 4 11, 3 5 2 6 9 15, 3 5 2 8 4 9, 3 5 2 8 11 15,
    3 5 6 13 4 9, 3 5 6 13 11 15, 3 5 8 13 4 11, 3 5 8 13 9 15,
    3 10 2 6 4 15, 3 10 2 6 9 11, 3 10 2 13 4 9, 3 10 2 13 11 15,
    3 10 6 8 4 9, 3 10 6 8 11 15, 3 10 8 13 4 15, 3 10 8 13 9 11,
    5 10 2 8 4 15, 5 10 2 8 9 11, 5 10 2 13 4 11, 5 10 2 13 9 15,
    5 10 6 8 4 11, 5 10 6 8 9 15, 5 10 6 13 4 15, 5 10 6 13 9 11`
    .split(/,\s+/)
    .map((line) => fromGap(line.split(" ").map(Number)));
  const refinedSums = ["11010120", "11210100", "10110210", "12110010", "01120110", "21100110"].map(
    (digits) => [...digits].map(Number),
  );

  test("RefiningSeries", () => {
    expect(sets.refiningSeries(smallGroup(8, 3)).map((N) => N.length)).toEqual([8, 4, 2, 1]);
  });
  test("AllRefinedDifferenceSets and NrAllRefinedSets", () => {
    expect(unordered(sets.allRefinedDifferenceSets(G, N1, sums))).toEqual(unordered(refinedSets));
    expect(sets.countAllSetPreimages(G, N1, sums)).toBe(472n);
  });
  test("SomeRefinedDifferenceSets and NrSomeRefinedSets", () => {
    expect(unordered(sets.someRefinedDifferenceSets(G, N1, sums))).toEqual(
      unordered(refinedSets.slice(0, 24)),
    );
    expect(sets.countSomeSetPreimages(G, N1, sums)).toBe(300n);
  });
  test("AllRefinedDifferenceSums and NrAllRefinedSums", () => {
    expect(unordered(sets.allRefinedDifferenceSums(G, N1, N2, sums))).toEqual(
      unordered(refinedSums),
    );
    expect(sets.countAllSumPreimages(G, N1, N2, sums)).toBe(22n);
  });
  test("SomeRefinedDifferenceSums and NrSomeRefinedSums", () => {
    const expected = refinedSums.filter((_, i) => i !== 4);
    expect(unordered(sets.someRefinedDifferenceSums(G, N1, N2, sums))).toEqual(unordered(expected));
    expect(sets.countSomeSumPreimages(G, N1, N2, sums)).toBe(21n);
  });
});

describe("2.4 and 2.5", () => {
  const G = smallGroup(16, 4);
  const N = subgroup(G, [G.multiply(G.multiply(1, 2), 3), 3, 4]);
  const list = [
    [8, 9, 12, 13, 14, 15],
    [7, 8, 9, 13, 15, 16],
    [1, 7, 10, 11, 14, 15],
  ].map(fromGap);
  const smallest = fromGap([1, 2, 3, 4, 8, 15]);

  test("EquivalentFreeListOfDifferenceSets", () => {
    expect(sets.inequivalentDifferenceSets(G, list)).toEqual(list.slice(0, 1));
  });
  test("TranslateFreeListOfDifferenceSets", () => {
    expect(sets.translateFreeDifferenceSets(G, list)).toEqual(list.slice(0, 2));
  });
  test("EquivalentFreeListOfDifferenceSums", () => {
    expect(quotient(G, N).group.order).toBe(2);
    expect(
      sets.inequivalentDifferenceSums(G, N, [
        [4, 2],
        [2, 4],
      ]),
    ).toEqual([[4, 2]]);
  });
  test("TranslateFreeListOfDifferenceSums", () => {
    expect(
      sets.translateFreeDifferenceSums(G, N, [
        [4, 2],
        [2, 4],
      ]),
    ).toEqual([[4, 2]]);
  });
  test("SmallestEquivalentDifferenceSet", () => {
    expect(sets.smallestEquivalentDifferenceSet(G, list[0])).toEqual(smallest);
  });
  test("SmallestEquivalentFreeListOfDifferenceSets", () => {
    expect(sets.smallestInequivalentDifferenceSets(G, list)).toEqual([smallest]);
  });
  test("IsDifferenceSet", () => {
    expect(sets.isDifferenceSet(G, fromGap([1, 2, 3, 4, 5, 6]))).toBe(false);
    expect(sets.isDifferenceSet(G, fromGap([1, 2, 8, 10, 11, 15]))).toBe(true);
  });
  test("IsDifferenceSum", () => {
    expect(sets.isDifferenceSum(G, N, [2, 4])).toBe(true);
    expect(sets.isDifferenceSum(G, N, [1, 1])).toBe(false);
  });
  test("IsEquivalentDifferenceSet", () => {
    const [first, second] = [
      [1, 5, 8, 9, 10, 14],
      [1, 5, 7, 8, 10, 15],
    ].map(fromGap);
    expect(sets.isEquivalentDifferenceSet(G, first, second)).toBe(false);
  });
  test("IsEquivalentDifferenceSum", () => {
    expect(sets.isEquivalentDifferenceSum(G, N, [2, 4], [4, 2])).toBe(true);
  });
});
