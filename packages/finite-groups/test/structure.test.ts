import { describe, expect, test } from "vitest";
import * as groups from "../src/index.js";
import { closure, groupsOfOrder, range, refusal, renumbered } from "./support.js";

const sorted = (list) => [...list].sort((a, b) => a - b);
const within = (inner, outer) => inner.every((a) => outer.includes(a));
const SAMPLE = [1, 8, 12, 16, 18, 24].flatMap(groupsOfOrder).map((G) => [G.name, renumbered(G)]);

test.each(SAMPLE)("the structure of %s agrees with the definitions", (_, G) => {
  const all = range(G.order);
  const span = (generators) => sorted(closure(0, generators, G.multiply));
  const conjugate = (a, g) => G.multiply(G.multiply(G.inverse(g), a), g);
  const found = new Map([["0", [0]]]);
  for (const H of found.values())
    for (const a of all) found.set(String(span([...H, a])), span([...H, a]));
  const subgroups = groups.subgroups(G);
  expect(subgroups.map(String).sort()).toEqual([...found.keys()].sort());

  const normal = subgroups.filter((H) =>
    H.every((a) => all.every((g) => H.includes(conjugate(a, g)))),
  );
  expect(groups.normalSubgroups(G)).toEqual(normal);
  expect(subgroups.filter((H) => groups.isNormal(G, H))).toEqual(normal);
  const between = (list, low, high) =>
    list.filter((H) => within(low, H) && within(H, high)).length - 2;
  expect(groups.minimalNormalSubgroups(G)).toEqual(
    normal.filter((N) => between(normal, [0], N) === 0),
  );
  const maximal = subgroups.filter((H) => between(subgroups, H, all) === 0);
  expect(groups.frattiniSubgroup(G)).toEqual(
    all.filter((a) => maximal.every((H) => H.includes(a))),
  );
  expect(groups.centre(G)).toEqual(all.filter((a) => all.every((g) => conjugate(a, g) === a)));
  const commutators = all.flatMap((a) => all.map((b) => G.multiply(G.inverse(a), conjugate(a, b))));
  expect(groups.derivedSubgroup(G)).toEqual(span([...new Set(commutators)]));
  expect(groups.isAbelian(G)).toBe(commutators.every((c) => c === 0));

  const series = groups.chiefSeries(G);
  expect([series[0], series.at(-1)]).toEqual([all, [0]]);
  for (const [i, N] of series.slice(1).entries()) expect(between(normal, N, series[i])).toBe(0);
  for (const members of groups.conjugacyClasses(G)) {
    expect(members).toEqual(sorted(new Set(all.map((g) => conjugate(members[0], g)))));
    expect(groups.normalClosure(G, [members[0]])).toEqual(groups.subgroup(G, members));
    expect(groups.elementOrder(G, members[0])).toBe(span([members[0]]).length);
  }
  for (const N of normal) {
    const { group, projection, representatives } = groups.quotient(G, N);
    expect(groups.verifyHomomorphism(G, group, projection).valid).toBe(true);
    expect(all.filter((a) => projection[a] === 0)).toEqual(N);
    expect(representatives).toEqual(range(group.order).map((coset) => projection.indexOf(coset)));
    expect(groups.verifyHomomorphism(groups.subgroupAsGroup(G, N), G, N).valid).toBe(true);
  }
});

describe("bad input", () => {
  const S3 = groups.symmetricGroup(3);

  test("a quotient needs a normal subgroup", () => {
    expect(refusal("invalid-input", () => groups.quotient(S3, [0, 1])).message).toContain("normal");
    expect(refusal("invalid-input", () => groups.quotient(S3, [0, 3])).message).toContain(
      "lacks 4",
    );
    expect(refusal("invalid-input", () => groups.quotient(S3, [0, 6])).message).toContain("0 to 5");
  });

  test("a long list of subgroups can be stopped", () => {
    refusal("stopped", () => groups.subgroups(groups.parseGroup("C2^8"), { timeLimitMs: 5 }));
  });
});
