import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isCodeword, linearCode, verifyCodeEquivalence } from "@algebraic-designs/linear-codes";
import { expect, test } from "vitest";
import { scratch } from "../../runner/test/support.js";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const algdes = (line, input) =>
  spawnSync(process.execPath, [program, ...line.split(" ")], { input, encoding: "utf8" });
const json = (line, input) => JSON.parse(algdes(`${line} --json`, input).stdout);

const cyclic = (word) => Array.from(word, (_, i) => word.slice(i) + word.slice(0, i)).join("\n");
const FANO = cyclic("1101000");
const HEXACODE = "[6, 3, 4] Linear Code over GF(2^2)\n[1 0 0 1 w w]\n[0 1 0 w 1 w]\n[0 0 1 w w 1]";

test("an incidence matrix gives its code, with a word, and the JSON is read again", () => {
  const result = json("code - --generators", FANO);
  expect(result).toMatchObject({
    length: 7,
    dimension: 4,
    distance: 3,
    hullDimension: 3,
    automorphismOrder: "168",
  });
  expect(isCodeword(linearCode(FANO.split("\n")), result.word)).toBe(true);
  expect(algdes("code - --dual --weights", JSON.stringify(result)).stdout).toMatch(
    /^\[7,3,4\] code over GF\(2\)\nHull +dimension 3: self-orthogonal, doubly even\nWords +1 of weight 0, 7 of weight 4\n$/,
  );
});

test("the field comes from the file, and an equivalence has its witness", () => {
  const result = json("code - --weights --group", HEXACODE);
  expect(result).toMatchObject({ field: 4, distance: 4, automorphismOrder: "1080" });
  const [other, rows] = [
    scratch(),
    ["001221", "020323", "100122"].map((row) => [...row].reverse().join("")),
  ];
  writeFileSync(other, rows.join("\n"));
  const { transform } = json(`code - --field 4 --equivalent ${other}`, HEXACODE);
  expect(verifyCodeEquivalence(result, linearCode(rows, { field: 4 }), transform).valid).toBe(true);
});

test.each([
  ["code - --check", "Parity check matrix:\n[1 1 1]", "[3,2,2] "],
  ["code - --reduce --field 3", "1 1 1 0\n1 -1 0 1", "[4,2,3] "],
  ["code - --blocks --no-distance", "1 2\n2 3\n1 3", "[3,2] "],
  ["code - --graph", "IheA@GUAo", "[10,6,3] "],
  ["code -", "000", "[3,0] "],
  ["code - --dual --format gap", "111", "[0,1,1]"],
  ["code - --generators --format gap", "11", "(1,2)"],
  ["code-loops describe - --span", cyclic("1110100"), "length 7, dimension 3"],
])("%s answers", (line, input, answer) => {
  expect(algdes(line, input).stdout.replaceAll(", ", ",")).toContain(answer.replaceAll(", ", ","));
});

test.each([
  ["code -", "1021", /"2" at column 3.*--field/],
  ["code - --field 3", "1 0\n0 3", /row 2, column 2/],
  ["code -", "Parity check matrix:\n[1 1 1]", /add --check/],
  ["code - --weights --max-hours 0.000000000000001", FANO, /would take about/],
  ["code-loops describe -", cyclic("1110100"), /add --span/],
])("%s is refused", (line, input, message) => {
  expect(algdes(line, input)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
