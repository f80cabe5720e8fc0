import { createBudget, designError, isDesignError } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import { MAX_ORDER } from "../basics/limits.js";
import type { FiniteGroup } from "../group.js";
import { smallGroup } from "../library/small-groups.js";
import { PRESENTATION_OPTIONS, type PresentationOptions } from "../presentations/finite.js";
import { GroupReader } from "./grammar.js";
import { LARGE_HINT } from "./large-names.js";
import type { Library } from "./names.js";
import { readGroupText } from "./text.js";

export interface ParsedGroup extends FiniteGroup {
  /** Sentences for the user on how the text was understood, such as that D8 has order 8. */
  readonly notes: readonly string[];
}

/**
 * Reads a group as people write it: `SmallGroup(16,9)`, `[16,9]`, `C4 x C2^2`, `Z4×Z2`, `Q8`,
 * `C7:C3`, `SL(2,3)`, `<a,b | a^4, b^2, (ab)^2>`, `(1,2,3),(1,2)` or a multiplication table, also in
 * LaTeX and as GAP, Magma and Sage take or print it. The text is never evaluated.
 * `D8` has order 8. If a name fits several groups, the error's `details.candidates` lists them.
 *
 * @category Everyday
 */
export function parseGroup(text: string, options: PresentationOptions = {}): ParsedGroup {
  checkOptions("parseGroup", arguments, 1, PRESENTATION_OPTIONS);
  return parseGroupWith({ smallGroup }, text, options);
}

/** As {@link parseGroup}, with another library of small groups. */
export function parseGroupWith(
  library: Library,
  text: string,
  options: PresentationOptions = {},
): ParsedGroup {
  try {
    return readGroupText<FiniteGroup>(text, {
      budget: createBudget(options),
      read(script) {
        const reader = new GroupReader(script, library, options?.maxCosets);
        return script.result((statement) => reader.group(statement));
      },
      fromTable: (table) => table,
    });
  } catch (error) {
    if (!isDesignError(error, "limit-exceeded") || error.details.limit !== MAX_ORDER) throw error;
    throw designError(error.code, `${error.message}. ${LARGE_HINT}`, error.details);
  }
}
