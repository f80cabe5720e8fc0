import {
  type BinaryCode,
  binaryCode,
  type CodeLoop,
  codeLoop,
  codeSpannedBy,
  golayCode,
  griessLoop,
  hadamardCode,
  hammingCode,
  m16Loop,
  octonionLoop,
  quaternionLoop,
  type Subloop,
} from "@algebraic-designs/code-loops";
import { designError, isDesignError, type StopOptions } from "@algebraic-designs/core";
import { type Command, Option } from "commander";
import { readCodeRows, readDenseMatrix } from "../input/matrices.js";
import { addCommonOptions, type CommonOptions, integerFrom } from "../options/common.js";
import { jsonHeader, print } from "../output/print.js";

const NAMED = new Map<string, () => BinaryCode>([
  ["golay", golayCode],
  ["parker", golayCode],
  ["hamming", hammingCode],
  ["octonions", () => octonionLoop().code],
  ["q8", () => quaternionLoop().code],
  ["m16", () => m16Loop().code],
]);

export const CODE_HELP = `
A code can be given as
  code.txt      a file with a basis: lines of 0 and 1, or a matrix in any notation
  -             the same, on standard input
  golay  hamming  octonions  q8  m16
                an example; write ./golay for a file of that name`;

export const naturalNumber = integerFrom(0, "Expected a whole number, such as 0 or 6.");

export const seedOption = (
  description: string = "draw the free choices of Griess's algorithm at random (default: all 0)",
): Option => new Option("--seed <n>", description).argParser(naturalNumber);

export const splitOption = (): Option =>
  new Option("--split <count>", "how many rows span V; the rest span W (default: half)").argParser(
    naturalNumber,
  );

export interface CodeOptions extends CommonOptions {
  readonly hadamard?: boolean;
  readonly span?: boolean;
}

/** A subcommand whose first argument is a code. Each example is what follows its name. */
export function codeCommand(parent: Command, name: string, examples: readonly string[]): Command {
  const lines = examples.map((example) => `  algdes code-loops ${name} ${example}`);
  const command = parent
    .command(name)
    .argument("<code>", "the code")
    .option("--hadamard", "read a Hadamard matrix, and take its binary code")
    .option("--span", "take the span of rows that may be dependent, such as an incidence matrix");
  return addCommonOptions(command, `${CODE_HELP}\n\nExamples:\n${lines.join("\n")}`);
}

export async function readCode(argument: string, options: CodeOptions): Promise<BinaryCode> {
  if (options.hadamard) return hadamardCode(await readDenseMatrix(argument));
  const named = NAMED.get(argument.toLowerCase());
  if (named) return named();
  const rows = await readCodeRows(argument);
  try {
    return options.span ? codeSpannedBy(rows) : binaryCode(rows);
  } catch (error) {
    if (!isDesignError(error) || !("sumOf" in error.details)) throw error;
    throw designError(error.code, `${error.message}; add --span to take their span`, error.details);
  }
}

export function loopOf(code: BinaryCode, seed: number | undefined, limits: StopOptions): CodeLoop {
  return seed === undefined ? codeLoop(code) : griessLoop(code, { ...limits, seed });
}

export function printJson(kind: string, body: object): Promise<void> {
  return print([JSON.stringify({ ...jsonHeader(`code-loops-${kind}`), ...body })]);
}

export type SubloopData = Pick<
  Subloop,
  "order" | "generators" | "associative" | "elementaryAbelian"
>;

export function dataOf({
  order,
  generators,
  associative,
  elementaryAbelian,
}: Subloop): SubloopData {
  return { order, generators, associative, elementaryAbelian };
}

export function summaryOf({ order, associative, elementaryAbelian }: SubloopData): string {
  const kind = associative ? "a group" : "not associative";
  return `order ${order}, ${elementaryAbelian ? "an elementary abelian group" : kind}`;
}
