// Regular subgroups: beside GAP where its lattice of subgroups finishes, and alone beyond that.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cocyclicGroups, findCocyclicStructure } from "@algebraic-designs/cocycles";
import { foundValue } from "@algebraic-designs/core";
import { popcount, range } from "@algebraic-designs/core/internal";
import { findCayleyStructure } from "@algebraic-designs/difference-sets";
import { automorphismGroup, parseGroup, regularSubgroups } from "@algebraic-designs/finite-groups";
import { hadamardMatrix } from "@algebraic-designs/hadamard-matrices";
import { cpuTimed, duration, report } from "../../../scripts/bench.shared.js";

const rows = [["Job", "Answer", "Time", "GAP"]];

function run(job: string, work: () => number | string, gap = ""): number | string {
  const { value, seconds } = cpuTimed(work, 1);
  rows.push([job, String(value), duration(seconds), gap]);
  return value;
}

for (const name of ["C2^3", "C3^2 x C2", "C4^2"]) {
  const G = parseGroup(name);
  const translations = G.generators.map((s) => range(G.order).map((x) => G.multiply(x, s)));
  const holomorph = [...translations, ...automorphismGroup(G).generators];
  const input = `G := Group(List(${JSON.stringify(holomorph)}, g -> PermList(g + 1)));; t := Runtime();;
    Print(Number(ConjugacyClassesSubgroups(G), c -> IsRegular(Representative(c), [1 .. ${G.order}])), " ", Runtime() - t);`;
  const [count, ms] =
    spawnSync("gap", ["-q"], { input, encoding: "utf8" }).stdout?.split(" ") ?? [];
  const classes = (): number => [...regularSubgroups(holomorph)].length;
  const ours = run(
    `Classes in the holomorph of ${name}`,
    classes,
    ms && duration(Number(ms) / 1000),
  );
  assert.equal(ours, Number(count ?? ours));
}

const sylvester = (n: number): number[][] =>
  range(n).map((i) => range(n).map((j) => 1 - 2 * (popcount(i & j) & 1)));
for (const n of [16, 32]) {
  run(`All groups of Sylvester's matrix of order ${n}`, () => cocyclicGroups(sylvester(n)).length);
}
run(
  "One group of Sylvester's matrix of order 256",
  () => findCocyclicStructure(sylvester(256)).status,
);
for (const n of [60, 500]) {
  const { matrix } = foundValue(hadamardMatrix(n));
  run(`All groups of hadamardMatrix(${n})`, () => cocyclicGroups(matrix).length);
}

const pairs = (n: number): number[][] => range(n).flatMap((i) => range(i).map((j) => [i, j]));
const triangular = (n: number): number[][] =>
  pairs(n).map((a, _, all) => all.map((b) => Number(a.filter((x) => b.includes(x)).length === 1)));
const graphs = {
  "The cube of dimension 10": {
    neighbours: range(1024).map((v) => range(10).map((i) => v ^ (1 << i))),
  },
  "The triangular graph T(25)": triangular(25),
  "The triangular graph T(27)": triangular(27),
  "The complete graph on 1,000 vertices": range(1000).map((i) =>
    range(1000).map((j) => Number(i !== j)),
  ),
};
for (const [name, graph] of Object.entries(graphs)) {
  run(`${name}, as a Cayley graph`, () => findCayleyStructure(graph).status);
}
report("Regular subgroups", rows);
