// The bound of Bose, Chaudhuri and Hocquenghem. If every word, as a polynomial, vanishes at the powers
// βᵃ, βᵃ⁺ᵇ, … of a primitive n-th root of unity, r in all with b prime to n, the distance exceeds r.
import { type Budget, createRandom } from "@algebraic-designs/core";
import { gcd, range } from "@algebraic-designs/core/internal";
import { conwayField } from "@algebraic-designs/fp-linear-algebra/internal";
import { type Code, restricted } from "../basics/code.js";
import { supportOf } from "../basics/field.js";
import { composed, type Monomial } from "../basics/monomial.js";

const MAX_SPLITTING_FIELD = 2 ** 16;
const MAX_LENGTH = 2 ** 13;
const PRODUCTS = 200;

/** For each i, whether βⁱ is a zero of a cyclic code. Nothing, if β lies in too large a field. */
function zerosOf({ field, length: n, rows }: Code, budget: Budget): boolean[] {
  const q = field.order;
  let order = q;
  while ((order - 1) % n !== 0 && order <= MAX_SPLITTING_FIELD) order *= q;
  if (order > MAX_SPLITTING_FIELD) return [];
  const [small, large] = [conwayField(q, budget), conwayField(order, budget)];
  const units = order - 1;
  // In echelon form, the last row is a shift of the generator polynomial.
  const generator = rows[rows.length - 1];
  const terms = supportOf(generator).map((j) => [
    j,
    (small.logarithms[generator[j]] * units) / (q - 1),
  ]);
  return range(n).map((i) => {
    budget.spend(4 * terms.length);
    return (
      terms.reduce(
        (sum, [j, log]) =>
          large.add(sum, large.powers[(log + ((i * j) % n) * (units / n)) % units]),
        0,
      ) === 0
    );
  });
}

function longestRun(zeros: readonly boolean[], budget: Budget): number {
  const n = zeros.length;
  let longest = 0;
  for (let step = 1; 2 * step <= n; step++) {
    if (gcd(step, n) > 1) continue;
    budget.spend(2 * n);
    for (let i = 0, run = 0; i < 2 * n; i++) {
      run = zeros[(i * step) % n] ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
  }
  return longest;
}

/** The columns in the order of a cycle that leaves out at most one, if the map is such a permutation. */
function longCycle({ permutation, scalars }: Monomial): number[] | undefined {
  const cycle = [permutation[0] === 0 ? 1 : 0];
  while (permutation[cycle[cycle.length - 1]] !== cycle[0])
    cycle.push(permutation[cycle[cycle.length - 1]]);
  const isPlain = cycle.every((j) => scalars[j] === scalars[cycle[0]]);
  return isPlain && cycle.length >= permutation.length - 1 ? cycle : undefined;
}

/** A bound for a cyclic or extended cyclic code, from a long cycle in the group of checked `automorphisms`. */
export function bchBound(code: Code, automorphisms: readonly Monomial[], budget: Budget): number {
  if (code.length > MAX_LENGTH) return 1;
  const random = createRandom(0);
  const maps = [...automorphisms];
  for (let i = 0; i < PRODUCTS; i++)
    maps.push(composed(code.field, maps[maps.length - 1], maps[random.below(maps.length)]));
  const cycles = maps.map(longCycle);
  const cycle = cycles.find((one) => one?.length === code.length) ?? cycles.find(Boolean);
  if (!cycle) return 1;
  const cyclic = restricted(code, cycle, budget);
  return cyclic.rows.length < code.rows.length
    ? 1
    : longestRun(zerosOf(cyclic, budget), budget) + 1;
}
