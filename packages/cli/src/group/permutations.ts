// The report on a group that is taken apart as a permutation group.
import { designError, type StopOptions } from "@algebraic-designs/core";
import {
  formatPermutation,
  type ParsedPermutationGroup,
  permutationGroup,
} from "@algebraic-designs/finite-groups";
import { parsePermutations } from "../input/permutation-group.js";
import { type Factors, factorsText } from "../output/factors.js";
import { columns, lengthsText, print, printJson } from "../output/print.js";

const KIND = "permutation-group";
/** Longer generators are left to JSON. */
const MAX_LINE = 200;

/** The JSON output, after its header. */
interface Description {
  readonly name: string;
  readonly notes: readonly string[];
  readonly order: bigint;
  readonly degree: number;
  readonly generators: readonly (readonly number[])[];
  readonly orbits: readonly number[][];
  readonly transitivity: number;
  readonly primitive: boolean;
  readonly blocks: readonly number[][] | null;
  readonly centreOrder: bigint;
  readonly derivedSeries: readonly bigint[];
  readonly compositionFactors: Factors;
}

/** The group of a document that this report saved, if the text is one. */
export function savedPermutations(
  text: string,
  limits: StopOptions,
): ParsedPermutationGroup | undefined {
  if (!new RegExp(`^\\s*\\{\\s*"format":\\s*"algebraic-designs/${KIND}"`).test(text))
    return undefined;
  let document: Pick<Description, "name" | "degree" | "generators"> & {
    version?: unknown;
    order?: unknown;
  };
  try {
    document = JSON.parse(text);
  } catch (error) {
    throw designError("invalid-input", `this JSON is damaged: ${(error as Error).message}`);
  }
  const { version, name, degree, generators, order } = document;
  if (version !== 1)
    throw designError("invalid-input", `expected JSON of version 1; got ${version}`);
  const { signal, timeLimitMs } = limits;
  const group = permutationGroup(generators, { degree, signal, timeLimitMs });
  if (String(group.order) === order) return Object.assign(group, { name: String(name), notes: [] });
  const message = `the text gives the order ${order}, but its group has order ${group.order}`;
  throw designError("invalid-input", message);
}

export const readPermutations = (text: string, limits: StopOptions): ParsedPermutationGroup =>
  savedPermutations(text, limits) ?? parsePermutations(text, limits);

export function describePermutations(
  group: ParsedPermutationGroup,
  { signal, timeLimitMs }: StopOptions,
): Description {
  const limits = { signal, timeLimitMs };
  const { name, notes, order, degree, generators } = group;
  const transitivity = group.transitivity(limits);
  const blocks = transitivity > 0 ? group.blocks(limits) : [];
  return {
    name,
    notes,
    order,
    degree,
    generators,
    orbits: group.orbits().filter((orbit) => orbit.length > 1),
    transitivity,
    primitive: blocks.length === 1,
    blocks: blocks.length > 1 ? blocks : null,
    centreOrder: group.centre(limits).order,
    derivedSeries: group.derivedSeries(limits).map((term) => term.order),
    compositionFactors: group.compositionFactors(limits),
  };
}

export function printPermutations(group: Description, json?: boolean): Promise<void> {
  if (json) return printJson(KIND, group);
  const { orbits, blocks, transitivity } = group;
  const generators = group.generators.map((g) => formatPermutation(g)).join(", ");
  const kind = blocks ? `${blocks.length} minimal blocks of size ${blocks[0].length}` : "primitive";
  const action = `${transitivity > 1 ? `${transitivity}-` : ""}transitive, ${kind}`;
  return print([
    `${group.name}, of order ${group.order}`,
    ...group.notes,
    "",
    ...columns([
      ["Moved points", String(orbits.flat().length)],
      [
        "Generators",
        generators.length > MAX_LINE
          ? `${group.generators.length}, which --json lists`
          : generators || "none",
      ],
      transitivity > 0 ? ["Action", action] : ["Orbits", lengthsText(orbits) || "none"],
      ["Centre", `order ${group.centreOrder}`],
      ["Derived series", group.derivedSeries.join(" > ")],
      ["Composition factors", factorsText(group.compositionFactors)],
    ]),
  ]);
}
