// The finite fields that a text names, as GAP, Magma and Sage write them.
import { describeValue } from "@algebraic-designs/core";
import { factorise, gcd } from "@algebraic-designs/core/internal";
import { lineError } from "../basics/text.js";

const ORDER = String.raw`(\d{1,9})(?: ?(?:\^|\*\*|,) ?(\d{1,2})\b)?`;
/** GF(9), GF(3^2), GF(3, 2) and GF(9, 'a'). */
export const FIELD = String.raw`(?:GF|FiniteField|GaloisField)\( ?${ORDER}(?:, ?(?:names? ?= ?)?['"]\w+['"])? ?\)`;
const NAMED = String.raw`(?<=(?:\bover|[(<,=]) {0,9})${FIELD}|\bFinite Field (?:in \w+ )?of size ${ORDER}|"field": ?(\d{1,9})`;
/** GAP's primitive element. */
export const ROOT = String.raw`\bZ\((\d{1,9})(?:\^(\d{1,2}))?\)`;

/** The elements of a field on another polynomial would be misread, and Z/4 is no field. */
const FOREIGN = /\bmodulus ?=|\bext ?<|\b(?:Mod|Zmod\w*|Integers|IntegerModRing)\( ?-?\d/;

export const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split("\n").length;

export const orderOf = (base: string, exponent = "1"): number => Number(base) ** Number(exponent);

/** Comments become spaces, so that all else keeps its place. */
export const withoutComments = (text: string): string =>
  text.replace(/(?:#|\/\/|^%).*/gm, (comment) => " ".repeat(comment.length));

/** The field that was asked for, or else the one that the text names, or the least that has its elements. */
export function fieldIn(whole: string, asked: number | undefined): number {
  // Most texts have no such word, and may be long.
  if (!/GF|[fF]ield|Z\(|Mod|mod|Integer|ext/.test(whole)) return asked ?? 2;
  const text = withoutComments(whole);
  let field = asked;
  for (const match of text.matchAll(new RegExp(NAMED, "g"))) {
    const [base, exponent] = match.slice(1).filter(Boolean);
    field ??= orderOf(base, exponent);
    if (field === orderOf(base, exponent)) continue;
    throw lineError(
      lineAt(text, match.index),
      `expected a code over GF(${field}); got ${describeValue(match[0])}`,
    );
  }
  if (field === undefined) {
    const orders = new Set(
      Array.from(text.matchAll(new RegExp(ROOT, "g")), ([, base, exponent]) =>
        orderOf(base, exponent),
      ),
    );
    const powers = [...orders]
      .filter((order) => order > 1 && order < 2 ** 32)
      .map((order) => factorise(order)[0]);
    const degree = powers.reduce((lcm, [, m]) => (lcm * m) / gcd(lcm, m), 1);
    field = (powers[0]?.[0] ?? 2) ** degree;
  }
  const foreign = FOREIGN.exec(text);
  if (!foreign || field > 2 ** 16 || factorise(field)[0]?.[1] === 1) return field;
  const message = `expected GF(${field}) on its Conway polynomial; got ${describeValue(foreign[0])}`;
  throw lineError(lineAt(text, foreign.index), message);
}
