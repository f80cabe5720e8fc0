import { expect, test } from "vitest";
import { formatMatrices, matrixToNpy, readCodeMatrix } from "../src/index.js";
import { NOTATIONS } from "../src/internal/index.js";
import { fuzz } from "./fuzz.js";

const TERNARY = [
  [1, 0, 2, 1],
  [0, 1, 1, 2],
];
const QUATERNARY = [
  [1, 0, 2, 3],
  [0, 1, 3, 2],
];

test.each([
  "1021\n0112",
  "# tetracode\r\n1 0 2 1\r\n0 1 1 2\r\n",
  "A ternary code\n1021\n0112",
  "[1021]\n[0112]",
  '["1021", "0112"]',
  " 1 . 2 1\n . 1 1 2",
  "(1 0 2 1)\n(0 1 1 2)",
  "[\n(1, 0, 2, 1),\n(0, 1, 1, 2)\n]",
  "[ [ 1 0 2 1 ], [ 0 1 1 2 ] ]",
  ...NOTATIONS.map((notation) => formatMatrices([TERNARY], notation)),
  matrixToNpy(TERNARY),
])("reads ternary form %#", (input) => {
  expect(readCodeMatrix(input, { field: 3 }).value).toEqual({ field: 3, rows: TERNARY });
});

test.each([
  "[ [ Z(3)^0, 0*Z(3), Z(3), Z(3)^0 ], \n  [ 0*Z(3), Z(3)^0, Z(3)^0, Z(3) ] ]",
  "gap> C := GeneratorMatCode([[1,0,2,1], [0,1,1,2]] * Z(3)^0, GF(3));\na linear [4,2,1..3]1 code defined by generator matrix over GF(3)",
  "[4, 2, 3] Linear Code over GF(3)\nGenerator matrix:\n[1 0 2 1]\n[0 1 1 2]",
  "> C := LinearCode<GF(3), 4 | [1,0,2,1],\n> [0,1,1,2]>;",
  "G := Matrix(GF(3), 4, [1,0,2,1, 0,1,1,2]);",
  "sage: C = LinearCode(matrix(GF(3), [[1,0,2,1], [0,1,1,2]]))\nsage: C\n[4, 2] linear code over GF(3)",
])("finds GF(3) in form %#", (input) => {
  expect(readCodeMatrix(input).value).toEqual({ field: 3, rows: TERNARY });
});

test.each([
  ["1023\n0132", 4],
  ["[ [ Z(2)^0, 0*Z(2), Z(2^2), Z(2^2)^2 \n ], \n  [ 0*Z(2), Z(2)^0, Z(2^2)^2, Z(4) ] ]"],
  ["[[1, 0, Z(4), Z(4)^2], [0, 1, Z(4)^2, Z(4)]] * One(GF(4))"],
  ["z = Z(4)\n   1   . z^1 z^2\n   .   1 z^2 z^1"],
  ["[ [ 1 0 a a^2 ], [ 0 1 a^2 a ] ]", 4],
  ["[4, 2, 3] Linear Code over GF(2^2)\nGenerator matrix:\n[  1   0   w w^2]\n[  0   1 w^2   w]"],
  ["[    1     0   $.1 $.1^2]\n[    0     1 $.1^2   $.1]", 4],
  ["(  1   0 F.1 F.1^2)\n(  0   1 F.1^2 F.1)", 4],
  ["F<w> := GF(4);\nC := LinearCode<F, 4 | [1,0,w,w^2], [0,1,w^2,w]>;"],
  ["[     1      0     z2 z2 + 1]\n[     0      1 z2 + 1     z2]", 4],
  ["sage: F.<a> = GF(4)\nsage: matrix(F, [[1, 0, a, a+1], [0, 1, a^2, a]])"],
  [
    '{"format": "algebraic-designs/code", "version": 1, "field": 4, "basis": [[1,0,2,3],[0,1,3,2]]}',
  ],
])("reads GF(4) in form %#", (input, field) => {
  expect(readCodeMatrix(input, { field }).value).toEqual({ field: 4, rows: QUATERNARY });
});

// GAP gives Z(9)^2 = Z(9) + 1, Z(9)^3 = 2·Z(9) + 1, Z(4) = Z(16)^5 = Z(16)^2 + Z(16), and Z(11)^8 = 3.
test("elements are numbered by the Conway polynomial", () => {
  const row = (text, field) => readCodeMatrix(text, { field }).value.rows[0];
  expect(row("[Z(3), Z(3^2), Z(3^2)^2, Z(3^2)^3]")).toEqual([2, 3, 4, 7]);
  expect(row("[2 a a + 1 2*a + 1]", 9)).toEqual([2, 3, 4, 7]);
  expect(row("[Z(2^2), Z(2^4)]")).toEqual([6, 2]);
  expect(row("[Z(11)^8, 0*Z(11)]")).toEqual([3, 0]);
  expect(row("10 12 255", 256)).toEqual([10, 12, 255]);
});

test("a binary code is read as before, and a check matrix only on request", () => {
  expect(readCodeMatrix("A BCH code from GF(16)\n11 00").value).toEqual({
    field: 2,
    rows: [[1, 1, 0, 0]],
  });
  for (const field of [2, 3]) {
    const text = "Parity check matrix:\n[1 1 1]";
    expect(() => readCodeMatrix(text, { field })).toThrow("dual code");
    expect(readCodeMatrix(text, { field, check: true }).value.rows).toEqual([[1, 1, 1]]);
  }
  expect(readCodeMatrix("2 1\n1 2\n1 1\n2\n1\n1\n1 2", { check: true }).value.rows).toEqual([
    [1, 1],
  ]);
});

test.each([
  ["1021\n0132", 3, "row 2, column 3 of a code over GF(3) must be from 0 to 2; got 3"],
  ["1 0\n-1 1", 3, "row 2, column 1"],
  ["1021", undefined, '"2" at column 3'],
  ["[Z(2), \nZ(8)]", 4, 'line 2: expected an element of GF(4); got "Z(8)" at column 1'],
  ["[2, 1] Linear Code over GF(9)\n[1 1]", 3, 'expected a code over GF(3); got "GF(9)"'],
  ["matrix(GF(4), [[1, 2]])", 4, "the integer 2 is ambiguous"],
  ["matrix(Zmod(4), [[1, 2]])", 4, "Conway polynomial"],
  ["F.<a> = GF(8, modulus=x^3+x^2+1)\n[1 a]", 8, "Conway polynomial"],
  ["[1 a 0]\n[0 b 1]", 4, "line 2"],
  ["[1 a 0]", 5, "line 1"],
  ["[Z(2^9)]", undefined, "limited to order 256"],
  ["1 1", 6, "prime power"],
])("refuses %j over GF(%s)", (input, field, message) => {
  expect(() => readCodeMatrix(input, { field })).toThrow(message);
});

test("a damaged file gives elements of its field, or our own error", () => {
  const samples = [
    "z = Z(4)\n 1 . z^1\n . 1 z^2",
    "[[Z(3)^0, 0*Z(3)], [Z(9), Z(3)]]",
    "[2, 1] code over GF(9)\n[a + 1 2*a]",
  ];
  const values = fuzz(samples, 600, (text) => {
    const { field, rows } = readCodeMatrix(text).value;
    expect(
      rows.flat().every((entry) => Number.isInteger(entry) && entry >= 0 && entry < field),
    ).toBe(true);
  });
  expect(values).toBeGreaterThan(10);
});
