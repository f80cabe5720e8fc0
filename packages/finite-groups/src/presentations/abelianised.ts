// G/G′ as the quotient of Zⁿ by the rows of a matrix, for a group with n generators.
import { range } from "@algebraic-designs/core/internal";
import { cyclicFactors } from "../abelian.js";
import { adopt } from "../adopt.js";
import type { GroupLike } from "../group.js";
import { derivedSubgroup } from "../structure/subgroups.js";
import type { Presentation } from "./syntax.js";

export interface RelationMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly entries: [row: number, column: number, value: number][];
}

function matrixOf(columns: number, rows: readonly Map<number, number>[]): RelationMatrix {
  const entries: RelationMatrix["entries"] = [];
  for (const [i, row] of rows.entries()) {
    for (const [j, value] of row) if (value !== 0) entries.push([i, j, value]);
  }
  return { rows: rows.length, columns, entries };
}

function exponentSums(word: readonly number[]): Map<number, number> {
  const sums = new Map<number, number>();
  for (const x of word) sums.set(x >> 1, (sums.get(x >> 1) ?? 0) + (x & 1 ? -1 : 1));
  return sums;
}

export function relationsOfPresentation({ names, relators }: Presentation): RelationMatrix {
  return matrixOf(names.length, relators.map(exponentSums));
}

/** Each row gives the least power of a generator that those before it generate, modulo G′. */
export function relationsOfGroup(group: GroupLike): RelationMatrix {
  const factors = cyclicFactors(group);
  if (factors)
    return matrixOf(
      factors.length,
      factors.map((n, i) => new Map([[i, n]])),
    );
  const G = adopt(group);
  const exponents = new Map(derivedSubgroup(G).map((a): [number, number[]] => [a, []]));
  const rows = G.generators.map((g) => {
    const powers = [0];
    let power = g;
    for (; !exponents.has(power); power = G.multiply(g, power)) powers.push(power);
    const row = [...(exponents.get(power) as number[]), -powers.length];
    for (const [a, before] of [...exponents]) {
      for (const e of range(powers.length)) exponents.set(G.multiply(powers[e], a), [...before, e]);
    }
    return new Map(row.entries());
  });
  return matrixOf(rows.length, rows);
}
