// Finds the groups that a name such as C5:C4 can mean: the split extensions other than the direct
// product, up to isomorphism.
import { type Budget, designError } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { adopt } from "../adopt.js";
import { MAX_ORDER, requireOrderWithinLimit } from "../basics/limits.js";
import { directProduct, semidirectProduct } from "../construct/products.js";
import { digitsOf } from "../labels.js";
import { MAX_SMALL_GROUP_ORDER, numberOfSmallGroups, smallGroup } from "../library/small-groups.js";
import { automorphismGroup } from "../morphisms/automorphisms.js";
import { extendMap } from "../morphisms/homomorphism.js";
import { decideIsomorphism } from "../morphisms/isomorphism.js";
import { listPermutations } from "../permutation-table.js";
import { readPermutations } from "../permutations/cycles.js";
import { elementOrder } from "../structure/elements.js";
import { normalSubgroupsDividing } from "../structure/lattice.js";
import { hasComplement } from "../structure/series.js";
import { quotient, subgroupAsGroup } from "../structure/subgroups.js";
import type { TableGroup } from "../table-group.js";

const MAX_CANDIDATES = 12;
/** The most table entries to fill in for products too large for the library. */
const MAX_WORK = 2 ** 27;

function isomorphic(G: TableGroup, H: TableGroup, budget: Budget): boolean {
  return decideIsomorphism(G, H, budget).status === "found";
}

/** The one group that N:H can mean. If there are several, the error lists them. */
export function onlySemidirectProduct(
  N: TableGroup,
  H: TableGroup,
  name: string,
  budget: Budget,
): TableGroup {
  const order = N.order * H.order;
  requireOrderWithinLimit(order, name);
  const direct = adopt(directProduct(N, H));
  const groups: TableGroup[] = [];
  const inLibrary = order <= MAX_SMALL_GROUP_ORDER;
  for (const G of inLibrary ? fromLibrary(N, H, budget) : fromActions(N, H, name, budget)) {
    if ([direct, ...groups].some((known) => isomorphic(G, known, budget))) continue;
    if (groups.push(G) > MAX_CANDIDATES) break;
  }
  if (groups.length === 1) return groups[0];
  if (groups.length === 0) {
    throw designError(
      "invalid-input",
      `${name} names no group: the only such product is the direct one`,
    );
  }
  const candidates = groups.slice(0, MAX_CANDIDATES).map((G) => G.name);
  const complete = groups.length <= MAX_CANDIDATES;
  const list = `${candidates.join(inLibrary ? ", " : "; ")}${complete ? "" : ", and more"}`;
  const advice = inLibrary ? "Give one of these instead" : "Give a presentation instead";
  throw designError("invalid-input", `${name} fits several groups: ${list}. ${advice}`, {
    candidates,
    complete,
  });
}

function orderCounts(G: TableGroup): number[] {
  const counts = range(G.order + 1).fill(0);
  for (let a = 0; a < G.order; a++) counts[elementOrder(G, a)]++;
  return counts;
}

function* fromLibrary(N: TableGroup, H: TableGroup, budget: Budget): Generator<TableGroup> {
  const order = N.order * H.order;
  const needed = [N, H].map(orderCounts);
  for (let index = 1; index <= numberOfSmallGroups(order); index++) {
    const G = adopt(smallGroup(order, index));
    // Both factors are subgroups, so G has at least their elements of each order.
    const counts = orderCounts(G);
    if (needed.some((list) => list.some((count, n) => count > counts[n]))) continue;
    const splits = (normal: number[]): boolean =>
      normal.length === N.order &&
      isomorphic(N, adopt(subgroupAsGroup(G, normal)), budget) &&
      isomorphic(H, adopt(quotient(G, normal).group), budget) &&
      hasComplement(G, normal);
    if (normalSubgroupsDividing(G, N.order, budget).some(splits)) yield G;
  }
}

/** One product for each homomorphism from H to Aut(N), named by its action. */
function* fromActions(
  N: TableGroup,
  H: TableGroup,
  name: string,
  budget: Budget,
): Generator<TableGroup> {
  const giveUp = (): never => {
    const message = `${name} allows too many actions to tell which group it means; give a presentation instead`;
    throw designError("limit-exceeded", message);
  };
  const { order, generators } = automorphismGroup(N, budget.options);
  if (order > MAX_ORDER) giveUp();
  const { group: A, elements } = listPermutations(readPermutations(generators));
  const tuples = A.order ** H.generators.length;
  const map = new Int32Array(H.order);
  for (let tuple = 1, work = 0; tuple < tuples; tuple++) {
    work += 8 * H.order;
    budget.spend(H.order);
    if (work > MAX_WORK) giveUp();
    const images = digitsOf(
      tuple,
      H.generators.map(() => A.order),
    );
    if (!extendMap(H, A, H.generators, images, map)) continue;
    work += (N.order * H.order) ** 2;
    const action = (n: number, h: number): number => elements[map[h]][n];
    const rules = H.generators.map(
      (h) =>
        `${H.label(h)} maps ${N.generators.map((n) => `${N.label(n)} to ${N.label(action(n, h))}`).join(", ")}`,
    );
    yield adopt(semidirectProduct(N, H, action)).renamed(`the one where ${rules.join(" and ")}`);
  }
}
