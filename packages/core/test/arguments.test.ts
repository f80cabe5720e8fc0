import { expect, test } from "vitest";
import { requireInteger, requireIntegers, requireList } from "../src/index.js";

test("integers come as numbers or bigints, in arrays or typed arrays", () => {
  expect(requireIntegers([1n, -0, 3], "x")).toEqual([1, 0, 3]);
  expect(requireIntegers(new BigInt64Array([5n]), "x", 0, 5)).toEqual([5]);
});

test.each([
  [2 ** 53, "9007199254740992"],
  [2n ** 53n + 1n, "9007199254740993"],
  [Number.NaN, "NaN"],
  ["3", '"3"'],
  [undefined, "undefined"],
  [[1], "a list of length 1"],
])("%s is refused by its position", (value, shown) => {
  expect(() => requireIntegers([0, value], "x")).toThrow(
    `entry 1 of x must be a safe integer; got ${shown}`,
  );
});

test("messages give the range or the length", () => {
  expect(() => requireInteger(0, "n", 1)).toThrow("n must be a safe integer of at least 1; got 0");
  expect(() => requireInteger(9, "n", 1, 5)).toThrow("n must be an integer from 1 to 5; got 9");
  expect(() => requireList([1], "x", 2)).toThrow(
    "x must be a list of length 2; got a list of length 1",
  );
  expect(() => requireList("12", "x")).toThrow('x must be a list; got "12"');
});
