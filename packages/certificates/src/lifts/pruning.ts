// What can be asked of m·f while the terms of some characters are still missing from it. A linear map
// that takes those terms to 0 gives the same as it does on m·f itself.
import { dot, gcd, mod, range, scatter } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { Ring } from "../cyclotomic/ring.js";
import { sumsOn } from "../groups/cosets.js";
import type { Character } from "./dual.js";
import type { Layer } from "./layer.js";

export interface Test {
  /** A hash of some residues. It must be the same for the new term as for minus the terms before. */
  signature(terms: ArrayLike<number>): number;
  /** Whether the terms so far give integers within the bounds in some quotients. */
  passes(terms: readonly number[]): boolean;
}

type Quotient = { least: number[]; of: Int16Array };

/** These change only the time. */
const QUOTIENTS = 8;
const MIXTURES = 8;
const MOST_FOR_FORMS = 512;

/** The quotient by the elements at which two characters are both 1. */
function quotientBy(a: Character, b: Character): Quotient {
  const [least, numbers] = [[] as number[], new Map<number, number>()];
  const of = a.exponents.map((_, c) => {
    const key = a.exponents[c] * b.order + b.exponents[c];
    if (!numbers.has(key)) numbers.set(key, least.push(c) - 1);
    return numbers.get(key) as number;
  });
  return { least, of };
}

/** The quotients by two characters in which the missing ones add up to 0, since they are not constant there. */
function readyQuotients(
  character: Character,
  missing: readonly Character[],
  all: readonly Character[],
  run: Run,
): Quotient[] {
  const ready = new Map<string, Quotient>();
  for (const other of [character, ...all]) {
    if (ready.size === QUOTIENTS) break;
    run.tick(50 * character.exponents.length);
    const quotient = quotientBy(character, other);
    const kernel = [...quotient.of.keys()].filter((c) => quotient.of[c] === 0);
    if (missing.every(({ exponents }) => kernel.some((c) => exponents[c] !== 0)))
      ready.set(kernel.join(), quotient);
  }
  return [...ready.values()];
}

/** Changes linear forms modulo m, by Euclid's algorithm, to combinations of them that are 0 at a vector. */
function annihilate(forms: readonly Int32Array[], vector: Int32Array, run: Run): void {
  const m = vector.length;
  let [pivot, atPivot]: [Int32Array, number] = [new Int32Array(m), 0];
  for (let form of forms) {
    run.tick(10 * m);
    for (let value = mod(dot(form, vector), m); value !== 0; ) {
      if (atPivot > 0) {
        const q = Math.floor(value / atPivot);
        for (let c = 0; c < m; c++) form[c] = (form[c] - q * pivot[c]) % m;
        value -= q * atPivot;
      }
      if (value === 0) break;
      [pivot, atPivot, form, value] = [form, value, pivot, atPivot];
    }
  }
  const factor = m / gcd(atPivot, m);
  for (let c = 0; c < m; c++) pivot[c] = (factor * pivot[c]) % m;
}

/** For each of the characters `added`, a test for the moment when it and those before it have their values. */
export function testsOf(
  layer: Layer,
  added: readonly Character[],
  all: readonly Character[],
  run: Run,
): Test[] {
  const { minimum, maximum } = layer;
  const m = layer.least.length;
  // In a cyclic group the quotients already give all congruences.
  const needsForms = m <= MOST_FOR_FORMS && all.every(({ order }) => order < m);
  const forms = range(needsForms ? m : 0).map((i) =>
    Int32Array.from(range(m), (c) => Number(c === i)),
  );
  const tests: Test[] = [];
  for (let i = added.length - 1; i >= 0; i--) {
    const quotients = readyQuotients(added[i], added.slice(i + 1), all, run);
    // The forms are 0 modulo m at all that the missing characters can add. A few mixtures stand for them.
    const mixtures = range(needsForms ? MIXTURES : 0).map((j) => {
      const weights = forms.map((_, k) => mod(scatter(j * m + k), m));
      return range(m).map((c) => forms.reduce((sum, form, k) => sum + weights[k] * form[c], 0) % m);
    });
    tests[i] = {
      signature: (terms) =>
        mixtures.reduce((hash, form) => scatter(hash + mod(dot(form, terms), m)), 0),
      passes: (terms) =>
        quotients.every((quotient) => {
          const unit = m * (m / quotient.least.length);
          return sumsOn(quotient, terms).every(
            (x) => x % m === 0 && minimum * unit <= x && x <= maximum * unit,
          );
        }),
    };
    if (!needsForms) continue;
    const { order, exponents } = added[i];
    const ring = new Ring(order, run);
    for (const a of ring.basis) {
      const traces = ring.traces(ring.element([a, 1]));
      annihilate(
        forms,
        Int32Array.from(exponents, (e) => traces[e]),
        run,
      );
    }
  }
  return tests;
}
