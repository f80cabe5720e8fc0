// --designs: the designs that the difference sets give, up to isomorphism.

import type { StopOptions } from "@algebraic-designs/core";
import { type DifferenceSetDesign, incidenceMatrix } from "@algebraic-designs/difference-sets";
import { groupFromData } from "@algebraic-designs/finite-groups";
import { createSetWriter, type Notation } from "@algebraic-designs/formats";
import type { GeneratedGroup, System } from "@algebraic-designs/formats/internal";
import { matrixAutomorphismGroup } from "@algebraic-designs/matrix-equivalence";
import { dataOf, headingOf, type Subject } from "../input/subject.js";
import type { ExportOptions } from "../output/export.js";
import { type Factors, factorsOf, factorsText } from "../output/factors.js";
import { writeGroups } from "../output/groups.js";
import { onLines } from "../output/matrix-groups.js";
import { columns, jsonHeader, jsonListLines, plural, print, write } from "../output/print.js";
import type { Work } from "../run/work.js";
import { triple } from "./report.js";

interface Options extends ExportOptions {
  readonly size?: number;
  readonly summary?: boolean;
  readonly oneBased?: boolean;
  readonly factors?: boolean;
}

type Designs = readonly (DifferenceSetDesign & { readonly compositionFactors?: Factors })[];

export function printDesigns(
  subjects: readonly Subject[],
  found: Designs,
  options: Options,
  work: Work,
): Promise<void> {
  if (options.format) return exportSets(subjects, found, options.format);
  const withFactors = (limits: StopOptions): Designs =>
    found.map((design) => ({
      ...design,
      compositionFactors: factorsOf(groupOf(subjects, design, limits), limits),
    }));
  const designs = options.factors ? work.here(withFactors) : found;
  if (!options.json) return print(textLines(subjects, designs, options));
  const header = { ...jsonHeader("difference-set-designs"), size: options.size ?? null };
  return print(jsonListLines({ ...header, groups: subjects }, "designs", designs));
}

function* textLines(
  subjects: readonly Subject[],
  designs: Designs,
  options: Options,
): Generator<string> {
  if (subjects.length === 1) yield* headingOf(subjects[0]);
  if (!options.summary) {
    const base = options.oneBased ? 1 : 0;
    for (const [i, design] of designs.entries()) {
      const ranks = design.ranks.map(({ prime, rank }) => `, ${prime}-rank ${rank}`).join("");
      yield `Design ${i + 1}: ${triple(design)}, ${design.automorphismOrder} automorphisms${ranks}`;
      if (design.compositionFactors)
        yield `  Composition factors: ${factorsText(design.compositionFactors)}`;
      for (const { group, set } of design.sets) {
        const name = subjects.length > 1 ? `${subjects[group].name}  ` : "";
        yield `  ${name}[${set.map((element) => element + base).join(", ")}]`;
      }
    }
  }
  if (subjects.length > 1) {
    if (!options.summary && designs.length > 0) yield "";
    yield* tableOf(subjects, designs);
  }
  const classes = designs.reduce((sum, { sets }) => sum + sets.length, 0);
  const from = `${plural(classes, "class", "classes")} of difference sets`;
  yield `${plural(designs.length, "design")} from ${from} in ${plural(subjects.length, "group")}`;
}

/** A design counts in each group that gives it. */
function tableOf(subjects: readonly Subject[], designs: Designs): string[] {
  const counts = subjects.map(() => ({ classes: 0, designs: 0 }));
  for (const { sets } of designs) {
    for (const [i, { group }] of sets.entries()) {
      counts[group].classes++;
      if (group !== sets[i - 1]?.group) counts[group].designs++;
    }
  }
  const rows = subjects.map(({ name, structure }, i) => [
    name,
    String(counts[i].classes),
    String(counts[i].designs),
    structure ?? "",
  ]);
  return columns([["Group", "Classes", "Designs", "Structure"], ...rows], [1, 2]);
}

/** The group of a design, as its first set gives it. */
function groupOf(
  subjects: readonly Subject[],
  { sets }: DifferenceSetDesign,
  limits: StopOptions,
): GeneratedGroup {
  const matrix = incidenceMatrix(groupFromData(dataOf(subjects[sets[0].group])), sets[0].set);
  return onLines(matrix, matrixAutomorphismGroup(matrix, { ...limits, signs: false }).generators);
}

export function writeDesignGroups(
  subjects: readonly Subject[],
  designs: Designs,
  system: System,
  work: Work,
): Promise<void> {
  function* groups(): Generator<GeneratedGroup> {
    for (const design of designs) yield work.here((limits) => groupOf(subjects, design, limits));
  }
  return writeGroups(
    groups(),
    system,
    "For each design, point g + 1 is the block gD, and point v + g + 1 is the element g.",
  );
}

/** The first set of each design, under its group. */
async function exportSets(
  subjects: readonly Subject[],
  designs: Designs,
  notation: Notation,
): Promise<void> {
  const firsts = subjects.map((): number[][] => []);
  for (const { sets } of designs) firsts[sets[0].group].push(sets[0].set);
  const writer = createSetWriter(notation);
  for (const [i, group] of subjects.entries()) await write(writer.add({ group, sets: firsts[i] }));
  await write(writer.close());
}
