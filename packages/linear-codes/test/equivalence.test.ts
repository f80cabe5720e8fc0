import { createBudget } from "@algebraic-designs/core";
import { permutationGroup } from "@algebraic-designs/finite-groups";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bchCode,
  directSum,
  extendedResidueCode,
  gluedPairsCode,
  reedMullerCode,
  reedSolomonCode,
  scrambled,
} from "../bench/samples.js";
import { adoptCode } from "../src/basics/input.js";
import { imageOfCode } from "../src/basics/monomial.js";
import { labelByGraph } from "../src/equivalence/graph.js";
import { lightWords } from "../src/equivalence/light-words.js";
import { labelByTree } from "../src/equivalence/word-tree.js";
import {
  canonicalCode,
  codeAutomorphismGroup,
  findCodeEquivalence,
  linearCode,
  transformCode,
  verifyCodeEquivalence,
} from "../src/index.js";
import { range, SWEEP, slowGroupOrder, smallCodes, weight } from "./twin.js";

const factorial = (n) => range(n).reduce((product, i) => product * BigInt(i + 1), 1n);

function expectGroup(code, order, seed = 1) {
  const group = codeAutomorphismGroup(code);
  expect(group.order).toBe(order ?? group.order);
  expect(permutationGroup(group).order).toBe(group.order);
  for (const map of group.monomials) expect(transformCode(code, map)).toEqual(code);
  const other = scrambled(code, seed);
  const form = canonicalCode(other);
  expect(form.code).toEqual(canonicalCode(code).code);
  expect(transformCode(other, form.transform)).toEqual(form.code);
}

test("the order of the group is the number of monomial maps that fix the code", () => {
  const codes = fc.oneof(smallCodes(64, [1, 3, 5], [2]), smallCodes(300, [2, 3], [3, 4, 5]));
  const property = fc.property(codes, (code) => expectGroup(code, slowGroupOrder(code)));
  fc.assert(property, { numRuns: SWEEP ? 100 : 5 });
});

test("equivalent codes have one form, and the witness holds", () => {
  const property = fc.property(
    smallCodes(5000, [4, 8, 13], [2, 3, 4, 5, 8, 9, 16]),
    fc.nat(),
    (code, seed) => {
      expectGroup(code, undefined, seed);
      const other = scrambled(code, seed);
      expect(transformCode(code, findCodeEquivalence(code, other).value)).toEqual(other);
    },
  );
  fc.assert(property, { numRuns: SWEEP ? 80 : 3 });
});

test("the tree and the graph find one group, and the tree does so from words that do not span", () => {
  const budget = createBudget();
  const property = fc.property(smallCodes(700, [4, 7, 9], [2, 3, 4, 5, 9]), (given) => {
    fc.pre(given.dimension > 0);
    const [code, other] = [given, scrambled(given)].map((one) => adoptCode(one));
    const { order } = labelByGraph(code, lightWords(code, budget).words, budget);
    const forms = [code, other].map((one) => {
      const { words } = lightWords(one, budget);
      const chosen =
        given.field === 2 ? words.filter((word) => weight(word) === weight(words[0])) : words;
      const labelling = labelByTree(one, chosen, budget);
      expect(labelling.order).toBe(order);
      return imageOfCode(one, labelling.transform).rows;
    });
    expect(forms[0]).toEqual(forms[1]);
  });
  fc.assert(property, { numRuns: SWEEP ? 150 : 4 });
});

const e8 = reedMullerCode(1, 3);

// The orders are those of M₂₄, 2.M₁₂, 3.A₆, GL(5,2), wreath products, the scalars with the maps x ↦ ax^±1, and PSL(2,47).
test.each([
  ["the Golay code", () => extendedResidueCode(23), 244823040n],
  ["the ternary Golay code", () => extendedResidueCode(11, 3), 190080n],
  ["the hexacode", () => linearCode(["100122", "010212", "001221"], { field: 4 }), 1080n],
  ["a Hamming code", () => bchCode(5, 3), 9999360n],
  ["a direct sum", () => directSum(e8, e8, e8, linearCode(["00"])), 1344n ** 3n * 12n],
  ["the zero code", () => linearCode([], { length: 6, field: 5 }), 4n ** 6n * 720n],
  ["a zero column beside a free one", () => linearCode(["01"], { field: 4 }), 9n],
  ["a Reed–Solomon code", () => reedSolomonCode(7, 3, 8), 7n * 14n],
  ...(SWEEP
    ? [
        ["the [48,24,12] code", () => extendedResidueCode(47), 51888n],
        [
          "d₄₈⁺, whose spanning words are too many",
          () => gluedPairsCode(48),
          2n ** 23n * factorial(24),
        ],
      ]
    : []),
])("%s has its group", (_, make, order) => expectGroup(make(), order));

test("codes with the same weights need not be equivalent", () => {
  const [a, b] = [directSum(e8, e8), gluedPairsCode(16)];
  expect(findCodeEquivalence(a, b)).toEqual({
    status: "impossible",
    reason: "their canonical forms differ",
  });
  expect(findCodeEquivalence(a, e8).reason).toContain("the other a [8,4] code");
  expect(findCodeEquivalence(a, b, { timeLimitMs: 0 }).status).toBe("unknown");
  expect(verifyCodeEquivalence(a, b, range(16))).toMatchObject({
    valid: false,
    counterexample: { word: a.basis[0] },
  });
  expect(verifyCodeEquivalence(a, a, range(16))).toEqual({ valid: true });
});
