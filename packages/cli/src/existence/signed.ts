import { signedDifferenceSetSearch } from "@algebraic-designs/difference-sets";
import { signedDifferenceSetClaim } from "@algebraic-designs/difference-sets/internal";
import { groupToData } from "@algebraic-designs/finite-groups";
import { type Command, InvalidArgumentError } from "commander";
import { headingOf } from "../input/subject.js";
import {
  addCommonOptions,
  addSearchOptions,
  type CommonOptions,
  GROUP_HELP,
  positiveInteger,
} from "../options/common.js";
import { addCertificateOption } from "../output/certificate.js";
import { jsonHeader } from "../output/print.js";
import { beginWithGroup } from "../run/group.js";
import { type Question, settle } from "./report.js";

interface Options extends CommonOptions {
  readonly size: number;
  readonly lambda: number;
}

function integer(text: string): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected an integer.");
}

const HELP = `${GROUP_HELP}

It prints a coefficient 0, 1 or -1 for each element.
If the search is stopped, the answer is unknown, with exit status 3.

Examples:
  algdes signed-difference-sets C19 --size 13 --lambda 2
  algdes signed-difference-sets C42 --size 32 --lambda 4 --json`;

export function addSignedDifferenceSetsCommand(program: Command): void {
  const command = program
    .command("signed-difference-sets")
    .description("find a signed difference set, or show that there is none")
    .argument("<group...>", "the group")
    .requiredOption("--size <k>", "the number of nonzero coefficients", positiveInteger)
    .requiredOption(
      "--lambda <n>",
      "each correlation off the identity; it may be negative",
      integer,
    );
  addSearchOptions(addCommonOptions(addCertificateOption(command), HELP)).action(run);
}

async function run(words: string[], options: Options): Promise<void> {
  const { size, lambda } = options;
  const { work, group, subject } = await beginWithGroup(words, options);
  const problem = { group: groupToData(group), size, lambda };
  const question: Question = {
    header: { ...jsonHeader("signed-difference-set"), group: subject, size, lambda },
    heading: headingOf(subject),
    object: `signed (${group.order},${size},${lambda}) difference set`,
    claim: (solution, stops) => signedDifferenceSetClaim(group, { size, lambda, solution }, stops),
  };
  await settle(work, signedDifferenceSetSearch, problem, question, options);
}
