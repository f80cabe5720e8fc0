import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import * as groups from "../src/index.js";
import { subgroupsAboveDerived } from "../src/structure/abelian-count.js";
import { groupsOfOrder, range, refusal, renumbered } from "./support.js";

const { SWEEP } = process.env;
const gap = (input) => spawnSync("gap", ["-q"], { input, encoding: "utf8" }).stdout;

test("each class is an orbit under conjugation, and is given by its least member", () => {
  for (const G of [1, 2, 16, 24, 60].flatMap(groupsOfOrder).map((G) => renumbered(G))) {
    const conjugate = (H, g) =>
      H.map((a) => G.multiply(G.inverse(g), G.multiply(a, g))).sort((a, b) => a - b);
    const seen = new Set();
    const expected = groups.subgroups(G).flatMap((H) => {
      if (seen.has(String(H))) return [];
      const before = seen.size;
      for (const g of range(G.order)) seen.add(String(conjugate(H, g)));
      return { representative: H, size: seen.size - before };
    });
    expect(groups.subgroupClasses(G)).toEqual(expected);
  }
});

// The classes, subgroups and normal subgroups, from GAP 4.12.1.
const COUNTS = [
  ["SL(2,5)", 12, 76, 3],
  ["A6", 22, 501, 2],
  ["S6", 56, 1455, 3],
  ["D600", 48, 886, 21],
];
const MORE_COUNTS = [
  ["A7", 40, 3786, 2],
  ["PSL(2,16)", 21, 3455, 2],
  ["A5 x A5", 113, 8381, 4],
  ["S4 x S4 x S3", 2892, 66616, 61],
];

test.each([...COUNTS, ...(SWEEP ? MORE_COUNTS : [])])("%s has %d classes", (name, ...expected) => {
  const G = groups.parseGroup(name);
  const classes = groups.subgroupClasses(G);
  const normal = groups.normalSubgroups(G);
  const count = classes.reduce((sum, { size }) => sum + size, 0);
  expect([classes.length, count, normal.length]).toEqual(expected);
  expect(classes.filter(({ size }) => size === 1).map((one) => one.representative)).toEqual(normal);
});

test.runIf(SWEEP && gap("Print(1);") === "1")(
  "every perfect group of order up to 4096 has two generators",
  () => {
    const input = `counts := [0, 0];;
    for n in Filtered(SizesPerfectGroups(), n -> n <= 4096) do
      for i in [1..NumberPerfectGroups(n)] do
        G := PerfectGroup(IsPermGroup, n, i);; counts[1] := counts[1] + 1;;
        if ForAny([1..500], t -> Size(Subgroup(G, [Random(G), Random(G)])) = n) then
          counts[2] := counts[2] + 1;;
        fi;
      od;
    od;
    Print(counts);`;
    expect(JSON.parse(gap(input))).toEqual([41, 41]);
  },
);

test("Birkhoff's formula counts the subgroups above the derived subgroup", () => {
  for (const G of [1, 32, 36, 81].flatMap(groupsOfOrder)) {
    const derived = groups.derivedSubgroup(G);
    const above = groups.normalSubgroups(G).filter((N) => derived.every((a) => N.includes(a)));
    const entries = above.flat().length;
    expect(subgroupsAboveDerived(G)).toEqual({ count: above.length, entries });
  }
});

test("a list that the abelianisation puts past the limit is refused without a search", () => {
  const G = groups.parseGroup("C2^9");
  for (const list of [groups.subgroups, groups.normalSubgroups, groups.subgroupClasses]) {
    let looks = 0;
    const signal = {
      get aborted() {
        return ++looks > 1;
      },
    };
    expect(refusal("limit-exceeded", () => list(G, { signal })).details.limit).toBe(500_000);
  }
});

test.runIf(SWEEP)("a list that passes the limit on the way is refused too", () => {
  refusal("limit-exceeded", () => groups.subgroups(groups.parseGroup("A5 x C2^6")));
});
