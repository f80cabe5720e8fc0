import { designError, type StopOptions } from "@algebraic-designs/core";
import { formatGraphs, type Graph, type NamedGraph } from "@algebraic-designs/formats";
import { GRAPH_NOTATIONS, graphFormats, SYSTEMS } from "@algebraic-designs/formats/internal";
import {
  canonicalGraph,
  findGraphIsomorphism,
  graphAutomorphismGroup,
  graphClasses,
  stronglyRegularParameters,
} from "@algebraic-designs/matrix-equivalence";
import { type Command, InvalidArgumentError, Option } from "commander";
import { readGraphFile } from "../input/graphs.js";
import { fromOption } from "../input/options.js";
import { addCommonOptions, type CommonOptions } from "../options/common.js";
import { type Factors, factorsOf, factorsOption } from "../output/factors.js";
import { systemOf, writeGroups } from "../output/groups.js";
import { plural, print, printJson, write } from "../output/print.js";
import { Work } from "../run/work.js";
import { classLines, type Description, descriptionLines, isomorphismLines } from "./report.js";

interface Options extends CommonOptions {
  readonly classes?: boolean;
  readonly summary?: boolean;
  readonly isomorphic?: boolean;
  readonly canonical?: boolean;
  readonly generators?: boolean;
  readonly factors?: boolean;
  readonly colours?: number[];
  readonly format?: string;
  readonly from?: Parameters<typeof readGraphFile>[1];
}

const HELP = `
A file holds one graph or several: in graph6, sparse6, digraph6 or DIMACS, as lists of
edges, or as adjacency matrices in any notation for matrices. It may be gzipped, and - is
standard input. Text keeps a file's own names for the vertices, and JSON counts from 0.

Examples:
  echo 'IheA@GUAo' | algdes graph -
  echo 'IheA@GUAo' | algdes graph - --factors
  algdes graph graphs.g6 --classes --summary
  algdes graph graphs.g6 --classes --canonical --format graph6
  algdes graph a.txt b.txt --isomorphic
  algdes graph arcs.txt --from arcs --json
  echo 'IheA@GUAo' | algdes graph - --generators --format gap`;

function coloursOf(text: string): number[] {
  if (/^\s*-?\d{1,15}(?:[\s,]+-?\d{1,15})*\s*$/.test(text))
    return text
      .trim()
      .split(/[\s,]+/)
      .map(Number);
  throw new InvalidArgumentError("Expected an integer for each vertex, such as 0,0,1.");
}

export function addGraphCommand(program: Command): void {
  const command = program
    .command("graph")
    .description("automorphisms, canonical forms and isomorphism classes of graphs")
    .argument("<file...>", "the graphs")
    .option("--classes", "sort the graphs into isomorphism classes")
    .addOption(
      new Option("--summary", "print only the numbers of classes and graphs")
        .implies({ classes: true })
        .conflicts(["json", "format", "canonical", "generators"]),
    )
    .addOption(
      new Option("--isomorphic", "find an isomorphism between two graphs").conflicts([
        "classes",
        "summary",
        "canonical",
        "generators",
        "format",
      ]),
    )
    .option("--canonical", "add the canonical form; with --format, write it in place of the graph")
    .option("--generators", "add generators of the automorphism group")
    .addOption(factorsOption().conflicts(["summary", "isomorphic"]))
    .option("--colours <list>", "a colour for each vertex, such as 0,0,1", coloursOf)
    .addOption(
      new Option("--format <name>", "write the graphs, or their groups, for another program")
        .choices([...GRAPH_NOTATIONS, ...SYSTEMS])
        .conflicts("json"),
    )
    .addOption(fromOption(graphFormats()));
  addCommonOptions(command, HELP).action(run);
}

async function run(files: string[], options: Options): Promise<void> {
  const work = new Work(options);
  const notation = GRAPH_NOTATIONS.find((name) => name === options.format);
  const system =
    options.format && (options.generators || !notation) ? systemOf(options.format) : undefined;
  const graphs = await graphsIn(files, options);
  if (options.isomorphic) return compare(graphs, options, work);

  const classes = options.classes
    ? work.here((limits) =>
        graphClasses(
          graphs.map(({ graph }) => graph),
          limits,
        ),
      )
    : undefined;
  const count = `${plural(classes?.length ?? 0, "class", "classes")} among ${plural(graphs.length, "graph")}`;
  if (options.summary) return print([count]);
  const chosen = classes?.map(({ indices }) => graphs[indices[0]]) ?? graphs;
  const each = <Value>(task: (graph: Graph, limits: StopOptions) => Value): Value[] =>
    work.here((limits) => chosen.map(({ graph }) => task(graph, limits)));
  const formOf = (graph: Graph, limits: StopOptions): Graph =>
    options.canonical ? canonicalGraph(graph, limits).graph : graph;
  if (system) {
    const groups = each((graph, limits) => graphAutomorphismGroup(formOf(graph, limits), limits));
    return writeGroups(
      groups,
      system,
      "The points are the vertices in their order, counting from 1.",
    );
  }
  if (notation) return write(formatGraphs(each(formOf), notation));

  const results = each((graph, limits) => describe(graph, options, limits));
  if (options.json) {
    const named = results.map((result, i) => ({
      ...(classes && { indices: classes[i].indices }),
      ...result,
      names: chosen[i].names,
    }));
    return classes
      ? printJson("graph-classes", { graphs: graphs.length, classes: named })
      : printJson("graphs", { results: named });
  }
  await print(classes ? classLines(classes, results, chosen) : descriptionLines(results, chosen));
  if (classes) await print(["", count]);
}

async function graphsIn(
  files: readonly string[],
  { from, colours }: Options,
): Promise<NamedGraph[]> {
  if (files.filter((file) => file === "-").length > 1)
    throw designError("invalid-input", "standard input can be read once; got - twice");
  const lists: NamedGraph[][] = [];
  for (const file of files) lists.push(await readGraphFile(file, from));
  return lists.flat().map((named, i) => {
    if (!colours) return named;
    const { neighbours, colours: own } = named.graph;
    if (!own && neighbours.length === colours.length)
      return { ...named, graph: { ...named.graph, colours } };
    const fault = own ? "colours of its own" : plural(neighbours.length, "vertex", "vertices");
    throw designError(
      "invalid-input",
      `--colours gives ${plural(colours.length, "colour")}, and graph ${i + 1} has ${fault}`,
    );
  });
}

function describe(graph: Graph, options: Options, limits: StopOptions): Description {
  const {
    graph: canonical,
    permutation,
    automorphismOrder,
    orbits,
  } = canonicalGraph(graph, limits);
  const { neighbours, directed = false } = canonical;
  return {
    vertices: neighbours.length,
    edges: neighbours.reduce(
      (sum, list, v) => sum + list.filter((w) => directed || w <= v).length,
      0,
    ),
    directed,
    automorphismOrder,
    ...(options.factors && { compositionFactors: graphFactors(graph, orbits, limits) }),
    orbits,
    stronglyRegular: stronglyRegularParameters(graph, limits) ?? null,
    ...(options.canonical && { canonical, permutation }),
    ...(options.generators && { generators: graphAutomorphismGroup(graph, limits).generators }),
  };
}

/** A graph may have more vertices than a permutation group has points, so the fixed ones are left out. */
function graphFactors(graph: Graph, orbits: readonly number[][], limits: StopOptions): Factors {
  const moved = orbits.filter((orbit) => orbit.length > 1).flat();
  const place = new Map(moved.map((vertex, i) => [vertex, i]));
  const { generators } = graphAutomorphismGroup(graph, limits);
  return factorsOf(
    generators.map((g) => moved.map((v) => place.get(g[v]) as number)),
    limits,
  );
}

async function compare(graphs: readonly NamedGraph[], options: Options, work: Work): Promise<void> {
  if (graphs.length !== 2)
    throw designError("invalid-input", `expected two graphs; got ${graphs.length}`);
  const outcome = work.here((limits) =>
    findGraphIsomorphism(graphs[0].graph, graphs[1].graph, limits),
  );
  if (outcome.status === "unknown") throw designError("stopped", outcome.reason);
  const images = outcome.status === "found" ? outcome.value : null;
  if (options.json) return printJson("graph-isomorphism", { isomorphic: images !== null, images });
  return print(isomorphismLines(outcome, graphs));
}
