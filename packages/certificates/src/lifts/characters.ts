// Lifts into an abelian layer by choosing the value α = χ(f) of each character. If χ(T) is an integer
// n, then α·ᾱ = n, which leaves a finite list. With m cosets, Fourier inversion gives
//
//     m·f(c) = Σ Tr(χ(f)·χ(c)⁻¹),   over one χ with each kernel.
//
// The sums above give the terms of the characters that are 1 on the upper subgroup. Any values for the
// others solve the equations, so it remains to ask that f has integers within the bounds. The same is
// asked in quotients as soon as all their characters have values.
import { Buckets } from "../basics/buckets.js";
import { ensure, requireAtMost } from "../basics/errors.js";
import { mod } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import { isInteger, Ring } from "../cyclotomic/ring.js";
import { valuesOf } from "../cyclotomic/values.js";
import { sumsOn } from "../groups/cosets.js";
import { type Character, charactersOf } from "./dual.js";
import type { Layer, Lifter } from "./layer.js";

const MAX_COSETS = 2048;
const MAX_ORDER = 2048;
const MAX_NORM = 8192;
/** The most quotients that are tested after one choice. */
const QUOTIENTS = 8;
const BASE = 0x01000193;

type Quotient = Parameters<typeof sumsOn>[0];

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

/** The quotient by the elements at which some characters are all 1. */
function quotientBy(...characters: Character[]): Quotient {
  const [least, numbers] = [[] as number[], new Map<number, number>()];
  const of = characters[0].exponents.map((_, c) => {
    const key = characters.reduce((sum, { order, exponents }) => sum * order + exponents[c], 0);
    if (!numbers.has(key)) numbers.set(key, least.push(c) - 1);
    return numbers.get(key) as number;
  });
  return { least, of };
}

export function characters(upper: Layer, lower: Layer, run: Run): Lifter {
  const { least, minimum, maximum } = lower;
  const size = least.length;
  requireAtMost(size, MAX_COSETS, "the number of cosets for characters");
  const all = charactersOf(lower, run);
  const added = all.filter(({ exponents }) =>
    exponents.some((a, c) => a !== 0 && upper.of[least[c]] === 0),
  );
  const known = new Map<string, Choices>();
  const levels = [];
  for (const [i, character] of added.entries()) {
    const { order, exponents } = character;
    const ring = new Ring(order, run);
    const norm = ring.normalise(
      ring.element(...lower.target.map((t, c) => [exponents[c], t] as const)),
    );
    ensure(isInteger(norm, norm[0]), "a character is not an integer at the target");
    const choices = known.get(`${order} ${norm[0]}`) ?? choicesOf(order, norm[0], run);
    if (choices.lists.length === 0) return () => undefined;
    known.set(`${order} ${norm[0]}`, choices);
    // A quotient is ready if no later character is constant on its cosets.
    const quotients = new Map<string, Quotient>();
    for (const other of [character, ...all]) {
      if (quotients.size === QUOTIENTS) break;
      run.tick(50 * size);
      const quotient = quotientBy(character, other);
      const kernel = [...quotient.of.keys()].filter((c) => quotient.of[c] === 0);
      const isReady = added.every(
        (later, j) => j <= i || kernel.some((c) => later.exponents[c] !== 0),
      );
      if (isReady) quotients.set(kernel.join(), quotient);
    }
    const own = { least: Array.from(norm), of: exponents };
    levels.push({ order, exponents, own, quotients: [...quotients.values()], ...choices });
  }
  const steps = levels;
  /** Whether terms that add up to m·f on each of `count` cosets give an f within the bounds. */
  const fits = (terms: readonly number[], count: number): boolean =>
    terms.every(
      (x) =>
        x % size === 0 && minimum * size * size <= x * count && x * count <= maximum * size * size,
    );

  function choose(i: number, terms: readonly number[], visit: (lift: number[]) => void): void {
    run.tick(20 * size);
    if (i === steps.length) {
      if (fits(terms, size)) visit(terms.map((x) => x / size));
      return;
    }
    const { order, exponents, own, quotients, lists, buckets } = steps[i];
    // χ is the last character of its own cyclic quotient, so its traces make those sums integers.
    const hash = hashOf(sumsOn(own, terms).map((x) => (-x * order) / size));
    for (let k = buckets.find(hash); k >= 0; k = buckets.find(hash, k)) {
      run.tick(20 * size);
      const traces = lists[Math.floor(k / order)];
      const next = terms.map((x, c) => x + traces[(k + exponents[c]) % order]);
      if (quotients.every((quotient) => fits(sumsOn(quotient, next), quotient.least.length))) {
        choose(i + 1, next, visit);
      }
    }
  }
  return (sums, visit) =>
    choose(
      0,
      least.map((x) => sums.length * sums[upper.of[x]]),
      visit,
    );
}
