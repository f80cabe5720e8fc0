// The subgroups that a series may pass through, up to the automorphisms that keep an equation.
// finite-groups lists the subgroups. Saved tasks depend on their order, and on which stands for a class.
import type { Budget } from "@algebraic-designs/core";
import { type FiniteGroup, isNormal, subgroups } from "@algebraic-designs/finite-groups";
import type { ChainGroup } from "@algebraic-designs/finite-groups/internal";
import { firstOfEach } from "../basics/lists.js";

export type Subgroup = readonly number[];

export class SubgroupClasses {
  readonly whole: Subgroup;
  /** The greatest come first. */
  private readonly all: Subgroup[];

  /** Only subgroups with at least `least` elements are given. */
  constructor(
    private readonly group: FiniteGroup,
    private readonly automorphisms: ChainGroup,
    budget: Budget,
    private readonly least = 1,
  ) {
    this.all = subgroups(group, budget.options).reverse();
    this.whole = this.all[0];
  }

  /** The maximal subgroups of one, and if it is normal, also the greatest normal ones in it. */
  below(coarse: Subgroup, budget: Budget): Subgroup[] {
    budget.check();
    const members = new Set(coarse);
    const inside = this.all.filter(
      (H) => H.length < coarse.length && H.every((g) => members.has(g)),
    );
    const normal = (H: Subgroup): boolean => isNormal(this.group, H);
    const next = [...(normal(coarse) ? maximalAmong(inside, normal) : []), ...maximalAmong(inside)];
    return firstOfEach(
      next.filter(({ length }) => length >= this.least),
      (H) => this.nameOf([coarse, H], budget),
    );
  }

  /** Two chains have one name iff an automorphism takes one to the other. */
  nameOf(chain: readonly Subgroup[], budget: Budget): string {
    const depths = this.whole.map(() => 0);
    for (const H of chain) for (const g of H) depths[g]++;
    return String(this.automorphisms.smallestVectorImage(depths, budget.options).image);
  }
}

/** The list must have the greatest first. */
function maximalAmong(
  list: readonly Subgroup[],
  counts = (_: Subgroup): boolean => true,
): Subgroup[] {
  const maximal: Subgroup[] = [];
  const members: Set<number>[] = [];
  for (const H of list) {
    if (members.some((K) => H.every((g) => K.has(g))) || !counts(H)) continue;
    maximal.push(H);
    members.push(new Set(H));
  }
  return maximal;
}
