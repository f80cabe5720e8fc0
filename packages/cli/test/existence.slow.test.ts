import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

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

test("--find gives one set, or the reason why there is none", () => {
  const { status, value } = JSON.parse(algdes("difference-sets C16xC16 --find --json").stdout);
  expect([status, value.k, value.lambda, value.set.length]).toEqual(["found", 120, 56, 120]);
  expect(algdes("difference-sets C16 --find").stdout).toMatch(/There is no .*Turyn/);
});
