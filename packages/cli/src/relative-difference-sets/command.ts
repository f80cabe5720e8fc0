import { relativeDifferenceSetSearch } from "@algebraic-designs/difference-sets";
import { relativeDifferenceSetClaim } from "@algebraic-designs/difference-sets/internal";
import { groupToData, subgroup } from "@algebraic-designs/finite-groups";
import type { Command } from "commander";
import { recordLines } from "../existence/report.js";
import { readSet } from "../input/set-text.js";
import { headingOf } from "../input/subject.js";
import {
  addCommonOptions,
  addSearchOptions,
  GROUP_HELP,
  positiveInteger,
} from "../options/common.js";
import { addCertificateOption, type CertificateOptions, certify } from "../output/certificate.js";
import { columns, plural, print, printJson } from "../output/print.js";
import { beginWithGroup } from "../run/group.js";

interface Options extends CertificateOptions {
  readonly forbidden: string;
  readonly size?: number;
  readonly oneBased?: boolean;
}

const HELP = `${GROUP_HELP}

Examples:
  algdes relative-difference-sets Q8 --forbidden a^2
  algdes relative-difference-sets C8 --forbidden 4 --size 3 --json`;

export function addRelativeDifferenceSetsCommand(program: Command): void {
  const command = program
    .command("relative-difference-sets")
    .description("list the relative difference sets of a group up to equivalence")
    .argument("<group...>", "the group")
    .requiredOption(
      "--forbidden <elements>",
      "numbers or words that generate the forbidden subgroup",
    )
    .option(
      "--size <k>",
      "the size of the sets (default: the index of that subgroup)",
      positiveInteger,
    )
    .option("--one-based", "number the elements from 1, as GAP does; JSON stays 0-based");
  addSearchOptions(addCommonOptions(addCertificateOption(command), HELP)).action(run);
}

async function run(words: string[], options: Options): Promise<void> {
  const { work, group, subject } = await beginWithGroup(words, options);
  const forbidden = subgroup(
    group,
    readSet(options.forbidden, group, options.oneBased ?? false).sets[0],
  );
  const [n, m] = [forbidden.length, group.order / forbidden.length];
  const size = options.size ?? m;
  const result = await work.search(relativeDifferenceSetSearch, {
    group: groupToData(group),
    forbidden,
    size,
  });
  const prove = (): Promise<void> =>
    certify(options, () => [
      work.here(({ signal }) => relativeDifferenceSetClaim(group, { forbidden, size }, { signal })),
    ]);
  if (options.json) {
    await printJson("relative-difference-sets", { group: subject, forbidden, size, ...result });
    return prove();
  }
  const base = options.oneBased ? 1 : 0;
  const list = (set: readonly number[]): string => `[${set.map((g) => g + base).join(", ")}]`;
  const [pairs, others] = [size * (size - 1), group.order - n];
  const lambda = pairs % others === 0 ? pairs / others : `${pairs}/${others}`;
  const rows = result.classes.map(({ set, stabiliserOrder }) => [
    String(stabiliserOrder),
    list(set),
  ]);
  const heading = ["Stabiliser", `Smallest set, with the identity as ${base}`];
  await print([
    ...headingOf(subject),
    `${plural(rows.length, "class", "classes")} of (${m},${n},${size},${lambda}) difference sets relative to ${list(forbidden)}`,
    ...(rows.length > 0 ? columns([heading, ...rows], [0]) : recordLines(result.search)),
  ]);
  await prove();
}
