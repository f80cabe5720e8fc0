import {
  type CocyclicGroup,
  type CocyclicStructure,
  cocycleMatrix,
  cocyclicGroups,
  findCocyclicStructure,
} from "@algebraic-designs/cocycles";
import type { StopOptions } from "@algebraic-designs/core";
import { type Command, Option } from "commander";
import { MATRIX_HELP } from "../input/matrices.js";
import { foundSubject, inOrderOfIds, type Subject } from "../input/subject.js";
import { addCommonOptions, type CommonOptions } from "../options/common.js";
import { columns, plural, print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";
import { binaryOption, matricesIn, type Rows } from "../weighing-matrices/shared.js";
import { forEachOf, nameOf, numbered, requireAnswer } from "./report.js";

interface Options extends CommonOptions {
  readonly groups?: boolean;
  readonly summary?: boolean;
  readonly binary?: boolean;
}

type Structure = Omit<CocyclicStructure & Partial<CocyclicGroup>, "group"> & {
  readonly group: Subject;
};

const HELP = `${MATRIX_HELP}

With --json, each answer has the group, the matrix of the cocycle and the equivalence.

Examples:
  algdes weighing-matrices construct 12 | algdes recognise cocyclic - --groups
  algdes recognise cocyclic h28.txt --summary`;

export function addCocyclicCommand(parent: Command): void {
  const command = parent
    .command("cocyclic")
    .description("decide whether Hadamard matrices are cocyclic")
    .argument("<file>", "the matrices")
    .option("--groups", "list every group, with its number of cocycles")
    .addOption(
      new Option("--summary", "print only how many are cocyclic").conflicts(["json", "groups"]),
    )
    .addOption(binaryOption());
  addCommonOptions(command, HELP).action(run);
}

function structuresOf(matrix: Rows, all: boolean | undefined, limits: StopOptions): Structure[] {
  const first = all ? undefined : requireAnswer(findCocyclicStructure(matrix, limits));
  const found = first
    ? first.status === "found"
      ? [first.value]
      : []
    : cocyclicGroups(matrix, limits);
  return found.map((one) => ({ ...one, group: foundSubject(one.group) })).sort(inOrderOfIds);
}

async function run(file: string, options: Options): Promise<void> {
  const work = new Work(options);
  const matrices = await matricesIn(file, options.binary);
  const results = work.here((limits) =>
    forEachOf(matrices, "matrix", (read) => structuresOf(read(), options.groups, limits)),
  );
  if (options.json) {
    const plain = ({ cocycle, ...rest }: Structure): object => ({
      ...rest,
      matrix: cocycleMatrix(cocycle),
    });
    return printJson("cocyclic-structures", {
      results: results.map((found) => ({
        cocyclic: found.length > 0,
        structures: found.map(plain),
      })),
    });
  }
  if (!options.summary) await print(numbered("Matrix", results.map(linesOf)));
  const count = results.filter(({ length }) => length > 0).length;
  if (options.summary || results.length > 1) {
    await print([
      `${count} of ${plural(results.length, "matrix", "matrices")} ${count === 1 ? "is" : "are"} cocyclic`,
    ]);
  }
}

function linesOf(found: readonly Structure[]): string[] {
  if (found.length === 0) return ["Not cocyclic"];
  if (found[0].count === undefined) return [`Cocyclic over ${nameOf(found[0].group)}`];
  const rows = found.map(({ group, classes, count }) => [
    group.name,
    `${classes}`,
    `${count}`,
    group.structure ?? "",
  ]);
  return [
    `Cocyclic over ${plural(found.length, "group")}`,
    ...columns([["Group", "Classes", "Cocycles", "Structure"], ...rows], [1, 2]),
  ];
}
