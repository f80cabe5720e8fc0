// Backtrack search for the smallest image of a vector, and for its stabiliser.
//
// The images of `values` are the vectors x ↦ values[p[x]] for p in the group. A node at depth l
// has chosen one transversal element on each level above l; row l of `products` is their product.
// That settles the image at every point that the group of level l fixes.
//
// Two leaves with equal images give a symmetry of the vector. As in McKay's canonical labelling,
// the search then jumps back to where their paths part, and skips every child that a known
// symmetry maps to an earlier one. The symmetries found form a strong generating set for the
// stabiliser, along the path of the best leaf.
import type { Budget } from "@algebraic-designs/core";
import { closeOrbit, identityPermutation } from "./permutation.js";
import type { StabiliserChain } from "./schreier-sims.js";

interface Step {
  readonly base: number;
  readonly orbit: Int32Array;
  readonly transversal: Uint16Array;
  /** The points past the base that are settled after this step, in increasing order. */
  readonly settled: Int32Array;
  /** Those of them that this very step settles. */
  readonly newlySettled: Int32Array;
  /** The other points past the base, and then the degree. */
  readonly open: Int32Array;
  /** The children of the current node that are worth a closer look. */
  readonly children: Int32Array;
  /** Marks the points whose subtrees a symmetry maps to finished ones. */
  readonly covered: Uint8Array;
}

const WORSE = 1;
const UNDECIDED = 0;
const BETTER = -1;

export class ImageSearch {
  /** The vector to work on. Callers fill it. */
  readonly values: Float64Array;
  /** The p of the best leaf. */
  readonly bestProduct: Uint16Array;
  symmetries: number[][] = [];

  private readonly degree: number;
  private readonly steps: Step[] = [];
  private readonly products: Uint16Array;
  private readonly best: Float64Array;
  /** For each step, the first open point at which the best image is not at the least value. */
  private readonly horizons: Int32Array;
  /** For each step, the first point past the base at which it is not. */
  private readonly runEnds: Int32Array;
  private least = 0;
  private minimising = false;

  constructor({ degree, levels }: StabiliserChain) {
    this.degree = degree;
    const lastMovedAt = new Int32Array(degree).fill(-1);
    for (const [l, level] of levels.entries()) {
      for (const s of level.generators) {
        for (let x = 0; x < degree; x++) if (s[x] !== x) lastMovedAt[x] = l;
      }
    }
    for (const [l, { base, orbit, transversal }] of levels.entries()) {
      const later = Int32Array.from(identityPermutation(degree).subarray(base + 1));
      this.steps.push({
        base,
        orbit: Int32Array.from(orbit),
        transversal,
        settled: later.filter((x) => lastMovedAt[x] <= l),
        newlySettled: later.filter((x) => lastMovedAt[x] === l),
        open: Int32Array.of(...later.filter((x) => lastMovedAt[x] > l), degree),
        children: new Int32Array(orbit.length),
        covered: new Uint8Array(degree),
      });
    }
    this.values = new Float64Array(degree);
    this.best = new Float64Array(degree);
    this.bestProduct = identityPermutation(degree);
    this.products = new Uint16Array((levels.length + 1) * degree);
    this.products.set(this.bestProduct);
    this.horizons = new Int32Array(levels.length);
    this.runEnds = new Int32Array(levels.length);
  }

  /** Finds the symmetries, and if `minimising` the smallest image too. */
  run(minimising: boolean, budget: Budget): void {
    const { values, degree } = this;
    this.minimising = minimising;
    this.symmetries = [];
    let least = Infinity;
    for (let x = 0; x < degree; x++) if (values[x] < least) least = values[x];
    this.least = least;
    this.visit(0, true, budget);
  }

  /** The order of the stabiliser, from its orbits along the best path. */
  stabiliserOrder(): bigint {
    let order = 1n;
    let generators = this.symmetries;
    for (const { base, covered } of this.steps) {
      if (generators.length === 0) break;
      const point = this.bestProduct[base];
      order *= BigInt(closeOrbit([point], generators, covered.fill(0)).length);
      generators = generators.filter((s) => s[point] === point);
    }
    return order;
  }

  /**
   * Searches below a node whose image agrees with the best one before this level's base, or is
   * `ahead` of it there. Returns the depth at which the search goes on.
   */
  private visit(depth: number, ahead: boolean, budget: Budget): number {
    if (depth === this.steps.length) return ahead ? this.recordBest() : this.recordSymmetry();
    const { degree, values, products } = this;
    const step = this.steps[depth];
    const { base, orbit, transversal, children, covered } = step;
    const at = depth * degree;
    budget.spend(degree + orbit.length);

    let wanted = values[base];
    let leading = ahead;
    if (this.minimising) {
      wanted = Infinity;
      for (let j = 0; j < orbit.length && wanted > this.least; j++) {
        const value = values[products[at + orbit[j]]];
        if (value < wanted) wanted = value;
      }
      if (!ahead && wanted > this.best[base]) return depth;
      leading ||= wanted < this.best[base];
    }

    const count = this.sieve(depth, step, wanted, leading);
    let finished: number[] | undefined;
    let symmetriesSeen = 0;
    let fixers: number[][] | undefined;
    for (let c = 0; c < count; c++) {
      const row = children[c];
      const point = products[at + transversal[row + base]];
      const verdict = leading ? BETTER : this.compare(depth, step, row);
      if (verdict === WORSE) continue;

      if (finished && this.symmetries.length > 0) {
        if (symmetriesSeen < this.symmetries.length) fixers = this.symmetriesFixing(depth);
        symmetriesSeen = this.symmetries.length;
        if (fixers?.length) {
          closeOrbit(finished, fixers, covered.fill(0));
          if (covered[point]) continue;
        }
      }

      for (let x = 0; x < degree; x++)
        products[at + degree + x] = products[at + transversal[row + x]];
      const resumeAt = this.visit(depth + 1, verdict === BETTER, budget);
      if (resumeAt < depth) return resumeAt;
      // A leading child always reaches a leaf, so the best image now agrees with this node's.
      leading = false;
      if (finished) finished.push(point);
      else finished = [point];
    }
    return depth;
  }

  /**
   * Lists the rows of the children that have the wanted value at the base, and the least value
   * wherever the best image starts with it. Most children fail here, so the loops do not branch.
   */
  private sieve(depth: number, step: Step, wanted: number, leading: boolean): number {
    const { degree, values, products, least } = this;
    const { orbit, transversal, settled, children } = step;
    const at = depth * degree;
    let count = 0;
    for (let j = 0; j < orbit.length; j++) {
      children[count] = j * degree;
      count += +(values[products[at + orbit[j]]] === wanted);
    }
    const end = this.minimising && !leading ? this.runEnds[depth] : 0;
    for (let i = 0; count > 0 && i < settled.length && settled[i] < end; i++) {
      const x = settled[i];
      const before = count;
      count = 0;
      for (let c = 0; c < before; c++) {
        const row = children[c];
        children[count] = row;
        count += +(values[products[at + transversal[row + x]]] === least);
      }
    }
    return count;
  }

  /** Compares the settled part of a child's image with the best image, or with the vector. */
  private compare(depth: number, step: Step, row: number): number {
    const { values, products, best } = this;
    const { transversal, settled, newlySettled } = step;
    const at = depth * this.degree;
    if (!this.minimising) {
      for (let i = 0; i < newlySettled.length; i++) {
        const x = newlySettled[i];
        if (values[products[at + transversal[row + x]]] !== values[x]) return WORSE;
      }
      return UNDECIDED;
    }
    // An open point at which the best image has the least value can only tie or lose, so a loss
    // at a later, settled point is final. That holds as far as the horizon.
    const horizon = this.horizons[depth];
    for (let i = 0; i < settled.length && settled[i] < horizon; i++) {
      const x = settled[i];
      const value = values[products[at + transversal[row + x]]];
      if (value > best[x]) return WORSE;
      if (value < best[x]) return x < step.open[0] ? BETTER : UNDECIDED;
    }
    return UNDECIDED;
  }

  /** The known symmetries that fix the choices above `depth`. */
  private symmetriesFixing(depth: number): number[][] {
    const { steps, products } = this;
    const at = depth * this.degree;
    return this.symmetries.filter((s) => {
      for (let l = 0; l < depth; l++) {
        const point = products[at + steps[l].base];
        if (s[point] !== point) return false;
      }
      return true;
    });
  }

  private recordBest(): number {
    const { degree, steps, values, products, best, bestProduct } = this;
    const at = steps.length * degree;
    for (let x = 0; x < degree; x++) {
      bestProduct[x] = products[at + x];
      best[x] = values[bestProduct[x]];
    }
    for (let l = 0; l < steps.length; l++) {
      const { base, open } = steps[l];
      let end = base + 1;
      while (end < degree && best[end] === this.least) end++;
      this.runEnds[l] = end;
      let i = 0;
      while (open[i] < degree && best[open[i]] === this.least) i++;
      this.horizons[l] = open[i];
    }
    return steps.length;
  }

  private recordSymmetry(): number {
    const { degree, steps, products, bestProduct } = this;
    const at = steps.length * degree;
    const symmetry = new Array<number>(degree);
    for (let x = 0; x < degree; x++) symmetry[bestProduct[x]] = products[at + x];
    this.symmetries.push(symmetry);
    return steps.findIndex(({ base }) => bestProduct[base] !== products[at + base]);
  }
}
