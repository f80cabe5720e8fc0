import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  smithNormalForm,
  verifyKernel,
  verifyLllReduction,
  verifySmithForm,
} from "@algebraic-designs/smith-normal-form";
import { expect, test } from "vitest";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const algdes = (line, input) =>
  spawnSync(process.execPath, [program, ...line.split(" ")], { input, encoding: "utf8" });
const json = (line, input) =>
  JSON.parse(algdes(`${line} --json`, input).stdout, (_, x) =>
    /^-?\d+$/.test(x) && x.trim ? BigInt(x) : x,
  );

test("smith gives transforms that the verifier accepts, for each matrix", () => {
  const matrices = JSON.parse("[[[2,0,68],[0,4,36],[0,0,97]], [[0,-6],[0,4],[0,0]]]");
  const { format, results } = json("smith - --inverses", JSON.stringify(matrices));
  expect(format).toBe("algebraic-designs/smith");
  expect(results.map((result) => result.invariantFactors.join())).toEqual(["1,2,388", "2,0"]);
  for (const [i, result] of results.entries()) {
    expect(result).toHaveProperty("rightInverse");
    const claim = { ...result, diagonal: result.invariantFactors };
    expect(verifySmithForm(matrices[i], claim)).toEqual({ valid: true });
  }
});

test("smith over Z/n, and the Hermite form", () => {
  expect(json("smith - --modulus 12", "10 0\n0 24").results[0].invariantFactors).toEqual([2n, 0n]);
  expect(algdes("smith - --hermite", "5 8 12\n0 0 1").stdout).toContain("form\n5 8 0\n0 0 1\n");
});

test("a huge sparse header is answered", () => {
  const { stdout } = algdes("smith -", "1000000000000 1000000000000 M\n7 9 -4\n0 0 0");
  expect(stdout).toContain("4, 0 (999999999999 times)");
  expect(stdout).toContain("Z/4 + Z^999999999999");
});

test("homology of the Klein bottle", () => {
  const { stdout } = algdes("homology - --cycles", "[[[0,0]], [[2],[0]]]");
  expect(stdout).toBe("H0 = Z\n  Z: e0\nH1 = Z/2 + Z\n  Z/2: e0\n  Z: e1\nH2 = 0\n");
});

test("homology modulo a number, with cycles as sums of faces", () => {
  const circle = '[[1,"a"],["a","b c"],[1,"b c"]]';
  const { stdout } = algdes("homology --facets - --cycles --modulus 2", circle);
  expect(stdout).toContain('H1 = Z/2\n  Z/2: [1,a] + [1,"b c"] + [a,"b c"]\n');
  expect(algdes("homology - --modulus 4", "[[[0,0]], [[2],[0]]]").stdout).toBe(
    "H0 = Z/4\nH1 = Z/2 + Z/4\nH2 = Z/2\n",
  );
});

test("a system's solution and kernel, or the reason that there is no solution", () => {
  const { results } = json("smith - --solve -2,4 --kernel", "[[[2,3],[1,4]], [[1,1],[-2,-2]]]");
  expect(results[0]).toMatchObject({ solution: { status: "found", value: [-4n, 2n] }, kernel: [] });
  expect(results[1].kernel).toEqual([[-1n, 1n]]);
  expect(algdes("smith - --solve 3", "2 4").stdout).toMatch(/none: .* modulo 2\nWeights +1\n/);
});

test("facets, with the flag and without", () => {
  const circle = "[[1,2],[2,3],[1,3]]";
  expect(algdes("homology --facets -", circle)).toMatchObject({
    stdout: "H0 = Z\nH1 = Z\n",
    stderr: "",
  });
  expect(algdes("homology -", circle)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("--facets"),
  });
});

test.each([
  ["smith -", "1 2\n3 4.5", "line 2: the entry in column 2"],
  ["smith no-such-file", "", "no-such-file: there is no such file"],
  ["homology -", "[[[1]], [[1]]]", "d1∘d2 must be 0"],
])("%s refuses bad input with status 2", (line, input, message) => {
  const { status, stdout, stderr } = algdes(line, input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});

test("smith --reduced gives short kernels, solutions and transforms, and --lll a short basis", () => {
  const rows = [[1009, 2003, 3001, 4001]];
  const run = (flags) => json(`smith - ${flags}`, JSON.stringify(rows)).results[0];
  const { kernel, solution } = run("--kernel --solve 994 --reduced");
  expect(verifyKernel(rows, kernel, { reduced: true })).toEqual({ valid: true });
  expect(solution.value).toEqual([-1n, 1n, 0n, 0n]);
  expect(run("--reduced").right).toEqual(smithNormalForm(rows, { reduced: true }).right);
  const [column, transposed] = ["1009\n2003\n3001", [[1009, 2003, 3001]]];
  const { transform } = json("smith - --hermite --reduced", column).results[0];
  expect(verifyKernel(transposed, transform.slice(1), { reduced: true })).toEqual({ valid: true });
  const { format, results } = json("smith - --lll --transforms", column);
  expect([format, results[0].rank]).toEqual(["algebraic-designs/lll", 1]);
  expect(verifyLllReduction([[1009], [2003], [3001]], results[0])).toEqual({ valid: true });
  expect(algdes("smith - --reduced --modulus 5", column).status).toBe(2);
});
