// Slow, obvious twins, on the arithmetic of fp-linear-algebra's GaloisField.
import { createBudget, createRandom } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { conwayField } from "@algebraic-designs/fp-linear-algebra/internal";
import fc from "fast-check";
import { linearCode } from "../src/index.js";

export { range };
export const SWEEP = Boolean(process.env.SWEEP);
export const arithmetic = (q) => conwayField(q, createBudget());
export const weight = (word) => word.filter(Boolean).length;

export function allWords({ field, length, basis }) {
  const F = arithmetic(field);
  return basis.reduce(
    (words, row) =>
      range(field).flatMap((c) =>
        words.map((word) => word.map((x, j) => F.add(x, F.multiply(c, row[j])))),
      ),
    [range(length).fill(0)],
  );
}

export function slowWeights(code) {
  const counts = range(code.length + 1).map(() => 0n);
  for (const word of allWords(code)) counts[weight(word)]++;
  return counts;
}

/** Tries each image of each column, as long as the code cut down to those columns stays the same. */
export function slowGroupOrder({ field, length, basis }) {
  const F = arithmetic(field);
  const cut = (columns) =>
    `${
      linearCode(
        basis.map((row) => columns.map(([j, c]) => F.multiply(c, row[j]))),
        { field },
      ).basis
    }`;
  function count(chosen) {
    if (cut(chosen) !== cut(chosen.map((_, j) => [j, 1]))) return 0;
    if (chosen.length === length) return 1;
    const free = range(length).filter((j) => chosen.every(([other]) => other !== j));
    return free
      .flatMap((j) => range(field - 1).map((c) => count([...chosen, [j, c + 1]])))
      .reduce((a, b) => a + b);
  }
  return BigInt(count([]));
}

export const FIELDS = [
  2, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 13, 16, 25, 27, 49, 128, 131, 243, 251, 256,
];

/** Codes of at most `words` words, dense or sparse, and often with zero and repeated columns. */
export const smallCodes = (words, lengths, fields = FIELDS) =>
  fc
    .tuple(fc.constantFrom(...fields), fc.constantFrom(...lengths), fc.noBias(fc.nat()))
    .map(([field, length, seed]) => {
      const random = createRandom(seed);
      const most = Math.floor(Math.log(words) / Math.log(field));
      const k = Math.max(random.below(most + 1), random.below(most + 1));
      const density = [1, 1, 0.6, 0.25][random.below(4)];
      const sources = range(length).map((j) => (seed % 3 === 0 ? random.below(j + 1) : j));
      const rows = range(k).map(() =>
        range(length).map(() => (random.fraction() < density ? random.below(field) : 0)),
      );
      return linearCode(
        rows.map((row) => sources.map((j) => row[j])),
        { field, length },
      );
    });
