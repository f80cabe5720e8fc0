import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { Census } from "../weights/census.js";

function hasWeight(code: Code, weight: number, budget: Budget): boolean {
  const census = new Census(code);
  for (const piece of range(census.pieces)) census.merge(census.solve(piece, budget));
  return census.weights(budget, weight)[weight] > 0n;
}

/**
 * A word of a weight that a binary code is known to have. Three hyperplanes cover the code, so one of
 * them has that weight too. All the counts together cost at most twice that of the code.
 */
export function wordByDescent(code: Code, weight: number, budget: Budget): Uint8Array {
  let subcode = code;
  while (subcode.rows.length > 1) {
    const [[first, second, ...rows], [a, b, ...pivots]] = [subcode.rows, subcode.pivots];
    const hyperplane = (row: Uint8Array, pivot: number): Code => ({
      ...code,
      rows: [row, ...rows],
      pivots: [pivot, ...pivots],
    });
    subcode =
      [hyperplane(first, a), hyperplane(second, b)].find((one) => hasWeight(one, weight, budget)) ??
      hyperplane(
        first.map((bit, j) => bit ^ second[j]),
        a,
      );
  }
  return subcode.rows[0];
}
