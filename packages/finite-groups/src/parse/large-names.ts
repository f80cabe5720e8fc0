// The names that only the reader of permutation groups knows, or knows at any size.

const KINDS = ["GL", "SL", "GammaL", "SigmaL", "Sp", "GU", "SU", "GO", "SO", "Omega"];

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/Group$/, ""],
  [/^Projective/, "P"],
  [/^Affine/, "A"],
  [/General/, "G"],
  [/Special/, "S"],
  [/Linear$/, "L"],
  [/Unitary$/, "U"],
  [/Orthogonal$/, "O"],
  [/Symplectic$/, "Sp"],
  [/Γ/, "Gamma"],
  [/Σ/, "Sigma"],
  [/Ω/, "Omega"],
];

/** A name with perhaps a sign and a dimension, as in `PSU_3(`, `Ω+(` or Magma's `GOMinus(`. */
export const FAMILY =
  /([A-Za-zΓΣΩ]+?)(?:\^?\{?([+-])\}?|(Plus|Minus))?(?:_?\{?([\d₀-₉]+)\}?)?\s*\(/y;

export const MATHIEU = /M_?\{?(1[012]|2[1-4]|₁[₀₁₂]|₂[₁-₄])\}?(?![\d₀-₉])/y;

export const WREATH = /wr(?![a-z]{3})|≀/iy;

/** The short name of a classical family, such as `PSp` for GAP's `ProjectiveSymplecticGroup`. */
export function classicalFamily(name: string): string | undefined {
  const short = SPELLINGS.reduce((text, [long, brief]) => text.replace(long, brief), name);
  return KINDS.flatMap((kind) => [
    kind,
    `P${kind}`,
    ...(kind.endsWith("L") ? [`A${kind}`] : []),
  ]).find((family) => family.toLowerCase() === short.toLowerCase());
}

export const LARGE_HINT =
  "parsePermutationGroup and algdes group take larger groups, by name or by permutations or matrices";
