import { ensure } from "../basics/errors.js";
import type { Run } from "../basics/run.js";
import type { Group } from "./group.js";
import { coloursOf, findIsomorphism } from "./isomorphisms.js";

/** The number of groups of each order from 1 to 255, stored from GAP's `NrSmallGroups`. */
const COUNTS = [
  1, 1, 1, 2, 1, 2, 1, 5, 2, 2, 1, 5, 1, 2, 1, 14, 1, 5, 1, 5, 2, 2, 1, 15, 2, 2, 5, 4, 1, 4, 1, 51,
  1, 2, 1, 14, 1, 2, 2, 14, 1, 6, 1, 4, 2, 2, 1, 52, 2, 5, 1, 5, 1, 15, 2, 13, 2, 2, 1, 13, 1, 2, 4,
  267, 1, 4, 1, 5, 1, 4, 1, 50, 1, 2, 3, 4, 1, 6, 1, 52, 15, 2, 1, 15, 1, 2, 1, 12, 1, 10, 1, 4, 2,
  2, 1, 231, 1, 5, 2, 16, 1, 4, 1, 14, 2, 2, 1, 45, 1, 6, 2, 43, 1, 6, 1, 5, 4, 2, 1, 47, 2, 2, 1,
  4, 5, 16, 1, 2328, 2, 4, 1, 10, 1, 2, 5, 15, 1, 4, 1, 11, 1, 2, 1, 197, 1, 2, 6, 5, 1, 13, 1, 12,
  2, 4, 2, 18, 1, 2, 1, 238, 1, 55, 1, 5, 2, 2, 1, 57, 2, 4, 5, 4, 1, 4, 2, 42, 1, 2, 1, 37, 1, 4,
  2, 12, 1, 6, 1, 4, 13, 4, 1, 1543, 1, 2, 2, 12, 1, 10, 1, 52, 2, 2, 2, 12, 2, 2, 2, 51, 1, 12, 1,
  5, 1, 2, 1, 177, 1, 2, 2, 15, 1, 6, 1, 197, 6, 2, 1, 15, 1, 4, 2, 14, 1, 16, 1, 4, 2, 4, 1, 208,
  1, 5, 67, 5, 2, 4, 1, 12, 1, 15, 1, 46, 2, 2, 1,
];

/** A list has every group of its order if it is as long as the library's, and has none twice. */
export function checkEveryGroup(groups: readonly (() => Group)[], order: number, run: Run): void {
  ensure(order <= COUNTS.length, `the groups are counted only up to order ${COUNTS.length}`);
  const count = COUNTS[order - 1];
  ensure(groups.length === count, `order ${order} has ${count} groups, and not ${groups.length}`);
  run.reliesOn.add("the Small Groups library, for the number of groups of an order");
  const colours = groups.map((group) => coloursOf(group(), run));
  const keys = colours.map((list) => list.toSorted((a, b) => a - b).join());
  for (const [j, key] of keys.entries()) {
    for (let i = keys.indexOf(key); i < j; i = keys.indexOf(key, i + 1)) {
      const allows = (x: number, y: number): boolean => colours[i][x] === colours[j][y];
      const map = findIsomorphism([groups[i](), groups[j]()], allows, run);
      ensure(!map, `groups[${i}] and groups[${j}] are isomorphic`);
    }
  }
}
