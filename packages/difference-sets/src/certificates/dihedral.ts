// The abelian groups that can stand for a generalised dihedral quotient, by Dillon's argument.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import {
  type FiniteGroup,
  groupFromTable,
  normalSubgroups,
  type Quotient,
  quotient,
  subgroup,
} from "@algebraic-designs/finite-groups";

/** The abelian group has the elements of the dihedral one, and the same subgroup `half`. */
export interface Twin {
  readonly dihedral: Quotient;
  readonly abelian: FiniteGroup;
  readonly half: readonly number[];
}

export function* abelianTwins(group: FiniteGroup, budget: Budget): Generator<Twin> {
  const square =
    (G: FiniteGroup) =>
    (g: number): number =>
      G.multiply(g, g);
  for (const M of normalSubgroups(group, budget.options)) {
    if (2 * M.length !== group.order) continue;
    const outside = range(group.order).filter((g) => !M.includes(g));
    const dihedral = quotient(group, subgroup(group, [...new Set(outside.map(square(group)))]));
    const D = dihedral.group;
    const half = new Set(M.map((g) => dihedral.projection[g]));
    const tau = dihedral.projection[outside[0]];
    const inHalf = (x: number): number => (half.has(x) ? x : D.multiply(x, tau));
    // The element that stands for τ may have any square in the half, which matters only up to squares.
    const [squares, seen] = [[...half].map(square(D)), new Set<number>()];
    for (const c of half) {
      if (seen.has(c)) continue;
      budget.check();
      for (const s of squares) seen.add(D.multiply(c, s));
      const times = (x: number, y: number): number =>
        D.multiply(
          D.multiply(inHalf(x), inHalf(y)),
          half.has(x) !== half.has(y) ? tau : half.has(x) ? 0 : c,
        );
      const abelian = groupFromTable(
        range(D.order).map((x) => range(D.order).map((y) => times(x, y))),
      );
      yield { dihedral, abelian, half: [...half] };
    }
  }
}
