// Two codes are equivalent if a monomial map takes one to the other. Automorphisms of the field are not used.
import {
  createBudget,
  type Outcome,
  type StopOptions,
  type Verdict,
} from "@algebraic-designs/core";
import { checkOptions, openEnded, STOPS } from "@algebraic-designs/core/internal";
import { type Code, requireRoom } from "../basics/code.js";
import {
  adoptCode,
  type CodeInput,
  type LinearCode,
  listOf,
  MAX_LISTED,
  nameOf,
  published,
} from "../basics/input.js";
import {
  composed,
  imageOfCode,
  inverted,
  type Monomial,
  type MonomialInput,
  orbitsOf,
  readMonomial,
  strayRow,
} from "../basics/monomial.js";
import { labelCode } from "./labelling.js";
import { onPoints } from "./points.js";

/** `permutationGroup` takes it. */
export interface CodeGroup {
  readonly order: bigint;
  /** Generators, as maps of the code. */
  readonly monomials: Monomial[];
  /** The orbits on the coordinates. */
  readonly orbits: number[][];
  /** It is n·(q − 1). The point j·(q − 1) + a − 1 is the vector whose one nonzero entry is a, at j. */
  readonly degree: number;
  /** The same generators, as permutations of those points. Over GF(2) the points are the coordinates. */
  readonly generators: number[][];
}

export interface CanonicalCode {
  /** The same for two codes exactly when they are equivalent. */
  readonly code: LinearCode;
  /** Takes the given code to `code`. */
  readonly transform: Monomial;
  readonly automorphismOrder: bigint;
}

/**
 * The group of the monomial maps that fix a code.
 *
 * @example codeAutomorphismGroup(linearCode(["1011", "0112"], { field: 3 })).order // => 48n
 * @category Everyday
 */
export function codeAutomorphismGroup(code: CodeInput, options: StopOptions = {}): CodeGroup {
  checkOptions("codeAutomorphismGroup", arguments, 1, STOPS);
  const budget = createBudget(options);
  const checked = adoptCode(code, budget);
  const labelling = labelCode(checked, budget);
  const monomials = labelling.generators();
  const degree = checked.length * (checked.field.order - 1);
  requireRoom(monomials.length, degree, MAX_LISTED);
  const generators = monomials.map((map) => onPoints(checked.field, map));
  return {
    order: labelling.order,
    monomials,
    orbits: orbitsOf(checked.length, monomials),
    degree,
    generators,
  };
}

/**
 * A canonical form under monomial maps.
 *
 * @example canonicalCode(linearCode(["110", "001"])).automorphismOrder // => 2n
 * @category Everyday
 */
export function canonicalCode(code: CodeInput, options: StopOptions = {}): CanonicalCode {
  checkOptions("canonicalCode", arguments, 1, STOPS);
  const budget = createBudget(options);
  const checked = adoptCode(code, budget);
  const { transform, order } = labelCode(checked, budget);
  return { code: published(imageOfCode(checked, transform)), transform, automorphismOrder: order };
}

function adoptPair(from: CodeInput, to: CodeInput): [Code, Code, mismatch: string | undefined] {
  const [a, b] = [
    adoptCode(from, undefined, "the first code"),
    adoptCode(to, undefined, "the second code"),
  ];
  return [
    a,
    b,
    nameOf(a) === nameOf(b) ? undefined : `one is ${nameOf(a)}, and the other ${nameOf(b)}`,
  ];
}

/**
 * A monomial map that takes `from` to `to`, if there is one.
 *
 * @example findCodeEquivalence(linearCode(["100"]), linearCode(["010"])).value.permutation[0] // => 1
 * @category Everyday
 */
export function findCodeEquivalence(
  from: CodeInput,
  to: CodeInput,
  options: StopOptions = {},
): Outcome<Monomial> {
  checkOptions("findCodeEquivalence", arguments, 2, STOPS);
  const [source, target, mismatch] = adoptPair(from, to);
  if (mismatch) return { status: "impossible", reason: mismatch };
  return openEnded(() => {
    const budget = createBudget(options);
    const [there, back] = [source, target].map((code) => labelCode(code, budget).transform);
    const value = composed(source.field, there, inverted(source.field, back));
    if (strayRow(source, target, value) < 0) return { status: "found", value };
    return { status: "impossible", reason: "their canonical forms differ" };
  });
}

/**
 * Whether a map takes `from` to `to`. A counterexample is a word of `from` whose image is not in `to`.
 *
 * @example verifyCodeEquivalence(linearCode(["10"]), linearCode(["01"]), [1, 0]).valid // => true
 * @category Evidence
 */
export function verifyCodeEquivalence(
  from: CodeInput,
  to: CodeInput,
  transform: MonomialInput,
): Verdict<{ readonly word?: number[] }> {
  checkOptions("verifyCodeEquivalence", arguments, 3, []);
  const [source, target, mismatch] = adoptPair(from, to);
  const map = readMonomial(transform, source, "the transform");
  if (mismatch) return { valid: false, reason: mismatch, counterexample: {} };
  const row = strayRow(source, target, map);
  if (row < 0) return { valid: true };
  const reason = `the image of row ${row} (counting from 0) of the first code's basis is not in the second code`;
  return { valid: false, reason, counterexample: { word: listOf(source.rows[row]) } };
}

/**
 * The image of a code under a monomial map or a permutation.
 *
 * @example transformCode(linearCode(["110"]), [1, 2, 0]).basis // => [[0, 1, 1]]
 * @category Everyday
 */
export function transformCode(code: CodeInput, transform: MonomialInput): LinearCode {
  checkOptions("transformCode", arguments, 2, []);
  const checked = adoptCode(code);
  return published(imageOfCode(checked, readMonomial(transform, checked, "the transform")));
}
