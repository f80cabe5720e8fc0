import { designError } from "@algebraic-designs/core";
import {
  type DifferenceSetSettings,
  firstDifferenceSetSearch,
} from "@algebraic-designs/difference-sets";
import { formatSets } from "@algebraic-designs/formats";
import { dataOf, headingOf, type Subject } from "../input/subject.js";
import type { ExportOptions } from "../output/export.js";
import { print, printJson, write } from "../output/print.js";
import type { Work } from "../run/work.js";
import { triple } from "./report.js";

type Options = ExportOptions & DifferenceSetSettings & { readonly oneBased?: boolean };

/** Prints one set, or why there is none, and returns the set. A stop ends with exit status 3. */
export async function findOne(
  subject: Subject,
  work: Work,
  options: Options,
): Promise<number[] | undefined> {
  const { size, theorems, multipliers, format } = options;
  const problem = { group: dataOf(subject), size, theorems, multipliers };
  const outcome = await work.decide(firstDifferenceSetSearch, problem);
  if (options.json) {
    await printJson("first-difference-set", { group: subject, size: size ?? null, ...outcome });
  }
  if (outcome.status === "unknown") throw designError("stopped", outcome.reason);
  const set = outcome.status === "found" ? outcome.value.set : undefined;
  if (options.json) return set;
  if (format) await write(formatSets([{ group: subject, sets: set ? [set] : [] }], format));
  else if (outcome.status === "found") {
    const base = options.oneBased ? 1 : 0;
    await print([
      ...headingOf(subject),
      `A ${triple(outcome.value)} difference set, with the identity as ${base}:`,
      `[${outcome.value.set.map((element) => element + base).join(", ")}]`,
    ]);
  } else {
    const kind =
      size === undefined ? "nontrivial difference set" : `difference set of size ${size}`;
    await print([...headingOf(subject), `There is no ${kind}: ${outcome.reason}.`]);
  }
  return set;
}
