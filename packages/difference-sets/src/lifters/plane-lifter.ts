// Lifts across a central C₃ × C₃ in one step, by putting together the lifts across its four quotients.
//
// Each coset of the kernel is a plane of nine points. Let Xᵢ(g) be the sum of X on the line through g in
// direction i, and X₀(g) that on the plane. Then
//
//     3·X = X₁ + X₂ + X₃ + X₄ − X₀.
//
// An irreducible representation is trivial on some line of the kernel. So any four lifts of X₀ give a
// solution, and all that is left to ask is that X has integer coefficients within the bounds.
import { type Budget, createRandom } from "@algebraic-designs/core";
import { groupBy, range } from "@algebraic-designs/core/internal";
import { centre, subgroup } from "@algebraic-designs/finite-groups";
import { fibresOf, type Layer } from "../basics/layer.js";
import { addNew, firstOfEach } from "../basics/lists.js";
import type { Emit, Lifter } from "./lifter.js";
import { minus, plus, TRITS, wordOf } from "./ternary.js";

/** One Xᵢ, with two linear hashes modulo 3. */
interface Part {
  readonly sums: Int32Array;
  /** Of its differences along the fourth direction, in which X₄ is constant. */
  readonly slope: number;
  readonly residue: number;
}

/** The four lines through the identity, if the kernel of the step is a central plane. */
export function linesOf(coarse: Layer, fine: Layer): number[][] | undefined {
  const [kernel] = fibresOf(coarse, fine);
  if (kernel.length !== 9) return undefined;
  const central = centre(fine.group);
  const lines = kernel.filter((g) => central.includes(g)).map((g) => subgroup(fine.group, [g]));
  const distinct = firstOfEach(lines, String).filter(({ length }) => length === 3);
  return distinct.length === 4 ? distinct : undefined;
}

/** A quotient by a line, and a lifter to it that may leave out translates by the kernel, and no more. */
export interface Direction {
  readonly layer: Layer;
  readonly lifter: Lifter;
}

export class PlaneLifter implements Lifter {
  readonly method = "planes";
  private readonly kernel: number[];
  /** For each direction, the line through each point. */
  private readonly lines: number[][];
  private readonly planes: number[];
  private readonly slopeWeights: number[][];
  private readonly residueWeights: number[][];

  constructor(
    coarse: Layer,
    private readonly fine: Layer,
    private readonly directions: readonly Direction[],
  ) {
    const { group, representatives } = fine;
    [this.kernel] = fibresOf(coarse, fine);
    this.planes = representatives.map((g) => coarse.projection[g]);
    this.lines = directions.map(({ layer }) => representatives.map((g) => layer.projection[g]));
    const random = createRandom(1);
    const along = this.lines[3].lastIndexOf(0);
    this.residueWeights = range(TRITS).map(() => representatives.map(() => random.below(3)));
    this.slopeWeights = range(TRITS)
      .map(() => representatives.map(() => random.below(3)))
      .map((weights) => weights.map((weight, g) => weight - weights[group.multiply(g, along)]));
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget): void {
    const lists: Part[][] = [];
    for (const i of range(4)) {
      lists.push(this.partsOf(i, sum, budget));
      if (lists[i].length === 0) return;
    }
    const base = Int32Array.from(this.planes, (plane) => -sum[plane]);
    const thirds = groupBy(lists[2], ({ slope }) => minus(slope));
    const fourths = groupBy(lists[3], ({ residue }) => minus(residue));
    const start = hashOf(base, this.residueWeights);
    for (const first of lists[0]) {
      budget.spend(10 * lists[1].length);
      for (const second of lists[1]) {
        const residue = plus(start, plus(first.residue, second.residue));
        for (const third of thirds.get(plus(first.slope, second.slope)) ?? []) {
          budget.spend(10);
          for (const fourth of fourths.get(plus(residue, third.residue)) ?? []) {
            this.assemble(base, [first, second, third, fourth], emit, budget);
          }
        }
      }
    }
  }

  private assemble(base: Int32Array, parts: readonly Part[], emit: Emit, budget: Budget): void {
    const { minimum, maximum } = this.fine;
    const thrice = (g: number): number =>
      parts.reduce((total, { sums }) => total + sums[g], base[g]);
    budget.spend(100);
    for (let g = 0; g < base.length; g++) {
      const value = thrice(g);
      if (value % 3 !== 0 || value < 3 * minimum || value > 3 * maximum) return;
    }
    emit(base.map((_, g) => thrice(g) / 3));
  }

  /** Translations by the kernel move X₁ and X₂ independently, so those are listed without translates. */
  private partsOf(i: number, sum: ArrayLike<number>, budget: Budget): Part[] {
    const { group } = this.fine;
    const lines = this.lines[i];
    const shifts = i < 2 ? [0] : firstOfEach(this.kernel, (k) => String(lines[k]));
    const seen = new Set<string>();
    const parts: Part[] = [];
    const add = (lift: Int32Array): void => {
      for (const k of shifts) {
        budget.spend(40 * lines.length);
        const sums = Int32Array.from(lines, (_, g) => lift[lines[group.multiply(g, k)]]);
        if (!addNew(seen, sums.join())) continue;
        const [slope, residue] = [this.slopeWeights, this.residueWeights].map((weights) =>
          hashOf(sums, weights),
        );
        parts.push({ sums, slope, residue });
      }
    };
    this.directions[i].lifter.lift(sum, add, budget);
    return parts;
  }
}

function hashOf(x: Int32Array, weights: readonly number[][]): number {
  return wordOf(weights.map((row) => row.reduce((total, weight, g) => total + weight * x[g], 0)));
}
