// Times single levels beside the costs that src/levels/costs.ts estimates, by the chosen method and by
// its neighbours. The chosen one should be about the fastest, and the estimates within a small factor.
import { createBudget } from "@algebraic-designs/core";
import { cpuTimed, duration, report } from "../../../scripts/bench.shared.js";
import { adoptCode } from "../src/basics/input.js";
import { methodsFor } from "../src/levels/costs.js";
import { formOn, levelTasks, searchLevel } from "../src/levels/level.js";
import { randomCode } from "./samples.js";

const budget = createBudget();
const rows = [
  [2, 128, 64, 7, 14],
  [2, 160, 80, 7, 19],
  [2, 200, 40, 8, 48],
  [2, 255, 223, 6, 7],
  [3, 60, 30, 8, 14],
  [4, 100, 20, 8, 44],
  [7, 44, 22, 6, 13],
  [64, 28, 14, 5, 11],
].flatMap(([q, n, k, level, most]) => {
  const code = adoptCode(randomCode(n, k, q));
  const form = formOn(code, code.pivots, budget);
  const methods = methodsFor(code, level, most).sort((a, b) => a.cost - b.cost);
  return methods.slice(0, 4).map((method) => {
    const [task] = levelTasks(level, most, method, 1);
    const { seconds } = cpuTimed(
      () => searchLevel(form, task, { least: 1, most, take: () => 0 }, budget),
      1,
    );
    const { stored, masks } = method.collisions ?? {};
    const name = masks ? `${stored} rows stored, ${masks} masks` : "by supports";
    return [
      `[${n},${k}] over GF(${q}), level ${level}`,
      name,
      duration(method.cost / 1e9),
      duration(seconds),
    ];
  });
});
report("One level", [["Job", "Method", "Estimate", "CPU time"], ...rows]);
