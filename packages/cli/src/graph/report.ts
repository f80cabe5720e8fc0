import type { Outcome } from "@algebraic-designs/core";
import { formatGraphs, type Graph, type NamedGraph } from "@algebraic-designs/formats";
import { cyclesOf } from "@algebraic-designs/formats/internal";
import type { GraphClass } from "@algebraic-designs/matrix-equivalence";
import { type Factors, factorsText } from "../output/factors.js";
import { columns, lengthsText } from "../output/print.js";

/** One graph's part of the JSON output. */
export interface Description {
  readonly vertices: number;
  readonly edges: number;
  readonly directed: boolean;
  readonly automorphismOrder: bigint;
  readonly compositionFactors?: Factors;
  readonly orbits: readonly number[][];
  readonly stronglyRegular: readonly number[] | null;
  readonly canonical?: Graph;
  readonly permutation?: readonly number[];
  readonly generators?: readonly number[][];
}

/** The orbits of a larger graph are only counted, and JSON has them. */
const MAX_LISTED = 200;

const nameIn =
  ({ names }: NamedGraph) =>
  (vertex: number): string =>
    String(names?.[vertex] ?? vertex);

export function* descriptionLines(
  results: readonly Description[],
  graphs: readonly NamedGraph[],
): Generator<string> {
  for (const [i, result] of results.entries()) {
    if (results.length > 1) yield `${i > 0 ? "\n" : ""}Graph ${i + 1}`;
    yield* linesOf(result, graphs[i]);
  }
}

export function* classLines(
  classes: readonly GraphClass[],
  results: readonly Description[],
  firsts: readonly NamedGraph[],
): Generator<string> {
  for (const [i, { indices }] of classes.entries()) {
    const members = `${indices.length > 1 ? "graphs" : "graph"} ${indices.map((index) => index + 1).join(", ")}`;
    yield `${i > 0 ? "\n" : ""}Class ${i + 1}: ${members}`;
    yield* linesOf(results[i], firsts[i]);
  }
}

export function isomorphismLines(
  outcome: Outcome<number[]>,
  [from, to]: readonly NamedGraph[],
): string[] {
  if (outcome.status !== "found") return [`Not isomorphic: ${outcome.reason}`];
  return [
    "Isomorphic",
    outcome.value.map((image, v) => `${nameIn(from)(v)}→${nameIn(to)(image)}`).join(" "),
  ];
}

function linesOf(result: Description, graph: NamedGraph): string[] {
  const { vertices, orbits, stronglyRegular, canonical, permutation, generators = [] } = result;
  const name = nameIn(graph);
  const facts = [
    ["Vertices", `${vertices}`],
    [result.directed ? "Arcs" : "Edges", `${result.edges}`],
    ["Automorphisms", `${result.automorphismOrder}`],
    ...(result.compositionFactors
      ? [["Composition factors", factorsText(result.compositionFactors)]]
      : []),
    [
      "Orbits",
      vertices > MAX_LISTED
        ? lengthsText(orbits)
        : `${orbits.length}: ${orbits.map((orbit) => `{${orbit.map(name)}}`).join(" ")}`,
    ],
    ["Strongly regular", stronglyRegular ? `(${stronglyRegular})` : "no"],
    ...generators.map((images, g) => [
      `Generator ${g + 1}`,
      cyclesOf(images, 0)
        .map((cycle) => `(${cycle.map(name)})`)
        .join(""),
    ]),
  ];
  if (canonical && permutation) {
    facts.push(["Canonical form", oneLine(canonical)]);
    if (canonical.colours) facts.push(["Its colours", `${canonical.colours}`]);
    facts.push(["Labelling", permutation.map((image, v) => `${name(v)}→${image}`).join(" ")]);
  }
  return columns(facts);
}

/** In the shortest of nauty's formats that holds it, or else by its neighbours. */
function oneLine({ neighbours, directed }: Graph): string {
  const size = neighbours.length;
  const arcs = neighbours.reduce((sum, list) => sum + list.length, 0);
  const hasRepeats = neighbours.some((list) => list.some((w, i) => w === list[i - 1]));
  const isSparse = size > 62 && arcs * Math.log2(size) < size * size;
  if (directed && (hasRepeats || size > 4096)) return JSON.stringify(neighbours);
  const isPlain = !isSparse && !hasRepeats && neighbours.every((list, v) => !list.includes(v));
  return formatGraphs(
    [{ neighbours }],
    directed ? "digraph6" : isPlain ? "graph6" : "sparse6",
  ).trimEnd();
}
