// The right cosets of a cyclic subgroup ⟨w⟩, with the powers of w kept as in the modified
// Todd–Coxeter algorithm. Write r(c) for the representative of coset c; r(1) is the identity.
//
// With `at = c * width + letter`, r(c)·letter = w^shifts[at]·r(table[at]), unless that entry is still
// 0. A coset that proved equal to a smaller one has r(c) = w^offsets[c]·r(alias[c]).
import { gcd } from "@algebraic-designs/core/internal";

/** Sums of 2²² exponents below this are exact. */
const MAX_SHIFT = 2 ** 30;

export class CosetTable {
  count = 1;
  table: Int32Array;
  shifts: Int32Array;
  alias: Int32Array;
  /** Set if an exponent was too large to hold. Nothing follows from the table after that. */
  overflowed = false;
  private offsets: Int32Array;
  private readonly dead: number[] = [];

  /** `modulus` is the least power of w that is known to be 1, or 0. With 1, no shifts are kept. */
  constructor(
    readonly width: number,
    public capacity: number,
    public modulus: number,
  ) {
    this.table = new Int32Array((capacity + 1) * width);
    this.shifts = new Int32Array(this.table.length);
    this.alias = new Int32Array(capacity + 1);
    this.offsets = new Int32Array(capacity + 1);
  }

  /** False if the table is full. */
  define(coset: number, letter: number): boolean {
    if (this.count === this.capacity) return false;
    this.link(coset, letter, ++this.count, 0);
    return true;
  }

  link(from: number, letter: number, to: number, shift: number): void {
    const forward = from * this.width + letter;
    const backward = to * this.width + (letter ^ 1);
    this.table[forward] = to;
    this.table[backward] = from;
    if (this.modulus === 1) return;
    this.shifts[forward] = this.reduced(shift);
    this.shifts[backward] = -this.shifts[forward];
  }

  /** Processes r(first) = w^shift·r(second) with all its consequences. */
  identify(first: number, second: number, shift: number): void {
    const { table, shifts, offsets, width, dead } = this;
    this.unite(first, second, shift);
    for (const coset of dead) {
      for (let letter = 0; letter < width; letter++) {
        const target = table[coset * width + letter];
        if (!target) continue;
        table[target * width + (letter ^ 1)] = 0;
        const from = this.find(coset);
        const to = this.find(target);
        const moved = shifts[coset * width + letter] + offsets[target] - offsets[coset];
        const forward = from * width + letter;
        const backward = to * width + (letter ^ 1);
        if (table[forward]) this.unite(to, table[forward], shifts[forward] - moved);
        else if (table[backward]) this.unite(from, table[backward], shifts[backward] + moved);
        else this.link(from, letter, to, moved);
      }
    }
    dead.length = 0;
  }

  /** Drops the dead cosets. Returns the new number of the first live coset from `current` on. */
  compact(current: number): number {
    const { table, shifts, width, alias } = this;
    const fresh = new Int32Array(this.count + 1);
    let live = 0;
    let resume = 1;
    for (let coset = 1; coset <= this.count; coset++) {
      if (coset === current) resume = live + 1;
      if (!alias[coset]) fresh[coset] = ++live;
    }
    for (let coset = 1; coset <= this.count; coset++) {
      for (let letter = 0; letter < width && !alias[coset]; letter++) {
        table[fresh[coset] * width + letter] = fresh[table[coset * width + letter]];
        if (this.modulus !== 1)
          shifts[fresh[coset] * width + letter] = shifts[coset * width + letter];
      }
    }
    table.fill(0, (live + 1) * width);
    alias.fill(0);
    this.offsets.fill(0);
    this.count = live;
    return resume;
  }

  /** The table must be compact. */
  grow(capacity: number): void {
    const larger = new CosetTable(this.width, capacity, this.modulus);
    larger.table.set(this.table);
    if (this.modulus !== 1) larger.shifts.set(this.shifts);
    const { table, shifts, alias, offsets } = larger;
    Object.assign(this, { capacity, table, shifts, alias, offsets });
  }

  /** The live coset that one equals. Afterwards its offset is relative to that. */
  private find(coset: number): number {
    const { alias, offsets } = this;
    let root = coset;
    let offset = 0;
    for (; alias[root]; root = alias[root]) offset += offsets[root];
    for (let c = coset; c !== root; ) {
      const next = alias[c];
      const own = offsets[c];
      alias[c] = root;
      offsets[c] = this.reduced(offset);
      offset -= own;
      c = next;
    }
    return root;
  }

  private unite(first: number, second: number, shift: number): void {
    const { alias, offsets } = this;
    const a = this.find(first);
    const b = this.find(second);
    const between = shift + offsets[second] - offsets[first];
    if (a === b) {
      if (this.modulus !== 1) this.modulus = gcd(between, this.modulus);
      return;
    }
    const larger = Math.max(a, b);
    alias[larger] = Math.min(a, b);
    offsets[larger] = this.reduced(a > b ? between : -between);
    this.dead.push(larger);
  }

  private reduced(shift: number): number {
    if (this.modulus === 1) return 0;
    const rest = this.modulus === 0 ? shift : shift % this.modulus;
    if (Math.abs(rest) < MAX_SHIFT) return rest;
    this.overflowed = true;
    return 0;
  }
}
