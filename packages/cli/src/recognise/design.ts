import type { StopOptions } from "@algebraic-designs/core";
import { groupBy } from "@algebraic-designs/core/internal";
import { differenceSetsOfDesign } from "@algebraic-designs/difference-sets";
import { formatSets, type IntegerMatrix } from "@algebraic-designs/formats";
import { type Command, Option } from "commander";
import { MATRIX_HELP, readMatrices } from "../input/matrices.js";
import { foundSubject, inOrderOfIds, type Subject } from "../input/subject.js";
import { addCommonOptions, positiveInteger } from "../options/common.js";
import { type ExportOptions, formatOption } from "../output/export.js";
import { plural, print, printJson, write } from "../output/print.js";
import { Work } from "../run/work.js";
import { forEachOf, generatorsOf, nameOf, numbered } from "./report.js";

interface Options extends ExportOptions {
  readonly limit?: number;
  readonly generators?: boolean;
}

interface Answer {
  /** Whether the list has every class. */
  readonly complete: boolean;
  readonly sets: { group: Subject; set: number[]; rows: number[]; generators?: string }[];
}

const HELP = `${MATRIX_HELP}

The rows are the blocks. The elements of each group are the columns, counted from 0, and
each difference set is the first block.

Examples:
  algdes recognise design biplane.txt
  algdes recognise design blocks.txt --blocks --limit 1 --generators
  algdes recognise design biplane.txt --format gap`;

export function addDesignCommand(parent: Command): void {
  const command = parent
    .command("design")
    .description("list the difference sets that develop symmetric designs")
    .argument("<file>", "the incidence matrices")
    .option("--limit <count>", "stop after this many classes for each design", positiveInteger)
    .addOption(
      new Option("--generators", "add each group's generators, as permutations").conflicts([
        "json",
        "format",
      ]),
    )
    .addOption(formatOption("the groups and sets"));
  addCommonOptions(command, HELP).action(run);
}

function answerFor(matrix: IntegerMatrix, options: Options, limits: StopOptions): Answer {
  const sets: Answer["sets"] = [];
  for (const { group, set, rows } of differenceSetsOfDesign(matrix, limits)) {
    const generators = options.generators ? generatorsOf(group) : undefined;
    if (sets.push({ group: foundSubject(group), set, rows, generators }) === options.limit) break;
  }
  return { complete: sets.length !== options.limit, sets: sets.sort(inOrderOfIds) };
}

async function run(file: string, options: Options): Promise<void> {
  const work = new Work(options);
  const matrices = await readMatrices(file);
  const results = work.here((limits) =>
    forEachOf(matrices, "matrix", (matrix) => answerFor(matrix, options, limits)),
  );
  if (options.json) return printJson("design-developments", { results });
  if (!options.format) return print(numbered("Design", results.map(linesOf)));
  const all = results.flatMap(({ sets }) => sets.map(({ group, set }) => ({ group, sets: [set] })));
  return write(formatSets(all, options.format));
}

function linesOf({ complete, sets }: Answer): string[] {
  if (sets.length === 0) return ["No difference set develops the design"];
  const classes = `${plural(sets.length, "class", "classes")} of difference sets`;
  const byName = [...groupBy(sets, ({ group }) => group.id?.join() ?? group).values()];
  return [
    complete ? classes : `At least ${classes}`,
    ...byName.flatMap((same) => [
      `  ${same.length} in ${nameOf(same[0].group)}`,
      ...same.flatMap(({ generators }) => (generators ? `    ${generators}` : [])),
    ]),
  ];
}
