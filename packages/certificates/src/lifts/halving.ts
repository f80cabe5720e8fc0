// Lifts through a step of index 2 between normal subgroups, by backtracking with parity checks.
//
// A lift is f + u, where f splits each sum evenly, and u is y and −y on the two cosets of each fibre.
// The correlation of u with itself at g is even, and a multiple of 4 if g is an involution outside the
// upper subgroup. So modulo 2, or modulo 4, the equation of g is linear in the y.
import { ensure, requireAtMost } from "../basics/errors.js";
import { dot, scatter } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { fibresOf, isSolution, type Layer, type Lifter } from "./layer.js";

const MAX_COSETS = 1024;

/** The checks, mixed into 32: the columns of the odd y must add up to the last entry, bit by bit. */
function checksOf(upper: Layer, lower: Layer, sums: readonly number[], f: Int32Array): Int32Array {
  const { group, least, of, target } = lower;
  const columns = new Int32Array(sums.length + 1);
  for (const g of upper.least.slice(1)) {
    const [bits, isInvolution] = [scatter(g), of[group.times(g, g)] === 0];
    let excess = target[of[g]];
    for (let c = 0; c < f.length; c++) excess -= f[c] * f[of[group.times(g, least[c])]];
    if ((isInvolution ? excess >> 1 : excess) & 1) columns[sums.length] ^= bits;
    for (let C = 0; C < sums.length; C++) {
      const D = upper.of[group.times(g, upper.least[C])];
      if (sums[D] & 1) columns[C] ^= bits;
      if (sums[C] & 1 && !isInvolution) columns[D] ^= bits;
    }
  }
  return columns;
}

/** Combines the checks so that some columns have a bit that no later one has, and returns those bits. */
function pivotsOf(columns: Int32Array, order: readonly number[]): Int32Array {
  const pivots = new Int32Array(order.length);
  for (let [i, used] = [order.length - 1, 0]; i >= 0; i--) {
    const column = columns[order[i]];
    const bit = column & ~used & -(column & ~used);
    for (let C = 0; C < columns.length; C++) if (columns[C] & bit) columns[C] ^= column ^ bit;
    [pivots[i], used] = [bit, used | bit];
  }
  return pivots;
}

export function halving(upper: Layer, lower: Layer, run: Run): Lifter {
  const { least, minimum, maximum } = lower;
  const areNormal = [upper, lower].every((layer) => layer.doubles.length === layer.least.length);
  ensure(
    areNormal && least.length === 2 * upper.least.length,
    "halving needs normal subgroups, and the index 2",
  );
  requireAtMost(least.length, MAX_COSETS, "the number of cosets for halving");
  const fibres = fibresOf(upper, lower);
  const f = new Int32Array(least.length);
  return (sums, visit) => {
    run.tick(4 * least.length ** 2);
    for (const [C, [c, d]] of fibres.entries())
      [f[c], f[d]] = [sums[C] - (sums[C] >> 1), sums[C] >> 1];
    const columns = checksOf(upper, lower, sums, f);
    // An odd sum has two splittings with the least squares, so the checks are best spent on those.
    const order = [...sums.keys()].sort((C, D) => (sums[C] & 1) - (sums[D] & 1));
    const pivots = pivotsOf(columns, order);
    if (columns[sums.length] & ~pivots.reduce((a, b) => a | b)) return;
    function choose(i: number, slack: number, wanted: number): void {
      run.tick(20);
      if (i === order.length) {
        if (slack === 0 && isSolution(lower, f, run)) visit(f);
        return;
      }
      const C = order[i];
      const odd = sums[C] & 1;
      const high = (sums[C] + odd) / 2;
      // A fibre adds 2y·(y + odd) to the squares, which is a multiple of 4 if its sum is odd.
      if (odd && slack % 4 !== 0) return;
      for (let size = 0; 2 * size * (size + odd) <= slack; size++) {
        if (high + size > maximum || high - odd - size < minimum) return;
        for (let y = size; y >= -size - odd; y -= 2 * size + odd || 1) {
          const left = y & 1 ? wanted ^ columns[C] : wanted;
          if (left & pivots[i]) continue;
          f[fibres[C][0]] = high + y;
          f[fibres[C][1]] = high - odd - y;
          choose(i + 1, slack - 2 * size * (size + odd), left);
        }
      }
    }
    choose(0, lower.target[0] - dot(f, f), columns[sums.length]);
  };
}
