// Lifts between the cosets of any two subgroups by trying every way to share out each coefficient.
// It is slow, and has nothing in common with the lattice method, which it is there to confirm.
import { range, total } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { type Cosets, fibresOf } from "../src/basics/layer.js";
import type { Lifter } from "../src/lifters/lifter.js";

export function plainLifter(
  group: FiniteGroup,
  target: readonly number[],
  coarse: Cosets,
  fine: Cosets,
): Lifter {
  const { subgroup: H, projection, representatives, minimum, maximum } = fine;
  const fibres = fibresOf(coarse, fine);
  const f = new Int32Array(representatives.length);
  // With f(x) the sum of X over H·x, Σ f(g·x)·f(x) over all x is Σ T(h·g·h′).
  const equations = representatives.map((g) => ({
    moved: Int32Array.from(projection, (_, x) => projection[group.multiply(g, x)]),
    value: total(H.flatMap((h) => H.map((k) => target[group.multiply(h, group.multiply(g, k))]))),
  }));
  const holds = ({ moved, value }: (typeof equations)[number]): boolean => {
    let sum = 0;
    for (let x = 0; x < moved.length; x++) sum += f[moved[x]] * f[projection[x]];
    return sum === value;
  };
  const [squares, others] = [equations[0].value / H.length, equations.slice(1).reverse()];
  return {
    method: "backtracking",
    lift(sum, emit, budget): void {
      // The fibres from b on take at least this much of Σ f², by the Cauchy–Schwarz inequality.
      const least = range(fibres.length + 1).map((b) =>
        total(fibres.slice(b).map(({ length }, i) => Math.ceil(sum[b + i] ** 2 / length))),
      );
      const share = (b: number, i: number, left: number, room: number): void => {
        const later = fibres[b].length - i - 1;
        budget.spend(maximum - minimum);
        const top = Math.min(maximum, left - later * minimum);
        for (let value = Math.max(minimum, left - later * maximum); value <= top; value++) {
          const [rest, spare] = [left - value, room - value * value];
          if (spare < least[b + 1] + (later > 0 ? (rest * rest) / later : 0)) continue;
          f[fibres[b][i]] = value;
          if (later > 0) share(b, i + 1, rest, spare);
          else if (b + 1 < fibres.length) share(b + 1, 0, sum[b + 1], spare);
          else if (spare === 0) {
            budget.spend(group.order);
            if (others.every(holds)) emit(f);
          }
        }
      };
      share(0, 0, sum[0], squares);
    },
  };
}
