import { createRandom } from "@algebraic-designs/core";
import { identifyGroup, permutationGroup } from "@algebraic-designs/finite-groups";
import { hadamardMatrix } from "@algebraic-designs/hadamard-matrices";
import { matrixAutomorphismGroup, transformMatrix } from "@algebraic-designs/matrix-equivalence";
import { expect, test } from "vitest";
import {
  classifyCocyclicHadamardMatrices,
  cocycleMatrix,
  cocyclicGroups,
  findCocyclicStructure,
} from "../src/index.js";
import { isCocycle, range, refusal } from "./support.js";

const { SWEEP } = process.env;
const random = createRandom(32);

function scrambled(matrix) {
  const lines = () => ({
    permutation: random.shuffled(range(matrix.length)),
    signs: matrix.map(() => 1 - 2 * random.below(2)),
  });
  return transformMatrix(matrix, { rows: lines(), columns: lines() });
}

function expectStructure(matrix, { group, cocycle, equivalence }) {
  expect(isCocycle(group, cocycleMatrix(cocycle))).toBe(true);
  expect(transformMatrix(matrix, equivalence)).toEqual(cocycleMatrix(cocycle));
}

test.each(SWEEP ? [4, 8, 12, 16, 20, 24, 28] : [4, 8, 12])(
  "each class of order %i gives back the groups and counts of the classification",
  (order) => {
    for (const { matrix: own, developments } of classifyCocyclicHadamardMatrices(order).classes) {
      const matrix = scrambled(own);
      const found = cocyclicGroups(matrix);
      const counts = found.map(({ group, count }) => [identifyGroup(group)[1] - 1, count]);
      expect(counts.sort(([a], [b]) => a - b)).toEqual(
        developments.map((one) => [one.place, one.count]),
      );
      expectStructure(matrix, found.at(-1));
    }
  },
);

test("the structure found is a cocycle with the given matrix", () => {
  for (const order of SWEEP ? [1, 2, 20, 60, 64, 68, 128] : [1, 2, 20]) {
    const matrix = scrambled(hadamardMatrix(order).value.matrix);
    expectStructure(matrix, findCocyclicStructure(matrix).value);
  }
});

test("a matrix whose group is intransitive is not cocyclic", () => {
  // Negating a closed quadruple of rows on a quarter of the columns keeps a matrix Hadamard.
  const half = hadamardMatrix(12).value.matrix;
  const doubled = [1, -1].flatMap((sign) =>
    half.map((row) => [...row, ...row.map((x) => sign * x)]),
  );
  const rows = [0, 1, 12, 13];
  const inField = (j) =>
    rows.every((i) => doubled[i][j] * doubled[i][0] === doubled[0][j] * doubled[0][0]);
  const matrix = doubled.map((row, i) =>
    row.map((x, j) => (rows.includes(i) && inField(j) ? -x : x)),
  );
  const { generators } = matrixAutomorphismGroup(matrix);
  expect(permutationGroup(generators).orbit(0).length).toBeLessThan(48);
  expect(findCocyclicStructure(matrix).status).toBe("impossible");
  expect(cocyclicGroups(matrix)).toEqual([]);
});

test("short orbits of one length make no regular group", () => {
  // This matrix of order 28 has no automorphisms but ±1. Its rows are in hexadecimal.
  const rows = `0000000 0003fff 01fc07f 02fdf81 0f1e38e 0f2fc70 1cf25b2 2dd1ad4 3372d4c 35672a9
    369aa63 3aa933c 3b84c9b 3c4d547 4ee380f 53c7352 56954ec 57489b5 5959e2a 59aa6c5
    5c34b59 659b519 65a4f26 66686da 68ce9e8 6a56635 6b311e3 703f896`;
  const matrix = rows
    .split(/\s+/)
    .map((row) => range(28).map((j) => 2 * ((Number.parseInt(row, 16) >> j) & 1) - 1));
  expect(findCocyclicStructure(matrix).reason).toContain("of order 2,");
  expect(cocyclicGroups(matrix)).toEqual([]);
});

test("other matrices are refused, and a stop leaves the question open", () => {
  for (const matrix of [
    [],
    [[1, 1]],
    [[2]],
    [
      [1, 0],
      [0, 1],
    ],
    [
      [1, 1],
      [1, 1],
    ],
  ]) {
    expect(refusal(() => findCocyclicStructure(matrix)).message).toContain("a Hadamard matrix");
  }
  const { matrix } = hadamardMatrix(64).value;
  expect(findCocyclicStructure(matrix, { timeLimitMs: 0 }).status).toBe("unknown");
  refusal(() => cocyclicGroups(matrix, { timeLimitMs: 0 }), "stopped");
});
