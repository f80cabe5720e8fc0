import { gcd, range } from "@algebraic-designs/core/internal";
import { elementOrder, type FiniteGroup } from "@algebraic-designs/finite-groups";
import { adopt } from "@algebraic-designs/finite-groups/internal";

export function exponentOf(group: FiniteGroup): number {
  return range(group.order)
    .map((g) => elementOrder(group, g))
    .reduce((a, b) => (a * b) / gcd(a, b), 1);
}

/** The image of each element under x ↦ xᵗ. */
export function powerMap(group: FiniteGroup, t: number): number[] {
  const { order, table } = adopt(group);
  const images = range(order).fill(-1, 1);
  for (let x = 1; x < order; x++) {
    if (images[x] >= 0) continue;
    const powers = [0];
    for (let y = x; y !== 0; y = table[x * order + y]) powers.push(y);
    const n = powers.length;
    for (let i = 1; i < n; i++) images[powers[i]] = powers[(i * (t % n)) % n];
  }
  return images;
}

/** An abelian subgroup with its characters: χ(elements[i]) = exp(2πi·angles[χ][i]/|G|). */
export interface CharacterTable {
  readonly elements: readonly number[];
  readonly angles: readonly (readonly number[])[];
}

/** Generates an abelian subgroup from each candidate in turn that commutes with those before. */
export function abelianSubgroup(group: FiniteGroup, candidates: readonly number[]): CharacterTable {
  const turn = group.order;
  let elements = [0];
  let angles = [[0]];
  for (const g of candidates) {
    if (elements.includes(g)) continue;
    if (elements.some((a) => group.multiply(a, g) !== group.multiply(g, a))) continue;
    const powers = [0];
    let last = g;
    for (; !elements.includes(last); last = group.multiply(last, g)) powers.push(last);
    // With g^r the first power in the subgroup, a character extends by each r-th root of χ(g^r).
    const at = elements.indexOf(last);
    angles = angles.flatMap((old) =>
      powers.map((_, root) => {
        const angle = (old[at] + root * turn) / powers.length;
        return powers.flatMap((_, i) => old.map((value) => (value + i * angle) % turn));
      }),
    );
    const before = elements;
    elements = powers.flatMap((p) => before.map((a) => group.multiply(a, p)));
  }
  return { elements, angles };
}
