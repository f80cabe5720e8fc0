import type {
  DifferenceSetClass,
  DifferenceSetParameters,
  DifferenceVerdict,
} from "@algebraic-designs/difference-sets";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import { columns, jsonHeader, plural } from "../output.js";
import { headingOf, type Subject } from "../subject.js";

interface Result {
  readonly group: Subject;
  readonly classes: readonly DifferenceSetClass[];
}

const triple = ({ v, k, lambda }: DifferenceSetParameters): string => `(${v},${k},${lambda})`;

function countOf(classes: number, size: number | undefined): string {
  const kind =
    size === undefined ? "nontrivial difference sets" : `difference sets of size ${size}`;
  return `${plural(classes, "class", "classes")} of ${kind}`;
}

export function* classLines(
  results: readonly Result[],
  size: number | undefined,
  base: 0 | 1,
): Generator<string> {
  for (const { group, classes } of results) {
    yield* headingOf(group);
    yield countOf(classes.length, size);
    if (classes.length > 0) {
      const rows = classes.map((found) => [
        triple(found),
        String(found.stabiliserOrder),
        `[${found.set.map((element) => element + base).join(", ")}]`,
      ]);
      yield* columns(
        [["(v,k,λ)", "Stabiliser", `Smallest set, with the identity as ${base}`], ...rows],
        [1],
      );
    }
    if (results.length > 1) yield "";
  }
}

export function summaryLines(results: readonly Result[], size: number | undefined): string[] {
  const rows = results.map(({ group, classes }) => [
    group.name,
    String(classes.length),
    [...new Set(classes.map(triple))].join(" "),
    group.structure ?? "",
  ]);
  const total = results.reduce((sum, { classes }) => sum + classes.length, 0);
  return [
    ...results.flatMap(({ group }) => group.notes),
    ...columns([["Group", "Classes", "(v,k,λ)", "Structure"], ...rows], [1]),
    `${countOf(total, size)} in ${plural(results.length, "group", "groups")}`,
  ];
}

/** One document, written a class to a line so that it is never whole in memory. */
export function* jsonLines(
  results: readonly Result[],
  size: number | undefined,
): Generator<string> {
  const opening = (fields: object, list: string): string =>
    `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
  const comma = (index: number, list: readonly unknown[]): string =>
    index < list.length - 1 ? "," : "";
  yield opening({ ...jsonHeader("difference-sets", 1), size: size ?? null }, "results");
  for (const [i, { group, classes }] of results.entries()) {
    yield opening({ group }, "classes");
    for (const [j, found] of classes.entries()) {
      const orders = {
        stabiliserOrder: String(found.stabiliserOrder),
        classSize: String(found.classSize),
      };
      yield JSON.stringify({ ...found, ...orders }) + comma(j, classes);
    }
    yield `]}${comma(i, results)}`;
  }
  yield "]}";
}

export function verdictLine(verdict: DifferenceVerdict, group: FiniteGroup, base: 0 | 1): string {
  if (verdict.valid) return `The set is a ${triple(verdict)} difference set.`;
  const { element, count = 0, expected } = verdict.counterexample;
  const reason =
    element === undefined
      ? verdict.reason
      : `element ${element + base} (${group.label(element)}) is a quotient of two members in ${plural(count, "way", "ways")}, not ${expected}`;
  return `The set is not a difference set: ${reason}.`;
}
