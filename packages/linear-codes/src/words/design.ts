import {
  type Budget,
  createBudget,
  requireInteger,
  type StopOptions,
} from "@algebraic-designs/core";
import {
  checkOptions,
  compareLists,
  range,
  requireAtMost,
  STOPS,
} from "@algebraic-designs/core/internal";
import { otherColumns } from "../basics/code.js";
import { binomial } from "../basics/counting.js";
import { supportOf } from "../basics/field.js";
import { adoptCode, type CodeInput } from "../basics/input.js";
import { linesOfWeight } from "./list.js";

/** A t-(points, weight, λ) design. */
export interface SupportDesign {
  readonly points: number;
  /** Each support once, in lexicographic order. */
  readonly blocks: number[][];
  /** The largest t for which any t points lie in equally many blocks. It is 0 if there are no blocks. */
  readonly strength: number;
  /** That number of blocks. */
  readonly lambda: number;
}

const MAX_SUBSETS = 2 ** 27;

/** Whether every t points lie in λ blocks. The counts add up, so it is enough that none is more. */
function isBalanced(
  points: number,
  blocks: readonly number[][],
  t: number,
  lambda: number,
  budget: Budget,
): boolean {
  const subsets = binomial(points, t);
  const message = `the strength of a design is limited to 2^27 sets of points; got ${subsets} sets of ${t}`;
  requireAtMost(subsets, MAX_SUBSETS, message);
  const counts = new Int32Array(subsets);
  const ranks = range(t + 1).map((size) => range(points).map((point) => binomial(point, size)));
  function count(block: readonly number[], size: number, below: number, rank: number): boolean {
    for (let i = size - 1; i < below; i++) {
      const next = rank + ranks[size][block[i]];
      if (size === 1 ? ++counts[next] > lambda : !count(block, size - 1, i, next)) return false;
    }
    budget.spend(below);
    return true;
  }
  return blocks.every((block) => count(block, t, block.length, 0));
}

/** The blocks through t points of a t-design, or `undefined` if that is no integer. */
function lambdaOf(points: number, size: number, blocks: number, t: number): number | undefined {
  let lambda = blocks;
  for (let i = 0; i < t && Number.isInteger(lambda); i++)
    lambda = (lambda * (size - i)) / (points - i);
  return Number.isInteger(lambda) ? lambda : undefined;
}

function strengthOf(
  points: number,
  size: number,
  blocks: readonly number[][],
  budget: Budget,
): number {
  if (blocks.length === 0) return 0;
  if (blocks.length === binomial(points, size)) return size;
  // The complements have the same strength, which is below their size as some block is missing.
  const small = 2 * size > points ? blocks.map((block) => otherColumns(points, block)) : blocks;
  for (let t = 1; ; t++) {
    const lambda = lambdaOf(points, small[0].length, blocks.length, t);
    if (!lambda || !isBalanced(points, small, t, lambda, budget)) return t - 1;
  }
}

/**
 * The design whose blocks are the supports of the words of one weight. Its strength is counted.
 *
 * @example supportDesign(linearCode(["1101000", "0110100", "0011010", "0001101"]), 3).strength // => 2
 * @category Everyday
 */
export function supportDesign(
  code: CodeInput,
  weight: number,
  options: StopOptions = {},
): SupportDesign {
  checkOptions("supportDesign", arguments, 2, STOPS);
  const budget = createBudget(options);
  const whole = adoptCode(code, budget);
  const [points, size] = [whole.length, requireInteger(weight, "the weight", 1)];
  const { columns, lines } = linesOfWeight(whole, size, points, budget);
  const blocks = lines
    .map((word) => supportOf(word).map((j) => columns[j]))
    .sort(compareLists)
    .filter((block, i, all) => i === 0 || compareLists(block, all[i - 1]) !== 0);
  const strength = strengthOf(points, size, blocks, budget);
  return {
    points,
    blocks,
    strength,
    lambda: lambdaOf(points, size, blocks.length, strength) as number,
  };
}
