// The baselines are the times that Dylan Peifer published for DifSets 2.3.1, on a 4 GHz i7-6700K.
import assert from "node:assert/strict";
import { differenceSets } from "@algebraic-designs/difference-sets";
import { numberOfSmallGroups, smallGroup } from "@algebraic-designs/finite-groups";
import { duration, ratio, report, timed } from "../../../scripts/bench.shared.js";

interface Run {
  readonly index: number;
  readonly classes: number;
  readonly seconds: number;
}

function survey(order: number): Run[] {
  return Array.from({ length: numberOfSmallGroups(order) }, (_, i) => {
    const { value, seconds } = timed(() => differenceSets(smallGroup(order, i + 1)));
    return { index: i + 1, classes: value.length, seconds };
  });
}

function row(job: string, runs: readonly Run[], classes: number, baseline?: number): string[] {
  assert.equal(
    runs.reduce((sum, run) => sum + run.classes, 0),
    classes,
    job,
  );
  const seconds = runs.reduce((sum, run) => sum + run.seconds, 0);
  const comparison = baseline ? [duration(baseline), ratio(baseline, seconds)] : ["", ""];
  return [job, classes.toLocaleString("en"), duration(seconds), ...comparison];
}

const small = [...survey(16), ...survey(36)];
const order64 = survey(64);
const slowest = order64.reduce((a, b) => (b.seconds > a.seconds ? b : a));

report("differenceSets on one thread", [
  ["Job", "Classes", "Time", "DifSets", "Speed-up"],
  row("All groups of orders 16 and 36", small, 62, 349),
  row("All 267 groups of order 64", order64, 330_159, 267 * 3988.476),
  row(`The slowest of those, SmallGroup(64,${slowest.index})`, [slowest], slowest.classes),
  row("DifSets's median, SmallGroup(64,135)", [order64[134]], 540, 1493.175),
  row("DifSets's slowest, SmallGroup(64,262)", [order64[261]], 148, 229_488.988),
]);
