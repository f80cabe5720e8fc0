// Whole commands, from the start of the process to its exit, with their output.
// The baselines are the times that Dylan Peifer published for DifSets 2.3.1, on a 4 GHz i7-6700K.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { duration, ratio, report, timed } from "../../../scripts/bench.shared.js";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const reportMemory =
  'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';

function row(
  orders: readonly number[],
  classes: number,
  baseline: number,
  required: number,
): string[] {
  const runs = orders.map((order) =>
    timed(() => {
      const args = [
        `--import=data:text/javascript,${reportMemory}`,
        program,
        "difference-sets",
        `--order=${order}`,
      ];
      return spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
    }),
  );
  const listed = runs.reduce(
    (sum, { value }) => sum + (value.stdout.match(/^\(\d/gm)?.length ?? 0),
    0,
  );
  assert.equal(listed, classes);
  const seconds = runs.reduce((sum, run) => sum + run.seconds, 0);
  const peaks = runs
    .flatMap(({ value }) => value.stderr.match(/(?<=^peak )\d+/gm) ?? [])
    .map(Number);
  return [
    orders.map((order) => `--order ${order}`).join(", then "),
    duration(seconds),
    `${Math.round(Math.max(...peaks) / 1024)} MB`,
    duration(required),
    duration(baseline),
    ratio(baseline, seconds),
  ];
}

async function secondsToStop(args: readonly string[]): Promise<string[]> {
  const child = spawn(process.execPath, [program, ...args], { stdio: "ignore" });
  await setTimeout(800);
  const start = performance.now();
  child.kill("SIGINT");
  assert.equal((await once(child, "exit"))[0], 3);
  return [args.join(" "), duration((performance.now() - start) / 1000), duration(1)];
}

report("algdes difference-sets on all cores", [
  ["Job", "Time", "Peak memory", "Target", "DifSets", "Speed-up"],
  row([16, 36], 62, 349, 2),
  row([64], 330_159, 267 * 3988.476, 180),
]);

report("From Ctrl-C to the exit", [
  ["Job", "Time", "Target"],
  await secondsToStop(["difference-sets", "--order", "64"]),
  await secondsToStop(["difference-sets", "C79"]),
  await secondsToStop(["group", "C4^6"]),
]);
