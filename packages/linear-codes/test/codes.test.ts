import { cyclicGroup, smallGroup } from "@algebraic-designs/finite-groups";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extendedResidueCode, residueCode } from "../bench/samples.js";
import * as codes from "../src/index.js";
import { allWords, arithmetic, range, SWEEP, smallCodes, weight } from "./twin.js";

const { linearCode } = codes;
const setOf = (words) => [...new Set(words.map(String))].sort();

test("duals, hulls and the other derived codes are what their definitions say", () => {
  const property = fc.property(
    smallCodes(300, [1, 2, 4], [2, 3, 4]),
    fc.boolean(),
    (code, wish) => {
      const { field, length } = code;
      const F = arithmetic(field);
      const hermitian = wish && field === 4;
      const dot = (a, b) =>
        a.reduce(
          (sum, x, j) => F.add(sum, F.multiply(x, hermitian ? F.multiply(b[j], b[j]) : b[j])),
          0,
        );
      const isOrthogonal = (word) => code.basis.every((row) => dot(word, row) === 0);
      const space = allWords({
        field,
        length,
        basis: range(length).map((i) => range(length).map((j) => Number(i === j))),
      });
      const words = allWords(code);
      const expectWords = (derived, expected) =>
        expect(setOf(allWords(derived))).toEqual(setOf(expected));
      expectWords(codes.dualCode(code, { hermitian }), space.filter(isOrthogonal));
      expectWords(codes.codeHull(code, { hermitian }), words.filter(isOrthogonal));
      expectWords(
        codes.puncturedCode(code, length - 1),
        words.map((word) => word.slice(0, -1)),
      );
      expectWords(
        codes.shortenedCode(code, [length - 1]),
        words.filter((word) => word.at(-1) === 0).map((word) => word.slice(0, -1)),
      );
      expectWords(
        codes.extendedCode(code),
        words.map((word) => [...word, word.reduce((sum, x) => F.subtract(sum, x), 0)]),
      );
      expect(codes.isSelfOrthogonal(code, { hermitian })).toBe(words.every(isOrthogonal));
      expect(codes.parityCheckCode(codes.dualCode(code).basis, { field, length })).toEqual(code);
      expect(codes.isCodeword(code, space.at(-1))).toBe(setOf(words).includes(`${space.at(-1)}`));
      if (field === 2)
        expect(codes.isDoublyEven(code)).toBe(words.every((word) => weight(word) % 4 === 0));
    },
  );
  fc.assert(property, { numRuns: SWEEP ? 500 : 30 });
});

test("the Golay code is self-dual and doubly even, and not when it is punctured", () => {
  const facts = (code) => [codes.isSelfDual(code), codes.isDoublyEven(code)];
  expect(facts(extendedResidueCode(23))).toEqual([true, true]);
  expect(facts(residueCode(23))).toEqual([false, false]);
  expect(facts(linearCode(["1111000", "0001111"]))).toEqual([false, false]);
});

test("designs, difference sets, matrices and graphs give their codes", () => {
  // The plane of order 3 has 3-rank 7, the Petersen graph has 2-rank 6, and Paley's matrix gives the Golay code.
  const lines = range(13).map((g) => [0, 1, 3, 9].map((x) => (x + g) % 13));
  const plane = codes.designCode(lines, { field: 3 });
  expect(plane.dimension).toBe(7);
  expect(codes.differenceSetCode(cyclicGroup(13), [0, 1, 3, 9], { field: 3 })).toMatchObject(plane);
  const inDihedral = codes.differenceSetCode(smallGroup(8, 3), [0, 1]);
  expect(codes.minimumDistance(codes.dualCode(inDihedral)).distance).toBe(2);
  const pairs = range(32).filter((set) => set.toString(2).replaceAll("0", "").length === 2);
  expect(codes.graphCode(pairs.map((a) => pairs.map((b) => Number((a & b) === 0)))).dimension).toBe(
    6,
  );
  const sign = (x) => ([1, 3, 4, 5, 9].includes((x + 11) % 11) ? 1 : -1);
  const paley = range(12).map((i) => range(12).map((j) => (i * j === 0 ? 1 : sign(i - j))));
  const golay = codes.hadamardMatrixCode(paley, { field: 3 });
  expect([golay.dimension, codes.minimumDistance(golay).distance]).toEqual([6, 6]);
  expect(codes.hadamardMatrixCode(paley).dimension).toBe(11);
  expect(codes.matrixCode([[-1, 7n]], { field: 9 }).basis).toEqual([[1, 2]]);
  expect(codes.designCode([[1]], { points: 3 }).basis).toEqual([[0, 1, 0]]);
});

test("rows may be strings, lists or a sparse matrix, and a code survives JSON", () => {
  const code = linearCode(["1 02", [0, 1n, 1]], { field: 3 });
  const entries = [
    [0, 0, 1],
    [0, 2, 2],
    [1, 1, 1],
    [1, 2, 1],
  ];
  expect(linearCode({ rows: 2, columns: 3, entries }, { field: 3 })).toEqual(
    JSON.parse(JSON.stringify(code)),
  );
});

test.each([
  [
    () =>
      linearCode([
        [1, 0],
        [0, 2],
      ]),
    "row 1, column 1 (counting from 0) must be an element of GF(2), from 0 to 1; got 2",
  ],
  [() => linearCode([[-1]], { field: 3 }), "got -1"],
  [() => linearCode([[256]], { field: 256 }), "got 256"],
  [() => linearCode(["1a"], { field: 256 }), 'got "a"'],
  [() => linearCode([[0.5]]), "got 0.5"],
  [() => linearCode(["11", "1"]), "row 1 (counting from 0) must have length 2"],
  [() => linearCode(["1"], { field: 6 }), "must be a prime power"],
  [() => linearCode(["1"], { field: 257 }), "limited to order 256"],
  [() => linearCode({ rows: 1e6, columns: 1e6, entries: [] }), "limited to 2^28 entries"],
  [() => codes.dualCode(linearCode([], { length: 1e5 })), "limited to 2^28 entries"],
  [() => codes.dualCode(linearCode(["1"]), { hermitian: true }), "whose order is a square"],
  [() => codes.isDoublyEven(linearCode(["1"], { field: 3 })), "must be binary"],
  [() => codes.puncturedCode(linearCode(["11"]), [1, 1]), "got 1 twice"],
  [() => codes.designCode([[0, 3]], { points: 3 }), "from 0 to 2"],
  [() => codes.minimumDistance([[1, 1]]), "as linearCode(rows) makes"],
])("bad input %# is refused with its cause", (call, message) => expect(call).toThrow(message));
