// Lifts to the solutions that an automorphism t of both layers fixes. If t is a guaranteed
// multiplier, each solution has a translate among those.
//
// That translate lies above a fixed translate of the given sum, and is constant on the orbits of t.
// So this backtracks over the orbits, above each such translate of the sum. As in `Backtracker`, the
// unknown is Y = X − minimum·G, and no coefficient of Y·Y⁽⁻¹⁾ may pass its target.

import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { chainGroup } from "@algebraic-designs/finite-groups/internal";
import type { Layer } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import { LexLeader, listSymmetries } from "./lex-leader.js";
import type { Emit, Lifter } from "./lifter.js";

interface Orbit {
  readonly elements: readonly number[];
  /** The least coarse coset that it meets, and how many of its elements lie there. */
  readonly coset: number;
  readonly share: number;
  /** How many elements of that coset the later orbits have. */
  readonly later: number;
  /** Pairs (e, j), one for each term Y(this orbit)·Y(orbit j) of equation e, with j no later. */
  readonly terms: Uint16Array;
}

export class OrbitLifter implements Lifter {
  readonly method = "multiplier";
  private readonly orbits: Orbit[];
  /** Y·Y⁽⁻¹⁾ is constant on the orbits of t and −1, so each of those is one equation. */
  private readonly targets: Int32Array;
  private readonly leader: LexLeader;
  private readonly room: Int32Array;
  private readonly left: Int32Array;
  private readonly y: Int32Array;
  private readonly solution: Int32Array;

  constructor(
    private readonly coarse: Layer,
    private readonly fine: Layer,
    symmetries: readonly (readonly number[])[],
    private readonly automorphismOf: (layer: Layer) => number[],
  ) {
    const { group, target, minimum, sum } = fine;
    const below = (x: number): number => coarse.projection[fine.representatives[x]];
    const map = automorphismOf(fine);
    const inversion = map.map((_, x) => group.inverse(x));
    const equations = chainGroup([map, inversion])
      .orbits()
      .map(([g]) => g);
    const cycles = chainGroup([map])
      .orbits()
      .map((elements) => {
        const coset = Math.min(...elements.map(below));
        return { elements, coset, share: elements.filter((x) => below(x) === coset).length };
      })
      .sort((a, b) => a.coset - b.coset || b.share - a.share);
    const orbitOf = new Int32Array(group.order);
    for (const [i, { elements }] of cycles.entries()) for (const x of elements) orbitOf[x] = i;
    this.orbits = cycles.map((cycle, i) => ({
      ...cycle,
      later: cycles.reduce((n, c, j) => n + (j > i && c.coset === cycle.coset ? c.share : 0), 0),
      terms: termsOf(group, cycle.elements, equations, orbitOf),
    }));
    const shift = minimum * minimum * group.order - 2 * minimum * sum;
    this.targets = Int32Array.from(equations, (g) => target[g] + shift);
    // Without its translation, a symmetry is an automorphism, which commutes with t.
    const onOrbits = symmetries.map((s) =>
      cycles.map(({ elements }) => orbitOf[group.multiply(s[elements[0]], group.inverse(s[0]))]),
    );
    this.leader = new LexLeader(cycles.length, listSymmetries(onOrbits));
    this.room = new Int32Array(equations.length);
    this.left = new Int32Array(coarse.group.order);
    this.y = new Int32Array(cycles.length);
    this.solution = new Int32Array(group.order);
  }

  lift(sum: ArrayLike<number>, emit: Emit, budget: Budget): void {
    if (this.targets.some((target) => target < 0)) return;
    const { group, minimum } = this.coarse;
    const cosets = range(group.order);
    const map = this.automorphismOf(this.coarse);
    const fixed = cosets
      .filter((h) => map.every((c, b) => sum[group.multiply(c, h)] === sum[group.multiply(b, h)]))
      .map((h) => cosets.map((b) => sum[group.multiply(b, h)] - minimum));
    for (const translate of firstOfEach(fixed, String)) {
      this.left.set(translate);
      this.room.set(this.targets);
      this.leader.undo(0);
      this.choose(0, emit, budget);
    }
  }

  private choose(i: number, emit: Emit, budget: Budget): void {
    const { orbits, y, room, left, leader, solution } = this;
    const { minimum, maximum } = this.fine;
    if (i === orbits.length) {
      for (const [j, { elements }] of orbits.entries()) {
        for (const x of elements) solution[x] = y[j] + minimum;
      }
      emit(solution);
      return;
    }
    const { coset, share, later, terms } = orbits[i];
    const cap = maximum - minimum;
    const before = left[coset];
    const { mark } = leader;
    for (let value = Math.min(cap, Math.floor(before / share)); value >= 0; value--) {
      left[coset] = before - value * share;
      if (left[coset] > later * cap) break;
      budget.spend(terms.length);
      y[i] = value;
      let at = 0;
      let slack = 0;
      for (; value > 0 && at < terms.length && slack >= 0; at += 2) {
        slack = room[terms[at]] - value * y[terms[at + 1]];
        room[terms[at]] = slack;
      }
      if (slack >= 0 && leader.allows(y, i)) this.choose(i + 1, emit, budget);
      leader.undo(mark);
      for (at -= 2; at >= 0; at -= 2) room[terms[at]] += value * y[terms[at + 1]];
    }
    left[coset] = before;
  }
}

/** The terms Y(g·x)·Y(x) of each equation g in which one orbit is the later of the two. */
function termsOf(
  group: FiniteGroup,
  orbit: readonly number[],
  equations: readonly number[],
  orbitOf: Int32Array,
): Uint16Array {
  const i = orbitOf[orbit[0]];
  const terms: number[] = [];
  for (const [e, g] of equations.entries()) {
    for (const x of orbit) {
      const ahead = orbitOf[group.multiply(g, x)];
      const behind = orbitOf[group.multiply(group.inverse(g), x)];
      if (ahead <= i) terms.push(e, ahead);
      if (behind < i) terms.push(e, behind);
    }
  }
  return Uint16Array.from(terms);
}
