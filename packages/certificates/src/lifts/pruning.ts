// What can be asked of m·f while the terms of some characters are still missing from it. A linear map
// that takes those terms to 0 gives the same as it does on m·f itself.
import { primesOf, range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { cosetsOf, sumsOn } from "../groups/cosets.js";
import type { Character } from "./dual.js";
import type { Layer } from "./layer.js";

export type Test = (terms: readonly number[]) => boolean;

/** The most quotients and differences in one test. More would only cost time. */
const QUOTIENTS = 8;
const DIFFERENCES = 12;

/** The quotient by the elements at which two characters are both 1. */
function quotientBy(a: Character, b: Character): { least: number[]; of: Int16Array } {
  const [least, numbers] = [[] as number[], new Map<number, number>()];
  const of = a.exponents.map((_, c) => {
    const key = a.exponents[c] * b.order + b.exponents[c];
    if (!numbers.has(key)) numbers.set(key, least.push(c) - 1);
    return numbers.get(key) as number;
  });
  return { least, of };
}

/** Elements g with χ(g) ≠ 1, such that each missing character is 1 at one of them, if a few will do. */
function killing(character: Character, missing: readonly Character[]): number[] {
  const chosen: number[] = [];
  for (let left = missing; left.length > 0; ) {
    if (chosen.length === DIFFERENCES || left.length > 3 * DIFFERENCES) return [];
    const survivors = (g: number): Character[] =>
      left.filter(({ exponents }) => exponents[g] !== 0);
    const candidates = range(character.exponents.length).filter(
      (g) => character.exponents[g] !== 0,
    );
    const best = candidates.reduce((a, b) => (survivors(b).length < survivors(a).length ? b : a));
    if (survivors(best).length === left.length) return [];
    chosen.push(best);
    left = survivors(best);
  }
  return chosen;
}

/** A test for the moment when `character` has got its value. */
export function testAfter(
  layer: Layer,
  character: Character,
  missing: readonly Character[],
  all: readonly Character[],
  run: Run,
): Test {
  const { group, least, of, minimum, maximum } = layer;
  const m = least.length;
  // Adding up over cosets takes a character to 0 unless it is constant on them.
  const ready = new Map<string, ReturnType<typeof quotientBy>>();
  for (const other of [character, ...all]) {
    if (ready.size === QUOTIENTS) break;
    run.tick(50 * m);
    const quotient = quotientBy(character, other);
    const kernel = range(m).filter((c) => quotient.of[c] === 0);
    if (missing.every(({ exponents }) => kernel.some((c) => exponents[c] !== 0)))
      ready.set(kernel.join(), quotient);
  }
  const quotients = [...ready.values()];
  // The difference from a translate by g takes each character with χ(g) = 1 to 0. Characters whose
  // orders have other primes go first, by adding up over the part of the group that has those.
  const primes = primesOf(character.order);
  const isAkin = ({ order }: Character): boolean =>
    primesOf(order).every((p) => primes.includes(p));
  const akin = all.filter(isAkin);
  const part = range(group.order).filter((x) =>
    akin.every(({ exponents }) => exponents[of[x]] === 0),
  );
  const cosets = cosetsOf(group, new Set(part));
  const down = { least: cosets.least, of: Int16Array.from(least, (x) => cosets.of[x]) };
  const shifts = killing(character, missing.filter(isAkin)).map((g) =>
    cosets.least.map((x) => cosets.of[group.times(x, least[g])]),
  );
  const differences = (terms: readonly number[]): number[] =>
    shifts.reduce((list, shift) => list.map((x, c) => x - list[shift[c]]), sumsOn(down, terms));
  return (terms) =>
    (shifts.length === 0 || differences(terms).every((x) => x % m === 0)) &&
    quotients.every((quotient) => {
      const unit = m * (m / quotient.least.length);
      return sumsOn(quotient, terms).every(
        (x) => x % m === 0 && minimum * unit <= x && x <= maximum * unit,
      );
    });
}
