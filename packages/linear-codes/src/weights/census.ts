// Chooses how the weights of one code are counted, and cuts that into tasks.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { isReedSolomon } from "../basics/cauchy.js";
import { type Code, contains, dualOf } from "../basics/code.js";
import { blocksOf, countBlocks } from "./blocks.js";
import { countByDeletion, deletionCost } from "./deletion.js";
import { fromDual, maximumDistanceWeights } from "./identities.js";

/** The counts that are not zero, each after its weight and in decimal digits. */
export type Counts = [weight: number, count: string][];

const TASK_COST = 2.5e8;
const MAX_TASKS = 2 ** 16;
/** The counts of this many blocks are exact as doubles. */
const MAX_RUN = 2 ** 20;

export class Census {
  readonly cost: number;
  /** The number of tasks. */
  readonly pieces: number;
  private readonly method: "formula" | "blocks" | "deletion";
  private readonly isDual: boolean;
  /** Whether the binary code that is counted has the word of ones, so that half of it will do. */
  private readonly isHalved: boolean;
  private readonly blocks: number;
  private readonly sums: bigint[];
  private listed: Code | undefined;

  constructor(private readonly code: Code) {
    const { field, length, rows } = code;
    this.isDual = 2 * rows.length > length;
    const k = Math.min(rows.length, length - rows.length);
    const hasOnes = (): boolean =>
      this.isDual
        ? rows.every((row) => row.reduce((a, b) => a ^ b) === 0)
        : contains(code, new Uint8Array(length).fill(1));
    this.isHalved = field.order === 2 && k > 0 && hasOnes();
    const { count, cost } = blocksOf(field, length, this.isHalved ? k - 1 : k);
    const byDeletion = field.order > 4 && k > 1 ? deletionCost(length, k) : Infinity;
    this.method = isReedSolomon(code)
      ? "formula"
      : byDeletion < count * cost
        ? "deletion"
        : "blocks";
    this.cost = this.method === "formula" ? 0 : Math.min(byDeletion, count * cost);
    this.pieces = Math.min(MAX_TASKS, Math.ceil(this.cost / TASK_COST));
    this.blocks = count;
    this.sums = range(length + 1).map(() => 0n);
  }

  solve(piece: number, budget: Budget): Counts {
    const { pieces, blocks } = this;
    this.listed ??= this.isDual ? dualOf(this.code) : this.code;
    const { listed } = this;
    let counts = this.sums.map(() => 0n);
    if (this.method === "deletion") counts = countByDeletion(listed, piece, pieces, budget);
    else {
      // The word of ones is the sum of all the rows, so it can stand in for any one.
      const half = this.isHalved ? { ...listed, rows: listed.rows.slice(1) } : listed;
      const cut = (i: number): number => Number((BigInt(i) * BigInt(blocks)) / BigInt(pieces));
      for (let from = cut(piece), to = cut(piece + 1); from < to; from += MAX_RUN) {
        const run = countBlocks(half, from, Math.min(to, from + MAX_RUN), budget);
        counts = counts.map((count, w) => (run[w] === 0 ? count : count + BigInt(run[w])));
      }
    }
    return counts.flatMap((count, w): Counts => (count === 0n ? [] : [[w, `${count}`]]));
  }

  merge(counts: Counts): void {
    for (const [weight, count] of counts) {
      this.sums[weight] += BigInt(count);
      if (this.isHalved) this.sums[this.code.length - weight] += BigInt(count);
    }
  }

  /** Once every task is merged, the counts up to the weight `most` at least. */
  weights(budget: Budget, most: number = this.code.length): bigint[] {
    const { field, length, rows } = this.code;
    if (this.method === "formula") return maximumDistanceWeights(length, rows.length, field.order);
    return this.isDual ? fromDual(this.sums, field.order, most, budget) : this.sums;
  }
}
