import { createBudget } from "@algebraic-designs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  directSum,
  extendedResidueCode,
  randomCode,
  reedMullerCode,
  reedSolomonCode,
  simplexCode,
} from "../bench/samples.js";
import { adoptCode } from "../src/basics/input.js";
import {
  dualCode,
  linearCode,
  supportDesign,
  weightEnumerator,
  wordsOfWeight,
} from "../src/index.js";
import { blocksOf, countBlocks } from "../src/weights/blocks.js";
import { countByDeletion } from "../src/weights/deletion.js";
import { allWords, range, SWEEP, slowWeights, smallCodes, weight } from "./twin.js";

const budget = createBudget();
const nonzero = (weights) =>
  Object.fromEntries([...weights.entries()].filter(([, count]) => count > 0n));
const sum = (lists) => lists.reduce((a, b) => a.map((x, w) => x + b[w]));

test("the weights, and the words of one weight, are those in the list of all words", () => {
  const property = fc.property(
    smallCodes(1100, [0, 1, 3, 6, 11, 25, 66, 130]),
    fc.nat(),
    (code, pick) => {
      expect(weightEnumerator(code)).toEqual(slowWeights(code));
      const words = allWords(code);
      const w = weight(words[pick % words.length]);
      expect(wordsOfWeight(code, w).map(String).sort()).toEqual(
        words
          .filter((word) => weight(word) === w)
          .map(String)
          .sort(),
      );
    },
  );
  fc.assert(property, { numRuns: SWEEP ? 300 : 15 });
});

test("deletion and contraction agree with the blocks, in any number of pieces", () => {
  const property = fc.property(
    smallCodes(SWEEP ? 2 ** 25 : 2 ** 19, [2, 9, 14]),
    fc.integer({ min: 1, max: 4 }),
    (given, pieces) => {
      fc.pre(given.dimension > 0);
      const code = adoptCode(given);
      const { count } = blocksOf(code.field, code.length, given.dimension);
      expect(
        sum(range(pieces).map((piece) => countByDeletion(code, piece, pieces, budget))),
      ).toEqual(Array.from(countBlocks(code, 0, count, budget), BigInt));
    },
  );
  fc.assert(property, { numRuns: SWEEP ? 150 : 15 });
});

// From MacWilliams and Sloane's tables of extremal codes, and Sloane and Berlekamp's formula.
test("classical codes have their known weights, in lanes of every width", () => {
  expect(weightEnumerator(extendedResidueCode(47)).filter(Boolean).slice(0, 5)).toEqual([
    1n,
    17296n,
    535095n,
    3995376n,
    7681680n,
  ]);
  expect(nonzero(weightEnumerator(reedMullerCode(2, 6)))).toMatchObject({
    16: 2604n,
    24: 291648n,
    28: 888832n,
    32: 1828134n,
  });
  expect(nonzero(weightEnumerator(simplexCode(9)))).toEqual({ 0: 1n, 256: 511n });
  expect(nonzero(weightEnumerator(reedMullerCode(1, SWEEP ? 15 : 9)))).toEqual(
    SWEEP ? { 0: 1n, 16384: 65534n, 32768: 1n } : { 0: 1n, 256: 1022n, 512: 1n },
  );
  expect(nonzero(weightEnumerator(extendedResidueCode(23, 3)))).toMatchObject({
    9: 4048n,
    12: 61824n,
    24: 48n,
  });
});

test("Reed–Solomon codes and direct sums need no list", () => {
  expect(weightEnumerator(reedSolomonCode(7, 3, 8))).toEqual(slowWeights(reedSolomonCode(7, 3, 8)));
  expect(sum(weightEnumerator(reedSolomonCode(60, 30, 256)).map((count) => [count]))).toEqual([
    256n ** 30n,
  ]);
  const golay = extendedResidueCode(23);
  expect(weightEnumerator(directSum(...range(6).map(() => golay)))[8]).toBe(6n * 759n);
  expect(weightEnumerator(dualCode(linearCode([], { length: 100, field: 3 })))[2]).toBe(4n * 4950n);
});

test("a count or a list that is out of reach is refused with its cost", () => {
  const code = randomCode(128, 64);
  expect(() => weightEnumerator(code)).toThrow(
    /\[128,64\] code over GF\(2\) would take about \d+ years/,
  );
  expect(() => weightEnumerator(randomCode(60, 30), { maxHours: 1e-9 })).toThrow(
    "the limit is 1e-9 hours",
  );
  expect(() => weightEnumerator(code, { maxHours: 0 })).toThrow(
    "maxHours must be a positive number",
  );
  expect(() => wordsOfWeight(code, 60)).toThrow(/would take about .* years/);
});

test.runIf(SWEEP)(
  "supports form the Witt designs, and other designs have their true strength",
  () => {
    const summary = ({ blocks, strength, lambda }) => [blocks.length, strength, lambda];
    const [binary, ternary] = [extendedResidueCode(23), extendedResidueCode(11, 3)];
    expect([8, 16, 24, 9].map((w) => summary(supportDesign(binary, w)))).toEqual([
      [759, 5, 1],
      [759, 5, 78],
      [1, 24, 1],
      [0, 0, 0],
    ]);
    expect([6, 9].map((w) => summary(supportDesign(ternary, w)))).toEqual([
      [132, 5, 1],
      [220, 9, 1],
    ]);
    expect(supportDesign(linearCode(["0110", "0011"]), 2)).toEqual({
      points: 4,
      blocks: [
        [1, 2],
        [1, 3],
        [2, 3],
      ],
      strength: 0,
      lambda: 3,
    });
    expect(summary(supportDesign(reedMullerCode(1, 4), 8))).toEqual([30, 3, 3]);
  },
);
