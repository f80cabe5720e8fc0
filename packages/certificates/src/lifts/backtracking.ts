// Lifts by choosing one coefficient after another, within the bounds and the sum of squares.
//
// Let A be a subgroup that contains the upper one. The equations of the double cosets in A pair only
// coefficients in one coset of A. So if those cosets are dealt into two halves, each such equation
// has a term from either half. The halves are listed apart, and matched by a hash of their terms.
import { Buckets } from "../basics/buckets.js";
import { ensure, requireAtMost } from "../basics/errors.js";
import { scatter, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import type { Cosets } from "../groups/cosets.js";
import { Half, leastSquares } from "./halves.js";
import { fibresOf, isSolution, type Layer, type Lifter, targetOn } from "./layer.js";

/** This many coefficients of first halves are held at a time. */
const CAPACITY = 2 ** 25;
const MAX_COSETS = 1024;

export function backtracking(upper: Layer, lower: Layer, blocks: Cosets, run: Run): Lifter {
  const { group, least, of } = lower;
  requireAtMost(least.length, MAX_COSETS, "the number of cosets for backtracking");
  const contains = [...upper.subgroup].every((k) => blocks.subgroup.has(k));
  ensure(contains, "the subgroup of the blocks does not contain the one above");
  // The hash is a combination of the equations in A, modulo 2³².
  const weights = least.map(() => new Int32Array(least.length));
  let wanted = 0;
  for (const [i, parts] of lower.doubles.entries()) {
    if (!blocks.subgroup.has(least[parts[0]])) continue;
    wanted = (wanted + Math.imul(scatter(i), targetOn(lower, parts))) | 0;
    for (const part of parts) {
      for (const [c, x] of least.entries())
        weights[c][of[group.times(least[part], x)]] += scatter(i);
    }
  }
  const fibres = fibresOf(upper, lower);
  const isFirst = upper.least.map((x) => 2 * blocks.of[x] + 1 < blocks.least.length);
  const [first, second] = [true, false].map(
    (side) =>
      new Half(
        lower,
        fibres.filter((_, C) => isFirst[C] === side),
        weights,
        run,
      ),
  );
  const lift = new Int32Array(least.length);
  const width = first.cells.length;
  let held = new Int16Array(width);
  return (sums, visit) => {
    const slack = lower.target[0] - sumOf(sums.map((sum) => leastSquares(sum, fibres[0].length)));
    const sumsOf = (side: boolean): number[] => sums.filter((_, C) => isFirst[C] === side);
    let hashes: number[] = [];
    const match = (): void => {
      const buckets = new Buckets(hashes);
      second.list(sumsOf(false), slack, (hash) => {
        const other = (wanted - hash) | 0;
        for (let k = buckets.find(other); k >= 0; k = buckets.find(other, k)) {
          for (let i = 0; i < width; i++) lift[first.cells[i]] = held[k * width + i];
          for (let i = 0; i < second.cells.length; i++) lift[second.cells[i]] = second.values[i];
          if (isSolution(lower, lift, run)) visit(lift);
        }
      });
      hashes = [];
    };
    first.list(sumsOf(true), slack, (hash) => {
      const start = hashes.length * width;
      if (start === held.length) {
        const more = new Int16Array(2 * start);
        more.set(held);
        held = more;
      }
      for (let i = 0; i < width; i++) held[start + i] = first.values[i];
      if (hashes.push(hash) * (width + 4) >= CAPACITY) match();
    });
    if (hashes.length > 0) match();
  };
}
