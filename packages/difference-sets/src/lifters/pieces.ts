// The cosets of any subgroup L, counted on the cosets of H, span a space that translations keep, and so
// does a sum W of such spaces. Then the projection π onto W commutes with translations, and is a
// combination of the matrices of the double cosets. So the equations fix |π·f|² for every solution f.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, quotient, subgroups } from "@algebraic-designs/finite-groups";
import type { Cosets } from "../basics/layer.js";
import { firstOfEach } from "../basics/lists.js";
import { OrthogonalBasis } from "../lattices/orthogonal-basis.js";
import type { Vector } from "../lattices/sublattices.js";

/** What one more subgroup adds to W. */
export interface Piece {
  /** Cosets of that subgroup, as vectors, which extend a basis of the W before. */
  readonly spanning: readonly Vector[];
  /** |π·f|² for the new W. */
  readonly radius: number;
}

/** Starts from the coarse cosets, and takes large subgroups first, as they add little at a time. */
export function piecesOf(
  group: FiniteGroup,
  target: readonly number[],
  coarse: Cosets,
  fine: Cosets,
  budget: Budget,
): Piece[] {
  const { representatives, projection } = fine;
  const core = fine.subgroup.filter((h) =>
    representatives.every((x, c) => projection[group.multiply(x, h)] === c),
  );
  const top = quotient(group, core);
  const others = subgroups(top.group, budget.options)
    .reverse()
    .map((L) => L.map((l) => top.representatives[l]));
  const span = new OrthogonalBasis();
  const sums = representatives.map(() => 0);
  for (const [g, t] of target.entries()) sums[projection[g]] += t;
  const pieces: Piece[] = [];
  for (const L of [coarse.subgroup, ...others]) {
    budget.check();
    const cosetOf = (x: number): Vector => {
      const counts = new Float64Array(representatives.length + 1);
      for (const l of L) counts[projection[group.multiply(l, x)]]++;
      return counts;
    };
    // If W has L itself, it has the translates of L too.
    if (span.rank === representatives.length || span.has(cosetOf(0))) continue;
    const cosets = firstOfEach(top.representatives.map(cosetOf), String);
    const spanning = cosets.filter((coset) => {
      budget.check();
      return span.add(coset);
    });
    pieces.push({ spanning, radius: span.firstOfProjection(sums) });
  }
  return pieces.slice(1);
}
