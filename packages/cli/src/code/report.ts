import { cyclesOf } from "@algebraic-designs/formats/internal";
import type { Monomial } from "@algebraic-designs/linear-codes";
import { columns } from "../output/print.js";

/** The body of the JSON output. */
export interface Description {
  readonly field: number;
  readonly length: number;
  readonly dimension: number;
  /** It is null for the zero code, and where it was not asked for. */
  readonly distance: number | null;
  readonly word?: readonly number[];
  readonly hullDimension: number;
  readonly doublyEven: boolean;
  readonly basis: readonly number[][];
  readonly weights?: readonly bigint[];
  readonly automorphismOrder?: bigint;
  readonly orbits?: readonly number[][];
  readonly generators?: readonly Monomial[];
}

const wordText = (word: readonly number[], field: number): string =>
  word.join(field > 10 ? " " : "");

function dualityOf({ length, dimension, hullDimension, doublyEven }: Description): string {
  if (hullDimension < dimension) return `dimension ${hullDimension}`;
  const kind = 2 * dimension === length ? "self-dual" : "self-orthogonal";
  return `dimension ${hullDimension}: ${kind}${doublyEven ? ", doubly even" : ""}`;
}

export function mapText({ permutation, scalars }: Monomial, field: number): string {
  const cycles =
    cyclesOf(permutation, 0)
      .map((cycle) => `(${cycle})`)
      .join("") || "()";
  return field === 2 ? cycles : `scale by ${wordText(scalars, field)}, then ${cycles}`;
}

export function descriptionLines(description: Description): string[] {
  const {
    field,
    length,
    dimension,
    distance,
    word,
    weights,
    automorphismOrder,
    orbits,
    generators = [],
  } = description;
  const facts = [["Hull", dualityOf(description)]];
  if (word) facts.unshift(["Lightest word", wordText(word, field)]);
  if (weights)
    facts.push([
      "Words",
      weights.flatMap((count, w) => (count > 0n ? `${count} of weight ${w}` : [])).join(", "),
    ]);
  if (orbits)
    facts.push(
      ["Automorphisms", `${automorphismOrder}`],
      ["Orbit lengths", orbits.map((orbit) => orbit.length).join(" ")],
    );
  facts.push(...generators.map((map, i) => [`Generator ${i + 1}`, mapText(map, field)]));
  const parameters = distance === null ? [length, dimension] : [length, dimension, distance];
  return [`[${parameters}] code over GF(${field})`, ...columns(facts)];
}
