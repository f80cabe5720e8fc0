import { spawnSync } from "node:child_process";
import { createRandom } from "@algebraic-designs/core";
import { factorial } from "@algebraic-designs/core/internal";
import { expect, test } from "vitest";
import {
  automorphismGroup,
  groupFromPermutations,
  identifyGroup,
  normalSubgroups,
  parseGroup,
  permutationGroup,
  quotient,
  regularSubgroups,
  smallGroup,
  subgroups,
} from "../src/index.js";
import { closure, groupsOfOrder, range, refusal } from "./support.js";

const SWEEP = Boolean(process.env.SWEEP);
const then = (a, b) => a.map((x) => b[x]);
const symmetric = (n) => [`(${range(n)})`, "(0,1)"];

/** The index in the library and the size of each class, sorted. */
const classesOf = (group) =>
  Array.from(regularSubgroups(group), (one) => `${identifyGroup(one.group)[1]}:${one.size}`).sort();

function shuffledPoints(generators, seed) {
  const to = createRandom(seed).shuffled(range(generators[0].length));
  return generators.map((g) => range(g.length).map((x) => to[g[to.indexOf(x)]]));
}

const translations = (G, side) =>
  G.generators.map((s) => range(G.order).map((x) => (side ? G.multiply(x, s) : G.multiply(s, x))));
const holomorph = (G) => [...translations(G), ...automorphismGroup(G).generators];

/** Every regular subgroup of a transitive group, from the member that takes 0 to each point in turn. */
function slowCount(generators) {
  const n = generators[0].length;
  const moving = closure(range(n), generators, then).filter((g) => g.every((y, x) => y !== x));
  const allowed = new Set([range(n), ...moving].map(String));
  function count(chosen) {
    const members = closure(range(n), chosen, then);
    if (members.some((g) => !allowed.has(String(g)))) return 0;
    const next = range(n).find((x) => members.every((g) => g[0] !== x));
    if (next === undefined) return 1;
    return moving.reduce((sum, g) => sum + (g[0] === next ? count([...chosen, g]) : 0), 0);
  }
  return count([]);
}

test("the classes in small holomorphs add up to a slow count", () => {
  for (const G of (SWEEP ? [4, 6, 9, 10, 12] : [4, 6]).flatMap(groupsOfOrder)) {
    const generators = shuffledPoints(holomorph(G), G.order);
    const total = [...regularSubgroups(generators)].reduce((sum, { size }) => sum + size, 0n);
    expect(Number(total), G.name).toBe(slowCount(generators));
  }
});

// These classes are the skew braces. The numbers are those of GAP's package YangBaxter.
test("holomorphs have as many classes as there are skew braces", () => {
  const count = (order) => groupsOfOrder(order).flatMap((G) => classesOf(holomorph(G))).length;
  expect(range(9).map((i) => count(i + 2))).toEqual([1, 1, 4, 1, 6, 1, 47, 4, 6]);
});

test("a symmetric group has each group once, by Cayley's theorem", () => {
  for (const n of SWEEP ? [2, 8, 12, 16, 18, 24] : [2, 8]) {
    const expected = groupsOfOrder(n).map(
      (G, i) => `${i + 1}:${factorial(n - 1) / automorphismGroup(G).order}`,
    );
    expect(classesOf(symmetric(n))).toEqual(expected.sort());
  }
});

test.runIf(SWEEP)("a wreath product has as many regular subgroups as a double count gives", () => {
  // S3 wr C3², whose normaliser in S27 is 48 times as large. Its first class comes from its 3-core.
  const shifts = [3, 9].map((step) =>
    range(27).map((x) => x - (x % (3 * step)) + ((x + step) % (3 * step))),
  );
  const whole = permutationGroup(["(0,1,2)", "(0,1)", ...shifts]);
  const conjugates = factorial(27) / (48n * whole.order);
  // A regular copy of G lies in one conjugate for each normal subgroup with the quotient C3².
  const expected = groupsOfOrder(27).map((G) => {
    const kernels = normalSubgroups(G).filter(
      (N) => `${identifyGroup(quotient(G, N).group)}` === "9,2",
    );
    return ((factorial(26) / automorphismGroup(G).order) * BigInt(kernels.length)) / conjugates;
  });
  const found = expected.map(() => 0n);
  for (const { group, size } of regularSubgroups(whole)) found[identifyGroup(group)[1] - 1] += size;
  expect(found).toEqual(expected);
});

test("each answer is a regular subgroup, numbered by its images of 0", () => {
  const whole = permutationGroup(shuffledPoints(holomorph(smallGroup(8, 3)), 1));
  for (const { generators, group } of regularSubgroups(whole)) {
    expect(generators.every((g) => whole.contains(g))).toBe(true);
    expect(groupFromPermutations(generators).order).toBe(8);
    expect(generators).toEqual(translations(group, "right"));
  }
});

test("groups that are not solvable are found", () => {
  // By Dickson's theorem, PSL(2,59) has one class of D60 and two of A5, each its own normaliser.
  const inverse = (x) => range(59).find((y) => (x * y) % 59 === 58) ?? 59;
  const line = [range(60).map((x) => (x < 59 ? (x + 1) % 59 : x)), [...range(59).map(inverse), 0]];
  expect(classesOf(line)).toEqual(["12:1711", "5:1711", "5:1711"]);
  for (const name of SWEEP ? ["SL(2,5)", "PSL(2,7)"] : []) {
    const G = parseGroup(name);
    const both = [...translations(G), ...translations(G, "right")];
    expect(classesOf(both)).toContain(`${identifyGroup(G)[1]}:1`);
  }
});

test("a subgroup must be regular on every orbit", () => {
  expect(classesOf(["(0,1,2,3)(4,5,6,7)", "(1,3)(5,7)"])).toEqual(["1:1", "2:1"]);
  // An outer automorphism of the dihedral group swaps its two four-groups.
  expect(classesOf(["(0,1,2,3)(4,5,6,7)", "(1,3)(4,5)(6,7)"])).toEqual(["1:1"]);
  expect(classesOf(["(0,1,2)(3,4)"])).toEqual([]);
  expect(classesOf(permutationGroup([], { degree: 3 }))).toEqual(["1:1"]);
});

test("an orbit past the limit on a group's order is refused at once", () => {
  refusal("limit-exceeded", () => regularSubgroups([`(${range(5000)})`]));
});

const gap = (code) => spawnSync("gap", ["-q"], { input: code, encoding: "utf8" }).stdout;

test.runIf(SWEEP && gap("Print(1);") === "1")("groups agree with GAP's lists of subgroups", () => {
  // The actions of groups on the cosets of small subgroups.
  const cases = range(24).flatMap((i) => {
    const G = smallGroup([48, 64, 72, 96][i % 4], 27 + i);
    return subgroups(G)
      .filter(({ length }, place) => length > 1 && length < 7 && place % 23 === i % 23)
      .slice(0, 2)
      .map((H) => {
        const leastOf = (g) => Math.min(...H.map((h) => G.multiply(h, g)));
        const cosets = [...new Set(range(G.order).map(leastOf))];
        return G.generators.map((s) =>
          cosets.map((g) => cosets.indexOf(leastOf(G.multiply(g, s)))),
        );
      });
  });
  const printed = gap(`Print(List(${JSON.stringify(cases)}, function(lists) local n, G;
    n := Length(lists[1]); G := Group(List(lists, g -> PermList(g + 1)));
    return List(Filtered(ConjugacyClassesSubgroups(G), c -> IsRegular(Representative(c), [1 .. n])),
      c -> [IdGroup(Representative(c))[2], Size(c)]); end));`);
  const expected = JSON.parse(printed).map((classes) => classes.map((one) => one.join(":")).sort());
  expect(expected.flat().length).toBeGreaterThan(30);
  expect(cases.map(classesOf)).toEqual(expected);
});
