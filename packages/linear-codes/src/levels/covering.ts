// Families of masks, of which one misses any t columns. So a word of weight at most t is zero on one.
//
// Share t + 1 out among blocks of columns. By the pigeonhole principle, some block with the share g
// holds fewer than g of the t columns. Label its columns with nonzero vectors of F₂ᵍ. Those few labels
// lie in a hyperplane, and the columns whose labels lie outside it are a mask that misses them.
import { parity, range, total } from "@algebraic-designs/core/internal";

/** The shares of t + 1, as equal as can be and at most `largest`. */
function sharesOf(errors: number, largest: number): number[] {
  const blocks = Math.ceil((errors + 1) / largest);
  return range(blocks).map((i) => Math.floor((errors + 1 + i) / blocks));
}

const hyperplanes = (share: number): number => (1 << share) - 1;

/** The columns that a block needs for each column of one of its masks. */
const stretch = (share: number): number => hyperplanes(share) / (1 << (share - 1));

/** How many masks `covering` gives, and about how many columns each has. */
export function coveringSize(
  columns: number,
  errors: number,
  largest: number,
): { count: number; width: number } {
  const shares = sharesOf(errors, largest);
  return { count: total(shares.map(hyperplanes)), width: columns / total(shares.map(stretch)) };
}

/** With `largest` = 0, the one mask is empty, and every word is zero on it. */
export function covering(columns: number, errors: number, largest: number): number[][] {
  if (largest === 0) return [[]];
  const shares = sharesOf(errors, largest);
  const whole = total(shares.map(stretch));
  let used = 0;
  return shares.flatMap((share) => {
    const start = Math.round((columns * used) / whole);
    used += stretch(share);
    const block = range(Math.round((columns * used) / whole) - start);
    const labels = hyperplanes(share);
    return range(labels).map((normal) =>
      block.filter((j) => parity((normal + 1) & ((j % labels) + 1))).map((j) => start + j),
    );
  });
}
