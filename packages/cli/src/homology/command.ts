import { designError, isDesignError, type StopOptions } from "@algebraic-designs/core";
import type { IntegerMatrix } from "@algebraic-designs/formats";
import { looksLikeFacets } from "@algebraic-designs/formats/internal";
import {
  type AbelianGroup,
  type Chain,
  homology,
  homologyGroups,
  type SimplicialChain,
  simplicialCycles,
  simplicialHomology,
} from "@algebraic-designs/smith-normal-form";
import {
  homologyClaim,
  simplicialHomologyClaim,
} from "@algebraic-designs/smith-normal-form/internal";
import { type Command, Option } from "commander";
import { MATRIX_HELP, readFacetList, readMatrices } from "../input/matrices.js";
import { addCommonOptions } from "../options/common.js";
import { modulusOf } from "../options/modulus.js";
import { addCertificateOption, type CertificateOptions, certify } from "../output/certificate.js";
import { groupName } from "../output/matrices.js";
import { note, print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";

interface Options extends CertificateOptions {
  readonly cells: "columns" | "rows";
  readonly cycles?: boolean;
  readonly facets?: boolean;
  readonly modulus?: bigint;
}

type Group = AbelianGroup & { readonly cycles?: readonly (Chain | SimplicialChain)[] };

/** The groups, and what makes the claim for a certificate. */
type Answer = [groups: Group[], claim: (stops: StopOptions) => object];

const HELP = `${MATRIX_HELP}

With --facets, the file has a facet on each line, or a list of lists in brackets.
Vertices are numbers or names.

Examples:
  echo "[[1,2],[2,3],[1,3]]" | algdes homology --facets -     # a circle
  echo "[[[0,0]], [[2],[0]]]" | algdes homology - --cycles    # the Klein bottle
  algdes homology --facets surface.txt --modulus 2 --cycles
  algdes homology d1.sms d2.sms d3.sms --cells rows --json`;

export function addHomologyCommand(program: Command): void {
  const command = program
    .command("homology")
    .description("the homology of a chain complex or a simplicial complex")
    .argument("<files...>", "the boundary maps d1, d2, …, in one file or several")
    .addOption(
      new Option("--facets", "read the facets of a simplicial complex instead").conflicts("cells"),
    )
    .option("--cycles", "add cycles that generate each group")
    .option("--modulus <n>", "take coefficients in Z/n", modulusOf)
    .addOption(
      new Option("--cells <where>", "where a matrix holds the boundary of each cell")
        .choices(["columns", "rows"])
        .default("columns"),
    );
  addCommonOptions(addCertificateOption(command, ["modulus"]), HELP).action(run);
}

const FACETS_HINT = "if these are the facets of a simplicial complex, add --facets";

async function fromFacets(files: string[], options: Options, work: Work): Promise<Answer> {
  if (files.length > 1) {
    throw designError("invalid-input", `--facets takes one file; got ${files.length}`);
  }
  const facets = await readFacetList(files[0]);
  const compute = options.cycles ? simplicialCycles : simplicialHomology;
  const groups = work.here((limits) => compute(facets, { ...limits, modulus: options.modulus }));
  return [groups, (stops) => simplicialHomologyClaim(facets, stops)];
}

async function fromMaps(files: string[], options: Options, work: Work): Promise<Answer> {
  let maps: IntegerMatrix[] = [];
  for (const file of files) {
    const matrices = await readMatrices(file).catch((error: unknown) => {
      // Facets of several sizes, or with named vertices, are no matrix.
      if (
        files.length > 1 ||
        !isDesignError(error, "invalid-input") ||
        !/\bline \d/.test(error.message)
      )
        throw error;
      throw designError(error.code, `${error.message}; ${FACETS_HINT}`, error.details);
    });
    maps = maps.concat(matrices);
  }
  if (maps.length === 1 && looksLikeFacets(maps[0])) {
    note(`read as the boundary map d1; ${FACETS_HINT}`);
  }
  const compute = options.cycles ? homology : homologyGroups;
  const { cells, modulus } = options;
  const groups = work.here((limits) => compute(maps, { ...limits, cells, modulus }));
  return [groups, (stops) => homologyClaim(maps, { ...stops, cells })];
}

async function run(files: string[], options: Options): Promise<void> {
  const work = new Work(options);
  const [groups, claim] = await (options.facets
    ? fromFacets(files, options, work)
    : fromMaps(files, options, work));
  const { json, modulus } = options;
  await (json ? printJson("homology", { modulus, groups }) : print(linesOf(groups)));
  await certify(options, () => [work.here(({ signal }) => claim({ signal }))]);
}

/** A name that could be taken for a number, or for punctuation, is quoted. */
const vertexText = (vertex: number | bigint | string): string =>
  typeof vertex === "string" && !/^\p{L}[\p{L}\p{N}_]*$/u.test(vertex)
    ? JSON.stringify(vertex)
    : String(vertex);

/** Such as `e0 - 2 e5`, where cells count from 0, or `[1,2] - [1,3]` for faces. */
function chainText(chain: Chain | SimplicialChain): string {
  const terms = chain.map(([cell, coefficient]) => {
    const size = coefficient < 0n ? -coefficient : coefficient;
    const name = typeof cell === "number" ? `e${cell}` : `[${cell.map(vertexText)}]`;
    return `${coefficient < 0n ? "-" : "+"} ${size > 1n ? `${size} ` : ""}${name}`;
  });
  return terms.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
}

function* linesOf(groups: readonly Group[]): Generator<string> {
  for (const [degree, group] of groups.entries()) {
    yield `H${degree} = ${groupName(group)}`;
    for (const [i, chain] of (group.cycles ?? []).entries()) {
      yield `  ${i < group.torsion.length ? `Z/${group.torsion[i]}` : "Z"}: ${chainText(chain)}`;
    }
  }
}
