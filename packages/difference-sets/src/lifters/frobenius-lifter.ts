// Lifts to the difference sets of the Frobenius group ⟨a⟩ ⋊ ⟨t⟩ of order 3p, in one step.
//
// Write X = X₀ + X₁·t + X₂·t², and let Pᵢ(d) count the differences d within the subset Xᵢ of Z/p. If σ
// is the multiplier by which t acts, then X·X⁽⁻¹⁾ = X⁽⁻¹⁾·X = T gives, away from d = 0,
//
//     P₀ + P₁ + P₂ = λ   and   P₀ + σP₁ + σ²P₂ = λ.
//
// It follows that (1 − σ)P₁ = (1 − σ)σ²P₂ and (1 − σ)P₀ = (1 − σ)σ²P₁. So the three keys (1 − σ)Pᵢ agree
// up to multipliers, which leaves few subsets to put together.
import type { Budget } from "@algebraic-designs/core";
import { ascending, factorise, groupBy, range, scatter } from "@algebraic-designs/core/internal";
import { isAbelian } from "@algebraic-designs/finite-groups";
import { chainGroup } from "@algebraic-designs/finite-groups/internal";
import { fibresOf, type Layer } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import type { Emit, Lifter } from "./lifter.js";
import { MAX_PRIME, SubsetKeys } from "./subset-keys.js";

/** Whether the step is of this kind, with all automorphisms and translations by a as symmetries. */
export function isFrobeniusStep(
  coarse: Layer,
  fine: Layer,
  symmetries: readonly (readonly number[])[],
): boolean {
  const { group, target, minimum, maximum } = fine;
  const p = group.order / 3;
  if (coarse.group.order !== 3 || p < 7 || p > MAX_PRIME || factorise(p)[0][0] !== p) return false;
  if (minimum !== 0 || maximum !== 1 || target.some((t, g) => g > 0 && t !== target[1]))
    return false;
  return (
    !isAbelian(group) &&
    chainGroup(symmetries, { degree: group.order }).order === BigInt(p * p * (p - 1))
  );
}

export class FrobeniusLifter implements Lifter {
  readonly method = "meeting";
  private readonly p: number;
  private readonly keys: SubsetKeys;
  /** Entry i of block b is the element aⁱ·tᵇ, and `cosets` are those of 1, t and t². */
  private readonly blocks: number[][];
  private readonly cosets: number[];

  constructor(
    coarse: Layer,
    private readonly fine: Layer,
  ) {
    const { group, representatives } = fine;
    const [[, a], [t]] = fibresOf(coarse, fine);
    const p = group.order / 3;
    [this.p, this.keys] = [p, new SubsetKeys(p)];
    const powers = [0];
    while (powers.length < p) powers.push(group.multiply(powers[powers.length - 1], a));
    this.blocks = [0, t, group.multiply(t, t)].map((s) => powers.map((x) => group.multiply(x, s)));
    this.cosets = this.blocks.map(([s]) => coarse.projection[representatives[s]]);
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget): void {
    const { keys } = this;
    const sizes = this.cosets.map((coset) => sum[coset]);
    for (const lists of keys.matches(sizes, budget)) {
      if (!this.mayAddUp(lists, budget)) continue;
      const [first, ...others] = lists.map((list) => list.map((subset) => keys.elementsOf(subset)));
      this.assemble(
        first,
        others.map((sets) => this.multiplesOf(sets, budget)),
        emit,
        budget,
      );
    }
  }

  /** False if, by a linear hash, no profiles of these subsets and their multiples add up to λ. */
  private mayAddUp(lists: readonly number[][], budget: Budget): boolean {
    const { keys } = this;
    const half = this.p >> 1;
    const weights = Int32Array.from(range(half), (d) => scatter(d + 1));
    const [firsts, seconds, thirds] = lists.map((list, b) => {
      const hashes = new Set<number>();
      for (const subset of list) {
        budget.spend(half * half);
        keys.hashOf(subset);
        for (let turn = 0; turn < (b === 0 ? 1 : half); turn++) {
          let hash = 0;
          for (let d = 0; d < half; d++) {
            hash = (hash + Math.imul(weights[d], keys.profile[d + turn])) | 0;
          }
          hashes.add(hash);
        }
      }
      return hashes;
    });
    const wanted = weights.reduce((hash, w) => (hash + Math.imul(w, this.fine.target[1])) | 0, 0);
    budget.spend(firsts.size * seconds.size);
    return [...firsts].some((x) => [...seconds].some((y) => thirds.has((wanted - x - y) | 0)));
  }

  private profileOf(set: readonly number[]): number[] {
    const profile = range(this.p).fill(0);
    for (const x of set) for (const y of set) profile[(x - y + this.p) % this.p]++;
    return profile.slice(1, (this.p + 1) / 2);
  }

  /** The images of some subsets under all multipliers, by their profiles. */
  private multiplesOf(sets: readonly number[][], budget: Budget): Map<string, number[][]> {
    const images = sets.flatMap((set) =>
      this.keys.units.map((u) => set.map((x) => (x * u) % this.p).sort(ascending)),
    );
    return groupBy(firstOfEach(images, String), (image) => {
      budget.spend(image.length ** 2);
      return String(this.profileOf(image));
    });
  }

  /** Finds the profiles that add up to λ, and tries their translates against the whole equation. */
  private assemble(
    firsts: readonly number[][],
    [seconds, thirds]: readonly Map<string, number[][]>[],
    emit: Emit,
    budget: Budget,
  ): void {
    const { p } = this;
    for (const first of firsts) {
      const left = this.profileOf(first).map((count) => this.fine.target[1] - count);
      for (const alike of seconds.values()) {
        budget.spend(p * p);
        const rest = this.profileOf(alike[0]).map((count, d) => left[d] - count);
        for (const third of thirds.get(String(rest)) ?? []) {
          for (const second of alike) this.translate(first, second, third, emit, budget);
        }
      }
    }
  }

  /** Tries each translate of the third subset. The symmetries translate the other two freely. */
  private translate(
    first: readonly number[],
    second: readonly number[],
    third: readonly number[],
    emit: Emit,
    budget: Budget,
  ): void {
    const { p, blocks } = this;
    const { group, target } = this.fine;
    const x = new Int32Array(group.order);
    const set = [...first.map((i) => blocks[0][i]), ...second.map((i) => blocks[1][i])];
    for (const g of set) x[g] = 1;
    const start = set.length;
    const holdsAt = (g: number): boolean => {
      let count = 0;
      for (const h of set) count += x[group.multiply(g, h)];
      return count === target[g];
    };
    budget.spend(p * group.order);
    for (let shift = 0; shift < p; shift++) {
      for (let i = 0; i < third.length; i++) {
        set[start + i] = blocks[2][(third[i] + shift) % p];
        x[set[start + i]] = 1;
      }
      // The profiles have settled the first block, and the last has the inverses of the second.
      if (blocks[1].every(holdsAt)) emit(x);
      for (let i = start; i < set.length; i++) x[set[i]] = 0;
    }
  }
}
