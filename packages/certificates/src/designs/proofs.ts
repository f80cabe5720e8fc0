// The proof for one equation in one group.
import { at, ensure } from "../basics/errors.js";
import { range } from "../basics/integers.js";
import type { Run } from "../basics/run.js";
import type { Case, DesignClaim, Proof } from "../format/designs.js";
import { sumsOn } from "../groups/cosets.js";
import { type Group, groupOf, subgroupOf, surjection } from "../groups/group.js";
import { type Equation, isSolution, layerOf } from "../lifts/layer.js";
import { checkChain, checkClassification } from "./chain.js";
import type { Problem } from "./problems.js";
import { checkBruckRyserChowla, checkDeterminant, dihedralOver } from "./theorems.js";

/** The numbers of classes and of solutions, or only that there is a solution. */
export type Result = { readonly classes: number; readonly solutions: bigint } | "exists";

const NONE = { classes: 0, solutions: 0n };

/** Whether the support of X, moved to contain 1, generates the cyclic group. */
function isProper(group: Group, x: readonly number[]): boolean {
  const support = range(group.order).filter((g) => x[g] !== 0);
  const inverse = [...subgroupOf(group, [support[0]])].at(-1) as number;
  return (
    subgroupOf(
      group,
      support.map((g) => group.times(g, inverse)),
    ).size === group.order
  );
}

/** A solution maps to one in each quotient, with the target and the bounds added up over the fibres. */
function checkQuotient(
  equation: Equation,
  proof: Extract<Proof, { by: "quotient" | "dillon" }>,
  quotients: Case["quotients"],
  refuted: Set<string>,
  run: Run,
): void {
  const given = quotients[proof.quotient];
  ensure(given, `there is no quotient ${proof.quotient}`);
  const place = `quotients[${proof.quotient}]`;
  const group = at(place, () => groupOf(given, run));
  const half = proof.by === "dillon" ? subgroupOf(group, proof.half) : undefined;
  const map = surjection(equation.group, half ? dihedralOver(group, half) : group, proof.images);
  const target = sumsOn({ least: range(group.order), of: Int16Array.from(map) }, equation.target);
  if (half) {
    ensure(
      new Set(target.filter((_, g) => !half.has(g))).size === 1,
      "the target is not constant outside the half",
    );
    run.reliesOn.add("Dillon's dihedral argument");
  }
  const fibre = equation.group.order / group.order;
  const [minimum, maximum] = [fibre * equation.minimum, fibre * equation.maximum];
  // Within a case, the bounds and the sum depend only on the quotient's order.
  const key = `${proof.quotient} ${target}`;
  if (refuted.has(key)) return;
  at(place, () => {
    const last = checkChain(
      { group, target, minimum, maximum, sum: equation.sum },
      given.layers,
      run,
    );
    ensure(last.representatives.length === 0, "the last layer is not empty");
  });
  refuted.add(key);
}

/** `refuted` remembers which quotients of the case have been checked, and with which targets. */
export function checkProof(
  kind: DesignClaim["kind"],
  { equation, parameters }: Problem,
  proof: Proof,
  quotients: Case["quotients"],
  refuted: Set<string>,
  run: Run,
): Result {
  const isCirculant = kind === "circulant-weighing-matrices";
  ensure(
    (proof.by === "counting") === !equation,
    equation ? "counting does not rule it out" : "only counting applies",
  );
  if (!equation || proof.by === "counting") return NONE;
  const { group } = equation;
  switch (proof.by) {
    case "bruck-ryser-chowla":
      ensure(parameters && kind === "difference-sets", "the theorem is about difference sets");
      checkBruckRyserChowla(group.order, parameters.n, parameters.lambda, proof.prime);
      run.reliesOn.add("the Bruck–Ryser–Chowla theorem");
      return NONE;
    case "determinant":
      ensure(parameters, "the test is about difference sets, signed or not");
      checkDeterminant(group.order, parameters.n, proof.prime, proof.modulus);
      run.reliesOn.add("the determinant test, with self-conjugacy");
      return NONE;
    case "quotient":
    case "dillon":
      checkQuotient(equation, proof, quotients, refuted, run);
      return NONE;
    case "improper": {
      ensure(isCirculant, "only a circulant weighing matrix can be improper");
      const { subgroup, representatives } = checkChain(equation, proof.layers, run);
      ensure(subgroupOf(group, subgroup).size === 1, "the last subgroup is not trivial");
      ensure(!representatives.some((x) => isProper(group, x)), "a representative is proper");
      return NONE;
    }
    case "example":
      ensure(isSolution(layerOf(equation, new Set([0])), proof.solution, run), "it is no solution");
      ensure(!isCirculant || isProper(group, proof.solution), "the solution is not proper");
      return "exists";
    case "classification": {
      ensure(equation.minimum === 0, "only sets are classified");
      const { representatives, solutions } = checkClassification(equation, proof.layers, run);
      return { classes: representatives.length, solutions: BigInt(solutions) };
    }
  }
}
