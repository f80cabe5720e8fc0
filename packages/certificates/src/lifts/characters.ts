// Lifts into an abelian layer by choosing the value α = χ(f) of each character. If χ(T) is an integer
// n, then α·ᾱ = n, which leaves a finite list. With m cosets, Fourier inversion gives
//
//     m·f(c) = Σ Tr(χ(f)·χ(c)⁻¹),   over one χ with each kernel.
//
// The sums above give the terms of the characters that are 1 on the upper subgroup. Any values for the
// others solve the equations, so it remains to ask that f has integers within the bounds.
import { Buckets } from "../basics/buckets.js";
import { ensure, requireAtMost } from "../basics/errors.js";
import { mod, range, sumOf } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { isInteger, Ring } from "../cyclotomic/ring.js";
import { valuesOf } from "../cyclotomic/values.js";
import { sumsOn } from "../groups/cosets.js";
import { type Character, charactersOf } from "./dual.js";
import type { Layer, Lifter } from "./layer.js";
import { type Test, testsOf } from "./pruning.js";

const MAX_COSETS = 2048;
const MAX_ORDER = 2048;
const MAX_NORM = 8192;
const MAX_TRACES = 2 ** 24;
const REMEMBERED = 2 ** 14;
const BASE = 0x01000193;

/** Choice i is the list of traces ⌊i/order⌋, rotated by i. It is found by its residues modulo the order. */
interface Choices {
  readonly lists: readonly Float64Array[];
  readonly buckets: Buckets;
}

const hashOf = (list: readonly number[] | Float64Array): number =>
  [...list].reduce((hash, x) => (Math.imul(hash, BASE) + mod(x, list.length)) | 0, 0);

function choicesOf(order: number, n: number, run: Run): Choices {
  if (n === 0) return { lists: [new Float64Array(order)], buckets: new Buckets([0]) };
  // With an odd order, the roots of unity are ±ζᵃ.
  const even = order % 2 === 0 ? order : 2 * order;
  requireAtMost(even, MAX_ORDER, "the order of a root of unity");
  requireAtMost(n, MAX_NORM, "the norm of a character's value");
  const lists = (n < 0 ? [] : valuesOf(even, n, run)).flatMap((traces) =>
    even === order
      ? [traces]
      : [1, -1].map((sign) => traces.filter((_, a) => a % 2 === 0).map((x) => sign * x)),
  );
  const hashes = new Int32Array(lists.length * order);
  let top = 1;
  for (let a = 0; a < order; a++) top = Math.imul(top, BASE);
  for (const [i, list] of lists.entries()) {
    // A rotation moves the first residue to the end.
    for (let a = 0, hash = hashOf(list); a < order; a++) {
      hashes[i * order + a] = hash;
      hash = (Math.imul(hash, BASE) + Math.imul(1 - top, mod(list[a], order))) | 0;
    }
  }
  return { lists, buckets: new Buckets(hashes) };
}

interface Level extends Character, Choices, Test {
  /** Those of the first choices, once they are known. */
  readonly signatures: number[];
}

function levelsOf(upper: Layer, lower: Layer, run: Run): Level[] | undefined {
  const all = charactersOf(lower, run);
  const added = all.filter(({ exponents }) =>
    exponents.some((a, c) => a !== 0 && upper.of[lower.least[c]] === 0),
  );
  const known = new Map<string, Choices>();
  const levels: (Character & Choices)[] = [];
  for (const character of added) {
    const { order, exponents } = character;
    const ring = new Ring(order, run);
    const norm = ring.normalise(
      ring.element(...lower.target.map((t, c) => [exponents[c], t] as const)),
    );
    ensure(isInteger(norm, norm[0]), "a character is not an integer at the target");
    const choices = known.get(`${order} ${norm[0]}`) ?? choicesOf(order, norm[0], run);
    if (choices.lists.length === 0) return undefined;
    known.set(`${order} ${norm[0]}`, choices);
    const held = sumOf([...known.values()].map(({ lists }) => lists.length * lists[0].length));
    requireAtMost(held, MAX_TRACES, "the lists of values of one step");
    levels.push({ ...character, ...choices });
  }
  return testsOf(lower, added, all, run).map((test, i) => ({
    ...levels[i],
    ...test,
    signatures: [],
  }));
}

export function characters(upper: Layer, lower: Layer, run: Run): Lifter {
  const { least, minimum, maximum } = lower;
  const size = least.length;
  requireAtMost(size, MAX_COSETS, "the number of cosets for characters");
  const levels = levelsOf(upper, lower, run);
  if (!levels) return () => undefined;
  const choose = (i: number, terms: readonly number[], visit: (lift: number[]) => void): void => {
    run.tick(20 * size);
    if (i === levels.length) {
      const lift = terms.map((x) => Math.floor(x / size));
      if (lift.every((x, c) => x * size === terms[c] && minimum <= x && x <= maximum)) visit(lift);
      return;
    }
    const { order, exponents, lists, buckets, passes, signature, signatures } = levels[i];
    // χ is the last character of its own cyclic quotient, so its traces must make those sums integers.
    const sums = sumsOn({ least: range(order), of: exponents }, terms);
    const hash = hashOf(sums.map((x) => (-x * order) / size));
    const wanted = signature(terms.map((x) => -x));
    for (let k = buckets.find(hash); k >= 0; k = buckets.find(hash, k)) {
      run.tick(10);
      if ((signatures[k] ?? wanted) !== wanted) continue;
      run.tick(50 * size);
      const traces = lists[Math.floor(k / order)];
      const term = (c: number): number => traces[(k + exponents[c]) % order];
      const own = signatures[k] ?? signature(terms.map((_, c) => term(c)));
      if (k < REMEMBERED) signatures[k] = own;
      if (own !== wanted) continue;
      const next = terms.map((x, c) => x + term(c));
      if (passes(next)) choose(i + 1, next, visit);
    }
  };
  return (sums, visit) => {
    const known = least.map((x) => sums.length * sums[upper.of[x]]);
    choose(0, known, visit);
  };
}
