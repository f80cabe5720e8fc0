// Lifts across a step of any order, by meeting in the middle.
//
// Cut Y into its parts Y₁, …, Yₙ on the cosets of a subgroup A that contains the step's kernel K.
// The equation on A is Σ Yᵢ·Yᵢ⁽⁻¹⁾ = T, in which no two parts meet. So the parts of each block are
// listed alone, up to translation by K, which keeps their profile Yᵢ·Yᵢ⁽⁻¹⁾. The profiles that add
// up to T are matched by hashing, and only their parts are tried against the rest of the equation.

import { type Budget, createRandom } from "@algebraic-designs/core";
import { range, total } from "@algebraic-designs/core/internal";
import { fibresOf, type Layer } from "../basics/layer.js";
import { BLOCK_CAPACITY, MANY_CHOICES, MAX_PAIRS } from "../plans/cutoffs.js";
import { Assembler } from "./assembler.js";
import { Backtracker, pairTargets } from "./backtracker.js";
import { BacktrackingLifter } from "./backtracking-lifter.js";
import type { Blocks } from "./blocks.js";
import { fourSum } from "./four-sum.js";
import type { Emit, Lifter, StepMethod, SymmetriesKeeping } from "./lifter.js";
import { PartList } from "./part-list.js";
import type { Quartets } from "./quartets.js";
import { threeSum } from "./three-sum.js";

export class MeetingLifter implements Lifter {
  method: StepMethod = "meeting";
  private readonly fibres: number[][];
  /** The maps x ↦ x·k for k in K. */
  private readonly translations: number[][];
  /** The targets in A, their weights in each block's hash, and the most that a spectrum can be. */
  private readonly targets: Int32Array;
  private readonly weights: Int32Array[];
  private readonly ceilings: number[];
  private readonly assembler: Assembler;
  /** Entry 2b lists block b up to translations, and entry 2b + 1 up to the symmetries. */
  private readonly backtrackers: Backtracker[] = [];
  private fallback: Lifter | undefined;

  constructor(
    private readonly coarse: Layer,
    private readonly fine: Layer,
    private readonly symmetries: readonly (readonly number[])[],
    private readonly cut: Blocks,
    private readonly keyed = false,
    private readonly capacity = BLOCK_CAPACITY,
    private readonly quartets?: Quartets,
  ) {
    const { group } = fine;
    const elements = range(group.order);
    this.fibres = fibresOf(coarse, fine);
    const blocks = cut.blocks.map((block) => block.flatMap((b) => this.fibres[b]));
    this.translations = this.fibres[0].map((k) => elements.map((x) => group.multiply(x, k)));
    const random = createRandom(1);
    const [weightOf, mirrorWeightOf] = [0, 1].map(() => {
      const words = elements.map(() => random.below(2 ** 32));
      return Int32Array.from(elements, (g) => words[Math.min(g, group.inverse(g))]);
    });
    const targets = pairTargets(fine);
    this.targets = Int32Array.from(cut.inside, (g) => targets[g]);
    this.weights = blocks.map(([t]) =>
      Int32Array.from(cut.inside, (g) => {
        const conjugate = group.multiply(group.inverse(t), group.multiply(g, t));
        return weightOf[g] + (cut.mirrored ? mirrorWeightOf[conjugate] : 0);
      }),
    );
    // A form has at most 256 terms, whose weights are at most 2 and off by under 10⁻¹². A profile lies
    // between 0 and the targets. So both values together are off by under 3·10⁻¹² of the targets' total.
    const margin = 1e-9 * (1 + total(Array.from(this.targets, Math.abs)));
    this.ceilings = cut.spectra.map((form) => apply(form, this.targets) + margin);
    this.assembler = new Assembler(fine, blocks, this.fibres[0], weightOf);
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget, keeping?: SymmetriesKeeping): void {
    this.method = "meeting";
    const { blocks } = this.cut;
    const leader = this.richestBlock(sum);
    const lists: PartList[] = [];
    for (const b of blocks.keys()) {
      const list = this.listParts(b, this.backtrackerOf(b, b === leader), sum, budget);
      if (list?.parts.count === 0) return;
      if (!list) break;
      lists.push(list);
    }
    const complete = lists.length === blocks.length;
    if (complete && keeping && lists.reduce((n, { parts }) => n * parts.count, 1) > MANY_CHOICES) {
      const symmetries = [...this.symmetries, ...keeping(blocks[leader])];
      const stricter = new Backtracker(this.fine, this.fibres, blocks[leader], symmetries);
      lists[leader] = this.listParts(leader, stricter, sum, budget) ?? lists[leader];
    }
    // Block b + 4, if there is one, shares the list of block b.
    const hashesOf = (b: number): number[] => lists[b]?.hashes ?? [0];
    const fits = (b: number): boolean => hashesOf(b).length * hashesOf(b + 4).length <= MAX_PAIRS;
    if (!complete || !range(4).every(fits)) {
      this.fallback ??= new BacktrackingLifter(this.coarse, this.fine, this.symmetries);
      this.method = this.fallback.method;
      this.fallback.lift(sum, emit, budget);
      return;
    }
    const words = range(4).map((b) =>
      Int32Array.from(hashesOf(b + 4).flatMap((high) => hashesOf(b).map((low) => high + low))),
    );
    const chosen = new Int32Array(lists.length);
    const match = (picks: Int32Array): void => {
      for (let b = 0; b < lists.length; b++) {
        const radix = lists[b & 3].hashes.length;
        chosen[b] = b < 4 ? picks[b] % radix : picks[b - 4] / radix;
      }
      if (this.addsUp(lists, chosen)) this.assembler.assemble(lists, chosen, leader, emit, budget);
    };
    const wanted = this.hashOf(0, this.targets);
    if (this.quartets) this.quartets.match(lists, this.targets, match, budget);
    else if (this.keyed && this.cut.mirrored && lists.length === 3) {
      threeSum(
        words,
        lists.map((list, b) => this.keysOf(b, list)),
        wanted,
        match,
        budget,
      );
    } else fourSum(words, wanted, match, budget);
  }

  /** A hash of the equation on A less its mirror image, in which the terms of block 0 cancel. */
  private keysOf(b: number, { profiles }: PartList): Int32Array {
    const weights = this.weights[b].map((weight, i) => weight - this.weights[0][i]);
    const { entries, width, count } = profiles;
    return new Int32Array(count).map((_, p) =>
      weights.reduce((key, weight, i) => (key + Math.imul(weight, entries[p * width + i])) | 0, 0),
    );
  }

  /** The symmetries are spent on one block. The one furthest from the bounds has most to gain. */
  private richestBlock(sum: ArrayLike<number>): number {
    const { minimum, maximum } = this.coarse;
    const freedom = this.cut.blocks.map((block) =>
      total(block.map((b) => Math.sqrt((sum[b] - minimum) * (maximum - sum[b])))),
    );
    return freedom.indexOf(Math.max(...freedom));
  }

  private backtrackerOf(b: number, leads: boolean): Backtracker {
    const at = 2 * b + Number(leads);
    const symmetries = leads ? this.symmetries : this.translations;
    this.backtrackers[at] ??= new Backtracker(
      this.fine,
      this.fibres,
      this.cut.blocks[b],
      symmetries,
    );
    return this.backtrackers[at];
  }

  /** Returns nothing if there are too many parts to hold. */
  private listParts(
    b: number,
    backtracker: Backtracker,
    sum: ArrayLike<number>,
    budget: Budget,
  ): PartList | undefined {
    const { targets, ceilings } = this;
    const { inside, spectra } = this.cut;
    const { y, room } = backtracker;
    const list = new PartList(y.length, inside.length, this.capacity);
    const profile = new Int32Array(inside.length);
    const visit = (): boolean => {
      for (let i = 0; i < profile.length; i++) profile[i] = targets[i] - room[inside[i]];
      // The power spectral density test: the other blocks cannot take anything away.
      for (let s = 0; s < spectra.length; s++) {
        if (apply(spectra[s], profile) > ceilings[s]) return true;
      }
      return list.add(y, profile, this.hashOf(b, profile));
    };
    return backtracker.run(sum, visit, budget) ? list : undefined;
  }

  private hashOf(b: number, profile: Int32Array): number {
    const weights = this.weights[b];
    let hash = 0;
    for (let i = 0; i < profile.length; i++) {
      hash = (hash + Math.imul(profile[i], weights[i])) | 0;
    }
    return hash;
  }

  private addsUp(lists: readonly PartList[], chosen: Int32Array): boolean {
    const { targets } = this;
    for (let i = 0; i < targets.length; i++) {
      let left = targets[i];
      for (let b = 0; b < lists.length; b++) {
        left -= lists[b].profiles.entries[chosen[b] * targets.length + i];
      }
      if (left !== 0) return false;
    }
    return true;
  }
}

function apply(form: Float64Array, profile: Int32Array): number {
  let value = 0;
  for (let i = 0; i < form.length; i++) value += form[i] * profile[i];
  return value;
}
