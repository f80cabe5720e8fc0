// Chooses how to search one level. Every cutoff of that choice is here. The costs are nanoseconds,
// checked by bench/levels.ts. They decide the tasks, so a change to them is a new version of the search.
import { highestBit } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { binomial, power, sphere } from "../basics/counting.js";
import { vectorSize } from "../kernels/planes.js";
import { coveringSize } from "./covering.js";

/** How `collisions.ts` is to search a level. */
export interface Collisions {
  /** How many rows a sum in the buckets has. */
  readonly stored: number;
  /** The largest share in the covering, or 0 for no masks. */
  readonly share: number;
  readonly masks: number;
  /** There are 2^bits buckets. */
  readonly bits: number;
}

export interface Method {
  readonly cost: number;
  /** Without it, the level is searched by `supports.ts`. */
  readonly collisions?: Collisions;
}

const MAX_STORED_BYTES = 2 ** 25;
const MAX_MULTIPLES_BYTES = 2 ** 28;
const MAX_SHARE = 6;
const MAX_MASKS = 512;
const MAX_BUCKET_BITS = 20;
/** The sums of the first rows are read again and again, so they should stay in the cache. */
export const MAX_LISTED_BYTES = 2 ** 18;

/** The cost of the generator matrix for an information set. */
export const formCost = ({ rows, length }: Code): number => 5e4 + 25 * rows.length * length;

/** The ways to the words with weight `level` on an information set, and at most `most` in all. */
export function methodsFor(code: Code, level: number, most: number): Method[] {
  const { field, length, rows } = code;
  const [q, k, checks] = [field.order, rows.length, length - rows.length];
  const errors = Math.min(most - level, checks);
  const systems =
    binomial(k, level) *
    binomial(Math.min(checks, level - 1 + errors), Math.min(checks, level - 1));
  // Where there are too few checks to cut a support down to one word, all its words are listed.
  const methods: Method[] = [
    { cost: systems * (60 + 8 * (level + checks)) * power(q, level - 1 - checks) },
  ];
  const size = vectorSize(field, checks);
  const multiples = k * (q - 1);
  const words = sphere(q, k, level) / (q - 1);
  const isSmall = size <= 16;
  const compare = isSmall ? 0.35 + size / 40 : 1 + size / 16;
  const probe = isSmall ? 5 : 10 + size * (field.prime > 3 ? 0.6 : 0.25);
  const coverings = [{ share: 0, count: 1, width: 0 }];
  for (let share = 1; share <= MAX_SHARE && errors < Math.min(checks, MAX_MASKS); share++) {
    const { count, width } = coveringSize(checks, errors, share);
    // A block needs about a column for each label, or some of its masks are narrow.
    if (count <= MAX_MASKS && 2 * width >= 1 << (share - 1))
      coverings.push({ share, count, width });
  }
  for (let stored = 0; stored < level && multiples * size <= MAX_MULTIPLES_BYTES; stored++) {
    const entries = sphere(q, k - level + stored, stored);
    if (stored > 0 && entries * size > MAX_STORED_BYTES) break;
    const probes = sphere(q, k - stored, level - stored) / (q - 1);
    for (const { share, count, width } of coverings) {
      const keys = power(q, Math.floor(width)) * (1 + ((width % 1) * (q - 1)) / q);
      const bits = Math.min(MAX_BUCKET_BITS, highestBit(Math.min(2 * keys, entries)) + 1);
      const rate = share === 0 ? 1 : 1 / keys + 1 / (1 << bits);
      const misses = share > 0 && entries * size > 2 ** 20 ? 2 : 1;
      const perMask = 300 * k + misses * probe * (2 * entries + probes) + words * rate * compare;
      // A bucket that is not empty ends in a branch that is hard to predict.
      const branches = share === 0 ? 0 : 6 * misses * Math.min(probes, words * rate);
      const cost = multiples * (20 + size) + count * (perMask + branches);
      methods.push({ cost, collisions: { stored, share, masks: count, bits } });
    }
  }
  return methods;
}

export function methodFor(code: Code, level: number, most: number): Method {
  const best = methodsFor(code, level, most).reduce((a, b) => (b.cost < a.cost ? b : a));
  return { ...best, cost: best.cost + formCost(code) };
}
