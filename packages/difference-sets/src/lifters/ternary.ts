// Linear and quadratic equations over F₃.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";

import { FEW_FREE } from "../plans/cutoffs.js";

/** A word holds so many residues. Bit i says that residue i is 1, and bit 16 + i that it is 2. */
export const TRITS = 16;

export function residue(x: number): number {
  return ((x % 3) + 3) % 3;
}

export function minus(a: number): number {
  return (a << 16) | (a >>> 16);
}

export function plus(a: number, b: number): number {
  const mixed = a | minus(b);
  return minus(a | b) ^ mixed ^ minus(mixed);
}

export function wordOf(integers: readonly number[]): number {
  return integers.reduce((word, x, i) => word | ([0, 1, 1 << 16][residue(x)] << i), 0);
}

/** Brings rows of residues to reduced echelon form in some columns, and returns the pivots of the first rows. */
export function eliminate(rows: Int32Array[], columns: readonly number[]): number[] {
  const pivots: number[] = [];
  for (const c of columns) {
    const at = rows.findIndex((row, i) => i >= pivots.length && row[c] !== 0);
    if (at < 0) continue;
    const pivot = rows[at][c] === 1 ? rows[at] : rows[at].map((x) => (2 * x) % 3);
    rows[at] = rows[pivots.length];
    rows[pivots.length] = pivot;
    pivots.push(c);
    for (const row of rows) {
      const factor = 3 - row[c];
      if (row === pivot || factor === 3) continue;
      for (let i = 0; i < row.length; i++) row[i] = (row[i] + factor * pivot[i]) % 3;
    }
  }
  return pivots;
}

/** The places in a form of the products of unknowns, those among the last unknowns first. */
function productsOf(count: number): number[] {
  return range(count)
    .reverse()
    .flatMap((i) => range(count - i).map((j) => i * (count + 1) + i + j));
}

/**
 * Brings quadratic forms to echelon form. Entry i·(count + 1) + j of one, for i ≤ j, is its coefficient
 * of u[i]·u[j], where u[count] is 1. Takes out those that are then linear, and returns them unless they are 0.
 */
export function takeLinear(forms: Int32Array[], count: number): Int32Array[] {
  const size = count + 1;
  return forms
    .splice(eliminate(forms, productsOf(count)).length)
    .map((form) => Int32Array.from(range(size), (i) => form[i * size + count]))
    .filter((row) => row.some((x) => x !== 0));
}

/** How many unknowns `visitZeros` runs through, and the forms that are linear in the others. */
export function splitOf(
  forms: readonly Int32Array[],
  count: number,
): { guessed: number; linear: Int32Array[] } {
  const order = productsOf(count);
  const leading = forms.map((form) => order.findIndex((at) => form[at] !== 0));
  const linearIn = (k: number): Int32Array[] =>
    forms.filter((_, e) => leading[e] < 0 || 2 * leading[e] >= k * (k + 1)).slice(-TRITS);
  // Two more equations than unknowns should be left.
  const last = range(count + 1).findLast((k) => linearIn(k).length >= k + 2) ?? 0;
  return { guessed: count - last, linear: linearIn(last) };
}

/**
 * Visits each u at which the forms that `takeLinear` has left vanish, and a few others.
 *
 * The last forms are linear in the last unknowns, once the first have values. So only the first are
 * run through, and an elimination refutes nearly each choice of them.
 */
export function visitZeros(
  forms: readonly Int32Array[],
  count: number,
  visit: (u: Int32Array) => void,
  budget: Budget,
): void {
  const size = count + 1;
  const { guessed, linear } = splitOf(forms, count);
  const products = Int32Array.from(range(size * size), (at) => wordOf(linear.map((f) => f[at])));
  // Row i has the coefficient of each later unknown, and the constant, when i unknowns have values.
  const terms = range(size).map(() => new Int32Array(size));
  terms[0] = terms[0].map((_, j) => products[j * size + count]);
  const u = new Int32Array(size).fill(1);
  const scratch = new Int32Array(size);
  const choose = (i: number): void => {
    budget.spend(size);
    const freedom = i < guessed ? 0 : freedomOf(terms[i], i, scratch);
    if (freedom < 0) return;
    if (i === count) visit(u);
    else if (i === guessed && i > 0 && freedom > FEW_FREE) {
      // These guesses leave much open, and the other forms can say more now.
      const finish = (rest: Int32Array): void => {
        u.set(rest, i);
        visit(u);
      };
      visitZeros(substituted(forms, u, i, budget), count - i, finish, budget);
    } else branch(i);
  };
  const branch = (i: number): void => {
    const before = terms[i];
    const after = terms[i + 1];
    for (let j = i + 1; j < size; j++) after[j] = before[j];
    const squared = plus(before[count], products[i * size + i]);
    for (u[i] = 0; u[i] < 3; u[i]++) {
      if (u[i] > 0) {
        for (let j = i + 1; j < count; j++) after[j] = plus(after[j], products[i * size + j]);
        after[count] = plus(squared, u[i] === 1 ? before[i] : minus(before[i]));
      }
      choose(i + 1);
    }
  };
  choose(0);
}

/** The forms in echelon form, once the unknowns before `first` have their values in u. */
function substituted(
  forms: readonly Int32Array[],
  u: Int32Array,
  first: number,
  budget: Budget,
): Int32Array[] {
  const [size, small] = [u.length, u.length - first];
  budget.spend(forms.length * (size ** 2 + forms.length * small ** 2));
  const rest = forms.map((form): Int32Array => {
    const next = new Int32Array(small * small);
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size && (i >= first || u[i] !== 0); j++) {
        const c = form[i * size + j];
        if (i >= first) next[(i - first) * small + j - first] += c;
        else if (j >= first) next[(j - first) * small + small - 1] += c * u[i];
        else next[small * small - 1] += c * u[i] * u[j];
      }
    }
    for (let at = 0; at < next.length; at++) next[at] %= 3;
    return next;
  });
  const linear = range(small).map((i) => i * small + small - 1);
  return rest.slice(0, eliminate(rest, [...productsOf(small - 1), ...linear]).length);
}

/** The dimension of the ways to combine the words from `first` on to the last one, or −1 if there is none. */
function freedomOf(words: Int32Array, first: number, left: Int32Array): number {
  const last = words.length - 1;
  let freedom = 0;
  for (let j = first; j <= last; j++) left[j] = words[j];
  for (let j = first; j < last; j++) {
    const word = left[j];
    if (word === 0) freedom++;
    const one = word & -word;
    const two = minus(one);
    const negative = minus(word);
    for (let l = j + 1; l <= last; l++) {
      const other = left[l];
      left[l] = plus(
        other,
        (negative & -Number((other & one) !== 0)) | (word & -Number((other & two) !== 0)),
      );
    }
  }
  return left[last] === 0 ? freedom : -1;
}
