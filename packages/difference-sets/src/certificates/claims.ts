// The claims of a certificate, one for each kind of question. They are plain data, and are written
// without any code of the package that checks them.
import { type Budget, createBudget, type StopOptions } from "@algebraic-designs/core";
import { factorise, primeDivisors, range, total } from "@algebraic-designs/core/internal";
import { cyclicGroup, type FiniteGroup } from "@algebraic-designs/finite-groups";
import { powersModulo, primePart } from "../basics/arithmetic.js";
import type { Equation } from "../basics/layer.js";
import { isProper } from "../existence/circulant.js";
import { type DifferenceSetParameters, isAdmissible, parametersOf } from "../sets/parameters.js";
import { encodeChain, encodeGroup, generatorsAmong } from "./encoding.js";
import { Prover } from "./prover.js";
import { completed } from "./route.js";

export interface ClaimOptions extends StopOptions {
  /** The most nanoseconds of checking that one step may be expected to take. */
  readonly most?: number;
}

/** A solution that is known already, which is then the whole proof. */
type Known = { readonly solution?: readonly number[] };

const COUNTING = { by: "counting" };

/** X·X⁽⁻¹⁾ has k at 1, 0 on the rest of `avoided`, and λ elsewhere. There is none if counting forbids it. */
function equationOf(
  v: number,
  k: number,
  lambda: number,
  minimum: number,
  avoided = [0],
): Equation | undefined {
  const target = range(v).map(() => lambda);
  for (const g of avoided) target[g] = g === 0 ? k : 0;
  const sum = Math.sqrt(total(target));
  const isPossible = Number.isInteger(lambda) && Number.isInteger(sum) && sum <= k && k <= v;
  return isPossible ? { target, minimum, maximum: 1, sum } : undefined;
}

const oddPrimesOf = (n: number): number[] =>
  factorise(n).flatMap(([p, times]) => (times % 2 === 1 ? [p] : []));

function byDeterminant({ v, k, lambda }: DifferenceSetParameters): object | undefined {
  for (const prime of k > lambda ? oddPrimesOf(k - lambda) : []) {
    const modulus = primeDivisors(v).find(
      (q) => q !== prime && (v / q) % 2 === 1 && powersModulo(prime, q).includes(q - 1),
    );
    if (modulus) return { by: "determinant", prime, modulus };
  }
  return undefined;
}

/** By the product formula, a form without a zero has none at some odd prime. */
function byBruckRyserChowla(parameters: DifferenceSetParameters): object | undefined {
  if (isAdmissible(parameters)) return undefined;
  const { v, k, lambda } = parameters;
  const [a, b] = [k - lambda, v % 4 === 1 ? lambda : -lambda];
  const fails = (p: number): boolean => {
    const [i, j] = [a, lambda].map((x) => oddPrimesOf(x).includes(p));
    const unit =
      (i && j ? -1 : 1) * (j ? a / primePart(a, p) : 1) * (i ? b / primePart(lambda, p) : 1);
    return p > 2 && !range(p).some((x) => (x * x - unit) % p === 0);
  };
  return {
    by: "bruck-ryser-chowla",
    prime: v % 2 === 0 ? oddPrimesOf(a)[0] : primeDivisors(a * lambda).find(fails),
  };
}

/** The proof for sets, which classifies them if there are any. */
function ofSets(
  prover: Prover,
  group: FiniteGroup,
  equation: Equation,
  budget: Budget,
  parameters?: DifferenceSetParameters,
): object {
  const chain = prover.prove(group, equation, parameters);
  if (!Array.isArray(chain)) return chain;
  return {
    by: "classification",
    layers: encodeChain(group, completed(group, equation, chain, budget), true, budget),
  };
}

/** The proof for an equation with signs, which shows one solution if there is any that counts. */
function ofSigns(
  prover: Prover,
  group: FiniteGroup,
  equation: Equation,
  counts: (x: number[]) => boolean,
  budget: Budget,
): object {
  const chain = prover.prove(group, equation);
  if (!Array.isArray(chain)) return chain;
  const solution = chain[chain.length - 1].representatives.find(counts);
  return solution
    ? exampleOf(solution)
    : { by: "improper", layers: encodeChain(group, chain, false, budget) };
}

function exampleOf(solution: readonly number[]): object {
  return { by: "example", solution: total(solution) < 0 ? solution.map((x) => -x) : solution };
}

/** The claim with one case in one group. */
function single(
  kind: string,
  group: FiniteGroup,
  fields: object,
  { most, ...stops }: ClaimOptions,
  prove: (prover: Prover, budget: Budget) => object,
): object {
  const budget = createBudget(stops);
  const prover = new Prover(budget, most);
  const proofs = [prove(prover, budget)];
  return {
    kind,
    groups: [encodeGroup(group)],
    cases: [{ ...fields, quotients: prover.quotients, proofs }],
  };
}

export function differenceSetProof(
  prover: Prover,
  group: FiniteGroup,
  k: number,
  budget: Budget,
): object {
  const parameters = parametersOf(group.order, k);
  const equation = equationOf(group.order, k, parameters.lambda, 0);
  if (!equation) return COUNTING;
  return (
    byBruckRyserChowla(parameters) ??
    byDeterminant(parameters) ??
    ofSets(prover, group, equation, budget, parameters)
  );
}

/** The difference sets of one size, or of all from 2 to half the order, in groups of one order. */
export function differenceSetClaim(
  groups: readonly FiniteGroup[],
  { size, everyGroup = false }: { readonly size?: number; readonly everyGroup?: boolean },
  { most, ...stops }: ClaimOptions = {},
): object {
  const [budget, v] = [createBudget(stops), groups[0].order];
  const sizes = size
    ? [size]
    : range((v >> 1) + 1).filter((k) => k > 1 && (k * (k - 1)) % (v - 1) === 0);
  const cases = sizes.map((k) => {
    const prover = new Prover(budget, most);
    const proofs = groups.map((group) => differenceSetProof(prover, group, k, budget));
    return { size: k, quotients: prover.quotients, proofs };
  });
  return {
    kind: "difference-sets",
    everyGroup,
    everySize: !size,
    groups: groups.map(encodeGroup),
    cases,
  };
}

export function relativeDifferenceSetClaim(
  group: FiniteGroup,
  { forbidden, size }: { readonly forbidden: readonly number[]; readonly size: number },
  options: ClaimOptions = {},
): object {
  const lambda = (size * (size - 1)) / (group.order - forbidden.length);
  const equation = equationOf(group.order, size, lambda, 0, [...forbidden]);
  const fields = { size, forbidden: generatorsAmong(group, forbidden) };
  return single("relative-difference-sets", group, fields, options, (prover, budget) =>
    equation ? ofSets(prover, group, equation, budget) : COUNTING,
  );
}

export function signedDifferenceSetClaim(
  group: FiniteGroup,
  { size, lambda, solution }: { readonly size: number; readonly lambda: number } & Known,
  options: ClaimOptions = {},
): object {
  const equation = equationOf(group.order, size, lambda, -1);
  return single("signed-difference-sets", group, { size, lambda }, options, (prover, budget) => {
    if (!equation) return COUNTING;
    if (solution) return exampleOf(solution);
    return (
      byDeterminant({ v: group.order, k: size, lambda }) ??
      ofSigns(prover, group, equation, () => true, budget)
    );
  });
}

export function circulantWeighingClaim(
  { order, weight, solution }: { readonly order: number; readonly weight: number } & Known,
  options: ClaimOptions = {},
): object {
  const [group, equation] = [cyclicGroup(order), equationOf(order, weight, 0, -1)];
  return single(
    "circulant-weighing-matrices",
    group,
    { size: weight },
    options,
    (prover, budget) => {
      if (!equation) return COUNTING;
      if (solution || order === 1) return exampleOf(solution ?? [1]);
      return ofSigns(prover, group, equation, isProper, budget);
    },
  );
}
