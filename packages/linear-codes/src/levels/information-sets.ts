import { type Budget, createRandom } from "@algebraic-designs/core";
import { compareLists, range } from "@algebraic-designs/core/internal";
import { type Code, restricted } from "../basics/code.js";
import { STEP } from "./job.js";

/** An information set, whose first `own` columns are among the own columns of no other. */
export interface InformationSet {
  readonly columns: readonly number[];
  readonly own: number;
}

/** The first columns of a list that are independent. It looks no further than it must. */
export function firstIndependent(code: Code, columns: readonly number[], budget: Budget): number[] {
  const k = code.rows.length;
  for (let window = 2 * k + 8; ; window *= 4) {
    budget.spend((12 * k * Math.min(window, columns.length)) / STEP);
    const { pivots } = restricted(code, columns.slice(0, window), budget);
    if (pivots.length === k || window >= columns.length) return pivots.map((j) => columns[j]);
  }
}

/** More sets would not be worth their generator matrices. */
const MAX_SETS = 256;
const MAX_ATTEMPTS = 24;

function peel(code: Code, order: readonly number[], budget: Budget): number[][] {
  const sets: number[][] = [];
  for (let rest = order; rest.length > 0 && sets.length < MAX_SETS; ) {
    const set = new Set(firstIndependent(code, rest, budget));
    if (set.size === 0) break;
    sets.push([...set]);
    rest = rest.filter((column) => !set.has(column));
  }
  return sets;
}

/**
 * Information sets that overlap little, those with the most own columns first. Each column that one
 * lacks costs a whole level, so a large code is tried in several orders.
 */
export function disjointSets(code: Code, budget: Budget): InformationSet[] {
  const { length, field } = code;
  const k = code.rows.length;
  const random = createRandom(0);
  const sizes = (sets: number[][]): number[] => range(MAX_SETS).map((i) => sets[i]?.length ?? 0);
  let best = peel(code, range(length), budget);
  const attempts =
    length > 8 * k
      ? 0
      : Math.min(MAX_ATTEMPTS, (k * field.degree * (field.prime > 2 ? 2 : 1) - 24) / 2);
  for (let attempt = 0; attempt < attempts && best.length > 1; attempt++) {
    if (best.every((set, i) => set.length === Math.min(k, length - i * k))) break;
    const sets = peel(code, random.shuffled(range(length)), budget);
    if (compareLists(sizes(sets), sizes(best)) > 0) best = sets;
  }
  return best.map((own) => ({
    columns: own.length === k ? own : firstIndependent(code, [...own, ...best[0]], budget),
    own: own.length,
  }));
}
