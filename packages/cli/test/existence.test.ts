import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { testReleasedFiles } from "./released.js";

const program = fileURLToPath(new URL("../dist/algdes.js", import.meta.url));
const algdes = (line) =>
  spawnSync(process.execPath, [program, ...line.split(" "), "--threads", "1"], {
    encoding: "utf8",
  });

test("a claim that nothing exists gives its series and its layers", () => {
  const { status, search } = JSON.parse(algdes("circulant-weighing 135 25 --json").stdout);
  expect(status).toBe("impossible");
  expect(search.series.map(({ length }) => length)).toEqual([135, 27, 9, 3, 1]);
  expect(search.layers.at(-1)).toEqual({ index: 135, method: "characters", classes: 0 });
});

test("lambda may be negative", () => {
  const lines = algdes("signed-difference-sets C5 --size 4 --lambda -1").stdout.trim().split("\n");
  expect(JSON.parse(lines.at(-1))).toEqual([0, 1, -1, -1, 1]);
});

test("the forbidden subgroup is given by generators", () => {
  const { forbidden, classes } = JSON.parse(
    algdes("relative-difference-sets C8 --forbidden a^4 --size 3 --json").stdout,
  );
  expect(forbidden).toEqual([0, 4]);
  expect(classes).toEqual([{ set: [0, 1, 3], stabiliserOrder: "2", classSize: "16" }]);
});

// The newer lifters would take other steps in each of these.
testReleasedFiles("sets-of-order-45", "difference-sets --order 45-49 --no-theorems", "2 classes");
testReleasedFiles("sets-of-one-group", "difference-sets [96,70]", "28 classes");
// A scout would choose other series in SmallGroup(160,57).
testReleasedFiles("sets-of-order-160", "difference-sets [160,57]", "(160,54,18)", { version: 2 });
testReleasedFiles("sets-of-two-groups", "difference-sets --order 121 --summary", "4 classes", {
  version: 2,
});
testReleasedFiles("designs-of-order-160", "difference-sets [160,57] --designs", "design");
testReleasedFiles("circulant-weighing", "circulant-weighing 135 25", "exhaustive search");
