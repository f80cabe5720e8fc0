// Searches a level by meeting in the middle. The rows of a sum are, in order: some `listed` rows, some
// middle rows, a pivot with the factor 1, and the `stored` rows. A light sum is zero on a mask of the
// covering, and there the part up to the pivot is the negative of the stored part. So each sum up to a
// pivot is compared only with the stored sums past that pivot that agree with it on the mask.
import { range } from "@algebraic-designs/core/internal";
import { sphere } from "../basics/counting.js";
import { Planes, vectorSize } from "../kernels/planes.js";
import { type Kernels, withRegions } from "../kernels/workspace.js";
import { type Collisions, MAX_LISTED_BYTES } from "./costs.js";
import { covering } from "./covering.js";
import { type Job, STEP } from "./job.js";

/** One call of the kernel makes about this many comparisons at most, so that it can be stopped. */
const MAX_COMPARISONS = 2 ** 21;

/** The sums of `size` nonzero multiples of some rows. Those within the first m rows come first. */
class Sums {
  /** `counts[s][m]` sums of s rows lie within the first m. */
  private readonly counts: number[][];

  constructor(
    private readonly q: number,
    private readonly rows: readonly number[],
    private readonly size: number,
  ) {
    this.counts = range(size + 1).map((s) => range(rows.length + 1).map((m) => sphere(q, m, s)));
  }

  within(rows: number): number {
    return this.counts[this.size][rows];
  }

  /** Each size is made from the one before, by turns at `spare` and at `address`. */
  write(
    kernels: Kernels,
    planes: Planes,
    multiple: (row: number, factor: number) => number,
    address: number,
    spare: number,
  ): void {
    const { q, rows, size, counts } = this;
    const home = (s: number): number => ((size - s) % 2 === 0 ? address : spare);
    planes.clear(home(0));
    for (let s = 1; s <= size; s++) {
      for (let m = s - 1, end = home(s); m < rows.length - size + s; m++) {
        for (let factor = 1; factor < q; factor++, end += counts[s - 1][m] * planes.size) {
          kernels.addToAll(end, home(s - 1), counts[s - 1][m], multiple(rows[m], factor));
        }
      }
    }
  }

  /** Writes the rows and factors of a sum, from the place `at` on. */
  decode(index: number, rows: number[], factors: number[], at: number): void {
    const { counts } = this;
    for (let s = this.size, m = this.rows.length, rest = index; s > 0; s--) {
      while (counts[s][m] > rest) m--;
      rest -= counts[s][m];
      rows[at + s - 1] = this.rows[m];
      factors[at + s - 1] = 1 + Math.floor(rest / counts[s - 1][m]);
      rest %= counts[s - 1][m];
    }
  }
}

/** Writes the nonzero multiples of each row, and returns the function that gives their addresses. */
function writeMultiples(
  { field, rows }: Job,
  kernels: Kernels,
  planes: Planes,
  start: number,
): (row: number, factor: number) => number {
  const { order, prime } = field;
  const multiple = (row: number, factor: number): number =>
    start + (row * (order - 1) + factor - 1) * planes.size;
  for (const [i, row] of rows.entries()) {
    for (let unit = 1; unit < order; unit *= prime) {
      planes.write(multiple(i, unit), row, unit);
      for (let factor = unit + 1; factor < unit * prime; factor++) {
        kernels.add(multiple(i, factor), multiple(i, factor - unit), multiple(i, unit));
      }
    }
  }
  return multiple;
}

/** Searches under the masks `from` … `to` − 1 of the covering for words of weight up to `most`. */
export function searchByCollisions(
  job: Job,
  { stored, share, bits }: Collisions,
  most: number,
  [from, to]: readonly number[],
): void {
  const { field, level, collector, budget } = job;
  const [q, k, checks] = [field.order, job.rows.length, job.rows[0].length];
  const size = vectorSize(field, checks);
  const masks = covering(checks, Math.min(most - level, checks), share);
  let listed = level - stored - 1;
  while (listed > 1 && sphere(q, k - level + listed, listed) * size > MAX_LISTED_BYTES) listed--;
  const early = new Sums(q, range(k - level + listed), listed);
  const late = new Sums(
    q,
    range(k - level + stored).map((i) => k - 1 - i),
    stored,
  );
  const [earlyCount, lateCount] = [
    early.within(k - level + listed),
    late.within(k - level + stored),
  ];
  const sizes = {
    offset: 2 * size,
    multiples: k * (q - 1) * size,
    masks: masks.length * size,
    early: earlyCount * size,
    buckets: 8 << bits,
    late: lateCount * size,
    sorted: Math.max(earlyCount, lateCount) * (size + 4),
    hits: 8 * lateCount + 4,
  };
  withRegions(sizes, (kernels, at) => {
    const planes = new Planes(kernels, field, checks);
    const multiple = writeMultiples(job, kernels, planes, at.multiples);
    for (const [i, mask] of masks.entries()) planes.writeMask(at.masks + i * size, mask);
    early.write(kernels, planes, multiple, at.early, at.sorted);
    late.write(kernels, planes, multiple, at.late, at.sorted);
    const [rows, factors] = [range(level), range(level)];
    const pivotAt = level - stored - 1;
    const least = Math.max(0, collector.least - level);
    let [filled, unit] = [0, 0];

    function reportHits(index: number): void {
      const { words } = planes;
      early.decode(index, rows, factors, 0);
      for (let hit = at.hits / 4 + 1, left = words[hit - 1]; left > 0; left--, hit += 2) {
        if (level + words[hit + 1] > collector.most) continue;
        late.decode(words[hit], rows, factors, pivotAt + 1);
        for (let i = pivotAt + 1; i < level; i++) factors[i] = field.negatives[factors[i]];
        job.report(rows, factors, level + words[hit + 1]);
      }
    }

    /** Tries the listed sums before the rows that are chosen. */
    function probe(count: number): void {
      const partners = 8 + (share === 0 ? filled : filled >> (bits - 1));
      const chunk = Math.ceil(MAX_COMPARISONS / (partners * Math.ceil(size / 16)));
      for (let start = 0; start < count; start += chunk) {
        budget.spend(1);
        if (unit++ % job.pieces !== job.piece) continue;
        const end = Math.min(count, start + chunk);
        budget.spend(((end - start) * partners * Math.ceil(size / 16)) / STEP);
        planes.clear(at.offset);
        for (let i = listed; i <= pivotAt; i++)
          kernels.add(at.offset, at.offset, multiple(rows[i], factors[i]));
        for (let next = start; next < end && collector.most - level >= least; next++) {
          next = kernels.probe(
            at.early,
            next,
            end,
            at.offset,
            least,
            collector.most - level,
            at.hits,
          );
          if (next < end) reportHits(next);
        }
      }
    }

    /** Chooses the middle rows up to the place `last`, before the row `below`. */
    function choose(last: number, below: number): void {
      if (last < listed) probe(early.within(below));
      else {
        for (let row = last; row < below; row++) {
          for (let factor = 1; factor < q; factor++) {
            rows[last] = row;
            factors[last] = factor;
            choose(last - 1, row);
          }
        }
      }
    }

    for (let mask = from; mask < to; mask++) {
      budget.spend(4 * lateCount);
      kernels.clearBuckets(at.late, lateCount, at.masks, mask, at.buckets, bits, at.sorted);
      filled = 0;
      for (let pivot = k - 1 - stored; pivot >= pivotAt; pivot--) {
        kernels.fillBuckets(at.late, filled, late.within(k - 1 - pivot));
        filled = late.within(k - 1 - pivot);
        rows[pivotAt] = pivot;
        factors[pivotAt] = 1;
        choose(pivotAt - 1, pivot);
      }
    }
  });
}
