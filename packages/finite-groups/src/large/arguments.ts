// What the methods of a permutation group take.
import { designError, requireInteger } from "@algebraic-designs/core";
import { primeDivisors } from "@algebraic-designs/core/internal";
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { formatPermutation, type PermutationInput } from "../permutations/cycles.js";
import { type PermutationGenerators, readGenerators } from "../permutations/generators.js";
import type { Permutation } from "../permutations/permutation.js";

export type Elements = PermutationInput | PermutationGenerators;

/** One permutation, a list of them or a group, as permutations of exactly `degree` points. */
export function readElements(elements: Elements, degree: number): Permutation[] {
  const isOne =
    typeof elements === "string" || typeof (elements as ArrayLike<unknown>)?.[0] === "number";
  const list = (isOne ? [elements] : elements) as PermutationGenerators;
  return readGenerators(list, degree).permutations.map((g) => {
    const outside = g.findIndex((y, x) => x >= degree && y !== x);
    if (outside < 0) return g.slice(0, degree);
    const message = `a group of degree ${degree} has the points below ${degree}; got the point ${outside}`;
    throw designError("invalid-input", message);
  });
}

export function refuseStranger(element: Permutation, what: string): never {
  const text = formatPermutation(element);
  const given = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  throw designError("invalid-input", `expected a member of ${what}; got ${given}`);
}

export function readMembers(elements: Elements, G: Group, effort: Effort): Permutation[] {
  return readElements(elements, G.degree).map((g) =>
    G.contains(g, effort) ? g : refuseStranger(g, "the group"),
  );
}

export function requirePrime(prime: number): number {
  const p = requireInteger(prime, "the prime", 2, 2 ** 31 - 1);
  if (primeDivisors(p)[0] === p) return p;
  throw designError("invalid-input", `expected a prime; got ${p}`);
}
