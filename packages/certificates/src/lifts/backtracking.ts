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
import { fibresOf, isSolution, type Layer, type Lifter, targetOn } from "./layer.js";

/** This many coefficients of first halves are held at a time. */
const CAPACITY = 2 ** 25;
const MAX_COSETS = 1024;

/** The least sum of squares of `count` integers with a given sum. */
function leastSquares(sum: number, count: number): number {
  const q = Math.floor(sum / count);
  return count * q * q + (sum - count * q) * (2 * q + 1);
}

export function backtracking(upper: Layer, lower: Layer, blocks: Cosets, run: Run): Lifter {
  const { group, least, of, minimum, maximum } = lower;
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
  const size = fibres[0].length;
  const isFirst = (C: number): boolean => 2 * blocks.of[upper.least[C]] + 1 < blocks.least.length;
  const halves = [true, false].map((side) => {
    const own = [...fibres.keys()].filter((C) => isFirst(C) === side);
    const cells = own.flatMap((C) => fibres[C]);
    const form = cells.map((c) =>
      Int32Array.from(cells, (d) => weights[c][d] + (c === d ? 0 : weights[d][c])),
    );
    return { own, cells, form, values: new Int32Array(cells.length) };
  });
  const [first, second] = halves;

  /** Visits the hash of each choice of `values` in a half, with at most `slack` above its least squares. */
  function list(
    side: number,
    sums: readonly number[],
    slack: number,
    visit: (hash: number) => void,
  ): void {
    const { own, cells, form, values } = halves[side];
    function choose(i: number, sum: number, slack: number, hash: number): void {
      if (i === cells.length) {
        visit(hash);
        return;
      }
      run.tick(i + 10);
      const rest = size - 1 - (i % size);
      const left = rest === size - 1 ? sums[own[i / size]] : sum;
      const row = form[i];
      let linear = 0;
      for (let j = 0; j < i; j++) linear = (linear + Math.imul(row[j], values[j])) | 0;
      const best = leastSquares(left, rest + 1);
      const last = Math.min(maximum, left - rest * minimum);
      for (let v = Math.max(minimum, left - rest * maximum); v <= last; v++) {
        const excess = v * v + (rest > 0 ? leastSquares(left - v, rest) : 0) - best;
        if (excess > slack) continue;
        values[i] = v;
        const term = Math.imul(v, linear + Math.imul(v, row[i]));
        choose(i + 1, left - v, slack - excess, (hash + term) | 0);
      }
    }
    choose(0, 0, slack, 0);
  }

  const lift = new Int32Array(least.length);
  const width = first.cells.length;
  let held = new Int16Array(width);
  return (sums, visit) => {
    const slack = lower.target[0] - sumOf(sums.map((sum) => leastSquares(sum, size)));
    let hashes: number[] = [];
    const match = (): void => {
      const buckets = new Buckets(hashes);
      list(1, sums, slack, (hash) => {
        const other = (wanted - hash) | 0;
        for (let k = buckets.find(other); k >= 0; k = buckets.find(other, k)) {
          for (let i = 0; i < width; i++) lift[first.cells[i]] = held[k * width + i];
          for (let i = 0; i < second.cells.length; i++) lift[second.cells[i]] = second.values[i];
          if (isSolution(lower, lift, run)) visit(lift);
        }
      });
      hashes = [];
    };
    list(0, sums, slack, (hash) => {
      if (hashes.length * width === held.length) {
        const more = new Int16Array(2 * held.length);
        more.set(held);
        held = more;
      }
      held.set(first.values, hashes.length * width);
      if (hashes.push(hash) * (width + 4) >= CAPACITY) match();
    });
    if (hashes.length > 0) match();
  };
}
