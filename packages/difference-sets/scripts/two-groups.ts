// Counts the groups of one order by what gives them a Hadamard difference set, and checks each set.
//
//   pnpm --filter difference-sets two-groups ORDER [STEP]   the ids 1, 1 + STEP, 1 + 2·STEP, …
import assert from "node:assert/strict";
import { createBudget } from "@algebraic-designs/core";
import { groupToData } from "@algebraic-designs/finite-groups";
import { numberOfSmallGroups, smallGroup } from "@algebraic-designs/small-groups";
import { supportOf } from "../src/basics/lists.js";
import { withinQuota } from "../src/basics/race.js";
import { twoGroupSet } from "../src/constructions/two-groups.js";
import { settleQuickly } from "../src/existence/difference-set.js";
import { TWO_GROUP_QUOTA } from "../src/plans/cutoffs.js";
import { casesOf } from "../src/sets/cases.js";
import { isDifferenceSet } from "../src/sets/verify.js";

const [order, step = 1] = process.argv.slice(2).map(Number);
const budget = createBudget();
const counts = new Map<string, number>();

function methodFor(index: number): string {
  const group = smallGroup(order, index);
  const end = withinQuota(TWO_GROUP_QUOTA, budget, (meter) => ({ set: twoGroupSet(group, meter) }));
  if (!end) return "past the quota";
  if (end.set) {
    assert.ok(isDifferenceSet(group, end.set));
    return "abelian subgroup";
  }
  const [one] = casesOf(groupToData(group), { size: (order - Math.sqrt(order)) / 2 });
  const answer = settleQuickly(group, one, budget);
  if (answer?.status !== "found") return answer ? "no set" : "left to the search";
  assert.ok(isDifferenceSet(group, supportOf(answer.value)));
  return answer.method === "construction" ? "product" : "short search";
}

for (let index = 1; index <= numberOfSmallGroups(order); index += step) {
  const method = methodFor(index);
  counts.set(method, (counts.get(method) ?? 0) + 1);
}
console.log(counts);
