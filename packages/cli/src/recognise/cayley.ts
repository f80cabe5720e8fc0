import { findCayleyStructure } from "@algebraic-designs/difference-sets";
import { graphFormats } from "@algebraic-designs/formats/internal";
import { type Command, Option } from "commander";
import { readGraphFile } from "../input/graphs.js";
import { fromOption } from "../input/options.js";
import { foundSubject } from "../input/subject.js";
import { addCommonOptions, type CommonOptions } from "../options/common.js";
import { columns, print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";
import { forEachOf, generatorsOf, nameOf, numbered, requireAnswer } from "./report.js";

interface Options extends CommonOptions {
  readonly generators?: boolean;
  readonly from?: Parameters<typeof readGraphFile>[1];
}

const HELP = `
The file is read as "algdes graph" reads it. The elements of the group are the vertices,
and the first vertex is the identity.

Examples:
  echo 'IheA@GUAo' | algdes recognise cayley -
  algdes recognise cayley graphs.g6 --generators`;

export function addCayleyCommand(parent: Command): void {
  const command = parent
    .command("cayley")
    .description("decide whether graphs are Cayley graphs")
    .argument("<graphs>", "the file of graphs")
    .addOption(
      new Option("--generators", "add the group's generators, as permutations").conflicts("json"),
    )
    .addOption(fromOption(graphFormats()));
  addCommonOptions(command, HELP).action(run);
}

async function run(file: string, options: Options): Promise<void> {
  const work = new Work(options);
  const graphs = await readGraphFile(file, options.from);
  const answers = work.here((limits) =>
    forEachOf(graphs, "graph", ({ graph, names }) => {
      const outcome = requireAnswer(findCayleyStructure(graph, limits));
      if (outcome.status !== "found") {
        const { reason } = outcome;
        return { json: { cayley: false, reason }, lines: [`Not a Cayley graph: ${reason}`] };
      }
      const { group, connectionSet } = outcome.value;
      const subject = foundSubject(group);
      const name = (vertex: number): string => String(names?.[vertex] ?? vertex);
      const facts = [["Connection set", `{${connectionSet.map(name)}}`]];
      if (options.generators) facts.push(["Generators", generatorsOf(group, name)]);
      return {
        json: { cayley: true, group: subject, connectionSet, names },
        lines: [`A Cayley graph of ${nameOf(subject)}`, ...columns(facts)],
      };
    }),
  );
  if (options.json)
    return printJson("cayley-structures", { results: answers.map(({ json }) => json) });
  return print(
    numbered(
      "Graph",
      answers.map(({ lines }) => lines),
    ),
  );
}
