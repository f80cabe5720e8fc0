import { requireAtMost } from "../basics/errors.js";
import type { Run } from "../basics/run.js";

/** An integer is a number exactly if it is safe, so that `===` compares. */
export type Entry = number | bigint;

const MAX_BYTES = 2 ** 30;
const ENTRY_BYTES = 16;
const BITS = [2 ** 8, 2 ** 10, 2 ** 12, 2 ** 14, 2 ** 16, 2 ** 18, 2 ** 20];

export const abs = (x: bigint): bigint => (x < 0n ? -x : x);

export const narrow = (x: bigint): Entry => (abs(x) < 2n ** 53n ? Number(x) : x);

/** The integer nearest to a/p. Of two, it is the one nearer to 0. */
export function nearest(a: Entry, p: Entry): Entry {
  const [x, y] = [BigInt(a), BigInt(p)];
  const q = (2n * abs(x) + abs(y) - 1n) / (2n * abs(y));
  return narrow(x < 0n === y < 0n ? q : -q);
}

/** Exact arithmetic that keeps count of the memory in the entries of one matrix. */
export class Arithmetic {
  private bytes = 0;
  private readonly bounds = BITS.map((bits) => 1n << BigInt(bits));

  constructor(readonly run: Run) {}

  /** a − q·b, which takes the place of a. */
  minusProduct(a: Entry, q: Entry, b: Entry): Entry {
    if (typeof a === "number" && typeof q === "number" && typeof b === "number") {
      const product = q * b;
      const difference = a - product;
      if (Math.abs(product) < 2 ** 53 && Math.abs(difference) < 2 ** 53) return difference;
    }
    const difference = narrow(BigInt(a) - BigInt(q) * BigInt(b));
    const size = this.bytesOf(difference);
    this.run.tick(20 * size);
    this.account(0, size - this.bytesOf(a));
    return difference;
  }

  account(entries: number, bytes = 0): void {
    this.bytes += ENTRY_BYTES * entries + bytes;
    requireAtMost(this.bytes, MAX_BYTES, "the number of bytes in a matrix");
  }

  private bytesOf(x: Entry): number {
    if (typeof x === "number") return 0;
    const size = abs(x);
    const bits = BITS[this.bounds.findIndex((bound) => size < bound)] ?? 2 ** 20 + 1;
    requireAtMost(bits, 2 ** 20, "the number of bits in an entry");
    return 16 + bits / 8;
  }
}
