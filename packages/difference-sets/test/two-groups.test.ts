import { createBudget, createRandom, foundValue, runSearch } from "@algebraic-designs/core";
import {
  abelianGroup,
  directProduct,
  groupToData,
  smallGroup,
} from "@algebraic-designs/finite-groups";
import { expect, test } from "vitest";
import { transversal } from "../src/constructions/drisko.js";
import { twoGroupSet } from "../src/constructions/two-groups.js";
import { findDifferenceSet, firstDifferenceSetSearch, isDifferenceSet } from "../src/index.js";
import { DIFSETS, failure, groupsOfOrder, range, SWEEP } from "./support.js";

const partitions = (n, most = n) =>
  n === 0
    ? [[]]
    : range(Math.min(n, most)).flatMap((i) =>
        partitions(n - i - 1, i + 1).map((rest) => [i + 1, ...rest]),
      );

test.each(SWEEP ? [4, 5] : [4])("abelian groups of order 4^%d follow Kraemer's theorem", (d) => {
  for (const [seed, type] of partitions(2 * d).entries()) {
    const G = abelianGroup(type.map((e) => 2 ** e));
    const { status, value } = findDifferenceSet(G, d === 4 ? { seed } : {});
    expect(status).toBe(type[0] <= d + 1 ? "found" : "impossible");
    if (value) expect([isDifferenceSet(G, value.set), value.set.length]).toEqual([true, value.k]);
  }
});

test("the larger size is constructed too", () => {
  const G = abelianGroup([16, 16]);
  const { set } = foundValue(findDifferenceSet(G, { size: 136 }));
  expect([set.length, isDifferenceSet(G, set)]).toEqual([136, true]);
});

test.each([
  [4, 2],
  [16, 10],
  [64, 237],
])("at the order %d, the construction gives a set in %d groups", (order, count) => {
  const valid = groupsOfOrder(order).flatMap((G) => {
    const set = twoGroupSet(G, createBudget());
    return set ? isDifferenceSet(G, set) : [];
  });
  expect(valid).toEqual(range(count).fill(true));
});

test("groups of order 256 that are not abelian get a set", () => {
  for (const index of [32, 138, 242, 267]) {
    const G = directProduct(smallGroup(64, index), abelianGroup([4]));
    expect(isDifferenceSet(G, foundValue(findDifferenceSet(G)).set)).toBe(true);
  }
});

test("Drisko's transversal has distinct permutations and distinct images", () => {
  const random = createRandom(3);
  for (const H of [4, 8].flatMap(groupsOfOrder)) {
    // H acts on itself, and fixes as many points again. Each of its members is listed twice.
    const actions = range(2 * H.order).map((h) =>
      range(2 * H.order).map((x) => (x < H.order ? H.multiply(x, h >> 1) : x)),
    );
    const permutations = random.shuffled(actions);
    const chosen = transversal(permutations);
    const images = chosen.map((by, x) => permutations[by][x]);
    expect([new Set(chosen).size, new Set(images).size]).toEqual([2 * H.order, 2 * H.order]);
  }
});

test("the search for one set agrees with DifSets, also if its attempts all fail", () => {
  const unlucky = {
    ...firstDifferenceSetSearch,
    solver(problem) {
      const solve = firstDifferenceSetSearch.solver(problem);
      return (task, budget) => (task.by ? null : solve(task, budget));
    },
  };
  const orders = SWEEP ? [1, 10, 16, 21, 31, 36, 40, 45] : [10, 16, 21];
  for (const [order, index, classes] of DIFSETS.filter(([order]) => orders.includes(order))) {
    const G = smallGroup(order, index);
    const problem = { group: groupToData(G) };
    expect(runSearch(firstDifferenceSetSearch, problem)).toEqual(findDifferenceSet(G));
    const { status, value } = runSearch(unlucky, problem);
    expect(status).toBe(classes > 0 ? "found" : "impossible");
    if (value) expect([isDifferenceSet(G, value.set), value.set.length]).toEqual([true, value.k]);
  }
});

test("the search for one set needs a group", () => {
  expect(() => runSearch(firstDifferenceSetSearch, {})).toThrow(failure("invalid-input"));
});
