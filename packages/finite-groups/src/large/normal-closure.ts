import { Chain } from "../chains/chain.js";
import { alternatingOn } from "../chains/giants.js";
import { complete, Group } from "../chains/group.js";
import { type Effort, productReplacement, sourceOf, stirring } from "../chains/random.js";
import {
  applyTo,
  commute,
  conjugate,
  firstMovedPoint,
  invert,
  isOdd,
  type Permutation,
} from "../permutations/permutation.js";

const commutator = (a: Permutation, b: Permutation): Permutation =>
  applyTo(invert(a), conjugate(a, b));

/**
 * The least normal subgroup N that holds what `seeds` lists, given elements that generate G with N.
 * `feed` multiplies an element by a random member of N.
 */
function closure(
  G: Group,
  feed: (slot: Permutation) => Permutation,
  seeds: (outside: readonly Permutation[]) => Iterable<Permutation>,
  effort: Effort,
): Group {
  const { degree } = G;
  const whole = G.chain(effort);
  const random = sourceOf(degree, G.generators, effort);
  const source = productReplacement(degree, (slot) => conjugate(feed(slot), random()), effort);
  const chain = whole.emptied();
  function* required(generators: readonly Permutation[]): Generator<Permutation> {
    const lacking = whole.beyond(chain);
    const outside = lacking.length < G.generators.length ? lacking : G.generators;
    yield* seeds(outside);
    for (const n of generators) {
      for (const g of outside) if (!commute(n, g)) yield conjugate(n, g);
    }
  }
  complete(chain, source, required, effort, whole);
  if (chain.order === G.order) return G;
  const levels = chain.levels.filter((tree) => tree.orbit.length > 1);
  return new Group(degree, new Chain(degree, levels));
}

const alternating = (G: Group): Group =>
  G.isEven ? G : new Group(G.degree, alternatingOn(G.degree, G.orbits[0]));

/** The elements must be members of G. */
export function normalClosureIn(G: Group, elements: readonly Permutation[], effort: Effort): Group {
  if (elements.every((g) => firstMovedPoint(g) < 0)) return Group.trivial(G.degree);
  if (G.isGiant) return elements.some(isOdd) ? G : alternating(G);
  return closure(G, stirring(elements, effort), () => elements, effort);
}

function isAbelian({ degree, generators }: Group, effort: Effort): boolean {
  return generators.every((a, i) => {
    effort.spend(i * degree);
    return generators.every((b, j) => j >= i || commute(a, b));
  });
}

export function derivedSubgroupOf(G: Group, effort: Effort): Group {
  if (G.isGiant) return alternating(G);
  const product = G.partwise((part) => derivedSubgroupOf(part, effort));
  if (product) return product;
  if (isAbelian(G, effort)) return Group.trivial(G.degree);
  const random = sourceOf(G.degree, G.generators, effort);
  function* commutators(outside: readonly Permutation[]): Generator<Permutation> {
    for (const [i, a] of outside.entries())
      for (const b of outside.slice(0, i)) yield commutator(a, b);
  }
  return closure(G, (slot) => applyTo(slot, commutator(random(), random())), commutators, effort);
}

/** From G down to its last, perfect term. */
export function derivedSeriesOf(G: Group, effort: Effort): Group[] {
  const derived = derivedSubgroupOf(G, effort);
  return derived.order === G.order ? [G] : [G, ...derivedSeriesOf(derived, effort)];
}
