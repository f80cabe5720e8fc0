import { createBudget, type StopOptions } from "@algebraic-designs/core";
import { parseRelations, relationsOfGroup } from "@algebraic-designs/finite-groups/internal";
import { invariantFactors } from "@algebraic-designs/smith-normal-form";
import { textOf } from "../input/files.js";
import { readGroup } from "../input/group-text.js";
import type { CommonOptions } from "../options/common.js";
import { groupName } from "../output/matrices.js";
import { print, printJson } from "../output/print.js";
import { Work } from "../run/work.js";

/** Prints G/G′. A presentation is not enumerated, so its group may be infinite. */
export async function printAbelianisation(words: string[], options: CommonOptions): Promise<void> {
  const text = await textOf(words.join(" "));
  const { notes, ...quotient } = new Work(options).here((limits) => {
    const { relations, notes } = relationsIn(text, limits);
    const { signal, timeLimitMs } = limits;
    const factors = invariantFactors(relations, { signal, timeLimitMs }).filter((n) => n !== 0n);
    return {
      rank: relations.columns - factors.length,
      torsion: factors.filter((n) => n > 1n),
      notes,
    };
  });
  if (options.json) return printJson("abelianisation", { ...quotient, notes });
  await print([...notes, `G/G' = ${groupName(quotient)}`]);
}

function relationsIn(
  text: string,
  limits: StopOptions,
): NonNullable<ReturnType<typeof parseRelations>> {
  const presented = parseRelations(text, createBudget(limits));
  if (presented) return presented;
  const group = readGroup(text, limits);
  return { relations: relationsOfGroup(group), notes: [...group.notes] };
}
