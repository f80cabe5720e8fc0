import { designError, type Search, type StopOptions } from "@algebraic-designs/core";
import type { Existence, SearchRecord } from "@algebraic-designs/difference-sets";
import { type CertificateOptions, certify } from "../output/certificate.js";
import { columns, print } from "../output/print.js";
import type { Work } from "../run/work.js";

/** The layers of a search that found nothing, as a table. */
export function recordLines(search: SearchRecord | undefined): string[] {
  if (!search?.layers.length) return [];
  const rows = search.layers.map(({ index, classes, method, methods, multiplier }) => [
    String(index),
    String(classes),
    multiplier ? `${method} ${multiplier}` : (methods?.join(", ") ?? method),
  ]);
  return columns([["Cosets", "Classes", "Method"], ...rows], [0, 1]);
}

export interface Question {
  /** The fields that open the JSON document, and the lines that open the text. */
  readonly header: object;
  readonly heading: readonly string[];
  /** What is sought, without an article. */
  readonly object: string;
  /** The claim for a certificate, with the solution if one was found. */
  claim(solution: readonly number[] | undefined, stops: StopOptions): object;
}

const FOUND_BY = {
  construction: "a known construction",
  symmetry: "assuming a symmetry",
  refinement: "a search",
};

/** Runs a search for one solution, and prints the answer. An open question ends with exit status 3. */
export async function settle<Problem>(
  work: Work,
  search: Search<Problem, unknown, unknown, Existence>,
  problem: Problem,
  { header, heading, object, claim }: Question,
  options: CertificateOptions,
): Promise<void> {
  const answer = await work.decide(search, problem);
  if (options.json) await print([JSON.stringify({ ...header, ...answer })]);
  else if (answer.status === "found") {
    await print([
      ...heading,
      `A ${object}, by ${FOUND_BY[answer.method]}:`,
      `[${answer.value.join(", ")}]`,
    ]);
  } else if (answer.status === "impossible") {
    await print([
      ...heading,
      `There is no ${object}: ${answer.reason}.`,
      ...recordLines(answer.search),
    ]);
  }
  if (answer.status === "unknown") throw designError("stopped", answer.reason);
  const solution = answer.status === "found" ? answer.value : undefined;
  await certify(options, () => [work.here(({ signal }) => claim(solution, { signal }))]);
}
