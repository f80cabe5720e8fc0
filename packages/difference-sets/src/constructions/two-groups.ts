// Sets in a group of order 4ᵈ, from an abelian subgroup K of index 2ʳ and exponent at most 2ᵈ⁻ʳ⁺¹,
// and an elementary abelian subgroup E of K, of order 2ʳ, that is normal in the group.
//
// Each character u of E has a block B(u) on K, with B(u)·B(u)⁽⁻¹⁾ a multiple of u, and different
// blocks are orthogonal. So Σ g(u)·B(u) is a difference set if the g(u) represent the cosets of K
// and the conjugates g(u)·u·g(u)⁻¹ are distinct. Drisko's theorem gives such g(u).
//
// With r = 0 that is Kraemer's theorem. With K = E it is Dillon's construction, as Drisko extended it.
import type { Budget } from "@algebraic-designs/core";
import { parity, range } from "@algebraic-designs/core/internal";
import { type FiniteGroup, isAbelian } from "@algebraic-designs/finite-groups";
import { transversal } from "./drisko.js";
import { block, doubled, twoPower } from "./signatures.js";

type Subgroup = readonly number[];

/** A set with v = 4(k − λ), of either size, if the group has such subgroups. */
export function twoGroupSet(group: FiniteGroup, budget: Budget): number[] | undefined {
  const v = group.order;
  if (!Number.isInteger(Math.log2(v) / 2)) return undefined;
  const killedBy = (exponent: number): number[] =>
    range(v).filter((x) => twoPower(group, x, exponent) === 0);
  const side = Math.sqrt(v);
  if (isAbelian(group)) {
    return killedBy(2 * side).length === v ? block(group, range(v), [0]) : undefined;
  }
  const normal = (x: number, E: Set<number>): boolean =>
    group.generators.every((g) =>
      E.has(group.multiply(group.inverse(group.multiply(g, x)), group.multiply(x, g))),
    );
  for (const E of abelianAbove(group, [0], killedBy(2), 1, budget, normal)) {
    // An E of order √v serves as K at once, so none is larger.
    const order = v / E.length;
    const candidates = killedBy((2 * side) / E.length).filter(
      (x) => !E.includes(x) && E.every((e) => commute(group, x, e)),
    );
    for (const K of abelianAbove(group, E, candidates, order, budget)) {
      if (K.length === order) return assembled(group, E, K);
    }
  }
  return undefined;
}

function commute(group: FiniteGroup, a: number, b: number): boolean {
  return group.multiply(a, b) === group.multiply(b, a);
}

/**
 * The abelian subgroups that grow from H by steps of index 2 that `allows` takes, each before those
 * above it. The `candidates` commute with H. A branch ends if it cannot reach the order `least`.
 */
function* abelianAbove(
  group: FiniteGroup,
  H: Subgroup,
  candidates: readonly number[],
  least: number,
  budget: Budget,
  allows = (_x: number, _members: Set<number>): boolean => true,
): Generator<Subgroup> {
  yield H;
  const members = new Set(H);
  const left = new Set(candidates.filter((x) => !members.has(x)));
  for (const x of left) {
    if (H.length + left.size < least) return;
    if (!members.has(group.multiply(x, x)) || !allows(x, members)) continue;
    budget.spend(16 * (group.order + left.size));
    const larger = doubled(group, H, x);
    // Every subgroup with this coset is met now, so the later branches do without it.
    const isNew = larger.slice(H.length).filter((y) => left.delete(y)).length === H.length;
    const commuting = [...left].filter((y) => commute(group, x, y));
    if (isNew) yield* abelianAbove(group, larger, commuting, least, budget, allows);
  }
}

/** E is listed as doubling makes it, so its places multiply by exclusive or. */
function assembled(group: FiniteGroup, E: Subgroup, K: Subgroup): number[] {
  const characters = range(E.length);
  const covered = new Set<number>();
  const cosets = range(group.order).filter((g) => {
    if (covered.has(g)) return false;
    for (const x of K) covered.add(group.multiply(g, x));
    return true;
  });
  const basis = range(Math.log2(E.length));
  const onCharacters = cosets.map((g) => {
    const moved = basis.map((i) =>
      E.indexOf(group.multiply(group.inverse(g), group.multiply(E[1 << i], g))),
    );
    return characters.map((u) => moved.reduce((image, e, i) => image | (parity(u & e) << i), 0));
  });
  const chosen = transversal(onCharacters);
  return characters.flatMap((u) => {
    const kernel = E.filter((_, e) => parity(u & e) === 0);
    const z = E.find((_, e) => parity(u & e) === 1);
    return block(group, K, kernel, z).map((x) => group.multiply(cosets[chosen[u]], x));
  });
}
