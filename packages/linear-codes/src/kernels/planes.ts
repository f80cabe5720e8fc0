// Writes words in the layout of assembly/planes.ts.
import { highestBit } from "@algebraic-designs/core/internal";
import type { Field } from "../basics/field.js";
import type { Kernels } from "./workspace.js";

const bitsOfDigit = ({ prime }: Field): number => highestBit(prime - 1) + 1;
const planesOf = (field: Field): number => field.degree * bitsOfDigit(field);
const runsOf = (length: number): number => Math.max(1, Math.ceil(length / 64));

/** The bytes of one vector. */
export const vectorSize = (field: Field, length: number): number =>
  8 * planesOf(field) * runsOf(length);

export class Planes {
  readonly size: number;
  readonly words: Int32Array;
  private readonly planes: number;
  /** For each element, its bit in each plane. */
  private readonly spread: number[] = [];

  constructor(
    kernels: Kernels,
    private readonly field: Field,
    length: number,
  ) {
    const { order, prime } = field;
    this.size = vectorSize(field, length);
    this.planes = planesOf(field);
    this.words = new Int32Array(kernels.memory.buffer);
    for (let x = 0; x < order; x++) {
      this.spread.push(
        x < prime ? x : (x % prime) | (this.spread[Math.floor(x / prime)] << bitsOfDigit(field)),
      );
    }
    kernels.setLayout(prime, this.planes, runsOf(length));
  }

  clear(address: number): void {
    this.words.fill(0, address / 4, (address + this.size) / 4);
  }

  /** Writes a multiple of a word. */
  write(address: number, word: Uint8Array, factor = 1): void {
    const { spread, field, planes, words } = this;
    const { products, order } = field;
    this.clear(address);
    for (let j = 0; j < word.length; j++) {
      const bits = spread[products[factor * order + word[j]]];
      const at = this.placeOf(address, j);
      for (let plane = 0; plane < planes; plane++)
        words[at + 2 * plane] |= ((bits >> plane) & 1) << j;
    }
  }

  writeMask(address: number, columns: readonly number[]): void {
    this.clear(address);
    for (const j of columns) {
      const at = this.placeOf(address, j);
      for (let plane = 0; plane < this.planes; plane++) this.words[at + 2 * plane] |= 1 << j;
    }
  }

  private placeOf(address: number, column: number): number {
    return (address >>> 2) + 2 * this.planes * (column >>> 6) + ((column >>> 5) & 1);
  }
}
