import { designError, type StopOptions } from "@algebraic-designs/core";
import {
  canonicalForm,
  findHadamardEquivalence,
  matrixAutomorphismGroup,
  type SignedPermutation,
  type Transform,
} from "@algebraic-designs/matrix-equivalence";
import { minimalForm } from "@algebraic-designs/weighing-matrices";
import { type Command, Option } from "commander";
import { MATRIX_HELP } from "../input/matrices.js";
import { addCommonOptions } from "../options/common.js";
import { type Factors, factorsOf, factorsOption, factorsText } from "../output/factors.js";
import { systemOf, writeGroups } from "../output/groups.js";
import { matrixLines } from "../output/matrices.js";
import { type MatrixOptions, matrixFormatOption, writeMatrices } from "../output/matrix-files.js";
import { onLines, pointsOfMatrix } from "../output/matrix-groups.js";
import { note, print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";
import { binaryOption, matricesIn, type Rows } from "./shared.js";

interface Options extends MatrixOptions {
  readonly binary?: boolean;
  readonly blocks?: boolean;
  readonly transpose?: boolean;
  readonly signs: boolean;
  readonly minimal?: boolean;
  readonly generators?: boolean;
  readonly factors?: boolean;
}

interface Form {
  readonly matrix: Rows;
  readonly transform: Transform;
  readonly automorphismOrder: bigint;
  readonly generators?: Transform[];
  readonly compositionFactors?: Factors;
}

const signsOption = (): Option =>
  new Option("--no-signs", "only permute rows and columns, as for the isomorphism of designs");

const MOVES_HELP = `
In a signed permutation, 2→-0 says that line 2 is negated and becomes line 0.`;

const EQUIVALENT_HELP = `${MATRIX_HELP}
${MOVES_HELP}

Examples:
  algdes weighing-matrices equivalent a.txt b.txt --transpose
  echo "[[[3,4],[4,-3]], [[4,3],[-3,4]]]" | algdes weighing-matrices equivalent -`;

export function addEquivalent(parent: Command): void {
  const command = parent
    .command("equivalent")
    .description("find signed permutations that take one integer matrix to another")
    .argument("<file...>", "two matrices, in one file or two")
    .option("--transpose", "allow the first matrix to be transposed")
    .addOption(signsOption())
    .addOption(binaryOption());
  addCommonOptions(command, EQUIVALENT_HELP).action(equivalent);
}

const CANONICAL_HELP = `${MATRIX_HELP}
${MOVES_HELP}

Examples:
  algdes weighing-matrices canonical matrices.txt --json
  algdes weighing-matrices canonical designs.txt --no-signs
  algdes weighing-matrices canonical designs.txt --no-signs --generators --format gap
  algdes weighing-matrices construct 12 | algdes weighing-matrices canonical - --generators --factors`;

export function addCanonical(parent: Command): void {
  const command = parent
    .command("canonical")
    .description("the canonical form and automorphism group of integer matrices")
    .argument("<file>", "the matrices")
    .option("--minimal", "give the least matrix of the class, as classify does; this is slower")
    .option("--generators", "add generators of the automorphism group")
    .addOption(factorsOption())
    .addOption(signsOption().conflicts("minimal"))
    .addOption(matrixFormatOption("the forms, or with --generators the groups,"))
    .addOption(binaryOption());
  addCommonOptions(command, CANONICAL_HELP).action(canonical);
}

/** `undefined` says that there is none, so a stop has to be an error. */
function transformBetween(
  ...args: Parameters<typeof findHadamardEquivalence>
): Transform | undefined {
  const outcome = findHadamardEquivalence(...args);
  if (outcome.status === "unknown") throw designError("stopped", outcome.reason);
  return outcome.status === "found" ? outcome.value : undefined;
}

function printDocument(kind: string, { signs }: Options, body: object): Promise<void> {
  return printJson(kind, { ...(!signs && { signs }), ...body });
}

function looksLikeGraph(matrix: Rows): boolean {
  const isSquare = matrix.length > 1 && matrix[0].length === matrix.length;
  return (
    isSquare &&
    matrix.every((row, i) => row.every((x, j) => (x === 0 || x === 1) && x === matrix[j][i]))
  );
}

/** Two graphs that are not isomorphic can have one design, as the rook's graph and Shrikhande's do. */
function noteGraphs({ blocks }: Options): void {
  if (blocks) return;
  note(
    "square, symmetric matrices of 0 and 1 are compared as designs here, with rows and columns moved separately; for graphs, use algdes graph",
  );
}

async function equivalent(files: string[], options: Options): Promise<void> {
  // One file after the other, so that the notes on what was read come in order.
  const lists: (() => Rows)[][] = [];
  for (const file of files) lists.push(await matricesIn(file, options.binary));
  const matrices = lists.flat();
  if (matrices.length !== 2 || files.filter((file) => file === "-").length > 1) {
    const given = matrices.length === 2 ? "standard input twice" : matrices.length;
    throw designError("invalid-input", `expected two matrices; got ${given}`);
  }
  const { transpose, signs } = options;
  const transform = new Work(options).here((limits) => {
    const [from, to] = matrices.map((read) => read());
    if (looksLikeGraph(from) && looksLikeGraph(to)) noteGraphs(options);
    return transformBetween(from, to, { ...limits, transpose, signs });
  });
  if (options.json) {
    const answer = { equivalent: transform !== undefined, transform: transform ?? null };
    return printDocument("hadamard-equivalence", options, answer);
  }
  if (!transform) return print([`Not equivalent${transpose ? ", even after transposing" : ""}`]);
  return print([
    `Equivalent${transform.transpose ? ", after transposing the first" : ""}`,
    ...movesOf(transform),
  ]);
}

async function canonical(file: string, options: Options): Promise<void> {
  const system = options.generators && options.format && systemOf(options.format);
  const matrices = await matricesIn(file, options.binary);
  const work = new Work(options);
  let graphs = 0;
  const results = work.here((limits) =>
    matrices.map((read) => {
      const matrix = read();
      if (looksLikeGraph(matrix) && graphs++ === 0) noteGraphs(options);
      return formOf(matrix, options, limits);
    }),
  );
  if (system) {
    const groups = results.map(({ matrix, generators = [] }) => onLines(matrix, generators));
    return writeGroups(groups, system, pointsOfMatrix(options.signs));
  }
  if (options.json) {
    const form = options.minimal ? "minimal" : "canonical";
    return printDocument("canonical-matrices", options, { form, results });
  }
  if (!options.format) return print(formLines(results));
  return writeMatrices(
    results.map(({ matrix }) => matrix),
    options.format,
  );
}

function formOf(matrix: Rows, options: Options, limits: StopOptions): Form {
  const settings = { ...limits, signs: options.signs };
  const form = canonicalForm(matrix, settings);
  const minimum = options.minimal ? minimalForm(matrix, limits) : undefined;
  const group =
    (options.generators || options.factors) && matrixAutomorphismGroup(matrix, settings);
  return {
    ...form,
    ...(minimum && {
      matrix: minimum,
      transform: transformBetween(matrix, minimum, limits),
    }),
    ...(group && options.generators && { generators: group.generators }),
    ...(group && options.factors && { compositionFactors: factorsOf(group, limits) }),
  };
}

function* formLines(forms: readonly Form[]): Generator<string> {
  const firsts = new Map<string, number>();
  for (const [
    i,
    { matrix, automorphismOrder, generators = [], compositionFactors },
  ] of forms.entries()) {
    const key = matrix.join(";");
    const first = firsts.get(key) ?? i;
    firsts.set(key, first);
    const repeat = first < i ? `, equivalent to matrix ${first + 1}` : "";
    if (i > 0) yield "";
    yield `# ${forms.length > 1 ? `Matrix ${i + 1}: ` : ""}${automorphismOrder} automorphisms${repeat}`;
    if (compositionFactors) yield `# Composition factors: ${factorsText(compositionFactors)}`;
    for (const [g, generator] of generators.entries()) {
      yield `# Generator ${g + 1} of the given matrix's group`;
      for (const line of movesOf(generator)) yield `#   ${line}`;
    }
    yield* matrixLines(matrix);
  }
}

function movesOf({ rows, columns }: Transform): string[] {
  const moves = ({ permutation, signs }: SignedPermutation): string =>
    permutation.map((to, from) => `${from}→${signs[from] < 0 ? "-" : ""}${to}`).join(" ");
  return [`Rows     ${moves(rows)}`, `Columns  ${moves(columns)}`];
}
