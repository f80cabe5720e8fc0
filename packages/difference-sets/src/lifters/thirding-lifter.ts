// Lifts to a set across a step of order 3, by equations over F₃.
//
// A coset that is neither full nor empty has one odd point out, at a place a of 0, 1 or 2. Up to a
// constant, X is ±1 there and 0 at the other two. Each pair of such cosets then gives ±1 to the
// correlation at one of three places x, and x is linear in the two a. If T is constant on a coset, the
// three signed counts of its pairs are a third of their total each. Modulo 3 that says
//
//     Σ ±x = 0   and   Σ ±x² = 2·total/3.
//
// The linear equations are solved first, the quadratic ones next, and what is left is checked exactly.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { fibresOf, type Layer } from "../basics/layer.js";
import { FEW_GUESSES } from "../plans/cutoffs.js";
import { listSymmetries } from "./lex-leader.js";
import type { Emit, Lifter, SymmetriesKeeping } from "./lifter.js";
import { type Pair, solveLinear, totalOf, withInvariantsLast } from "./places.js";
import { eliminate, residue, splitOf, visitZeros } from "./ternary.js";

export function isThirdingStep(coarse: Layer, fine: Layer): boolean {
  const { group, target, minimum, maximum } = fine;
  if (group.order !== 3 * coarse.group.order || maximum - minimum !== 1) return false;
  return fibresOf(coarse, fine).every(
    (fibre, b) => b === 0 || fibre.every((g) => target[g] === target[fibre[0]]),
  );
}

export class ThirdingLifter implements Lifter {
  readonly method = "thirding";
  /** Each coset as g, g·z, g·z². */
  private readonly fibres: number[][];
  private readonly places: number[] = [];
  /** What some symmetries add to the place in each coset. */
  private readonly shifts: number[][];

  constructor(
    private readonly coarse: Layer,
    private readonly fine: Layer,
    symmetries: readonly (readonly number[])[],
  ) {
    const cosets = fibresOf(coarse, fine);
    const { places } = this;
    this.fibres = cosets.map(([g]) => cosets[0].map((z) => fine.group.multiply(g, z)));
    for (const fibre of this.fibres) for (const [a, g] of fibre.entries()) places[g] = a;
    this.shifts = symmetries
      .filter((s) => this.fibres.every(([g, h]) => residue(places[s[h]] - places[s[g]]) === 1))
      .map((s) => this.fibres.map(([g]) => places[s[g]]));
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget, keeping?: SymmetriesKeeping): void {
    const { minimum, target } = this.fine;
    const counts = Array.from(sum, (total) => total - 3 * minimum);
    const mixed = range(counts.length).filter((b) => counts[b] % 3 !== 0);
    // On the kernel, the equation only counts those cosets.
    if (mixed.length !== target[0] - target[this.fibres[0][1]]) return;
    budget.spend(20 * counts.length ** 2);
    const equations = this.pairsOf(mixed, counts);
    const totals = equations.map(totalOf);
    if (totals.some((total) => total % 3 !== 0)) return;
    const plain = solveLinear(this.linearRows(mixed, equations), equations, budget);
    if (!plain) return;
    const isHard = keeping && splitOf(plain.forms, plain.size - 1).guessed > FEW_GUESSES;
    const { places, forms, size } = isHard
      ? withInvariantsLast(plain, this.onMixed(keeping([]), mixed), equations, budget)
      : plain;
    const a = new Int32Array(mixed.length);
    const holds = (pairs: readonly Pair[], e: number): boolean => {
      const sums = [0, 0, 0];
      for (const { left, right, offset, turn, sign } of pairs) {
        sums[(offset + turn * (3 + a[left] - a[right])) % 3] += sign;
      }
      return sums.every((signed) => 3 * signed === totals[e]);
    };
    const check = (u: Int32Array): void => {
      budget.spend(size * a.length);
      for (let i = 0; i < a.length; i++) {
        let place = 0;
        for (let j = 0; j < size; j++) place += places[i][j] * u[j];
        a[i] = place % 3;
      }
      if (!equations.every(holds)) return;
      const solution = new Int32Array(target.length);
      for (const [b, fibre] of this.fibres.entries()) {
        for (const g of fibre) solution[g] = minimum + Number(counts[b] > 1);
        if (mixed.includes(b)) solution[fibre[a[mixed.indexOf(b)]]] += 3 - 2 * counts[b];
      }
      emit(solution);
    };
    visitZeros(forms, size - 1, check, budget);
  }

  /** The group that some symmetries of the sum generate, on the mixed cosets. */
  private onMixed(symmetries: readonly number[][], mixed: readonly number[]): ArrayLike<number>[] {
    const { fibres } = this;
    const placeOf = (g: number): number => mixed.findIndex((b) => fibres[b].includes(g));
    return listSymmetries(symmetries.map((s) => mixed.map((b) => placeOf(s[fibres[b][0]]))));
  }

  /** One list for each coset other than the kernel, or for its inverse. */
  private pairsOf(mixed: readonly number[], counts: readonly number[]): Pair[][] {
    const { fibres, places, coarse, fine } = this;
    const ratio = (g: number, h: number): number => fine.group.multiply(g, fine.group.inverse(h));
    const equations = counts.map((): Pair[] => []);
    for (const [left, b] of mixed.entries()) {
      for (const [right, c] of mixed.entries()) {
        const coset = coarse.group.multiply(b, coarse.group.inverse(c));
        if (coset === 0 || coset > coarse.group.inverse(coset)) continue;
        const offset = places[ratio(fibres[b][0], fibres[c][0])];
        const turn = residue(places[ratio(fibres[b][1], fibres[c][0])] - offset);
        equations[coset].push({
          left,
          right,
          offset,
          turn,
          sign: counts[b] === counts[c] ? 1 : -1,
        });
      }
    }
    return equations.filter((pairs) => pairs.length > 0);
  }

  /** Each has a coefficient for every place, and then its constant. */
  private linearRows(mixed: readonly number[], equations: readonly Pair[][]): Int32Array[] {
    const count = mixed.length;
    const rows = equations.map((pairs): Int32Array => {
      const row = new Int32Array(count + 1);
      for (const { left, right, offset, turn, sign } of pairs) {
        row[left] += sign * turn;
        row[right] -= sign * turn;
        row[count] += sign * offset;
      }
      return row.map(residue);
    });
    // The symmetries can bring the place to 0 in each pivot of their shifts.
    const shifts = this.shifts.map((shift): Int32Array => Int32Array.from(mixed, (b) => shift[b]));
    for (const i of eliminate(shifts, range(count))) {
      rows.push(new Int32Array(count + 1).fill(1, i, i + 1));
    }
    return rows.length > 0 ? rows : [new Int32Array(count + 1)];
  }
}
