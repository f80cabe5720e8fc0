// What each kind of claim is about: an equation X·X⁽⁻¹⁾ = T, and the words for its solutions.
import { ensure } from "../basics/errors.js";
import { isSquare, range, squareRoot, sumOf } from "../basics/integers.js";
import type { Case, DesignClaim } from "../format/designs.js";
import { type Group, subgroupOf } from "../groups/group.js";
import type { Equation } from "../lifts/layer.js";

export interface Problem {
  readonly name: string;
  readonly definition: string;
  /** There is none if counting rules the solutions out. */
  readonly equation?: Equation;
  /** Present if T = n + λG. */
  readonly parameters?: { readonly n: number; readonly lambda: number };
}

/** Of X and −X, one has a sum that is not negative. Its square is the sum of T. */
function equationOf(group: Group, target: number[], minimum: number): Equation | undefined {
  const [square, size] = [sumOf(target), target[0]];
  const isPossible = target.every(Number.isInteger) && isSquare(square) && square <= size * size;
  if (!isPossible || size > group.order) return undefined;
  return { group, target, minimum, maximum: 1, sum: squareRoot(square) };
}

/** The λ of k elements whose quotients fall evenly on `count` elements. A fraction is given as text. */
function lambdaOf(k: number, count: number): number | string {
  return (k * (k - 1)) % count === 0 ? (k * (k - 1)) / count : `${k * (k - 1)}/${count}`;
}

export function problemOf(kind: DesignClaim["kind"], given: Case, group: Group): Problem {
  const [v, k] = [group.order, given.size];
  const targetOf = (lambda: number, avoided = new Set([0])): number[] =>
    range(v).map((g) => (g === 0 ? k : avoided.has(g) ? 0 : lambda));
  if (kind === "circulant-weighing-matrices") {
    ensure(group.generators.length <= 1, "the group must be given by one generator");
    return {
      name: `proper circulant weighing matrix CW(${v},${k})`,
      definition: `X·X⁽⁻¹⁾ = ${k}, with coefficients 0 and ±1 and a support in no coset of a proper subgroup`,
      equation: equationOf(group, targetOf(0), -1),
    };
  }
  if ("lambda" in given) {
    const { lambda } = given;
    return {
      name: `signed (${v},${k},${lambda}) difference set`,
      definition: `X·X⁽⁻¹⁾ = ${k - lambda} ${lambda < 0 ? "−" : "+"} ${Math.abs(lambda)}·G, with coefficients 0 and ±1`,
      equation: equationOf(group, targetOf(lambda), -1),
      parameters: { n: k - lambda, lambda },
    };
  }
  const N = subgroupOf(group, "forbidden" in given ? given.forbidden : []);
  ensure(N.size < v, "the quotients of a set need some element to fall on");
  const lambda = lambdaOf(k, v - N.size);
  const isWhole = typeof lambda === "number";
  const equation = isWhole ? equationOf(group, targetOf(lambda, N), 0) : undefined;
  if ("forbidden" in given) {
    return {
      name: `(${v / N.size},${N.size},${k},${lambda}) relative difference set`,
      definition: `X·X⁽⁻¹⁾ = ${k} + ${lambda}·(G − N), with coefficients 0 and 1 and N = {${[...N].sort((a, b) => a - b).join(", ")}}`,
      equation,
    };
  }
  return {
    name: `(${v},${k},${lambda}) difference set`,
    definition: `X·X⁽⁻¹⁾ = ${isWhole ? k - lambda : `${k} − ${lambda}`} + ${lambda}·G, with coefficients 0 and 1`,
    equation,
    parameters: isWhole ? { n: k - lambda, lambda } : undefined,
  };
}
