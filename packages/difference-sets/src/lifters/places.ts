// The equations over F₃ for the places of `thirding-lifter.ts`, as quadratic forms in few unknowns.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { eliminate, residue, splitOf, takeLinear } from "./ternary.js";

/** The odd points of two cosets add `sign` to a correlation at `offset + turn·(a[left] − a[right])`. */
export interface Pair {
  readonly left: number;
  readonly right: number;
  readonly offset: number;
  readonly turn: number;
  readonly sign: number;
}

export interface System {
  /** The number of free unknowns, with the constant 1. */
  readonly size: number;
  /** Each place as a linear form in those. */
  readonly places: readonly number[][];
  readonly forms: readonly Int32Array[];
}

export function totalOf(pairs: readonly Pair[]): number {
  return pairs.reduce((total, { sign }) => total + sign, 0);
}

/** Solves the linear `rows`, with all that the quadratic equations add. Returns nothing if it cannot. */
export function solveLinear(
  rows: Int32Array[],
  equations: readonly Pair[][],
  budget: Budget,
): System | undefined {
  const count = rows[0].length - 1;
  const pivots = eliminate(rows, range(count + 1));
  if (pivots.includes(count)) return undefined;
  const free = range(count + 1).filter((i) => !pivots.includes(i));
  const size = free.length;
  const places = range(count).map((i) => {
    const row = rows[pivots.indexOf(i)];
    return free.map((j) => (row ? residue(-row[j]) : Number(i === j)));
  });
  budget.spend(count ** 3);
  const forms = equations.map((pairs) => squaresOf(pairs, places, size, budget));
  const more = takeLinear(forms, size - 1).map((row) =>
    Int32Array.from(range(count + 1), (i) => row[free.indexOf(i)] ?? 0),
  );
  if (more.length === 0) return { size, places, forms };
  return solveLinear([...rows, ...more], equations, budget);
}

/**
 * The same system in the unknowns that need the fewest guesses. On the places that a symmetry of the sum
 * keeps, it makes many forms agree in their squares. So those make good last unknowns.
 */
export function withInvariantsLast(
  system: System,
  symmetries: readonly ArrayLike<number>[],
  equations: readonly Pair[][],
  budget: Budget,
): System {
  const { size } = system;
  const unknowns = range(size - 1);
  const guessesOf = ({ forms }: System): number => splitOf(forms, size - 1).guessed;
  return symmetries.reduce((best, s) => {
    const rows = system.places.map(
      (row, i): Int32Array => Int32Array.from(row, (x, j) => residue(x - system.places[s[i]][j])),
    );
    const pivots = eliminate(rows, unknowns);
    const kept = unknowns.filter((j) => !pivots.includes(j));
    if (kept.length <= size - 1 - guessesOf(best)) return best;
    const places = system.places.map((row) => [
      ...pivots.map((p) => row[p]),
      ...kept.map((j) => residue(pivots.reduce((x, p, r) => x - row[p] * rows[r][j], row[j]))),
      row[size - 1],
    ]);
    const forms = equations.map((pairs) => squaresOf(pairs, places, size, budget));
    takeLinear(forms, size - 1);
    const other = { size, places, forms };
    return guessesOf(other) < guessesOf(best) ? other : best;
  }, system);
}

/** Σ ±x² + total/3. */
function squaresOf(
  pairs: readonly Pair[],
  places: readonly number[][],
  size: number,
  budget: Budget,
): Int32Array {
  budget.spend(2 * pairs.length * size ** 2);
  const form = new Int32Array(size * size);
  const x = new Int32Array(size);
  for (const { left, right, offset, turn, sign } of pairs) {
    for (let i = 0; i < size; i++) x[i] = turn * (places[left][i] - places[right][i]);
    x[size - 1] += offset;
    for (let i = 0; i < size; i++) {
      if (x[i] === 0) continue;
      form[i * size + i] += sign * x[i] * x[i];
      for (let j = i + 1; j < size; j++) form[i * size + j] += 2 * sign * x[i] * x[j];
    }
  }
  form[size * size - 1] += totalOf(pairs) / 3;
  return form.map(residue);
}
