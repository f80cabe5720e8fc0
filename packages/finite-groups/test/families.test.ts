import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { parseGroup, parsePermutationGroup } from "../src/index.js";
import { refusal } from "./support.js";

// The orders are GAP's.
test.each([
  ["M_{12}", "M12", 12, 95040n],
  ["MathieuGroup(10)", "M10", 10, 720n],
  [String.raw`P\Gamma L_2(9)`, "PGammaL(2,9)", 10, 1440n],
  ["AΓL(1,8)", "AGammaL(1,8)", 8, 168n],
  ["SpecialUnitaryGroup(3,2)", "SU(3,2)", 27, 216n],
  ["GOMinus(4,3)", "GO(-1,4,3)", 20, 1440n],
  ["Ω+(4,2)", "Omega(+1,4,2)", 9, 36n],
  ["SO(5,3)", "SO(5,3)", 80, 51840n],
  ["GL(2,Z/9)", "GL(2,Z/9)", 72, 3888n],
  [String.raw`S_4 \wr D_{12}`, "S4 wr D12", 24, 2293235712n],
  ["WreathProduct(Q8, SymmetricGroup(3))", "Q8 wr S3", 24, 3072n],
  ["(C7:C3) x A5^2", "(C7 : C3) x A5^2", 31, 75600n],
  ["DirectProduct(S8, [16,9])", "S8 x SmallGroup(16,9)", 24, 645120n],
  ["a := (1,2);; G := Group(a, (1,2,3,4,5,6,7,8));", "a permutation group", 9, 40320n],
  [
    "Group([[1,1],[0,1]]*Z(17)^0, [[1,0],[1,1]]*Z(17)^0)",
    "a group of 2 x 2 matrices over GF(17)",
    288,
    4896n,
  ],
])("%s is read", (text, name, degree, order) => {
  expect(parsePermutationGroup(text)).toMatchObject({ name, degree, order });
});

test.each([
  ["GO(8,2)", "invalid-input", "a sign"],
  ["Sp(3,2)", "invalid-input", "is even"],
  ["MathieuGroup(13)", "invalid-input", "9 to 12"],
  ["Group([[1,1],[0,0]]*Z(3))", "invalid-input", "no inverse"],
  ["S9000", "limit-exceeded", "8192 points"],
  ["S100 wr S100", "limit-exceeded", "8192 points"],
  ["Group([[1,1],[0,1]])", "limit-exceeded", "8192 points"],
])("%s is refused", (text, code, cause) => {
  expect(refusal(code, () => parsePermutationGroup(text)).message).toContain(cause);
});

test("an order that the text states is checked, however large", () => {
  const cycle = Array.from({ length: 20 }, (_, i) => i + 1);
  const text = (twos) =>
    `Permutation group acting on a set of cardinality 20\nOrder = 2^${twos} * 3^8 * 5^4 * 7^2 * 11 * 13 * 17 * 19\n (${cycle})\n (1, 2)`;
  expect(parsePermutationGroup(text(18)).order).toBe(2432902008176640000n);
  refusal("invalid-input", () => parsePermutationGroup(text(19)));
});

test("the reader of groups with a table names the other reader", () => {
  for (const text of ["S8", "M11", "C2 x Sp(2,3)", "C2 wr C2"]) {
    expect(() => parseGroup(text)).toThrow("parsePermutationGroup");
  }
});

const gap = (code) => spawnSync("gap", ["-q"], { input: code, encoding: "utf8" }).stdout;
test.runIf(process.env.SWEEP && gap("Print(1);") === "1")("the families have GAP's orders", () => {
  const names = [2, 3, 4, 5, 8, 9].flatMap((q) =>
    [2, 3, 4, 5, 6, 7, 8]
      .filter((n) => q ** n <= 750)
      .flatMap((n) => {
        const signs = n === 2 ? [] : n % 2 ? [""] : ["+1,", "-1,"];
        return [
          ...["GL(", "SL(", "PGL(", "PSL(", "GammaL(", "SigmaL("],
          ...(n % 2 ? [] : ["Sp(", "PSp("]),
          ...(q ** (2 * n - 1) > 1100 ? [] : ["GU(", "SU(", "PGU(", "PSU("]),
          ...signs.flatMap((sign) =>
            ["GO", "SO", "Omega", "POmega"].map((name) => `${name}(${sign}`),
          ),
        ].map((start) => `${start}${n},${q})`);
      }),
  );
  const orders = gap(`for G in [${names}] do Print(Size(G), "\\n"); od;`).trim().split("\n");
  expect(names.map((name) => String(parsePermutationGroup(name).order))).toEqual(orders);
});
