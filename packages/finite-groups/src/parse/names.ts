import {
  abelianGroup,
  alternatingGroup,
  cyclicGroup,
  dicyclicGroup,
  dihedralGroup,
  quasidihedralGroup,
  symmetricGroup,
} from "../construct/named.js";
import type { FiniteGroup } from "../group.js";

/** One way to name a group. */
export interface Name {
  readonly pattern: RegExp;
  /** `numbers` are those in the matched text. */
  make(numbers: number[]): FiniteGroup;
  /** Says which convention was taken, where books differ. */
  note?(numbers: number[]): string;
}

/** A family with its index, as in C4, C_4, C_{4}, C₄ or CyclicGroup(4). */
export function indexed(prefixes: string): RegExp {
  const index = String.raw`_?\d+|_?\{\s*\d+\s*\}|[₀-₉]+|\s*\(\s*\d+\s*\)`;
  return new RegExp(`(?:${prefixes})(?:${index})`, "iy");
}

export const dihedralNote = (n: number): string =>
  `D${n} is the dihedral group of order ${n}, as in GAP.`;

/** Where the groups with ids come from. */
export interface Library {
  smallGroup(order: number, index: number): FiniteGroup;
}

export const names = (): readonly Name[] => [
  {
    pattern: /[Zℤ]\s*\/\s*(?:\d+(?:\s*[Zℤ](?![_\d]))?|\(\s*\d+\s*[Zℤ]?\s*\))/iy,
    make: ([n]) => cyclicGroup(n),
  },
  { pattern: indexed("CyclicGroup|C|Z|ℤ"), make: ([n]) => cyclicGroup(n) },
  {
    pattern: indexed("DihedralGroup|D"),
    make: ([n]) => dihedralGroup(n),
    note: ([n]) => dihedralNote(n),
  },
  { pattern: indexed("QuaternionGroup|DicyclicGroup|Q"), make: ([n]) => dicyclicGroup(n) },
  {
    pattern: indexed("Dic"),
    make: ([n]) => dicyclicGroup(4 * n),
    note: ([n]) => `Dic${n} is the dicyclic group of order ${4 * n}.`,
  },
  { pattern: indexed("QD|SD"), make: ([n]) => quasidihedralGroup(n) },
  { pattern: indexed("SymmetricGroup|Sym|S"), make: ([n]) => symmetricGroup(n) },
  { pattern: indexed("AlternatingGroup|Alt|A"), make: ([n]) => alternatingGroup(n) },
  { pattern: /[VK]_?[4₄](?!\d)/iy, make: () => abelianGroup([2, 2]) },
  { pattern: /1(?!\d)/y, make: () => cyclicGroup(1) },
];

/** The numbers in a name, whether on the line or below it. */
export function numbersIn(text: string): number[] {
  return (text.normalize("NFKC").match(/\d+/g) ?? []).map(Number);
}
