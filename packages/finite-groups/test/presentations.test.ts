import fc from "fast-check";
import { expect, test } from "vitest";
import {
  groupFromPolycyclicPresentation,
  groupFromPresentation,
  identifyGroup,
  smallGroup,
} from "../src/index.js";
import { range, refusal, tableOf } from "./support.js";

// Orders from GAP 4.12.1.
test.each([
  ["<a,b | b^100, a^2, b*a*b^-99*a^-1>", 200],
  ["<a,b | a^2, b^3, (ab)^5>", 60],
  ["<a,b | a b a^-1 = b^2, b a b^-1 = a^2>", 1],
  ["<a,b,c | a^9, b^9, c^3, ab = ba, c a c^-1 = a b^3, c b c^-1 = a^2 b>", 243],
  ["<a,b | a^2, b^3, (ab)^7, [a,b]^4>", 168],
  ["<a,b,c,d,e,f,g | ab=c, bc=d, cd=e, de=f, ef=g, fg=a, ga=b>", 29],
  ["<x,y | x^3 = y^3 = [x,y,x] = [x,y,y] = 1>", 27],
  ["⟨r, s | r⁴ = s² = e, srs⁻¹ = r^{-1}⟩", 8],
  ["<x1, x12 | x1^2, x12^3, (x1x12)^2>", 6],
  ["<a,b | a^1024, b^2 = a^512, a^b = a^(-1)>", 2048],
  ["<a | a^0, a**6, a^4>", 2],
  ["< | >", 1],
  ["<a,b | a^2, b^2, (ab)^2000>", 4000],
  ["<a,b | a^1000 = b^2, a^b = a^-1>", 4000],
  ["<a,b | a^1009, b^4, a^b = a^469>", 4036],
  ["<a,b | a^b = a^3, b^5>", 1210],
  ["<a,b | a^5 = b^3 = (ab)^2>", 120],
])("%s has order %d", (text, order) => {
  expect(groupFromPresentation(text).order).toBe(order);
});

test("a needless long power changes the subgroup that is enumerated over, and not the group", () => {
  const word = fc.array(fc.constantFrom("a", "b", "a^-1", "b^-1"), { minLength: 1, maxLength: 5 });
  const bases = [
    "a^2, b^3, (ab)^4",
    "a^4 = b^2, a^b = a^-1",
    "a^3 = b^3 = (ab)^2",
    "a^b = a^2, b^4",
  ];
  fc.assert(
    fc.property(fc.constantFrom(...bases), word, (relations, letters) => {
      const G = groupFromPresentation(`<a,b | ${relations}>`);
      const H = groupFromPresentation(`<a,b | ${relations}, (${letters.join(" ")})^${G.order}>`);
      expect(tableOf(H)).toEqual(tableOf(G));
    }),
    { numRuns: 40 },
  );
});

test("an infinite cyclic subgroup of finite index is named", () => {
  const error = refusal("limit-exceeded", () =>
    groupFromPresentation("<a,b | b^2, a^9 b = b a^-9, (ab)^2>"),
  );
  expect(error.message).toContain("infinite cyclic subgroup of index 2");
});

test("exponents that are too large to hold are not trusted", () => {
  // The order is 40·(50⁴⁰ − 1).
  refusal("limit-exceeded", () =>
    groupFromPresentation("<a,b | a^b = a^50, b^40>", { maxCosets: 9999 }),
  );
});

test("labels are the least words, and the generators keep their order", () => {
  const G = groupFromPresentation("<a,b,c | a^3, b^2, (ab)^2, c = b>");
  expect(range(6).map(G.label)).toEqual(["1", "a", "b", "a^2", "a*b", "b*a"]);
  expect(G.generators).toEqual([1, 2, 2]);
});

test("the relations of a group's Cayley graph present it, even in a table with little room", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 15 }),
      fc.integer({ min: 60, max: 300 }),
      (index, maxCosets) => {
        const G = smallGroup(24, index);
        const edges = range(24).flatMap((a) =>
          G.generators.map((s) => `${G.label(a)} * ${G.label(s)} = ${G.label(G.multiply(a, s))}`),
        );
        const text = `<${G.generators.map(G.label)} | ${edges}>`;
        expect(identifyGroup(groupFromPresentation(text, { maxCosets }))).toEqual([24, index]);
      },
    ),
  );
});

test("a polycyclic presentation is refused exactly when coset enumeration finds it collapses", () => {
  const [two, three] = [fc.nat(1), fc.nat(2)];
  fc.assert(
    fc.property(fc.tuple(two, three, three, two, three, three, three), ([p, q, r, s, t, u, v]) => {
      const { order } = groupFromPresentation(
        `<a,b,c | a^2 = b^${p} c^${q}, b^2 = c^${r}, c^3, b^a = b^${s} c^${t}, c^a = c^${u}, c^b = c^${v}>`,
      );
      const make = () =>
        groupFromPolycyclicPresentation({
          relativeOrders: [2, 2, 3],
          powers: [
            { generator: 0, equals: [0, p, q] },
            { generator: 1, equals: [0, 0, r] },
          ],
          conjugates: [
            { generator: 1, by: 0, equals: [0, s, t] },
            { generator: 2, by: 0, equals: [0, 0, u] },
            { generator: 2, by: 1, equals: [0, 0, v] },
          ],
        });
      if (order === 12) expect(make().order).toBe(12);
      else expect(refusal("invalid-input", make).message).toContain("inconsistent");
    }),
    { numRuns: process.env.SWEEP ? 400 : 100 },
  );
});

test.each([
  ["a,b | a^2>", 1],
  ["<a,b | a^2, c>", 13],
  ["<a,a | a>", 4],
  ["<a | (a^2>", 10],
  ["<a | a^>", 8],
  ["<a | a^2", 9],
  ["<a | a^2> b", 11],
])("the syntax error in %s is at position %d", (text, position) => {
  const error = refusal("invalid-input", () => groupFromPresentation(text));
  expect(error.details.position).toBe(position);
  expect(error.message).toContain(`position ${position}`);
});

test.each([
  "<a,b | a^2>",
  "<a,b | a^2, b^3, (ab)^7>",
  "<a,b | a^2, b^3, (ab)^7, [a,b]^8>",
  "<a | a^1000000000>",
  "<a | ((((a^99)^99)^99)^99)^99>",
  `<a | ${"(".repeat(5000)}`,
])("%# is infinite or huge", (text) => {
  expect(
    refusal("limit-exceeded", () => groupFromPresentation(text)).details.limit,
  ).toBeGreaterThan(0);
});

test("enumeration obeys its options", () => {
  refusal("stopped", () => groupFromPresentation("<a,b | a^2>", { timeLimitMs: 1 }));
  refusal("limit-exceeded", () => groupFromPresentation("<a | a^50>", { maxCosets: 20 }));
  refusal("invalid-input", () => groupFromPresentation("<a | a>", { maxCosets: 1e12 }));
});
