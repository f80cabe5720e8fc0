// One forgery for each thing that the checker must test. The command's tests change every value in turn.
import { describe, expect, test } from "vitest";
import { checkCertificate } from "../src/index.js";
import { after, certificate, cyclic, metacyclic, range, textOf } from "./support.js";

const chain = ({ cases: [{ quotients, proofs }] }) => quotients[0]?.layers ?? proofs[0].layers;
const proof = ({ cases }) => cases[0].proofs[0];

test.each([
  ["1-circulant", "is equivalent to no representative", (c) => chain(c)[1].representatives.pop()],
  ["1-circulant", "does not solve the equations", (c) => chain(c)[1].representatives[0][0]++],
  ["1-circulant", "is equivalent to no representative", (c) => chain(c)[1].automorphisms.splice(0)],
  ["1-circulant", "is not onto", (c) => chain(c)[1].automorphisms[0].fill(3)],
  ["1-circulant", "the last layer is not empty", (c) => chain(c).pop()],
  ["1-circulant", "is not below the one before", (c) => chain(c).unshift(chain(c)[0])],
  ["1-circulant", "does not solve the equations", (c) => (c.cases[0].size = 16)],
  ["1-circulant", "no proof uses", (c) => c.cases[0].quotients.push(c.cases[0].quotients[0])],
  ["1-circulant", "one generator", (c) => (c.groups = [metacyclic(45, 3, 1)])],
  ["1-non-existence", "has 13 groups, and not 12", (c) => c.groups.pop()],
  ["1-non-existence", "groups[3] and groups[7] are isomorphic", (c) => (c.groups[7] = c.groups[3])],
  ["1-non-existence", "each group needs one proof", (c) => c.cases[0].proofs.pop()],
  ["1-non-existence", "no permutation", (c) => c.groups[2].columns[0].fill(0)],
  [
    "1-non-existence",
    "not those of a group's table",
    (c) => c.groups[2].columns[1].reverse().push(c.groups[2].columns[1].shift()),
  ],
  ["1-classification", "the size 5 has no case", (c) => c.cases.pop()],
  ["1-classification", "stabiliser 0 has the order", (c) => (chain(c)[0].stabilisers[0] = "1")],
  ["1-classification", "the lifts count", (c) => (chain(c)[0].solutions += "0")],
  ["1-classification", "is not trivial", (c) => chain(c).pop()],
  ["1-improper", "is not trivial", (c) => chain(c).pop()],
  [
    "1-example",
    "it is no solution",
    (c) => (proof(c).solution[0] = 1 - Math.abs(proof(c).solution[0])),
  ],
  ["1-determinant", "odd index", (c) => Object.assign(proof(c), { prime: 3, modulus: 7 })],
  ["1-dillon", "index 2", (c) => (proof(c).half = [])],
  ["1-smith-form", "the matrix has the rank 3", (c) => (c.torsion[2] = 78)],
  [
    "1-smith-form",
    "leave an entry",
    (c) => Object.values(c.reduction.steps).map((list) => list.pop()),
  ],
  ["1-smith-form", "is not ±1", (c) => (c.reduction.matching = { rows: [0], columns: [0] })],
  ["1-homology", "is not 0", (c) => (c.maps[0].rows[0] = { at: [0], values: [1] })],
  [
    "1-matching",
    "meets a later pivot",
    (c) => Object.values(c.reductions[1].clearing).map((list) => list.reverse()),
  ],
  ["1-matching", "H2 is (Z/3)^8 + Z^42", (c) => c.groups[2].torsion.pop()],
])("%s fails with %j", (name, reason, change) => {
  expect(after(name, change)).toEqual({
    valid: false,
    step: expect.stringMatching(/^claims\[0\]/),
    reason: expect.stringContaining(reason),
  });
});

test("a class cannot be counted twice, by a translate or by another image", () => {
  const { columns } = JSON.parse(textOf("1-classification")).claims[0].groups[1];
  const listAgain = (move) => (claim) => {
    const last = claim.cases[0].proofs[1].layers.at(-1);
    last.representatives.push(move(last.representatives[0]));
    last.stabilisers.push(last.stabilisers[0]);
  };
  const translate = (x) => x.map((_, g) => x[columns[0][g]]);
  // The group is C21, in which the 20th power is the inverse.
  const product = range(21).reduce(
    (powers) => [...powers, columns.reduce((g, column) => column[g], powers.at(-1))],
    [0],
  );
  const invert = (x) => x.map((_, g) => x[product[21 - product.indexOf(g)]]);
  for (const move of [translate, invert]) {
    expect(after("1-classification", listAgain(move)).reason).toMatch(/are equivalent/);
  }
});

describe("a set that exists cannot be ruled out", () => {
  const denial = (order, size, quotients, proof, kind = "difference-sets") => {
    const flags = kind === "difference-sets" ? { everyGroup: false, everySize: false } : {};
    const cases = [{ size, quotients, proofs: [proof] }];
    return checkCertificate(certificate({ kind, ...flags, groups: [cyclic(order)], cases }));
  };
  const SETS = [
    [7, 3],
    [11, 5],
    [13, 4],
    [15, 7],
    [19, 9],
    [21, 5],
  ];

  test.each(SETS)("(%d,%d) by an empty layer", (order, size) => {
    for (const method of ["backtracking", "lattice", "characters"]) {
      const layers = [{ subgroup: [], method, automorphisms: [], representatives: [] }];
      const verdict = denial(order, size, [{ ...cyclic(order), layers }], {
        by: "quotient",
        quotient: 0,
        images: [1],
      });
      expect(verdict.reason).toMatch(/is equivalent to no representative/);
    }
  });

  test.each([...SETS, [31, 6], [37, 9], [40, 13], [57, 8], [73, 9], [85, 21], [121, 40]])(
    "(%d,%d) by a theorem",
    (order, size) => {
      const proofs = range(14)
        .slice(2)
        .flatMap((prime) => [
          { by: "bruck-ryser-chowla", prime },
          ...[2, 3, 5, 7, 11, order].map((modulus) => ({ by: "determinant", prime, modulus })),
        ]);
      for (const proof of [{ by: "counting" }, ...proofs])
        expect(denial(order, size, [], proof).valid).toBe(false);
    },
  );

  test("CW(7,4) by calling it improper", () => {
    const representatives = [[1, 1, 0, 1, 0, 0, -1]];
    const layers = [{ subgroup: [], method: "characters", automorphisms: [[3]], representatives }];
    expect(denial(7, 4, [], { by: "improper", layers }, "circulant-weighing-matrices").reason).toBe(
      "a representative is proper",
    );
  });
});

test.each([
  ["an unknown field", (c) => (c.note = "trust me")],
  ["an unknown kind", (c) => (c.kind = "constructor")],
  ["an unknown theorem", (c) => (proof(c).by = "fermat")],
  ["a missing field", (c) => delete c.cases[0].quotients],
  ["a fraction", (c) => (chain(c)[0].representatives[0][0] = 0.5)],
  ["a huge order", (c) => (c.groups[0].order = 2 ** 40)],
])("%s is malformed", (_, change) => {
  expect(after("1-circulant", change)).toBe("invalid-input");
});

test("a later version is refused by name", () => {
  expect(() => checkCertificate(textOf("1-example").replace('"version":1', '"version":2'))).toThrow(
    "certificate.version must be 1; got 2",
  );
});

test("a short file cannot ask for much memory", () => {
  const facets = [range(24)];
  const simplex = certificate({ kind: "simplicial-homology", facets, groups: [], reductions: [] });
  expect(() => checkCertificate(simplex)).toThrow(
    expect.objectContaining({ code: "limit-exceeded" }),
  );
  expect(after("1-smith-form", (c) => (c.matrix.width = 2 ** 40))).toBe("invalid-input");
});

test("a signal and a time limit stop the check", () => {
  for (const options of [{ timeLimitMs: 0 }, { signal: { aborted: true } }]) {
    expect(() => checkCertificate(textOf("1-lattice"), options)).toThrow(
      expect.objectContaining({ code: "stopped" }),
    );
  }
});
