import { designError, isDesignError, type StopOptions } from "@algebraic-designs/core";
import { ascending, range } from "@algebraic-designs/core/internal";
import {
  automorphismGroup,
  centre,
  chiefSeries,
  conjugacyClasses,
  derivedSubgroup,
  elementOrder,
  type FiniteGroup,
  frattiniSubgroup,
  isAbelian,
  type ParsedPermutationGroup,
} from "@algebraic-designs/finite-groups";
import {
  LARGE_HINT,
  MAX_ABELIAN_ORDER,
  MAX_ORDER,
  requireOrderWithinLimit,
} from "@algebraic-designs/finite-groups/internal";
import { formatSets } from "@algebraic-designs/formats";
import { SYSTEMS } from "@algebraic-designs/formats/internal";
import { type Command, Option } from "commander";
import { textOf } from "../input/files.js";
import { type GivenGroup, headingOf, readSubject } from "../input/subject.js";
import { addCommonOptions, GROUP_HELP } from "../options/common.js";
import { addPictureOption, draw } from "../output/export.js";
import { systemOf, writeGroups } from "../output/groups.js";
import { type MatrixOptions, matrixFormatOption, writeMatrices } from "../output/matrix-files.js";
import { columns, print, printJson, write } from "../output/print.js";
import { Work } from "../run/work.js";
import { printAbelianisation } from "./abelianisation.js";
import {
  describePermutations,
  printPermutations,
  readPermutations,
  savedPermutations,
} from "./permutations.js";

interface Options extends MatrixOptions {
  readonly picture?: string;
  readonly abelianisation?: boolean;
  readonly elements?: boolean;
  readonly generators?: boolean;
  readonly permutations?: boolean;
}

/** The JSON output, after its header and group. Subgroups are lists of elements. */
interface Description {
  readonly abelian: boolean;
  readonly generators: readonly number[];
  readonly labels: readonly string[];
  readonly elementOrders: readonly number[];
  readonly conjugacyClasses: readonly number[][];
  readonly centre: readonly number[];
  readonly derivedSubgroup: readonly number[];
  readonly frattiniSubgroup: readonly number[];
  readonly chiefSeries: readonly number[][];
  readonly automorphismOrder: string;
}

const HELP = `${GROUP_HELP}

A group of order above 4096 is described as a permutation group, on at most 8192 points.

Examples:
  algdes group "SmallGroup(16,9)"
  algdes group "C4 x C2^2" --elements
  algdes group "<a,b | a^2, b^3, (ab)^5>" --json
  algdes group "<a,b | a^2 = b^3>" --abelianisation
  algdes group M24
  algdes group "PSL(2,7)" --permutations
  algdes group table.csv --format gap
  algdes group Q8 --generators --format magma
  algdes group S4 --picture s4.png`;

export function addGroupCommand(program: Command): void {
  const command = program
    .command("group")
    .description("describe a finite group")
    .argument("<group...>", "the group")
    .option("--elements", "list the elements with their numbers")
    .addOption(
      new Option(
        "--generators",
        "with --format, write generators of the automorphism group",
      ).conflicts(["elements", "json"]),
    )
    .addOption(
      new Option(
        "--abelianisation",
        "print only G/G'; a presented group may be infinite",
      ).conflicts(["elements", "generators", "format", "picture"]),
    )
    .addOption(
      new Option(
        "--permutations",
        "describe it as a permutation group, whatever its order",
      ).conflicts(["elements", "generators", "abelianisation", "picture"]),
    )
    .addOption(matrixFormatOption("the group, or its table,").conflicts("elements"));
  addCommonOptions(command, HELP);
  addPictureOption(command, "the multiplication table").action(run);
}

async function run(words: string[], options: Options): Promise<void> {
  if (options.abelianisation) return printAbelianisation(words, options);
  const system = options.generators && systemOf(options.format);
  const text = await textOf(words.join(" "));
  const work = new Work(options);
  const read = work.here((limits) => readEither(text, options, limits));
  if (!("subject" in read)) {
    const system = SYSTEMS.find((name) => name === options.format);
    if (system) return writeGroups([read], system, "Each point is one more than in --json.");
    return printPermutations(
      work.here((limits) => describePermutations(read, limits)),
      options.json,
    );
  }
  const { group, subject } = read;
  await draw(options, `The multiplication table of ${subject.name}`, () => tableOf(group));
  if (system) {
    const automorphisms = work.here((limits) => automorphismGroup(group, limits));
    return writeGroups(
      [automorphisms],
      system,
      "The points are the elements of the group, counting from 1.",
    );
  }
  const { format } = options;
  if (format === "csv" || format === "latex" || format === "matrix-market" || format === "npy") {
    return writeMatrices([{ name: "table", matrix: tableOf(group) }], format);
  }
  if (format) return write(formatSets([{ group: subject, sets: [] }], format));
  const description = work.here((limits) => describe(group, limits));
  if (options.json) return printJson("group", { group: subject, ...description });
  const elements = options.elements ? ["", ...elementLines(description)] : [];
  await print([...headingOf(subject), "", ...summaryLines(description), ...elements]);
}

/** A group with a table if it can have one, and else a permutation group if the flags allow that. */
function readEither(
  text: string,
  options: Options,
  limits: StopOptions,
): GivenGroup | ParsedPermutationGroup {
  const { format, elements, generators, picture } = options;
  const needsTable =
    elements || generators || picture || (format && !SYSTEMS.some((name) => name === format));
  if (options.permutations && needsTable) {
    throw designError(
      "invalid-input",
      `--permutations takes --format gap, sage or magma; got ${format}`,
    );
  }
  if (options.permutations) return readPermutations(text, limits);
  const saved = !needsTable && savedPermutations(text, limits);
  if (saved) return saved;
  try {
    const given = readSubject(text, limits);
    requireOrderWithinLimit(given.group.order, given.group.name);
    return given;
  } catch (error) {
    const limit = isDesignError(error, "limit-exceeded") && error.details.limit;
    if (limit !== MAX_ORDER && limit !== MAX_ABELIAN_ORDER) throw error;
    if (!needsTable && !/^\s*\{\s*"format"|^groups :?= /m.test(text))
      return readPermutations(text, limits);
    const message = (error as Error).message.replace(`. ${LARGE_HINT}`, "");
    throw designError("limit-exceeded", message, { limit });
  }
}

function tableOf(group: FiniteGroup): number[][] {
  const elements = range(group.order);
  return elements.map((a) => elements.map((b) => group.multiply(a, b)));
}

function describe(group: FiniteGroup, limits: StopOptions): Description {
  const elements = range(group.order);
  return {
    abelian: isAbelian(group),
    generators: group.generators,
    labels: elements.map((a) => group.label(a)),
    elementOrders: elements.map((a) => elementOrder(group, a)),
    conjugacyClasses: conjugacyClasses(group),
    centre: centre(group),
    derivedSubgroup: derivedSubgroup(group),
    frattiniSubgroup: frattiniSubgroup(group),
    chiefSeries: chiefSeries(group),
    automorphismOrder: String(automorphismGroup(group, limits).order),
  };
}

function summaryLines(group: Description): string[] {
  const orders = [...new Set(group.elementOrders)].sort(ascending);
  const counts = orders.map(
    (n) => `${group.elementOrders.filter((order) => order === n).length} of order ${n}`,
  );
  return columns([
    ["Abelian", group.abelian ? "yes" : "no"],
    ["Generators", group.generators.map((a) => group.labels[a]).join(", ") || "none"],
    ["Elements", counts.join(", ")],
    ["Conjugacy classes", String(group.conjugacyClasses.length)],
    ["Centre", `order ${group.centre.length}`],
    ["Derived subgroup", `order ${group.derivedSubgroup.length}`],
    ["Frattini subgroup", `order ${group.frattiniSubgroup.length}`],
    ["Chief series", group.chiefSeries.map((N) => N.length).join(" > ")],
    ["Automorphisms", group.automorphismOrder],
  ]);
}

function elementLines({ labels, elementOrders }: Description): string[] {
  const rows = labels.map((label, a) => [String(a), String(elementOrders[a]), label]);
  return columns([["Element", "Order", "Label"], ...rows], [0, 1]);
}
