// The relative difference sets of an extension, in two steps: first their sums on the cosets of a
// subgroup K of odd prime order, up to symmetry, and then the lifts of each sum. Equivalent sums
// have equivalent lifts, so no class is lost. Both steps meet in the middle.
import type { Budget } from "@algebraic-designs/core";
import { popcount, range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import {
  automorphismChain,
  type ChainGroup,
  chainGroup,
} from "@algebraic-designs/finite-groups/internal";
import { liftEquations, sumEquations, transversalEquations } from "./equations.js";
import { type Frame, fibrePoints, frameOf, valueAt } from "./frame.js";
import { countFillings } from "./half.js";
import { type SetClass, type SetClassifier, setClassifier, withTranslations } from "./least.js";
import { System } from "./meeting.js";
import { type Symmetry, someSymmetries } from "./symmetries.js";

/**
 * The sum of a transversal on each fibre. A sum with many lifts is dealt out in `shares`, by the
 * pattern on the first fibre of the right half.
 */
export type Lifting = readonly [sums: readonly number[], share: number, shares: number];

/** A task lists about this many halves, in some hundredths of a second. */
const HALVES_PER_TASK = 4e6;
/** Setting up for a sum takes as long as this many. */
const HALVES_PER_SUM = 5e4;
/** A table of this many stays in the cache. */
const HALVES_PER_SHARE = 1.5e5;
/** How many images of a sum are compared, to find the one whose lifts are quickest to list. */
const IMAGES_TRIED = 64;

/** A class of sums, with estimates of the numbers of halves that its lifts need. */
interface SumClass {
  readonly sums: readonly number[];
  readonly left: number;
  readonly right: number;
}

export class TransversalSolver {
  private readonly frame: Frame;
  private readonly fibres: number;
  private readonly width: number;
  private readonly automorphisms: ChainGroup;
  /** The translations, with the automorphisms that keep K. */
  private readonly keeping: ChainGroup;
  /** The sequences of signs on a fibre, by their sum. */
  private readonly patterns: ReadonlyMap<number, Int8Array>;
  /** Most extensions have no sums, and then need neither of these. */
  private classify: SetClassifier | undefined;
  private lifting: System | undefined;

  constructor(group: FiniteGroup, extension: FiniteGroup, budget: Budget) {
    this.frame = frameOf(group, extension, budget);
    const { kernel } = this.frame;
    this.width = kernel.length;
    this.fibres = group.order / kernel.length;
    this.automorphisms = automorphismChain(extension, budget.options).stabiliser(1, budget.options);
    const keeping = this.automorphisms.setStabiliser(kernel, budget.options);
    this.keeping = withTranslations(extension, keeping, budget);
    this.patterns = patternsBySum(this.width);
  }

  /** Without liftings, it finds them all. If they are too many for one task, they come back in batches. */
  solve(
    given: readonly Lifting[] | undefined,
    budget: Budget,
  ): { sets: SetClass[]; rest: Lifting[][] } {
    const batches = given ? [[...given]] : inTasks(this.findSums(budget));
    if (batches.length > 1) return { sets: [], rest: batches };
    const sets = new Map<string, string>();
    for (const lifting of batches.flat()) this.lift(lifting, sets, budget);
    return { sets: [...sets], rest: [] };
  }

  private findSums(budget: Budget): SumClass[] {
    const { frame, fibres } = this;
    const points = fibrePoints(frame);
    const generators = this.keeping.generators.map((map) => onPoints(map, points));
    const symmetries = chainGroup(generators, { ...budget.options, degree: 2 * fibres });
    // The squares of the sums add up to |G|.
    const values = [...this.patterns.keys()].filter((y) => y * y < frame.elements.length);
    const puzzle = {
      linear: [],
      patterns: range(fibres).map(() => Int8Array.from(values)),
      symmetries: someSymmetries(generators),
    };
    const tried = puzzle.symmetries.slice(0, IMAGES_TRIED);
    const found = new Map<string, SumClass>();
    const record = (y: Int32Array): void => {
      const vector = range(2 * fibres).map((point) => valueAt(y, point));
      const { image, stabiliserOrder } = symmetries.smallestVectorImage(vector, budget.options);
      const key = image.join();
      if (found.has(key)) return;
      const fixing = Number((this.keeping.order * stabiliserOrder) / symmetries.order);
      found.set(key, this.quickestImage(y, tried, fixing));
    };
    new System(sumEquations(frame), fibres, 1, frame.cut).solve(puzzle, record, budget);
    return [...found.values()];
  }

  /** The `fixing` symmetries of a sum thin out its left halves, and the right ones are all stored. */
  private quickestImage(y: Int32Array, symmetries: readonly Symmetry[], fixing: number): SumClass {
    const { fibres, frame, width } = this;
    const costed = (sums: number[]): SumClass => {
      const patterns = this.patternsOf(sums);
      const left = countFillings(patterns.slice(0, frame.cut), width) / fixing;
      return { sums, left, right: countFillings(patterns.slice(frame.cut), width) };
    };
    return symmetries
      .map((symmetry) => costed(range(fibres).map((fibre) => valueAt(y, symmetry[fibre]))))
      .reduce((a, b) => (b.left + 2 * b.right < a.left + 2 * a.right ? b : a), costed([...y]));
  }

  private lift([sums, share, shares]: Lifting, sets: Map<string, string>, budget: Budget): void {
    const { frame, fibres, width } = this;
    const patterns = this.patternsOf(sums);
    const dealt = patterns[frame.cut];
    const [from, to] = [share, share + 1].map((i) =>
      Math.floor((i * dealt.length) / width / shares),
    );
    if (from === to) return;
    patterns[frame.cut] = dealt.subarray(from * width, to * width);
    const values = fibrePoints(frame).map((point) => valueAt(sums, point));
    const { generators } = this.keeping.vectorStabiliser(values, budget.options);
    this.lifting ??= new System(transversalEquations(frame), fibres, width, frame.cut);
    const puzzle = {
      linear: liftEquations(frame, sums),
      patterns,
      symmetries: someSymmetries(generators.map((map) => onPoints(map, frame.points))),
    };
    const record = (x: Int32Array): void => {
      this.classify ??= setClassifier(frame.extension, this.automorphisms, budget);
      const outside = frame.points.map((point) => +(valueAt(x, point) < 0));
      sets.set(...this.classify(outside, budget));
    };
    this.lifting.solve(puzzle, record, budget);
  }

  private patternsOf(sums: readonly number[]): Int8Array[] {
    return sums.map((y) => this.patterns.get(y) as Int8Array);
  }
}

function inTasks(classes: readonly SumClass[]): Lifting[][] {
  const tasks: Lifting[][] = [];
  let load = Infinity;
  for (const { sums, left, right } of classes) {
    // Each share lists the left halves again.
    const shares = Math.ceil(right / Math.max(HALVES_PER_SHARE, 4 * left));
    for (let share = 0; share < shares; share++) {
      if (load >= HALVES_PER_TASK) {
        tasks.push([]);
        load = 0;
      }
      tasks[tasks.length - 1].push([sums, share, shares]);
      load += left + right / shares + HALVES_PER_SUM;
    }
  }
  return tasks;
}

/** A permutation of the extension, as it acts on the points that its elements have. */
function onPoints(map: readonly number[], points: readonly number[]): number[] {
  const images = range(Math.max(...points) + 1);
  for (const [x, point] of points.entries()) images[point] = points[map[x]];
  return images;
}

function patternsBySum(width: number): Map<number, Int8Array> {
  const lists = range(width + 1).map((): number[] => []);
  for (let bits = 0; bits < 1 << width; bits++) {
    for (let i = 0; i < width; i++) lists[popcount(bits)].push((bits >> i) & 1 ? -1 : 1);
  }
  return new Map(lists.map((list, negatives) => [width - 2 * negatives, Int8Array.from(list)]));
}
