import { circulantWeighingMatrixSearch } from "@algebraic-designs/difference-sets";
import { circulantWeighingClaim } from "@algebraic-designs/difference-sets/internal";
import type { Command } from "commander";
import {
  addCommonOptions,
  addSearchOptions,
  type CommonOptions,
  positiveInteger,
} from "../options/common.js";
import { addCertificateOption } from "../output/certificate.js";
import { jsonHeader } from "../output/print.js";
import { Work } from "../run/work.js";
import { type Question, settle } from "./report.js";

const HELP = `
It prints the first row. A matrix is proper if it is not a smaller one spread out.
If the search is stopped, the answer is unknown, with exit status 3.

Examples:
  algdes circulant-weighing 26 9
  algdes circulant-weighing 135 25 --json`;

export function addCirculantWeighingCommand(program: Command): void {
  const command = program
    .command("circulant-weighing")
    .description("find a proper circulant weighing matrix, or show that there is none")
    .argument("<order>", "the number of rows", positiveInteger)
    .argument("<weight>", "the number of nonzero entries in a row", positiveInteger);
  addSearchOptions(addCommonOptions(addCertificateOption(command), HELP)).action(run);
}

function run(order: number, weight: number, options: CommonOptions): Promise<void> {
  const problem = { order, weight };
  const header = { ...jsonHeader("circulant-weighing"), ...problem };
  const question: Question = {
    header,
    heading: [],
    object: `proper CW(${order},${weight})`,
    claim: (solution, stops) => circulantWeighingClaim({ ...problem, solution }, stops),
  };
  return settle(new Work(options), circulantWeighingMatrixSearch, problem, question, options);
}
