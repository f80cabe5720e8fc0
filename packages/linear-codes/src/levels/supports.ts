// Searches a level by linear algebra, at a cost that does not grow with the field. For each set of
// rows, it decides column by column whether the word is zero there. Each zero lowers the dimension
// of the words that remain, and only a few columns may be nonzero.
import { range } from "@algebraic-designs/core/internal";
import { addMultiple, roomForBases, vanishAt, weightOf } from "../basics/field.js";
import type { Job } from "./job.js";

export function searchBySupports(job: Job): void {
  const { field, level, collector, budget } = job;
  // A word is held as its factors, and then its checks.
  const length = level + job.rows[0].length;
  const bases = roomForBases(level + 1, length);
  const chosen = range(level);
  /** The columns that have been decided to be nonzero. */
  const nonzero = range(level);
  let unit = 0;

  function offer(word: Uint8Array): void {
    const weight = weightOf(word);
    if (weight > collector.most || weight < collector.least) return;
    if (nonzero.every((column) => word[column] !== 0)) job.report(chosen, word, weight);
  }

  /** Offers `word` plus each combination of the basis from `from` on. */
  function offerCoset(word: Uint8Array, basis: readonly Uint8Array[], from: number): void {
    budget.spend(length);
    if (from === basis.length) offer(word);
    else {
      const sum = new Uint8Array(length);
      for (let factor = 0; factor < field.order && nonzero.length <= collector.most; factor++) {
        addMultiple(field, sum, word, factor, basis[from]);
        offerCoset(sum, basis, from + 1);
      }
    }
  }

  function decide(basis: readonly Uint8Array[], from: number): void {
    budget.spend(length * basis.length);
    const before = nonzero.length;
    const smaller = bases[basis.length - 1];
    for (let column = from; column < length && nonzero.length <= collector.most; column++) {
      if (basis.length === 1) break;
      if (!vanishAt(field, basis, column, smaller)) continue;
      decide(smaller, column + 1);
      nonzero.push(column);
    }
    if (basis.length === 1) offer(basis[0]);
    else if (
      nonzero.length <= collector.most &&
      nonzero.every((j) => basis.some((word) => word[j] !== 0))
    ) {
      for (const [i, word] of basis.entries()) offerCoset(word, basis, i + 1);
    }
    while (nonzero.length > before) nonzero.pop();
  }

  function choose(place: number, from: number): void {
    if (place === level) {
      budget.spend(1);
      if (unit++ % job.pieces === job.piece) decide(bases[level], level);
      return;
    }
    bases[level][place][place] = 1;
    for (let row = from; row <= job.rows.length - level + place; row++) {
      chosen[place] = row;
      bases[level][place].set(job.rows[row], level);
      choose(place + 1, row + 1);
    }
  }

  choose(0, 0);
}
