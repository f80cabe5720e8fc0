// The weights that a code can have, as far as congruences show. Each is checked on the basis.
import type { Budget } from "@algebraic-designs/core";
import { popcount } from "@algebraic-designs/core/internal";
import { fpMatrix, rank, toRows } from "@algebraic-designs/fp-linear-algebra";
import { toPackedRows } from "@algebraic-designs/fp-linear-algebra/internal";
import type { Code } from "../basics/code.js";
import { weightOf } from "../basics/field.js";
import { gramMatrix } from "../basics/forms.js";

/** Every weight is congruent to 0 or to `residue`. */
export interface Congruence {
  readonly modulus: number;
  readonly residue: number;
}

/** The most words of 32 bits that are spent on a power of two past 4. */
const MAX_WORK = 2 ** 24;

/**
 * The weight of a sum of binary rows is Σ (−2)^(|S| − 1)·|⋂S|, over the nonempty sets S of them. So
 * a power of two divides every weight if it divides each such term.
 */
function dividesAll(
  modulus: number,
  rows: readonly Uint32Array[],
  common: Uint32Array,
  from: number,
  budget: Budget,
): boolean {
  const smaller = new Uint32Array(common.length);
  budget.spend((rows.length - from) * common.length);
  for (let i = from; i < rows.length; i++) {
    let weight = 0;
    for (let at = 0; at < common.length; at++) {
      smaller[at] = common[at] & rows[i][at];
      weight += popcount(smaller[at]);
    }
    if (weight % modulus !== 0) return false;
    if (modulus > 2 && weight > 0 && !dividesAll(modulus / 2, rows, smaller, i + 1, budget))
      return false;
  }
  return true;
}

/** Odd weights are made up to a multiple by copies of the parity bit, as for quadratic residue codes. */
function binaryCongruence({ rows, length }: Code, budget: Budget): Congruence {
  const odd = rows.map(weightOf).find((weight) => weight % 2 === 1) ?? 0;
  let best = { modulus: 2, residue: odd % 2 };
  for (
    let modulus = 4, depth = 2, work = (rows.length * length) / 32;
    modulus <= length;
    modulus *= 2, depth++
  ) {
    work *= rows.length / depth;
    if (modulus > 4 && work > MAX_WORK) break;
    const residue = odd % modulus;
    const padded = rows.map((row) => {
      const longer = new Uint8Array(length + ((modulus - residue) % modulus)).fill(
        weightOf(row) % 2,
      );
      longer.set(row);
      return longer;
    });
    const packed = toPackedRows(fpMatrix(2, padded));
    if (
      !dividesAll(
        modulus,
        packed,
        packed[0].map(() => -1),
        0,
        budget,
      )
    )
      break;
    best = { modulus, residue };
  }
  return best;
}

/**
 * Over GF(3) a weight is c·c modulo 3, and over GF(4) it is the Hermitian product modulo 2. A ternary
 * form of rank 1 is a multiple of a square, and so has one nonzero value.
 */
function congruenceOfForm(code: Code, budget: Budget): Congruence {
  const { order, prime } = code.field;
  const gram = gramMatrix(code, order === 4, budget);
  const formRank = rank(gram, budget.options);
  if (formRank === 0) return { modulus: prime, residue: 0 };
  if (formRank > 1 || order === 4) return { modulus: 1, residue: 0 };
  return { modulus: 3, residue: Math.max(...toRows(gram).map((row, i) => row[i])) };
}

/** For a code that is not zero. */
export function congruenceOf(code: Code, budget: Budget): Congruence {
  if (code.field.order === 2) return binaryCongruence(code, budget);
  return code.field.order <= 4 ? congruenceOfForm(code, budget) : { modulus: 1, residue: 0 };
}

/** The nearest possible weight, going up (1) or down (−1) from `weight`. */
export function nearestWeight(
  { modulus, residue }: Congruence,
  weight: number,
  direction: 1 | -1,
): number {
  let nearest = weight;
  while (nearest % modulus !== 0 && nearest % modulus !== residue) nearest += direction;
  return nearest;
}
