import { createBudget } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import type { Acting } from "../families/acting.js";
import { actingOf } from "../families/natural.js";
import { permutationGroup } from "../large/large-group.js";
import type { PermutationGroup } from "../large/permutation-group.js";
import { smallGroup } from "../library/small-groups.js";
import { PRESENTATION_OPTIONS, type PresentationOptions } from "../presentations/finite.js";
import { GroupReader } from "./grammar.js";
import { PermutationGroupReader } from "./large-grammar.js";
import type { Library } from "./names.js";
import { readGroupText } from "./text.js";

export interface ParsedPermutationGroup extends PermutationGroup {
  /** How the group was asked for, such as `M24` or `S5 wr S4`. */
  readonly name: string;
  /** Sentences for the user on how the text was understood. */
  readonly notes: readonly string[];
}

/**
 * Reads a group of any order as a permutation group: `M24`, `S100`, `PSU(3,5)`, `AGL(4,2)`,
 * `S5 wr S4`, generating permutations or matrices, and all that `parseGroup` reads.
 * Points in cycles are taken as written. A group with a name acts on the points from 0 on.
 *
 * @category Everyday
 * @example parsePermutationGroup("M24").transitivity() // => 5
 */
export function parsePermutationGroup(
  text: string,
  options: PresentationOptions = {},
): ParsedPermutationGroup {
  checkOptions("parsePermutationGroup", arguments, 1, PRESENTATION_OPTIONS);
  return parsePermutationGroupWith({ smallGroup }, text, options);
}

/** As {@link parsePermutationGroup}, with another library of small groups. */
export function parsePermutationGroupWith(
  library: Library,
  text: string,
  options: PresentationOptions = {},
): ParsedPermutationGroup {
  const budget = createBudget(options);
  const made = ({ name, degree, generators }: Acting): PermutationGroup & { name: string } =>
    Object.assign(permutationGroup({ degree, generators }, budget.options), { name });
  return readGroupText(text, {
    budget,
    read(script) {
      const small = new GroupReader(script, library, options?.maxCosets);
      const reader = new PermutationGroupReader(script, small);
      return made(script.result((statement) => reader.group(statement)));
    },
    fromTable: (table) => made(actingOf(table)),
  });
}
