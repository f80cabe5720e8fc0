// Rewrites a code over GF(q) as a matrix of the numbers 0 … q − 1.
import { createBudget, describeValue } from "@algebraic-designs/core";
import { conwayField, type GaloisField } from "@algebraic-designs/fp-linear-algebra/internal";
import { lineError } from "../basics/text.js";
import { FIELD, lineAt, orderOf, ROOT, withoutComments } from "./field-names.js";

/** What the systems call the primitive element: a letter, Sage's z2, Magma's $.1, or a Greek name. */
const NAME = String.raw`(?:[$A-Za-z]\w{0,9}\.1|alpha|omega|zeta|[a-zαω]\d?)`;
const TERM = String.raw`(?:(\d{1,3})\*)?(${NAME})(?:(?:\^|\*\*)(\d{1,9}))?|(\d{1,9})`;
const ENTRY = String.raw`(?:${TERM})(?: ?\+ ?(?:${TERM}))*|\.`;

/** A field by its name, or a variable that holds one. */
const RING = String.raw`(?:${FIELD}|[FKk]\w{0,3})`;

/** Leaves the matrix of a constructor of codes, and puts it over the integers. */
function withoutConstructors(text: string): string {
  const one = String.raw`(?:${ROOT}\^0|One\( ?${RING} ?\))`;
  const lineEnds = (removed: string): string => removed.replace(/[^\n]/g, "");
  return text
    .replace(new RegExp(String.raw`(?<=\]) ?\* ?${one}|${one} ?\* ?(?=\[)`, "g"), "")
    .replace(
      new RegExp(
        String.raw`^(?:z = ${ROOT}|(?:gap> |sage: |> )?\w+\.?(?:<\w+>)? ?:?= ?${FIELD};*) *$`,
        "gm",
      ),
      "",
    )
    .replace(
      new RegExp(String.raw`LinearCode< ?${RING}, ?(?<n>\d+) ?\|(?<rows>[^<]*?\]\s*)>`),
      (...match) => {
        const { n, rows } = match.at(-1);
        return `Matrix(Integers, ${rows.split("]").length - 1}, ${n}, [${rows}])`;
      },
    )
    .replace(
      new RegExp(
        String.raw`GeneratorMatCode\((?<rows>[^"]*?\])(?<rest>,\s*(?:"[^"]*",\s*)?${RING} ?\))`,
      ),
      (...match) => {
        const { rows, rest } = match.at(-1);
        return rows + lineEnds(rest);
      },
    )
    .replace(/(?:codes\.)?LinearCode\((\s*[mM]atrix\([\s\S]*?\]\s*\))(\s*)\)/, "$1$2")
    .replace(
      new RegExp(String.raw`(?<=(?:[mM]atrix|Space)\(\s{0,9})${RING}(?= ?,)`, "g"),
      "Integers",
    );
}

function withoutRoots(text: string, { order, powers }: GaloisField): string {
  const pattern = new RegExp(String.raw`(0\*)?${ROOT}(?:\^(\d{1,9}))?`, "g");
  return text.replace(pattern, (element, zero, base, degree, exponent = "1", index: number) => {
    const size = orderOf(base, degree);
    const isSubfield = size > 1 && order % size === 0 && (order - 1) % (size - 1) === 0;
    if (isSubfield)
      return `${zero ? 0 : powers[(Number(exponent) * ((order - 1) / (size - 1))) % (order - 1)]}`;
    const column = index - text.lastIndexOf("\n", index);
    throw lineError(
      lineAt(text, index),
      `expected an element of GF(${order}); got ${describeValue(element)} at column ${column}`,
    );
  });
}

function numberOf(entry: string, field: GaloisField): number {
  const { powers, characteristic } = field;
  let sum = 0;
  for (const [, factor = "1", name, exponent = "1", integer] of entry.matchAll(
    new RegExp(TERM, "g"),
  )) {
    const term = name
      ? field.multiply(Number(factor) % characteristic, powers[Number(exponent) % powers.length])
      : Number(integer) % characteristic;
    sum = field.add(sum, term);
  }
  return sum;
}

/** A run is all that stands between two brackets or line ends. Only runs of entries alone are changed. */
function withoutPolynomials(text: string, field: GaloisField): string {
  const entries = new RegExp(String.raw`(?<![^\s,|;])(?:${ENTRY})(?![^\s,|;])`, "g");
  const namesIn = (run: string): string[] =>
    /[^\s,|;]/.test(run.replace(entries, "")) ? [] : (run.match(new RegExp(NAME, "g")) ?? []);
  const runs = text.split(/([[\]()\n])/);
  const first = runs.find(
    (run) => new Set(namesIn(run)).size === 1 && (run.match(entries) ?? []).length > 1,
  );
  if (first === undefined) return text;
  const [generator] = namesIn(first);
  const rewritten = runs.map((run) => {
    const names = namesIn(run);
    if (names.length === 0 || names.some((name) => name !== generator)) return run;
    return run.replace(entries, (entry) =>
      /^\d+$|^\.$/.test(entry) ? entry : `${numberOf(entry, field)}`,
    );
  });
  return rewritten.join("");
}

/** In a constructor over GF(4), 2 would be 1 + 1 to the system that wrote it, and α to us. */
function requirePrimeIntegers(text: string, { order, characteristic }: GaloisField): void {
  // A list that words follow is the heading of a code.
  for (const list of text.matchAll(/\[[^[\]]*\](?! *[\w"])/g)) {
    const integers = [...list[0].matchAll(/(?<=[[\s,])\d+(?=[\]\s,])/g)];
    const large = integers.find(([digits]) => Number(digits) >= characteristic);
    if (!large) continue;
    const message = `the integer ${large[0]} is ambiguous in a matrix over GF(${order}); name the element, or give plain rows of numbers`;
    throw lineError(lineAt(text, list.index + large.index), message);
  }
}

/** Rows that the reader of matrices would take for titles or for single numbers. */
function withPlainRows(text: string, order: number): string {
  const spaced = text
    .replace(
      /^( *)\(((?:\d+[, ]| )+\d+)\),? *$/gm,
      (_, margin, row) => `${margin}[${row.replaceAll(",", " ")}]`,
    )
    .replace(/^\[\n((?: *\[[\d ]+\]\n)+)\] *$/gm, "\n$1");
  // Strings of digits are rows if no line of data is anything else.
  const lines = spaced.split("\n");
  const isData = (line: string): boolean =>
    /^[\s"'[(]*-?\d/.test(line) && !/[a-z]{3}/i.test(withoutComments(line));
  const isDigits = (line: string): boolean =>
    /^[\s"'[(]*\d\d+(?:", *"\d+)*[\s"'\]),]*$/.test(withoutComments(line));
  const data = lines.filter(isData);
  if (order > 10 || data.length === 0 || !data.every(isDigits)) return spaced;
  const rowsIn = (line: string): string[] =>
    (withoutComments(line).match(/\d+/g) ?? []).map((word) => [...word].join(" "));
  return lines
    .flatMap((line) => (isData(line) ? rowsIn(line) : /^[\s[\]]*$/.test(line) ? "" : line))
    .join("\n");
}

export function asNumbers(text: string, order: number): string {
  const field = conwayField(order, createBudget());
  const bare = withoutConstructors(text);
  if (field.degree === 1) return withPlainRows(withoutRoots(bare, field), order);
  if (bare !== text) requirePrimeIntegers(bare, field);
  return withPlainRows(withoutPolynomials(withoutRoots(bare, field), field), order);
}
