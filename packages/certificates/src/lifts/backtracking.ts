// Lifts by choosing one coefficient after another, within the bounds and the sum of squares.
//
// Let A be a subgroup that contains the upper one. The equations of the double cosets in A pair only
// coefficients in one coset of A. So if those cosets are dealt into two halves, each such equation
// has a term from either half. The halves are listed apart, and matched by a hash of their terms.
//
// A translation that rotates every fibre keeps both terms. So each half is listed up to rotation, if
// it has a fibre whose sum is prime to its size, since no rotation then fixes a choice.
import { Buckets } from "../basics/buckets.js";
import { ensure, requireAtMost } from "../basics/errors.js";
import { gcd, range, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import type { Cosets } from "../groups/cosets.js";
import { Half, leastSquares } from "./halves.js";
import { fibresOf, isSolution, type Layer, type Lifter, mixtureOf } from "./layer.js";

/** This many coefficients of first halves are held at a time. */
const CAPACITY = 2 ** 27;
const MAX_COSETS = 1024;

/** Each fibre as a cycle of one right translation, if there is such a translation. */
function cyclesOf(
  { group, least, of }: Layer,
  fibres: readonly number[][],
  run: Run,
): number[][] | undefined {
  for (let g = 1; g < group.order; g++) {
    run.tick(100 * least.length);
    const cycles = fibres.map(([start]) => {
      const cycle = new Set([start]);
      for (const c of cycle) cycle.add(of[group.times(least[c], g)]);
      return cycle;
    });
    if (
      cycles.every(
        (cycle, C) => cycle.size === fibres[C].length && fibres[C].every((c) => cycle.has(c)),
      )
    )
      return cycles.map((cycle) => [...cycle]);
  }
  return undefined;
}

export function backtracking(upper: Layer, lower: Layer, blocks: Cosets, run: Run): Lifter {
  const { least } = lower;
  requireAtMost(least.length, MAX_COSETS, "the number of cosets for backtracking");
  const contains = [...upper.subgroup].every((k) => blocks.subgroup.has(k));
  ensure(contains, "the subgroup of the blocks does not contain the one above");
  const { weights, wanted } = mixtureOf(lower, blocks.subgroup);
  const cycles = cyclesOf(lower, fibresOf(upper, lower), run);
  const fibres = cycles ?? fibresOf(upper, lower);
  const size = fibres[0].length;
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
    const slack = lower.target[0] - sumOf(sums.map((sum) => leastSquares(sum, size)));
    const parts = [true, false].map((side) => sums.filter((_, C) => isFirst[C] === side));
    const anchors = parts.map((part) =>
      cycles ? part.findIndex((sum) => gcd(sum, size) === 1) : -1,
    );
    const [firstTurns, secondTurns] = anchors.map((anchor) => range(anchor < 0 ? 1 : size));
    const test = (k: number): void => {
      for (const turns of firstTurns) {
        first.place(lift, turns, held, k * width);
        second.place(lift, 0);
        if (!isSolution(lower, lift, run)) continue;
        // Rotating both halves of a solution gives a solution.
        for (const more of secondTurns) {
          first.place(lift, (turns + more) % size, held, k * width);
          second.place(lift, more);
          visit(lift);
        }
      }
    };
    let hashes: number[] = [];
    const match = (): void => {
      const buckets = new Buckets(hashes);
      second.list(parts[1], slack, anchors[1], (hash) => {
        const other = (wanted - hash) | 0;
        for (let k = buckets.find(other); k >= 0; k = buckets.find(other, k)) test(k);
      });
      hashes = [];
    };
    first.list(parts[0], slack, anchors[0], (hash) => {
      const start = hashes.length * width;
      if (start === held.length) {
        const more = new Int16Array(Math.min(2 * start, CAPACITY));
        more.set(held);
        held = more;
      }
      for (let i = 0; i < width; i++) held[start + i] = first.values[i];
      if (hashes.push(hash) * (width + 12) >= CAPACITY) match();
    });
    if (hashes.length > 0) match();
  };
}
