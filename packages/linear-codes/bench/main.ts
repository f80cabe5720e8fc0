// Each job on one thread. Binary distances of length up to 128 also run in distance.cpp, a plain
// Brouwer–Zimmermann, where g++ is installed. A regular expression as the argument chooses jobs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cpuTimed, duration, ratio, report } from "../../../scripts/bench.shared.js";
import {
  codeAutomorphismGroup,
  type LinearCode,
  minimumDistance,
  weightEnumerator,
} from "../src/index.js";
import {
  bchCode,
  extendedResidueCode,
  gluedPairsCode,
  randomCode,
  reedMullerCode,
  reedSolomonCode,
  residueCode,
  scrambled,
} from "./samples.js";

const folder = mkdtempSync(join(tmpdir(), "distance-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const peer = join(folder, "peer");
const source = fileURLToPath(new URL("./distance.cpp", import.meta.url));
const hasPeer = spawnSync("g++", ["-O2", "-march=native", source, "-o", peer]).status === 0;

/** The shell's `times` gives the CPU time of its child. */
function inPeer({ basis }: LinearCode): { distance: number; seconds: number } {
  const input = basis.map((row) => row.join("")).join();
  const { stdout } = spawnSync("sh", ["-c", '"$0"; times', peer], { input, encoding: "utf8" });
  const [distance, , children] = stdout.split("\n");
  const [minutes, seconds] = children.split(/[ms]/).map(Number);
  return { distance: Number(distance), seconds: 60 * minutes + seconds };
}

/** The shell counts in hundredths of a second. */
function peerCells(theirs: number | undefined, ours: number): string[] {
  if (theirs === undefined) return ["", ""];
  return theirs === 0 ? ["under 0.01 s", ""] : [duration(theirs), ratio(theirs, ours)];
}

type Job = readonly [name: string, code: () => LinearCode, isRaced?: boolean];

const chosen = (kind: string, jobs: readonly Job[]): Job[] =>
  jobs.filter(([name]) => new RegExp(process.argv[2] ?? "").test(`${kind} ${name}`));

/** A short job is run three times, and its least time counts. */
function measured<Value>(work: () => Value): { value: Value; seconds: number } {
  const first = cpuTimed(work, 1);
  return first.seconds < 1 ? cpuTimed(work, 2) : first;
}

const distances = chosen("distance", [
  ["Random [112,56]", () => randomCode(112, 56), true],
  ["Random [128,64]", () => randomCode(128, 64), true],
  ["Quadratic residue [103,52]", () => residueCode(103), true],
  ["The same, shuffled", () => scrambled(residueCode(103))],
  ["Random [120,30]", () => randomCode(120, 30), true],
  ["Random [128,96]", () => randomCode(128, 96), true],
  ["Random [5000,28]", () => randomCode(5000, 28)],
  ["Random [1000,970]", () => randomCode(1000, 970)],
  ["BCH [127,78]", () => bchCode(7, 15)],
  ["Ternary quadratic residue [60,30], shuffled", () => scrambled(extendedResidueCode(59, 3))],
  ["Random [60,30] over GF(4)", () => randomCode(60, 30, 4)],
  ["Random [30,15] over GF(256)", () => randomCode(30, 15, 256)],
]).map(([name, make, isRaced]) => {
  const code = make();
  const { value, seconds } = measured(() => minimumDistance(code).distance);
  const other = isRaced && hasPeer ? inPeer(code) : undefined;
  assert.equal(other?.distance ?? value, value);
  return [name, `${value}`, duration(seconds), ...peerCells(other?.seconds, seconds)];
});
report("Minimum distances", [["Code", "Distance", "CPU time", "C++", "Speed-up"], ...distances]);

const weights = chosen("weights", [
  ["Random [96,36]", () => randomCode(96, 36)],
  ["Random [5000,28]", () => randomCode(5000, 28)],
  ["Random [60,19] over GF(3)", () => randomCode(60, 19, 3)],
  ["Random [24,12] over GF(256)", () => randomCode(24, 12, 256)],
]).map(([name, make]) => {
  const code = make();
  const { value, seconds } = measured(() => weightEnumerator(code));
  assert.equal(
    value.reduce((a, b) => a + b),
    BigInt(code.field) ** BigInt(code.dimension),
  );
  return [name, duration(seconds)];
});
report("Weight enumerators", [["Code", "CPU time"], ...weights]);

const groups = chosen("group", [
  ["Quadratic residue [48,24,12]", () => extendedResidueCode(47)],
  ["Quadratic residue [80,40,16]", () => extendedResidueCode(79)],
  ["Ternary quadratic residue [24,12,9]", () => extendedResidueCode(23, 3)],
  ["Reed–Muller [128,29,32]", () => reedMullerCode(2, 7)],
  ["Self-dual d₄₈⁺", () => gluedPairsCode(48)],
  ["Reed–Solomon [15,7,9] over GF(16)", () => reedSolomonCode(15, 7, 16)],
  ["Random [100,50]", () => randomCode(100, 50)],
]).map(([name, make]) => {
  const code = scrambled(make());
  const { value, seconds } = measured(() => codeAutomorphismGroup(code).order);
  return [name, `${value}`, duration(seconds)];
});
report("Groups of shuffled codes", [["Code", "Order", "CPU time"], ...groups]);
