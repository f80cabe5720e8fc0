import { scatter } from "./integers.js";

/** Finds the places at which a list of 32-bit hashes has a given one. */
export class Buckets {
  private readonly heads: Int32Array;
  private readonly next: Int32Array;

  constructor(private readonly hashes: ArrayLike<number>) {
    this.heads = new Int32Array(1 << (32 - Math.clz32(hashes.length))).fill(-1);
    this.next = new Int32Array(hashes.length);
    for (let i = 0; i < hashes.length; i++) {
      const bucket = scatter(hashes[i]) & (this.heads.length - 1);
      this.next[i] = this.heads[bucket];
      this.heads[bucket] = i;
    }
  }

  /** The first place with the hash, or the one that follows `after`. It is −1 if there is none. */
  find(hash: number, after = -1): number {
    let i = after < 0 ? this.heads[scatter(hash) & (this.heads.length - 1)] : this.next[after];
    while (i >= 0 && this.hashes[i] !== hash) i = this.next[i];
    return i;
  }
}
