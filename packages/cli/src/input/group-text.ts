import { designError, isDesignError, type StopOptions } from "@algebraic-designs/core";
import type { GroupData, ParsedGroup } from "@algebraic-designs/finite-groups";
import { anyGroupFromData } from "@algebraic-designs/finite-groups/internal";
import { denseRows, parseSets, readMatrices } from "@algebraic-designs/formats";
import { parseGroup } from "@algebraic-designs/small-groups";
import { groupSettings } from "./group-settings.js";
import { isForPermutations, parsePermutations, tabulated } from "./permutation-group.js";
import { reading } from "./reading.js";

const fromData = (data: unknown): ParsedGroup =>
  Object.assign(anyGroupFromData(data as GroupData), { notes: [] });

/** The group of any JSON document of ours that has one group. */
function savedGroup(text: string): ParsedGroup {
  let document: { version?: unknown; group?: unknown; results?: { group?: unknown }[] };
  try {
    document = JSON.parse(text);
  } catch (error) {
    throw designError("invalid-input", `this JSON is damaged: ${(error as Error).message}`);
  }
  const { version, results } = document;
  const data = document.group ?? (results?.length === 1 ? results[0]?.group : undefined);
  if (version === 1 && data !== undefined) return fromData(data);
  const message = "expected JSON of version 1 with one group, as algdes saves it";
  throw designError("invalid-input", message);
}

/** The group of a program that --format wrote for GAP, Sage, Magma or PARI. */
function exportedGroup(text: string): ParsedGroup {
  const lists = parseSets(text);
  if (lists.length === 1) return fromData(lists[0].group);
  throw designError("invalid-input", `expected one group; got ${lists.length}`);
}

/** Whether a text that `parseGroup` did not understand may be a table in a notation for matrices. */
function mayBeTable(text: string): boolean {
  return (
    /^0$|\n.*\d|\[\[|\{\{|\[[\d\s,]+;|matrix|Mat\(/i.test(text.trim()) &&
    !/^\s*[(<⟨]|Group\w*\s*[(<]|group \S* ?(?:acting|on \d)/.test(text)
  );
}

/** A group as `parseGroup` knows it, a table in any notation for matrices, or what algdes wrote. */
export function readGroup(text: string, { signal, timeLimitMs }: StopOptions): ParsedGroup {
  if (/^\s*\{\s*"format"/.test(text)) return savedGroup(text);
  if (/^groups :?= /m.test(text)) return exportedGroup(text);
  const options = { signal, timeLimitMs, maxCosets: groupSettings.maxCosets };
  try {
    return parseGroup(text, options);
  } catch (error) {
    if (isForPermutations(error)) return tabulated(parsePermutations(text, options));
    const isSyntax = isDesignError(error, "invalid-input") && "position" in error.details;
    if (!isSyntax || !mayBeTable(text)) throw error;
  }
  const tables = reading("the table", () => readMatrices(text));
  if (tables.length !== 1) {
    throw designError("invalid-input", `expected one multiplication table; got ${tables.length}`);
  }
  return parseGroup(`[${denseRows(tables[0]).map((row) => `[${row}]`)}]`, options);
}
