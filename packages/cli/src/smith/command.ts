import type { StopOptions } from "@algebraic-designs/core";
import type { IntegerMatrix, NamedMatrix } from "@algebraic-designs/formats";
import {
  hermiteForm,
  hermiteNormalForm,
  invariantFactors,
  invariantFactorsModulo,
  lllReduction,
  nonzeroInvariantFactors,
  smithNormalForm,
  smithNormalFormModulo,
} from "@algebraic-designs/smith-normal-form";
import { smithFormClaim } from "@algebraic-designs/smith-normal-form/internal";
import { type Command, Option } from "commander";
import { readGraphFile } from "../input/graphs.js";
import { MATRIX_HELP, readMatrices } from "../input/matrices.js";
import { readSettings } from "../input/options.js";
import { addCommonOptions } from "../options/common.js";
import { modulusOf } from "../options/modulus.js";
import { addCertificateOption, type CertificateOptions, certify } from "../output/certificate.js";
import { groupName, matrixLines, printEach, runsOf } from "../output/matrices.js";
import { matrixFormatOption, writeMatrices } from "../output/matrix-files.js";
import { columns, printJson } from "../output/print.js";
import { Work } from "../run/work.js";
import { runSystem, type SystemOptions, sizeOf } from "./system.js";

interface Options extends SystemOptions, CertificateOptions {
  readonly transforms?: boolean;
  readonly inverses?: boolean;
  readonly hermite?: boolean;
  readonly lll?: boolean;
  readonly laplacian?: boolean;
  readonly modulus?: bigint;
}

const MATRICES = {
  form: "Hermite form",
  basis: "Reduced basis",
  transform: "Transform",
  left: "Left transform",
  right: "Right transform",
  leftInverse: "Inverse of the left transform",
  rightInverse: "Inverse of the right transform",
} as const;

/** One matrix's part of the JSON output. */
interface Result extends Partial<Record<keyof typeof MATRICES, bigint[][]>> {
  readonly rows: number;
  readonly columns: number;
  /** The number of nonzero factors, or of nonzero rows of the Hermite form or the basis. */
  readonly rank: number;
  readonly invariantFactors?: readonly bigint[];
}

const FORM_FLAGS = ["transforms", "inverses", "hermite", "lll", "modulus"];

const HELP = `${MATRIX_HELP}

Examples:
  algdes smith matrix.txt
  algdes smith graphs.g6 --laplacian
  algdes smith boundary.sms --modulus 12 --json
  echo "[[2,4],[6,8]]" | algdes smith - --transforms
  algdes smith lattice.csv --hermite
  echo "[[2,3,5],[1,4,0]]" | algdes smith - --solve 8,9 --kernel --reduced
  algdes smith lattice.csv --lll`;

export function addSmithCommand(program: Command): void {
  const command = program
    .command("smith")
    .description("the Smith or Hermite normal form of integer matrices")
    .argument("<file>", "the matrices")
    .addOption(
      new Option(
        "--laplacian",
        "read graphs, and take their Laplacians, for the critical groups",
      ).conflicts(["hex", "blocks"]),
    )
    .option("--transforms", "add the matrices with left · A · right = diagonal")
    .addOption(
      new Option("--inverses", "add their inverses too")
        .implies({ transforms: true })
        .conflicts(["hermite", "modulus"]),
    )
    .option("--hermite", "give the Hermite form by rows instead")
    .addOption(
      new Option("--lll", "give an LLL-reduced basis of the rows instead").conflicts([
        "hermite",
        "inverses",
        "modulus",
      ]),
    )
    .addOption(
      new Option("--modulus <n>", "work over Z/n").argParser(modulusOf).conflicts("hermite"),
    )
    .addOption(
      new Option(
        "--solve <b>",
        "solve A·x = b in integers instead; b is such as 8,9, or a file",
      ).conflicts([...FORM_FLAGS, "format"]),
    )
    .addOption(
      new Option("--kernel", "give a basis of the integer x with A·x = 0 instead").conflicts(
        FORM_FLAGS,
      ),
    )
    .addOption(
      new Option(
        "--reduced",
        "make the kernel or the solution short, or else give short transforms",
      ).conflicts(["lll", "modulus"]),
    )
    .addOption(matrixFormatOption("the form and its transforms, or the kernel"));
  addCertificateOption(command, ["hermite", "lll", "modulus", "solve", "kernel"]);
  addCommonOptions(command, HELP).action(run);
}

async function run(file: string, options: Options): Promise<void> {
  const work = new Work(options);
  const matrices = await (options.laplacian ? laplaciansIn(file) : readMatrices(file));
  if (options.solve !== undefined || options.kernel) return runSystem(matrices, options, work);
  const results = work.here((limits) => matrices.map((matrix) => solve(matrix, options, limits)));
  await printResults(results, options);
  await certify(options, () =>
    work.here(({ signal }) => matrices.map((matrix) => smithFormClaim(matrix, { signal }))),
  );
}

async function printResults(results: readonly Result[], options: Options): Promise<void> {
  if (options.format) {
    const suffix = (i: number): string => (results.length > 1 ? String(i + 1) : "");
    return writeMatrices(
      results.flatMap((result, i) => matricesOf(result, suffix(i))),
      options.format,
    );
  }
  const kind = options.lll ? "lll" : options.hermite ? "hermite" : "smith";
  if (options.json) return printJson(kind, { modulus: options.modulus, results });
  await printEach(results, (result) => linesOf(result, options));
}

async function laplaciansIn(file: string): Promise<IntegerMatrix[]> {
  const { laplacianMatrix } = await import("@algebraic-designs/matrix-equivalence");
  return (await readGraphFile(file, readSettings.from)).map(({ graph }) => laplacianMatrix(graph));
}

function solve(matrix: IntegerMatrix, options: Options, limits: StopOptions): Result {
  const { inverses, modulus, reduced } = options;
  const transforms = options.transforms || reduced;
  const { rows, columns } = sizeOf(matrix);
  if (options.lll) {
    const reduction = lllReduction(matrix, { ...limits, transform: transforms });
    return { rows, columns, rank: reduction.basis.length, ...reduction };
  }
  if (options.hermite) {
    const result = transforms
      ? hermiteNormalForm(matrix, { ...limits, reduced })
      : { form: hermiteForm(matrix, limits) };
    const rank = result.form.filter((row) => row.some(Boolean)).length;
    return { rows, columns, rank, ...result };
  }
  const withFactors = (factors: readonly bigint[]): Result => {
    return { rows, columns, rank: factors.filter(Boolean).length, invariantFactors: factors };
  };
  if (transforms) {
    const { diagonal, ...sides } = modulus
      ? smithNormalFormModulo(matrix, modulus, limits)
      : smithNormalForm(matrix, { ...limits, inverses, reduced });
    return { ...withFactors(diagonal), ...sides };
  }
  if (modulus) return withFactors(invariantFactorsModulo(matrix, modulus, limits));
  // The table only counts the zeros, so it serves a sparse matrix of any stated size.
  return withFactors((options.json ? invariantFactors : nonzeroInvariantFactors)(matrix, limits));
}

function matricesOf(result: Result, suffix: string): NamedMatrix[] {
  const { rows, columns, invariantFactors: factors } = result;
  const entries = factors?.flatMap((x, i) => (x ? [[i, i, x] as const] : []));
  const all = { ...result, ...(entries && { form: { rows, columns, entries } }) };
  return (Object.keys(MATRICES) as (keyof typeof MATRICES)[]).flatMap((key): NamedMatrix[] => {
    const matrix = all[key];
    if (key === "basis" && result.basis?.length === 0) {
      return [{ name: key + suffix, matrix: { rows: 0, columns, entries: [] } }];
    }
    return matrix ? [{ name: key + suffix, matrix }] : [];
  });
}

function* linesOf(result: Result, { modulus, laplacian }: Options): Generator<string> {
  const { rows, rank } = result;
  const facts = [["Size", `${rows} × ${result.columns}${modulus ? ` over Z/${modulus}` : ""}`]];
  if (!modulus) facts.push(["Rank", String(rank)]);
  if (result.invariantFactors) {
    const factors = result.invariantFactors.slice(0, rank);
    const zeros = Math.min(rows, result.columns) - rank;
    const runs = [...runsOf(factors), ...(zeros > 0 ? [[0n, zeros] as const] : [])];
    const list = runs.map(([x, count]) => (count > 1 ? `${x} (${count} times)` : x)).join(", ");
    facts.push(["Invariant factors", list || "none"]);
    const torsion = factors.filter((factor) => factor > 1n);
    if (!modulus) facts.push(["Cokernel", groupName({ torsion, rank: rows - rank })]);
    if (laplacian && !modulus) {
      const order = torsion.reduce((product, factor) => product * factor, 1n);
      facts.push(["Critical group", `${groupName({ torsion, rank: 0 })}, of order ${order}`]);
    }
  }
  yield* columns(facts);
  for (const [key, title] of Object.entries(MATRICES)) {
    const matrix = result[key as keyof typeof MATRICES];
    if (!matrix) continue;
    yield `\n${title}`;
    yield* matrixLines(matrix);
  }
}
