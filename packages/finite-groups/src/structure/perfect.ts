// The perfect subgroups, as those that pairs of elements generate.
//
// That finds them all, since every perfect group of order up to 4,096 has two generators. Holt and
// Plesken have classified those groups, and a test finds two generators for each one in their list.
import type { Budget } from "@algebraic-designs/core";
import { primeDivisors, requireAtMost } from "@algebraic-designs/core/internal";
import { closeOrbit } from "../permutations/permutation.js";
import { Span, type TableGroup } from "../table-group.js";
import type { CyclicSubgroup } from "./cyclic.js";

/** The order up to which the perfect groups are known here to have two generators. */
const TWO_GENERATORS_UP_TO = 4096;

/** At least one subgroup from each class of perfect subgroups other than 1. */
export function* perfectSubgroups(
  G: TableGroup,
  cyclic: readonly CyclicSubgroup[],
  budget: Budget,
): Generator<Span> {
  // By Burnside's theorem, a group whose order has two prime divisors is soluble.
  if (primeDivisors(G.order).length < 3) return;
  const residual = perfectResidual(G, new Span(G).addAll(G.generators));
  const { length } = residual.elements;
  if (length === 1) return;
  const message = `perfect subgroups are listed up to the order ${TWO_GENERATORS_UP_TO}; ${G.name} has a larger one`;
  requireAtMost(length, TWO_GENERATORS_UP_TO, message);
  yield residual;
  // Every perfect subgroup lies in the residual. A proper subgroup of a perfect group has an index
  // of 5 or more, since S₄ is soluble, and the least perfect group has the order 60.
  if (length < 5 * 60) return;
  const finished = new Uint8Array(G.order);
  const conjugations = G.generators.map((g) => G.conjugation(g));
  const inside = cyclic.filter(({ powers }) => residual.has(powers[1]));
  for (const { powers, generators } of inside.sort((A, B) => B.powers.length - A.powers.length)) {
    if (finished[powers[1]]) continue;
    const A = new Span(G).add(powers[1]);
    for (const b of partners(G, A, residual, finished, budget)) {
      const H = A.copy().add(b, length / 5);
      budget.spend(4 * H.elements.length);
      if (H.elements.length < 60 || H.elements.length > length / 5) continue;
      if (derivedOf(G, H).elements.length === H.elements.length) yield H;
    }
    closeOrbit([...generators], conjugations, finished);
  }
}

/**
 * Elements b such that the subgroups ⟨A, b⟩ meet each class of such subgroups in the residual. A class
 * is left out if it has one for a `finished` b, since all pairs with that b have been tried.
 */
function* partners(
  G: TableGroup,
  A: Span,
  residual: Span,
  finished: Uint8Array,
  budget: Budget,
): Generator<number> {
  const [a] = A.generators;
  const normaliser = A.copy();
  for (let g = 0; g < G.order; g++) if (A.has(G.conjugate(a, g))) normaliser.add(g);
  // None of these maps changes the class of ⟨A, b⟩.
  const maps = [
    G.table.subarray(a * G.order, (a + 1) * G.order),
    G.inverses,
    ...normaliser.generators.slice(1).map((g) => G.conjugation(g)),
  ];
  budget.spend(G.order * maps.length);
  const seen = A.members.slice();
  for (const b of residual.elements) {
    if (!seen[b] && !closeOrbit([b], maps, seen).some((c) => finished[c])) yield b;
  }
}

function derivedOf(G: TableGroup, { generators }: Span): Span {
  const commutators = generators.flatMap((a) => generators.map((b) => G.commutator(a, b)));
  return new Span(G).addAll(commutators).normalise(generators);
}

/** The last term of the derived series. */
function perfectResidual(G: TableGroup, H: Span): Span {
  const derived = derivedOf(G, H);
  return derived.elements.length === H.elements.length ? H : perfectResidual(G, derived);
}
