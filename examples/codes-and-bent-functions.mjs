// Sorts the (64,28,12) difference sets of a group by their binary codes. A code of the least dimension,
// 8, is spanned by the affine functions of six variables and one bent function, which is printed.
//
//     node examples/codes-and-bent-functions.mjs "C4 x C4 x C4"
import { differenceSets } from "@algebraic-designs/difference-sets";
import { parseGroup } from "@algebraic-designs/finite-groups";
import {
  canonicalCode,
  differenceSetCode,
  linearCode,
  minimumDistance,
  wordsOfWeight,
} from "@algebraic-designs/linear-codes";

/** The indicator of the set as a polynomial, in coordinates that the words of weight 32 give. */
function bentFunction(code, set) {
  const variables = linearCode(wordsOfWeight(code, 32).filter((word) => word[0] === 0)).basis;
  const values = Array(64).fill(0);
  for (const g of set) values[variables.reduce((x, word, i) => x | (word[g] << i), 0)] = 1;
  // Möbius inversion turns the values into the coefficients.
  for (let bit = 1; bit < 64; bit *= 2) {
    for (let x = 0; x < 64; x++) if (x & bit) values[x] ^= values[x ^ bit];
  }
  const monomial = (x) => [..."abcdef"].filter((_, i) => (x >> i) & 1).join("") || "1";
  return values.flatMap((coefficient, x) => (coefficient ? monomial(x) : [])).join(" + ");
}

const group = parseGroup(process.argv[2] ?? "C4 x C4 x C4");
const classes = new Map();
for (const set of differenceSets(group)) {
  const code = differenceSetCode(group, set);
  const { code: form, automorphismOrder } = canonicalCode(code);
  const key = `${form.basis}`;
  if (!classes.has(key)) classes.set(key, { code, automorphismOrder, sets: [] });
  classes.get(key).sets.push(set);
}

const byDimension = [...classes.values()].sort((a, b) => a.code.dimension - b.code.dimension);
for (const { code, automorphismOrder, sets } of byDimension) {
  const parameters = [code.length, code.dimension, minimumDistance(code).distance];
  console.log(
    `[${parameters}] with ${automorphismOrder} automorphisms, from ${sets.length} of the sets`,
  );
  if (code.length === 64 && code.dimension === 8)
    console.log(`  bent: ${bentFunction(code, sets[0])}`);
}
