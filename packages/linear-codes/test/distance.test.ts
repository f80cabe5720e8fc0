import { createBudget, runSearch } from "@algebraic-designs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bchCode,
  cyclicCode,
  directSum,
  extendedResidueCode,
  randomCode,
  reedMullerCode,
  reedSolomonCode,
  residueCode,
  scrambled,
} from "../bench/samples.js";
import { isReedSolomon } from "../src/basics/cauchy.js";
import { adoptCode } from "../src/basics/input.js";
import { orbitsOf } from "../src/basics/monomial.js";
import { bchBound } from "../src/distance/bch.js";
import { groupWithin, shiftsOf } from "../src/distance/symmetry.js";
import {
  codeAutomorphismGroup,
  dualCode,
  extendedCode,
  isCodeword,
  linearCode,
  minimumDistance,
  minimumDistanceSearch,
  weightEnumerator,
  wordsOfWeight,
} from "../src/index.js";
import { orbitSchedule } from "../src/levels/schedule.js";
import { allWords, range, SWEEP, slowWeights, smallCodes, weight } from "./twin.js";

const budget = createBudget();
const lightest = (weights) => weights.findIndex((count, w) => w > 0 && count > 0n);

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

/** Every bound on the way must hold too. */
function expectDistance(code, expected) {
  const onResult = ({ lower, upper, word }) => {
    expect(lower).toBeLessThanOrEqual(expected);
    expect(weight(word)).toBe(upper);
  };
  const { distance, word } = runSearch(minimumDistanceSearch, { code }, { onResult });
  expect([distance, weight(word), isCodeword(code, word)]).toEqual([expected, expected, true]);
}

test("the distance is the least weight in the list of all words", () => {
  const property = fc.property(smallCodes(800, [1, 2, 6, 11, 25, 66, 130]), (code) => {
    fc.pre(code.dimension > 0);
    expectDistance(code, lightest(slowWeights(code)));
  });
  fc.assert(property, { numRuns: SWEEP ? 300 : 15 });
});

test("the distance of a larger code, and of its dual, is the one that its weights show", () => {
  const property = fc.property(smallCodes(2 ** 25, [14, 30, 50, 70]), (code) => {
    for (const one of [code, dualCode(code)]) {
      if (one.dimension > 0) expectDistance(one, lightest(weightEnumerator(one)));
    }
  });
  fc.assert(property, { numRuns: SWEEP ? 100 : 4 });
});

test.runIf(SWEEP)(
  "a long binary code has its distance from its weights, and a word by descent",
  () => {
    const code = randomCode(600, 19);
    const stages = new Set();
    const { distance, word } = minimumDistance(code, {
      onProgress: ({ stage }) => stages.add(stage),
    });
    expect(stages).toContain("finding a word");
    expect([weight(word), isCodeword(code, word)]).toEqual([distance, true]);
    expect([distance - 1, distance].map((w) => wordsOfWeight(code, w).length > 0)).toEqual([
      false,
      true,
    ]);
  },
);

test("a word none of whose images was met is as heavy as the bound by orbits says", () => {
  const words = fc.array(fc.nat(1), { minLength: 3, maxLength: 9 });
  const property = fc.property(words, fc.nat(2), (word, kind) => {
    const cyclic = cyclicCode(word);
    fc.pre(cyclic.dimension > 0);
    const given = [cyclic, extendedCode(cyclic), directSum(cyclic, linearCode(["111"]))][kind];
    const { monomials, orbits } = codeAutomorphismGroup(given);
    const schedule = orbitSchedule(adoptCode(given), orbits, budget);
    const [{ columns }] = schedule.sets;
    const unmet = new Map(
      allWords(given)
        .slice(1)
        .map((one) => [`${one}`, one]),
    );
    for (const { level, bound } of schedule.stepsTo(given.length)) {
      const met = [...unmet.values()].filter((one) => weight(columns.map((j) => one[j])) === level);
      for (const one of met) {
        if (unmet.delete(`${one}`))
          met.push(...monomials.map(({ permutation }) => permutation.map((j) => one[j])));
      }
      expect(Math.min(...[...unmet.values()].map(weight))).toBeGreaterThanOrEqual(bound);
    }
  });
  fc.assert(property, { numRuns: SWEEP ? 200 : 6 });
});

test("the BCH bound holds for cyclic codes and their extensions, and gives the designed distance", () => {
  const boundOf = (given) => {
    const code = adoptCode(given);
    return bchBound(code, shiftsOf(code, budget), budget);
  };
  const shapes = fc.constantFrom(
    [2, 15],
    [2, 14],
    [2, 17],
    [3, 8],
    [3, 13],
    [4, 9],
    [5, 6],
    [9, 8],
  );
  const property = fc.property(shapes, fc.noBias(fc.nat()), ([field, n], seed) => {
    // A random word has few zeros, so its dual has many.
    const cyclic = cyclicCode(randomCode(n, 1, field, seed).basis[0] ?? range(n).fill(1), field);
    for (const code of [cyclic, dualCode(cyclic), extendedCode(dualCode(cyclic))]) {
      if (code.dimension > 0)
        expect(boundOf(code)).toBeLessThanOrEqual(lightest(weightEnumerator(code)));
    }
  });
  fc.assert(property, { numRuns: SWEEP ? 200 : 4 });
  const codes = [
    bchCode(8, 21),
    extendedCode(bchCode(6, 11)),
    reedSolomonCode(15, 6, 16),
    residueCode(23),
  ];
  expect(codes.map(boundOf)).toEqual([21, 11, 10, 5]);
});

test("shifts are found where a code has them, and only there", () => {
  const orbits = (code) => orbitsOf(code.length, shiftsOf(adoptCode(code), budget)).length;
  const codes = [
    residueCode(23),
    extendedResidueCode(23),
    scrambled(residueCode(23)),
    linearCode(["1120", "0112"], { field: 3 }),
  ];
  expect(codes.map(orbits)).toEqual([1, 2, 23, 1]);
});

test("the group of a shuffled cyclic code is found within a quota, and gives the BCH bound", () => {
  const code = adoptCode(scrambled(bchCode(6, 7)));
  expect(groupWithin(code, 100, budget)).toBeUndefined();
  expect(bchBound(code, groupWithin(code, 1e12, budget), budget)).toBe(7);
});

test("a code that passes for a Reed–Solomon code meets Singleton's bound", () => {
  const passed = range(150)
    .map((seed) => randomCode(5 + (seed % 2), 3, 7, seed))
    .filter((code) => isReedSolomon(adoptCode(code)));
  expect(passed.length).toBeGreaterThan(3);
  for (const code of passed)
    expect(lightest(slowWeights(code))).toBe(code.length - code.dimension + 1);
  expectDistance(scrambled(reedSolomonCode(255, 223, 256)), 33);
});

// The distances of quadratic residue, BCH and Reed–Muller codes are classical.
test.each([
  ["the residue code of length 71", () => residueCode(71), 11],
  ["the ternary residue code of length 24", () => extendedResidueCode(23, 3), 9],
  ["RM(2,6)", () => reedMullerCode(2, 6), 16],
  ["BCH [63,39]", () => bchCode(6, 9), 9],
  ...(SWEEP
    ? [
        ["the residue code of length 103", () => residueCode(103), 19],
        ["the ternary residue code of length 60", () => extendedResidueCode(59, 3), 18],
        ["BCH [255,231]", () => bchCode(8, 7), 7],
      ]
    : []),
])("%s has its distance, in any order of the coordinates", (_, make, distance) => {
  expectDistance(make(), distance);
  expectDistance(scrambled(make()), distance);
});

test("a stopped search reports the bounds that it has proved", () => {
  const code = residueCode(167);
  for (const reports of [0, 12]) {
    let left = reports;
    const options = {
      signal: {
        get aborted() {
          return left <= 0;
        },
      },
      onProgress: () => left--,
    };
    const error = errorOf(() => minimumDistance(code, options));
    const { lower, upper, word, by } = error.details;
    expect([error.code, by, weight(word), isCodeword(code, word)]).toEqual([
      "stopped",
      "signal",
      upper,
      true,
    ]);
    expect(lower).toBeGreaterThan(reports / 2);
    expect(lower).toBeLessThan(23);
    expect(error.message).toContain(`at least ${lower} and at most ${upper}`);
  }
});

test("the zero code has no distance, and a false automorphism is refused", () => {
  expect(() => minimumDistance(linearCode(["000"]))).toThrow("got the zero code");
  const code = { ...linearCode(["110"]), automorphisms: [[1, 2, 0]] };
  expect(() => minimumDistance(code)).toThrow("automorphism 0 (counting from 0) must fix the code");
  expectDistance(linearCode(["0110", "0011"], { automorphisms: [[0, 2, 3, 1]] }), 2);
});
