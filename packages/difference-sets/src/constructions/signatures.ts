// Signs on an abelian 2-group S whose characters all have one modulus, or vanish.
//
// A block is a ±1 vector on S that is constant on the cosets of a subgroup N. An even block has one
// modulus at all characters of S/N. An odd block changes its sign with an involution z of S/N, and
// has one modulus at the characters with χ(z) = −1. Let those characters be 4ᵐ in number. Both kinds
// exist if the exponent of S/N is at most 2ᵐ⁺¹, which for even blocks is Kraemer's theorem.
//
// The recursion is that of Davis and Jedwab's building sets. S/N has a subgroup of index 2 with an
// exponent of at most 2ᵐ. A further involution h there splits its characters in two halves, and the
// blocks for these go on the two cosets. At each character just one of them is not 0.
import type { FiniteGroup } from "@algebraic-designs/finite-groups";

type Subgroup = readonly number[];

/** The elements at which a block is −1. It is odd if there is a `z`. */
export function block(group: FiniteGroup, S: Subgroup, N: Subgroup, z?: number): number[] {
  const fixed = z === undefined ? N : doubled(group, N, z);
  if (fixed.length === S.length) return fixed.slice(N.length);
  const inN = new Set(N);
  const exponent = Math.sqrt(S.length / fixed.length);
  const low = S.filter((x) => inN.has(twoPower(group, x, exponent)));
  let half = fixed;
  while (2 * half.length < S.length) half = doubled(group, half, rootOutside(group, low, half));
  const h = rootOutside(group, half, fixed, N);
  const first = block(group, half, doubled(group, N, h), z);
  const second =
    z === undefined
      ? block(group, half, N, h)
      : block(group, half, doubled(group, N, group.multiply(h, z)), z);
  const other = rootOutside(group, S, half);
  return [...first, ...second.map((x) => group.multiply(other, x))];
}

/** H and then x·H, which make a subgroup if x normalises H and x² is in it. */
export function doubled(group: FiniteGroup, H: Subgroup, x: number): number[] {
  return [...H, ...H.map((h) => group.multiply(x, h))];
}

/** The power of x to an exponent that is a power of 2. */
export function twoPower(group: FiniteGroup, x: number, exponent: number): number {
  return exponent === 1 ? x : twoPower(group, group.multiply(x, x), exponent / 2);
}

/** One of the `candidates` that is outside H, and has its square in `squares`. */
function rootOutside(group: FiniteGroup, candidates: Subgroup, H: Subgroup, squares = H): number {
  const [inH, inSquares] = [new Set(H), new Set(squares)];
  return candidates.find((x) => !inH.has(x) && inSquares.has(group.multiply(x, x))) as number;
}
