// Chooses a coset of a hyperplane of H for each coset t·H that needs one, by annealing.
//
// The block of Y on t·H is a constant ± a coset t·a·L of a hyperplane L. Two different hyperplanes
// multiply to a multiple of H. So Y·Y⁽⁻¹⁾ has a part that the sums of the blocks fix, and a term for
// each two blocks with the same L. The energy is the squared distance of Y·Y⁽⁻¹⁾ from the target.
import type { Budget, Random } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { abelianSubgroup } from "../basics/abelian.js";
import type { Cosets } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";

/** The first and last temperatures, in units of the energy of one term that nothing cancels. */
const [HOT, COLD] = [0.9, 0.4];

export class Placing {
  private readonly order: number;
  /** For each hyperplane, a homomorphism from H to Z/p that has it as its kernel. */
  private readonly forms: Int32Array[];
  /** Entry i of block b is the element t_b·h_i. */
  private readonly blocks: number[][];
  /** For two blocks and each h, the lesser of t_b·h·t_c⁻¹ and its inverse. */
  private readonly cells: Uint16Array;
  /** |H|·(Y·Y⁽⁻¹⁾ − T) at those elements. It is halved where g = g⁻¹, and the weights make up for that. */
  private readonly excess: Float64Array;
  private readonly weights: Float64Array;
  private energy = 0;
  /** For each block: its sign, its hyperplane or −1, and the value of the form on its coset. */
  private readonly signs: Int32Array;
  private readonly planes: Int32Array;
  private readonly phases: Int32Array;

  /** The blocks are the inverses of the `cosets` of H, since the inverse of a set is one too. */
  constructor(
    private readonly group: FiniteGroup,
    private readonly target: readonly number[],
    { subgroup, representatives }: Cosets,
    private readonly p: number,
  ) {
    const { elements, angles } = abelianSubgroup(group, subgroup);
    this.order = elements.length;
    this.forms = firstOfEach(angles.slice(1), (angle) => String(angle.map(Math.sign))).map(
      (angle) => Int32Array.from(angle, (value) => (value * p) / group.order),
    );
    this.blocks = representatives.map((x) =>
      elements.map((h) => group.multiply(group.inverse(x), h)),
    );
    const count = representatives.length;
    this.cells = new Uint16Array(count * group.order).map((_, at) => {
      const block = this.blocks[Math.floor(at / group.order)];
      const x = representatives[Math.floor(at / this.order) % count];
      const g = group.multiply(block[at % this.order], x);
      return Math.min(g, group.inverse(g));
    });
    this.excess = new Float64Array(group.order);
    this.weights = this.excess.map((_, g) => (g === group.inverse(g) ? 4 : 2));
    [this.signs, this.planes, this.phases] = range(3).map(() => new Int32Array(count));
  }

  /** The coefficients of a set whose blocks have these sums, if so many moves find one. */
  anneal(
    sum: readonly number[],
    moves: number,
    random: Random,
    budget: Budget,
  ): number[] | undefined {
    const { order, p, forms, signs, planes, phases } = this;
    const hyperplane = order / p;
    const open = range(sum.length).filter((b) => sum[b] % order !== 0);
    const draw = (b: number): void => {
      planes[b] = random.below(forms.length);
      phases[b] = random.below(p);
      this.weigh(b, 1);
    };
    this.begin(sum, budget);
    for (const b of open) {
      signs[b] = sum[b] === hyperplane ? 1 : -1;
      draw(b);
    }
    const unit = 2 * hyperplane ** 4 * order * (p - 1);
    for (let move = 0; move < moves && this.energy > 0; move++) {
      budget.spend(4 * sum.length + order);
      const temperature = unit * (HOT + ((COLD - HOT) * move) / moves);
      const ceiling = this.energy - temperature * Math.log(random.fraction());
      const b = open[random.below(open.length)];
      const plane = planes[b];
      const phase = phases[b];
      this.weigh(b, -1);
      draw(b);
      if (this.energy <= ceiling) continue;
      this.weigh(b, -1);
      planes[b] = plane;
      phases[b] = phase;
      this.weigh(b, 1);
    }
    // The energy may have been rounded on the way, but the excess is exact.
    if (this.excess.some((value) => value !== 0)) return undefined;
    const y = this.target.map(() => 0);
    for (const [b, block] of this.blocks.entries()) {
      for (const [i, g] of block.entries()) {
        const inside = planes[b] >= 0 && forms[planes[b]][i] === phases[b];
        y[g] = Number(sum[b] > hyperplane) + (inside ? signs[b] : 0);
      }
    }
    return y;
  }

  /** Leaves only the part that the sums fix. */
  private begin(sum: readonly number[], budget: Budget): void {
    const { group, target, order, cells, excess, weights } = this;
    budget.spend(cells.length);
    this.planes.fill(-1);
    excess.fill(0);
    for (const [g, value] of target.entries()) {
      excess[Math.min(g, group.inverse(g))] -= (order * value) / 2;
    }
    for (let at = 0; at < cells.length; at++) {
      const pair = Math.floor(at / order);
      excess[cells[at]] += (sum[Math.floor(pair / sum.length)] * sum[pair % sum.length]) / 2;
    }
    this.energy = excess.reduce((energy, value, g) => energy + weights[g] * value * value, 0);
  }

  /** Adds the terms of block b with itself and with the others, or takes them away. */
  private weigh(b: number, times: number): void {
    const { order, p, planes, phases, signs, cells, excess, weights } = this;
    const form = this.forms[planes[b]];
    let { energy } = this;
    for (let c = 0; c < planes.length; c++) {
      if (planes[c] !== planes[b]) continue;
      // The term is ±|L|²·t_b·(p·a·L − H)·t_c⁻¹. It stands for its inverse too, unless c is b.
      const size = (times * signs[b] * signs[c] * order * order) / (p * p * (c === b ? 2 : 1));
      const phase = (phases[b] - phases[c] + p) % p;
      const row = (b * planes.length + c) * order;
      for (let i = 0; i < order; i++) {
        const g = cells[row + i];
        const change = form[i] === phase ? size * (p - 1) : -size;
        energy += weights[g] * change * (2 * excess[g] + change);
        excess[g] += change;
      }
    }
    this.energy = energy;
  }
}
