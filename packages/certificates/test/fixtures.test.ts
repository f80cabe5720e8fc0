import { expect, test } from "vitest";
import { checkCertificate } from "../src/index.js";
import { FIXTURES, textOf } from "./support.js";

/** The counts of classes are those of DifSets, and the groups are in any book on homology. */
const PROVES = {
  "1-circulant": [
    "There is no proper circulant weighing matrix CW(135,25) in the group C135.",
    "self-conjugacy",
    "Kronecker",
  ],
  "1-classification": [
    "(21,5,1) difference sets in the 2 groups of order 21 make exactly 2 classes",
    "Small Groups library",
  ],
  "1-determinant": [
    "There is no signed (42,32,4) difference set in the group C42.",
    "determinant test",
  ],
  "1-dillon": [
    "There is no (16,6,2) difference set in the non-abelian group of order 16",
    "Dillon",
  ],
  "1-example": ["There is a proper circulant weighing matrix CW(13,9) in the group C13."],
  "1-homology": ["H0 = Z, H1 = Z/2 + Z, H2 = 0."],
  "1-improper": ["There is no proper circulant weighing matrix CW(21,4)"],
  "1-lattice": [
    "(36,15,6) difference sets in the non-abelian group of order 36 whose table is in the file make exactly 5 classes",
  ],
  "1-matching": ["H2 = (Z/3)^8 + Z^42, H3 = Z^70."],
  "1-non-existence": [
    "There is no (56,11,2) difference set in any of the 13 groups of order 56.",
    "Small Groups library",
  ],
  "1-relative-difference-sets": [
    "(4,2,4,2) relative difference sets",
    "exactly 1 class, with 16 sets",
  ],
  "1-signed-difference-sets": ["There is no signed (60,26,2) difference set in the group C60."],
  "1-simplicial-homology": ["6, 15, 10 cells", "H0 = Z, H1 = Z/2, H2 = 0."],
  "1-smith-form": ["the rank 3, and its nonzero invariant factors are 2 (2 times), 156."],
  "1-theorems": ["There is no (29,8,2) difference set in the group C29.", "Bruck–Ryser–Chowla"],
};

test.each(FIXTURES)("%s stays valid, and says what it proves", (name) => {
  const verdict = checkCertificate(textOf(name));
  expect(verdict).toMatchObject({ valid: true });
  const words = [...verdict.statements, ...verdict.reliesOn].join("\n");
  for (const part of PROVES[name]) expect(words).toContain(part);
});

test.each(FIXTURES)("%s is refused if it is cut short", (name) => {
  const text = textOf(name).trim();
  for (const length of [0, 1, text.length >> 1, text.length - 1]) {
    expect(() => checkCertificate(text.slice(0, length))).toThrow(/cut short or malformed/);
  }
});
