import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { groupFromData } from "../../finite-groups/dist/index.js";
import { classifyWeighingMatrices } from "../../weighing-matrices/dist/index.js";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const recognise = (line, input) =>
  spawnSync(process.execPath, [program, "recognise", ...line.split(" ")], {
    input,
    encoding: "utf8",
  });

test("16 of the 60 Hadamard matrices of order 24 are cocyclic, as Ó Catháin and Röder found", () => {
  const classes = classifyWeighingMatrices({ rows: 24, columns: 24, weight: 24, maxEntry: 1 });
  const input = JSON.stringify(classes.map(({ matrix }) => matrix));
  expect(recognise("cocyclic - --summary", input).stdout).toBe("16 of 60 matrices are cocyclic\n");
});

test("an error names its matrix", () => {
  const { status, stderr } = recognise("cocyclic -", "[[[1,1],[1,-1]],[[1,1],[1,1]]]");
  expect(status).toBe(2);
  expect(stderr).toContain("matrix 2: expected a Hadamard matrix");
});

test("a design given by its blocks gets its groups, and a limit says that it cut the list", () => {
  const blocks = Array.from({ length: 21 }, (_, g) => [3, 6, 7, 12, 14].map((x) => (x + g) % 21));
  const input = JSON.stringify(blocks);
  expect(recognise("design - --blocks", input).stdout).toBe(
    "2 classes of difference sets\n  1 in SmallGroup(21,1) ≅ C7 : C3\n  1 in SmallGroup(21,2) ≅ C21\n",
  );
  const { results } = JSON.parse(recognise("design - --blocks --limit 1 --json", input).stdout);
  expect(results).toMatchObject([{ complete: false, sets: [{ group: { order: 21 } }] }]);
});

test("the JSON of a Cayley graph rebuilds the graph", () => {
  const cube = "Gr`HOk\n";
  const [{ group, connectionSet }] = JSON.parse(recognise("cayley - --json", cube).stdout).results;
  const { multiply } = groupFromData(group);
  for (let g = 0; g < 8; g++) {
    expect(connectionSet.map((s) => multiply(g, s) ^ g).sort()).toEqual([1, 2, 4]);
  }
});
