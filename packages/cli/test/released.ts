// Tests that what earlier releases saved still resumes and merges. A test file needs one line:
//
//   testReleasedFiles("hadamard-12", "weighing-matrices classify 12 12", "W(12,12): 1 class");
//
// To write the files of a new name, run that test once with SWEEP=1, and ALGDES_RELEASED set to the
// path of the released algdes.js. Files that exist are never written again.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { linesOf, scratch } from "../../runner/test/support.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const MAX_BYTES = 60_000;
const isPart = (line) => line.startsWith('{"task"');

function output(program, args, input) {
  const run = spawnSync(process.execPath, [program, ...args], { input, encoding: "utf8" });
  expect(run.status, run.stderr).toBe(0);
  return run.stdout;
}

/** Saves two shards, and a checkpoint that ends after half of its parts. */
function writeFixtures(folder, args, input) {
  const program = process.env.ALGDES_RELEASED;
  if (!program) throw new Error(`${folder} is missing; set ALGDES_RELEASED to write it`);
  const whole = scratch();
  output(program, [...args, "--checkpoint", whole], input);
  const lines = linesOf(whole);
  const parts = lines.filter(isPart);
  expect(parts.length, "the search needs two tasks, to be partly finished").toBeGreaterThan(1);
  const half = lines.slice(0, lines.indexOf(parts[parts.length >> 1]));
  const files = {
    "half.checkpoint": `${half.join("\n")}\n`,
    "1.shard": output(program, [...args, "--shard", "1/2"], input),
    "2.shard": output(program, [...args, "--shard", "2/2"], input),
  };
  expect(Object.values(files).join("").length, "choose a smaller problem").toBeLessThan(MAX_BYTES);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** `command` is a line or a list of words. Its output must contain `answer`. `version` is that of the search. */
export function testReleasedFiles(name, command, answer, { input = "", version = 1 } = {}) {
  test.runIf(process.env.SWEEP)(`released files of ${name} resume and merge`, () => {
    const args = [...(Array.isArray(command) ? command : command.split(" ")), "--threads", "1"];
    const folder = here(`fixtures/version-${version}/${name}`);
    if (!existsSync(folder)) writeFixtures(folder, args, input);
    const algdes = (words) => output(here("../dist/algdes.js"), words, input);
    const fresh = algdes(args);
    expect(fresh).toContain(answer);

    const [saved, copy] = [join(folder, "half.checkpoint"), scratch()];
    copyFileSync(saved, copy);
    expect(algdes([...args, "--checkpoint", copy])).toBe(fresh);
    // The recorded work is kept: the file has only grown, and no task is in it twice.
    expect(readFileSync(copy, "utf8").startsWith(readFileSync(saved, "utf8"))).toBe(true);
    const tasks = linesOf(copy)
      .filter(isPart)
      .map((line) => JSON.parse(line).task);
    expect(new Set(tasks).size).toBe(tasks.length);

    expect(algdes(["merge", join(folder, "1.shard"), join(folder, "2.shard")])).toBe(fresh);
  });
}
