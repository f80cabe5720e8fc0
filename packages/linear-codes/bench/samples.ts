// Classical codes and random ones, for the tests and the benchmarks.
import { createBudget, createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { conwayField } from "@algebraic-designs/fp-linear-algebra/internal";
import {
  dualCode,
  extendedCode,
  type LinearCode,
  linearCode,
  parityCheckCode,
  transformCode,
} from "../src/index.js";

export function randomCode(n: number, k: number, field = 2, seed = 1): LinearCode {
  const random = createRandom(seed);
  return linearCode(
    range(k).map(() => range(n).map(() => random.below(field))),
    { field, length: n },
  );
}

/** The image under a random monomial map. */
export function scrambled(code: LinearCode, seed = 1): LinearCode {
  const random = createRandom(seed);
  const permutation = random.shuffled(range(code.length));
  return transformCode(code, {
    permutation,
    scalars: permutation.map(() => 1 + random.below(code.field - 1)),
  });
}

export function cyclicCode(word: readonly number[], field = 2): LinearCode {
  const n = word.length;
  return linearCode(
    range(n).map((shift) => range(n).map((j) => word[(j + n - shift) % n])),
    { field },
  );
}

/** The quadratic residue code of dimension (p + 1)/2 over GF(2) or GF(3), from its idempotent. */
export function residueCode(p: number, field = 2): LinearCode {
  const squares = new Set(range(p).map((x) => (x * x) % p));
  const codes = range(field * field).map((pair) => {
    const [atZero, atSquares] = [pair % field, Math.floor(pair / field)];
    return cyclicCode(
      range(p).map((x) => (x === 0 ? atZero : squares.has(x) ? atSquares : 0)),
      field,
    );
  });
  return codes.find(({ dimension }) => 2 * dimension === p + 1) as LinearCode;
}

export const extendedResidueCode = (p: number, field = 2): LinearCode =>
  extendedCode(residueCode(p, field));

export function reedMullerCode(degree: number, variables: number): LinearCode {
  const points = range(2 ** variables);
  const monomials = points.filter((set) => set.toString(2).replaceAll("0", "").length <= degree);
  return linearCode(monomials.map((set) => points.map((x) => Number((x & set) === set))));
}

/** The primitive narrow-sense BCH code of length 2^m − 1 and a designed distance. */
export function bchCode(m: number, distance: number): LinearCode {
  const { powers } = conwayField(2 ** m, createBudget());
  const n = powers.length;
  const checks = range(distance >> 1).flatMap((i) =>
    range(m).map((bit) => range(n).map((j) => (powers[((2 * i + 1) * j) % n] >> bit) & 1)),
  );
  return parityCheckCode(checks);
}

export const simplexCode = (m: number): LinearCode => dualCode(bchCode(m, 3));

export function reedSolomonCode(n: number, k: number, field: number): LinearCode {
  const { powers } = conwayField(field, createBudget());
  return linearCode(
    range(k).map((i) => range(n).map((j) => powers[(i * j) % (field - 1)])),
    { field },
  );
}

export function directSum(...codes: readonly LinearCode[]): LinearCode {
  const rows = codes.flatMap(({ basis }, i) =>
    basis.map((row) => codes.flatMap(({ length }, j) => (i === j ? row : range(length).fill(0)))),
  );
  return linearCode(rows, {
    field: codes[0].field,
    length: codes.reduce((sum, { length }) => sum + length, 0),
  });
}

/** The self-dual code dₙ⁺: an even number of pairs of ones, and a glue word that meets each pair once. */
export function gluedPairsCode(n: number): LinearCode {
  const pairs = range(n / 2 - 1).map((i) =>
    range(n).map((j) => Number(j >= 2 * i && j < 2 * i + 4)),
  );
  return linearCode([...pairs, range(n).map((j) => j % 2)]);
}
