import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "../src/index.js";

const draw = (random, count = 4) => Array.from({ length: count }, () => random.below(2 ** 32));

/** sfc32 in unbounded integers. */
function plainSfc32(seed, stream, count) {
  const word = (x) => BigInt.asUintN(32, x);
  let [a, b, c] = [BigInt(stream), word(BigInt(seed)), word(BigInt(seed) >> 32n)];
  const words = [];
  for (let counter = 1n; words.length < 16 + count; counter++) {
    const output = word(a + b + counter);
    [a, b, c] = [b ^ (b >> 9n), word(9n * c), word(((c << 21n) | (c >> 11n)) + output)];
    words.push(Number(output));
  }
  return words.slice(16);
}

test("every seed and stream follows sfc32", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.nat(), (seed, stream) => {
      expect(draw(createRandom(seed, stream))).toEqual(plainSfc32(seed, stream, 4));
    }),
  );
});

test("a large bound has no bias towards small results", () => {
  const random = createRandom(1);
  const low = Array.from({ length: 9000 }, () => random.below(3 * 2 ** 30)).filter(
    (x) => x < 2 ** 30,
  );
  expect(Math.abs(low.length - 3000)).toBeLessThan(200);
});

test("fractions spread over the unit interval", () => {
  const random = createRandom(2);
  const tenths = new Set(Array.from({ length: 300 }, () => Math.floor(10 * random.fraction())));
  expect([...tenths].sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("shuffling reaches every order and leaves its input alone", () => {
  const random = createRandom(3);
  const items = Object.freeze([1, 2, 3, 4]);
  expect(new Set(Array.from({ length: 500 }, () => random.shuffled(items).join())).size).toBe(24);
});

test("bad seeds and bounds are refused", () => {
  expect(() => createRandom(0.5)).toThrow("the seed must be a safe integer; got 0.5");
  expect(() => createRandom(1).below(0)).toThrow("from 1 to 4294967296; got 0");
});
