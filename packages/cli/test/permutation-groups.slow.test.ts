import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const algdes = (line, input) =>
  spawnSync(process.execPath, [program, ...line.split(" ")], { input, encoding: "utf8" });
const json = (line, input) => JSON.parse(algdes(`${line} --json`, input).stdout);
const namesOf = ({ compositionFactors }) => compositionFactors.map(({ name }) => name).join(" ");

test("a group past the limit of tables is described, and its document opens again", () => {
  const saved = algdes("group S5 wr S3 --json").stdout;
  expect(JSON.parse(saved)).toMatchObject({
    format: "algebraic-designs/permutation-group",
    order: "10368000",
    transitivity: 1,
    primitive: false,
    centreOrder: "1",
    derivedSeries: ["10368000", "2592000", "864000", "216000"],
  });
  expect(json("group -", saved)).toEqual({ ...JSON.parse(saved), notes: [] });
  expect(algdes("group -", saved.replace("10368000", "10368001")).status).toBe(2);
  expect(algdes("group M11 --format gap").stdout).toContain("Group(");
  expect(algdes("group M11 --elements")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("4096"),
  });
});

test("a small member of a family has a table, in every command", () => {
  expect(json("group Sp(2,3)").group).toMatchObject({ name: "Sp(2,3)", id: [24, 3] });
  expect(algdes("difference-sets C2 wr C2 x C2 --summary").status).toBe(0);
});

test("reports add the composition factors", () => {
  // Petersen's graph has the group S5, and the Hadamard matrix of order 12 has 2.M12.
  expect(namesOf(json("graph - --factors", "IheA@GUAo\n").results[0])).toBe("C2 A5");
  const hadamard = algdes("weighing-matrices construct 12").stdout;
  expect(algdes("weighing-matrices canonical - --factors", hadamard).stdout).toContain("C2, M12");
  const { designs } = json("difference-sets C2^4 --factors");
  expect(designs.map(namesOf)).toEqual(["C2 C2 C2 C2 C2 A6"]);
});
