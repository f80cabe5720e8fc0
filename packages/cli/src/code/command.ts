import { designError, isDesignError } from "@algebraic-designs/core";
import { formatMatrices } from "@algebraic-designs/formats";
import {
  codeAutomorphismGroup,
  codeHull,
  type DistanceBounds,
  dualCode,
  findCodeEquivalence,
  isDoublyEven,
  type LinearCode,
  type MinimumDistance,
  minimumDistanceSearch,
  weightEnumeratorSearch,
} from "@algebraic-designs/linear-codes";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  addCommonOptions,
  addSearchOptions,
  positiveInteger,
  SEARCH_OPTIONS,
} from "../options/common.js";
import { type ExportOptions, formatOption } from "../output/export.js";
import { systemOf, writeGroups } from "../output/groups.js";
import { print, printJson, write } from "../output/print.js";
import { Work } from "../run/work.js";
import { readSpan, type SourceOptions } from "./input.js";
import { type Description, descriptionLines, mapText } from "./report.js";

interface Options extends ExportOptions, SourceOptions {
  readonly dual?: boolean;
  readonly distance: boolean;
  readonly weights?: boolean;
  readonly maxHours?: number;
  readonly group?: boolean;
  readonly generators?: boolean;
  readonly equivalent?: string;
}

const HELP = `
The code is the span of the file's rows, which may be dependent; - is standard input. They
are lines of digits, or a matrix in any notation. An entry is a number from 0 to Q - 1, or an
element as GAP, Magma or Sage prints it. In GF(4), 2 is w and 3 is w^2. Coordinates count
from 0. A search for the distance that is stopped prints the bounds that it has proved.

Examples:
  echo '[[1,0,1,1],[0,1,1,2]]' | algdes code - --field 3
  algdes code code.txt --weights --group
  algdes code code.txt --dual --format gap
  algdes code code.txt --checkpoint distance.checkpoint
  algdes weighing-matrices construct 12 | algdes code - --hadamard --field 3
  echo 'IheA@GUAo' | algdes code - --graph`;

function hours(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a positive number of hours.");
}

export function addCodeCommand(program: Command): void {
  const counting = ["weights", ...SEARCH_OPTIONS];
  const options = [
    new Option(
      "--field <q>",
      "the order of the field (default: the one that the file names, or 2)",
    ).argParser(positiveInteger),
    new Option("--check", "the file has a check matrix; take its kernel"),
    new Option("--reduce", "the file has any integers; reduce them modulo the characteristic"),
    new Option("--hadamard", "the file has a Hadamard matrix; take its code").conflicts([
      "reduce",
      "blocks",
    ]),
    new Option("--graph", "the file has a graph; take its adjacency matrix").conflicts([
      "reduce",
      "hadamard",
      "blocks",
      "hex",
    ]),
    new Option("--dual", "take the dual of the code"),
    new Option("--no-distance", "leave out the minimum distance").conflicts(counting),
    new Option("--weights", "count the words of each weight"),
    new Option("--max-hours <hours>", "refuse a count that takes longer on one core (default: 1)")
      .argParser(hours)
      .implies({ weights: true }),
    new Option("--group", "add the order and the orbits of the monomial group"),
    new Option("--generators", "add its generators; with --format, write the group").implies({
      group: true,
    }),
    new Option("--equivalent <file>", "find a monomial map to the code in another file").conflicts([
      ...counting,
      "group",
      "format",
    ]),
    formatOption("a basis, or the group,").conflicts(counting),
  ];
  const command = program
    .command("code")
    .description("the minimum distance, weights and group of a linear code")
    .argument("<file>", "rows that span the code");
  for (const option of options) command.addOption(option);
  addSearchOptions(addCommonOptions(command, HELP)).action(run);
}

async function readCode(path: string, options: Options): Promise<LinearCode> {
  const code = await readSpan(path, options);
  return Boolean(options.check) === Boolean(options.dual) ? code : dualCode(code);
}

async function run(path: string, options: Options): Promise<void> {
  const work = new Work(options);
  const system = options.format && options.group ? systemOf(options.format) : undefined;
  if (path === "-" && options.equivalent === "-")
    throw designError("invalid-input", "standard input can be read once; got - twice");
  const code = await readCode(path, options);
  const { field, length, dimension, basis } = code;
  if (options.equivalent)
    return compare(code, await readCode(options.equivalent, options), options, work);
  const group = (): ReturnType<typeof codeAutomorphismGroup> =>
    work.here((limits) => codeAutomorphismGroup(code, limits));
  if (system) {
    const points =
      field === 2
        ? "The points are the coordinates, counting from 1."
        : `The point ${field - 1}(j - 1) + a is the vector with the one entry a at the coordinate j, counting from 1.`;
    return writeGroups([group()], system, points);
  }
  if (options.format)
    return write(
      formatMatrices([dimension > 0 ? basis : [new Array(length).fill(0)]], options.format),
    );

  const found = await search(code, options, work);
  const { order, orbits, monomials } = options.group
    ? group()
    : ({} as Partial<ReturnType<typeof group>>);
  const description: Description = {
    field,
    length,
    dimension,
    ...found,
    hullDimension: work.here(() => codeHull(code).dimension),
    doublyEven: field === 2 && isDoublyEven(code),
    basis,
    ...(orbits && { automorphismOrder: order, orbits }),
    ...(options.generators && { generators: monomials }),
  };
  return options.json ? printJson("code", description) : print(descriptionLines(description));
}

/** A command runs one search, so the weights give the distance where they are asked for. */
async function search(
  code: LinearCode,
  options: Options,
  work: Work,
): Promise<Pick<Description, "distance" | "word" | "weights">> {
  if (options.weights) {
    const weights = await work.search(weightEnumeratorSearch, {
      code,
      maxHours: options.maxHours ?? 1,
    });
    const distance = weights.findIndex((count, w) => w > 0 && count > 0n);
    return { distance: distance < 0 ? null : distance, weights };
  }
  const isSaved = SEARCH_OPTIONS.some((name) => options[name as keyof Options] !== undefined);
  if (!options.distance || (code.dimension === 0 && !isSaved)) return { distance: null };
  return distanceOf(code, work);
}

async function distanceOf(code: LinearCode, work: Work): Promise<MinimumDistance> {
  let bounds: DistanceBounds | undefined;
  try {
    return await work.search(minimumDistanceSearch, { code }, (better) => {
      bounds = better;
    });
  } catch (error) {
    if (!isDesignError(error, "stopped") || !bounds) throw error;
    const proved = `the distance of the [${code.length},${code.dimension}] code is at least ${bounds.lower} and at most ${bounds.upper}`;
    throw designError("stopped", `${error.message}; ${proved}`, error.details);
  }
}

function compare(from: LinearCode, to: LinearCode, options: Options, work: Work): Promise<void> {
  const outcome = work.here((limits) => findCodeEquivalence(from, to, limits));
  if (outcome.status === "unknown") throw designError("stopped", outcome.reason);
  const transform = outcome.status === "found" ? outcome.value : null;
  if (options.json)
    return printJson("code-equivalence", { equivalent: transform !== null, transform });
  return print(
    outcome.status === "found"
      ? ["Equivalent", mapText(outcome.value, from.field)]
      : [`Not equivalent: ${outcome.reason}`],
  );
}
