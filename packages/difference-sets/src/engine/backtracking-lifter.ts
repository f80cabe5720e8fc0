// Lifts across a step of any order, one coefficient at a time and one coarse coset after another.
//
// It solves for Y = X − minimum·G, which is not negative, so the terms of Y·Y⁽⁻¹⁾ only add up and
// none of its coefficients may pass its target on the way. The coefficient at 1 is Σ Y², which is
// also bounded from below. The total of all coefficients is fixed by the sum of Y, so a complete Y
// that passes no target meets them all.
import type { Budget } from "@algebraic-designs/core";
import { fibresOf, type Layer } from "./layer.js";
import { LexLeader, listSymmetries } from "./lex-leader.js";
import type { Emit, Lifter } from "./lifter.js";

export class BacktrackingLifter implements Lifter {
  private readonly size: number;
  private readonly fibreSize: number;
  private readonly cap: number;
  /** The fine cosets in the order in which their coefficients are chosen. */
  private readonly cosets: readonly number[];
  /** For two places in that order, the lesser of a·b⁻¹ and b·a⁻¹. */
  private readonly quotients: Uint16Array;
  /** What each of those may collect, from the unordered pairs. Entry 0 is for Σ Y². */
  private readonly targets: Int32Array;
  private readonly leader: LexLeader;

  private readonly room: Int32Array;
  private readonly sums: Int32Array;
  /** The least and the most Σ Y² over the fibres from each one on. */
  private readonly leastSquares: Float64Array;
  private readonly mostSquares: Float64Array;
  private readonly y: Int32Array;
  /** The places so far at which Y is not zero. */
  private readonly support: Int32Array;
  private readonly solution: Int32Array;

  constructor(
    coarse: Layer,
    private readonly fine: Layer,
    symmetries: readonly (readonly number[])[],
  ) {
    const { group, target, minimum, maximum, sum } = fine;
    const fibres = fibresOf(coarse, fine);
    const size = group.order;
    this.size = size;
    this.fibreSize = size / fibres.length;
    this.cap = maximum - minimum;
    const cosets = fibres.flat();
    this.cosets = cosets;
    this.quotients = new Uint16Array(size * size).map((_, at) => {
      const g = group.multiply(cosets[Math.floor(at / size)], group.inverse(cosets[at % size]));
      return Math.min(g, group.inverse(g));
    });
    this.targets = Int32Array.from(target, (value, g) => {
      const shifted = value - 2 * minimum * sum + minimum * minimum * size;
      // A pair gives an involution both of its terms.
      return g !== 0 && group.inverse(g) === g ? Math.floor(shifted / 2) : shifted;
    });
    const places = [...cosets.keys()].sort((a, b) => cosets[a] - cosets[b]);
    const onPlaces = symmetries.map((s) => cosets.map((coset) => places[s[coset]]));
    this.leader = new LexLeader(size, listSymmetries(onPlaces));
    this.room = new Int32Array(size);
    this.sums = new Int32Array(fibres.length + 1);
    this.leastSquares = new Float64Array(fibres.length + 1);
    this.mostSquares = new Float64Array(fibres.length + 1);
    this.y = new Int32Array(size);
    this.support = new Int32Array(size);
    this.solution = new Int32Array(size);
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget): void {
    const { sums, fibreSize, leastSquares, mostSquares, cap } = this;
    if (this.targets.some((target) => target < 0)) return;
    for (let b = sum.length - 1; b >= 0; b--) {
      sums[b] = sum[b] - fibreSize * this.fine.minimum;
      leastSquares[b] = leastSquares[b + 1] + spreadEvenly(sums[b], fibreSize);
      mostSquares[b] = mostSquares[b + 1] + heapedUp(sums[b], cap);
    }
    this.room.set(this.targets);
    this.leader.undo(0);
    this.choose(0, sums[0], 0, emit, budget);
  }

  /** Chooses Y at `place`, where its fibre still has `left` to share out. */
  private choose(place: number, left: number, used: number, emit: Emit, budget: Budget): void {
    const { size, fibreSize, cap, y, room, support, quotients, leader } = this;
    if (place === size) {
      for (let i = 0; i < size; i++) this.solution[this.cosets[i]] = y[i] + this.fine.minimum;
      emit(this.solution);
      return;
    }
    budget.spend(used + 16);
    const next = ((place / fibreSize) | 0) + 1;
    const later = next * fibreSize - place - 1;
    const row = place * size;
    const squares = room[0];
    const { mark } = leader;
    for (let value = Math.min(cap, left); value >= 0 && left - value <= later * cap; value--) {
      const rest = left - value;
      room[0] = squares - value * value;
      if (room[0] < spreadEvenly(rest, later) + this.leastSquares[next]) continue;
      if (room[0] > heapedUp(rest, cap) + this.mostSquares[next]) continue;
      let i = 0;
      let slack = 0;
      for (; value > 0 && i < used && slack >= 0; i++) {
        const g = quotients[row + support[i]];
        slack = room[g] - value * y[support[i]];
        room[g] = slack;
      }
      y[place] = value;
      if (slack >= 0 && leader.allows(y, place)) {
        support[used] = place;
        this.choose(
          place + 1,
          later > 0 ? rest : this.sums[next],
          value > 0 ? used + 1 : used,
          emit,
          budget,
        );
      }
      leader.undo(mark);
      while (i-- > 0) room[quotients[row + support[i]]] += value * y[support[i]];
    }
    room[0] = squares;
  }
}

/** The least sum of squares of `count` integers that add up to `sum`. */
function spreadEvenly(sum: number, count: number): number {
  if (sum <= count) return sum;
  const share = (sum / count) | 0;
  return share * sum + (sum - share * count) * (share + 1);
}

/** The greatest sum of squares of integers from 0 to `cap` that add up to `sum`. */
function heapedUp(sum: number, cap: number): number {
  if (cap <= 1) return sum;
  const rest = sum % cap;
  return (sum - rest) * cap + rest * rest;
}
