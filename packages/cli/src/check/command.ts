import { checkCertificate } from "@algebraic-designs/certificates";
import { designError, isDesignError } from "@algebraic-designs/core";
import { type Command, CommanderError } from "commander";
import { readInput } from "../input/files.js";
import { addCommonOptions, type CommonOptions } from "../options/common.js";
import { print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";
import { identifyGroups } from "./groups.js";

const HELP = `
--certificate FILE writes one, in difference-sets and its relatives, smith and homology.
The exit status is 0 if it is valid, 4 if its proof fails, and 2 if it is cut short or malformed.

Examples:
  algdes difference-sets --order 36 --certificate proof.json
  algdes check proof.json`;

/** The exit status of a proof that fails. */
const INVALID = 4;

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("check a certificate, and say what it proves")
    .argument("<file>", "the certificate");
  addCommonOptions(command, HELP).action(run);
}

async function run(file: string, options: CommonOptions): Promise<void> {
  const work = new Work(options);
  const text = new TextDecoder().decode(await readInput(file));
  const verdict = work.here(({ signal }) => {
    try {
      return checkCertificate(text, { signal });
    } catch (error) {
      if (!isDesignError(error, "invalid-input")) throw error;
      throw designError(error.code, `${file === "-" ? "standard input" : file}: ${error.message}`);
    }
  });
  if (!verdict.valid) {
    await (options.json
      ? printJson("verdict", verdict)
      : print([`Invalid at ${verdict.step}: ${verdict.reason}.`]));
    throw new CommanderError(INVALID, "algdes.invalid", "");
  }
  const identified = await identifyGroups(text, work);
  if (options.json) return printJson("verdict", { ...verdict, identified });
  const { statements, reliesOn } = verdict;
  await print([
    "Valid. The certificate proves this:",
    ...statements.map((sentence) => `- ${sentence}`),
    ...(reliesOn.length > 0 ? ["It relies on:", ...reliesOn.map((fact) => `- ${fact}`)] : []),
    ...(identified.length > 0
      ? [
          `Outside the check, the library identifies its groups as ${identified.map((id) => `SmallGroup(${id})`).join(", ")}.`,
        ]
      : []),
  ]);
}
