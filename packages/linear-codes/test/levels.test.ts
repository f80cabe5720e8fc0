import { createBudget, createRandom } from "@algebraic-designs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extendedResidueCode, reedMullerCode, residueCode } from "../bench/samples.js";
import { adoptCode } from "../src/basics/input.js";
import { linearCode } from "../src/index.js";
import { covering } from "../src/levels/covering.js";
import { congruenceOf } from "../src/levels/divisibility.js";
import { formOn, levelTasks, searchLevel } from "../src/levels/level.js";
import { disjointSchedule } from "../src/levels/schedule.js";
import { allWords, arithmetic, range, SWEEP, smallCodes, weight } from "./twin.js";

const budget = createBudget();

test("some mask of a covering misses any t columns", () => {
  const columns = 11;
  for (const share of [1, 2, 3, 4]) {
    for (const errors of range(8)) {
      const masks = covering(columns, errors, share).map((mask) =>
        mask.reduce((bits, j) => bits | (1 << j), 0),
      );
      const sets = range(2 ** columns).filter(
        (set) => set.toString(2).replaceAll("0", "").length === errors,
      );
      expect(sets.filter((set) => masks.every((mask) => mask & set))).toEqual([]);
    }
  }
});

test("every method meets each line of a level once, however it is cut into tasks", () => {
  const property = fc.property(
    smallCodes(1100, [4, 12, 20, 70, 140]),
    fc.noBias(fc.nat()),
    (given, seed) => {
      fc.pre(given.dimension > 0);
      const random = createRandom(seed);
      const code = adoptCode(given);
      const words = allWords(given);
      const chosen = words[1 + random.below(words.length - 1)];
      const onSet = (word) => weight(code.pivots.map((j) => word[j]));
      const [level, most] = [onSet(chosen), weight(chosen)];
      const least = 1 + random.below(most);
      const expected = words.filter(
        (word) => onSet(word) === level && weight(word) >= least && weight(word) <= most,
      );
      const F = arithmetic(given.field);
      // Without a share the search is by supports, which is slow for long codes.
      for (const share of [0, 1, 3, ...(given.length > 12 && level > 2 ? [] : [undefined])]) {
        const masks = covering(given.length - given.dimension, most - level, share ?? 0).length;
        const collisions =
          share === undefined
            ? undefined
            : { stored: random.below(level), share, masks, bits: 1 + random.below(6) };
        const found = [];
        const take = (word, w) =>
          found.push(
            ...range(given.field - 1).map(
              (c) => `${w}:${Array.from(word, (x) => F.multiply(c + 1, x))}`,
            ),
          );
        for (const task of levelTasks(level, most, { collisions }, 1 + random.below(5))) {
          searchLevel(formOn(code, code.pivots, budget), task, { least, most, take }, budget);
        }
        expect(found.sort()).toEqual(expected.map((word) => `${weight(word)}:${word}`).sort());
      }
    },
  );
  fc.assert(property, { numRuns: SWEEP ? 200 : 12 });
});

test("after each step, no word that was not met is lighter than the bound, or breaks the congruence", () => {
  const property = fc.property(smallCodes(300, [3, 7, 12, 20], [2, 3, 4]), (given) => {
    fc.pre(given.dimension > 0);
    const code = adoptCode(given);
    const schedule = disjointSchedule(code, budget);
    const { modulus, residue } = congruenceOf(code, budget);
    let unmet = allWords(given).slice(1);
    expect(unmet.filter((word) => ![0, residue].includes(weight(word) % modulus))).toEqual([]);
    for (const { set, level, bound } of schedule.stepsTo(given.length)) {
      unmet = unmet.filter(
        (word) => weight(schedule.sets[set].columns.map((j) => word[j])) !== level,
      );
      expect(Math.min(...unmet.map(weight))).toBeGreaterThanOrEqual(bound);
    }
    expect(unmet).toEqual([]);
  });
  fc.assert(property, { numRuns: SWEEP ? 1000 : 40 });
});

// The divisors of Reed–Muller codes are McEliece's, 2^(⌈m/r⌉ − 1).
test.each([
  [residueCode(23), 4, 3],
  [extendedResidueCode(23), 4, 0],
  [residueCode(17), 2, 1],
  [reedMullerCode(2, 7), 8, 0],
  [reedMullerCode(3, 7), 4, 0],
  [reedMullerCode(1, 5), 16, 0],
  [residueCode(11, 3), 3, 2],
  [extendedResidueCode(11, 3), 3, 0],
  [linearCode(["100122", "010212", "001221"], { field: 4 }), 2, 0],
])("classical code %# has its known congruence", (code, modulus, residue) => {
  expect(congruenceOf(adoptCode(code), budget)).toEqual({ modulus, residue });
});
