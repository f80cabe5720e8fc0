import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { factorial } from "@algebraic-designs/core/internal";
import { expect, test } from "vitest";
import {
  abelianGroup,
  automorphismGroup,
  parsePermutationGroup,
  permutationGroup,
  sylowSubgroup,
} from "../src/index.js";
import { chainGroup } from "../src/internal/index.js";
import { range, refusal } from "./support.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const compose = (p, q) => p.map((x) => q[x]);
const namesOf = (G) =>
  G.compositionFactors()
    .map(({ name }) => name)
    .join(" ");
const primePart = (n, p) => (n % p ? 1n : p * primePart(n / p, p));

function agreesWithGap(output, count) {
  const rows = output.match(/\{"generators.*\}/g).map((line) => JSON.parse(line));
  expect(rows.length).toBe(count);
  for (const { generators, elements, ...expected } of rows) {
    const G = permutationGroup(generators);
    const [x, y, z] = elements;
    /** The order of a subgroup, if its generators bear it out. */
    function orderOf(H) {
      expect(H.generators.every((g) => G.contains(g))).toBe(true);
      expect(chainGroup(H).order).toBe(H.order);
      return String(H.order);
    }
    const { image, kernel } = G.actionOnOrbit(0);
    const centralisers = [x, y, [y, z]].map((given) => G.centraliser(given));
    const subgroups = [G.centre(), ...centralisers, G.normalClosure(y), G.stabiliser(0)];
    expect({
      derived: G.derivedSeries().map(orderOf),
      factors: G.compositionFactors().map(({ order }) => String(order)),
      orders: [...subgroups.map(orderOf), String(image.order)],
      transitivity: G.transitivity(),
      primitive: G.transitivity() > 0 && G.blocks().length === 1,
    }).toEqual(expected);
    expect(BigInt(orderOf(kernel)) * image.order).toBe(G.order);
    for (const g of centralisers[0].generators) expect(compose(g, x)).toEqual(compose(x, g));
    for (const p of [2, 3, 5]) {
      expect(orderOf(G.sylowSubgroup(p))).toBe(String(primePart(G.order, BigInt(p))));
    }
  }
}

test("seeded groups have the invariants that GAP gave", () => {
  agreesWithGap(readFileSync(fixture("gap-permutation-groups.txt"), "utf8"), 16);
});

const gap = (...args) => spawnSync("gap", ["-q", ...args], { input: "", encoding: "utf8" }).stdout;
test.runIf(
  process.env.SWEEP && /true/.test(gap("-c", 'Print(LoadPackage("transgrp"), "\\n");') ?? ""),
)("further groups agree with GAP", () =>
  agreesWithGap(gap("-c", "count:=80;; seed:=4;;", fixture("gap-permutation-groups.g")), 80),
);

// The orders are the ATLAS's.
test.each([
  ["M11", 7920n, "M11", 4],
  ["M24", 244823040n, "M24", 5],
  ["PSL(4,2)", 20160n, "A8", 2],
  ["PSL(3,4)", 20160n, "PSL(3,4)", 2],
  ["PGammaL(2,8)", 1512n, "C3 PSL(2,8)", 3],
  ["AGL(4,2)", 322560n, "C2 C2 C2 C2 A8", 3],
  ["PSL(2,7)", 168n, "PSL(3,2)", 2],
  ["PSU(3,3)", 6048n, "PSU(3,3)", 2],
  ["Sp(4,3)", 51840n, "C2 PSU(4,2)", 1],
  ["POmega(-1,6,2)", 25920n, "PSU(4,2)", 1],
  ["GO(+1,8,2)", 348364800n, "C2 POmega(+1,8,2)", 1],
  ["PSp(6,3)", 4585351680n, "4585351680", 1],
  ["A5 wr C2 x S3", 43200n, "C2 C2 C3 A5 A5", 0],
])("%s has its order, factors and transitivity", (text, order, names, transitivity) => {
  const G = parsePermutationGroup(text);
  expect([G.order, namesOf(G), G.transitivity()]).toEqual([order, names, transitivity]);
});

test("A8 and PSL(3,4) are told apart on 56 points", () => {
  const L = parsePermutationGroup("PSL(3,4)");
  // A subgroup A6 has an orbit of six points, which is a hyperoval.
  const A6 = range(100)
    .map((seed) => permutationGroup(L.randomElements(2, { seed })))
    .find(({ order }) => order === 360n);
  const hyperoval = A6.orbits().find(({ length }) => length === 6);
  const images = [
    L.actionOnSets([hyperoval]),
    parsePermutationGroup("A8").actionOnSets([[0, 1, 2]]),
  ];
  expect(images.map(({ image }) => [image.degree, namesOf(image)])).toEqual([
    [56, "PSL(3,4)"],
    [56, "A8"],
  ]);
});

test("perfect primitive groups of diagonal type are not taken for simple", () => {
  const A5 = parsePermutationGroup("A5");
  const elements = [...new Map(A5.randomElements(1000).map((g) => [`${g}`, g])).values()];
  const indexOf = (g) => elements.findIndex((h) => `${h}` === `${g}`);
  const sides = A5.generators.flatMap((s) => [(g) => compose(g, s), (g) => compose(s, g)]);
  const G = permutationGroup(sides.map((side) => elements.map((g) => indexOf(side(g)))));
  expect([G.degree, G.blocks().length, namesOf(G)]).toEqual([60, 1, "A5 A5"]);
});

test.runIf(process.env.SWEEP)("nor are those of product type", () => {
  const W = parsePermutationGroup("S5 wr S5").derivedSeries().at(-1);
  const { image } = W.actionOnSets([[0, 5, 10, 15, 20]]);
  expect([image.degree, image.blocks().length]).toEqual([3125, 1]);
  expect(namesOf(image)).toBe("C2 C2 C2 C2 A5 A5 A5 A5 A5 A5");
});

test("giants need no chain", () => {
  const A = parsePermutationGroup("S1000").derivedSubgroup();
  const order = factorial(1000) / 2n;
  expect([A.order, namesOf(A), A.transitivity(), A.centre().order]).toEqual([
    order,
    "A1000",
    998,
    1n,
  ]);
  expect([A.contains("(0,1)"), A.contains("(0,1)(2,999)")]).toEqual([false, true]);
  expect(A.sylowSubgroup(2).order).toBe(order & -order);
  expect(A.centraliser("(0,1,2)(3,4,5)").order).toBe(9n * factorial(994));
  expect(A.setStabiliser([1, 2, 3]).order).toBe(3n * factorial(997));
  expect(A.randomElements(5).every((g) => A.contains(g))).toBe(true);
});

test("an action on sets is a homomorphism, with preimages", () => {
  const G = parsePermutationGroup("S4");
  const pairs = G.actionOnSets([
    [1, 0],
    [2, 3],
  ]);
  expect(pairs.domain.slice(0, 2)).toEqual([
    [0, 1],
    [2, 3],
  ]);
  const { domain, image, kernel, imageOf, preimageOf } = pairs.image.actionOnSets(
    pairs.image.blocks(),
  );
  expect([domain.length, image.order, kernel.order]).toEqual([3, 6n, 4n]);
  const [g, h] = pairs.image.randomElements(2, { seed: 1 });
  expect(imageOf(compose(g, h))).toEqual(compose(imageOf(g), imageOf(h)));
  expect(imageOf(preimageOf("(0,2)"))).toEqual([2, 1, 0]);
  expect(image.generators).toEqual(pairs.image.generators.map((s) => imageOf(s)));
  expect(permutationGroup(["(0,1,2,3,4,5)"]).blocksContaining([1, 5])).toEqual([
    [0, 2, 4],
    [1, 3, 5],
  ]);
});

test("random elements are uniform, and repeat with their seed", () => {
  for (const text of ["D12", "A5"]) {
    const G = parsePermutationGroup(text);
    const counts = new Map();
    for (const g of G.randomElements(100 * Number(G.order)))
      counts.set(`${g}`, (counts.get(`${g}`) ?? 0) + 1);
    expect(BigInt(counts.size)).toBe(G.order);
    expect([...counts.values()].every((count) => Math.abs(count - 100) < 45)).toBe(true);
    expect(G.randomElements(9, { seed: 1 })).toEqual(G.randomElements(9, { seed: 1 }));
    expect(G.randomElements(9, { seed: 1 })).not.toEqual(G.randomElements(9, { seed: 2 }));
  }
});

test("what cannot be answered is refused, with what to do", () => {
  const G = automorphismGroup(abelianGroup([2, 2, 2, 2]));
  expect(namesOf(G)).toBe("A8");
  expect(refusal("limit-exceeded", () => sylowSubgroup(G, 2)).message).toContain(
    "sylowSubgroup(p)",
  );
  refusal("invalid-input", () => G.sylowSubgroup(4));
  refusal("invalid-input", () => G.normalClosure("(1,2)"));
  refusal("invalid-input", () => G.centraliser("(1,16)"));
  refusal("invalid-input", () =>
    G.actionOnSets([
      [1, 2],
      [2, 1],
    ]),
  );
  refusal("invalid-input", () => G.actionOnOrbit(1).preimageOf("(1,2)"));
  refusal("invalid-input", () => permutationGroup(["(0,1)(2,3)"]).blocks());
  refusal("limit-exceeded", () => parsePermutationGroup("S30").actionOnSets([range(5)]));
  refusal("limit-exceeded", () => G.randomElements(1e9));
  refusal("stopped", () => G.centre({ signal: { aborted: true } }));
});

// In these, few elements of order p are central in a Sylow subgroup, so a blind search would not end.
test.each([
  ["C3", [1, 0, 2], "C7 wr C7", 7],
  ["C5", [0, 2, 4, 1, 3], "C5 wr C5", 5],
  ["A5", [1, 0, 2, 3, 4], "[25,2]", 5],
])("%s with the diagonal %j under %s has a Sylow subgroup", (bottom, twist, top, p) => {
  const { degree, generators } = parsePermutationGroup(`${bottom} wr ${top}`);
  const m = twist.length;
  const G = permutationGroup([...generators, range(degree).map((x) => x - (x % m) + twist[x % m])]);
  const P = G.sylowSubgroup(p);
  expect(permutationGroup(P).order).toBe(primePart(G.order, BigInt(p)));
  expect(P.generators.every((g) => G.contains(g))).toBe(true);
});
