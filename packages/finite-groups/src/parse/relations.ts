// Reads a presentation without making its group, which may be infinite.
import { type Budget, isDesignError } from "@algebraic-designs/core";
import { type RelationMatrix, relationsOfPresentation } from "../presentations/abelianised.js";
import { readFinitelyPresented } from "./presentations.js";
import { Script } from "./script.js";
import { dialectOf, sessionOf, withoutComments, withoutLatex } from "./source.js";

/** The relations of G/G′ if the whole text is one presentation, in any notation of `parseGroup`. */
export function parseRelations(
  given: string,
  budget: Budget,
): { relations: RelationMatrix; notes: string[] } | undefined {
  const text = given.replace(/\r\n?/g, "\n");
  const session = sessionOf(text);
  const code = withoutComments(session?.typed ?? text).replace(/^\s*"([^"]*)"\s*$/, "$1");
  try {
    const script = new Script(withoutLatex(code), dialectOf(text), budget);
    const presentation = script.result((statement) => readFinitelyPresented(script, statement));
    const passed = session?.printedLines.map(
      (n) => `Line ${n} was taken for output, and passed over.`,
    );
    const notes = [...script.notes, ...(passed ?? [])];
    return { relations: relationsOfPresentation(presentation), notes };
  } catch (error) {
    // It may be another kind of group. If not, `parseGroup` says what is wrong.
    if (isDesignError(error, "invalid-input")) return undefined;
    throw error;
  }
}
