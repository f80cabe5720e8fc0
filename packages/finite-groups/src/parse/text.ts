// From a text to the one group in it: sessions, printed groups, statements and tables.
import { type Budget, describeValue, designError, isDesignError } from "@algebraic-designs/core";
import type { FiniteGroup } from "../group.js";
import { readCayleyTable } from "./cayley.js";
import { printedGroup } from "./printed.js";
import { Script } from "./script.js";
import {
  type Dialect,
  dialectOf,
  sessionOf,
  withoutComments,
  withoutLatex,
  withPlainMatrices,
} from "./source.js";

interface HasOrder {
  readonly order: number | bigint;
}

/** How to read one kind of group. */
interface Settings<Group> {
  readonly budget: Budget;
  read(script: Script): Group;
  fromTable(table: FiniteGroup): Group;
}

interface Reading<Group> {
  readonly group: Group;
  readonly notes: readonly string[];
}

/** The group of a text, with notes on how that was understood. */
export function readGroupText<Group extends HasOrder>(
  text: string,
  settings: Settings<Group>,
): Group & { readonly notes: readonly string[] } {
  if (typeof text !== "string") {
    throw designError("invalid-input", `the group must be a string; got ${describeValue(text)}`);
  }
  const { group, notes } = readSession(text.replace(/\r\n?/g, "\n"), settings);
  return Object.assign(group, { notes });
}

const isSyntaxError = (error: unknown): boolean =>
  isDesignError(error, "invalid-input") && "position" in error.details;

/** What was typed at a prompt, or else what the last command printed. */
function readSession<Group extends HasOrder>(
  text: string,
  settings: Settings<Group>,
): Reading<Group> {
  const dialect = dialectOf(text);
  const session = sessionOf(text);
  if (!session) return readText(text, dialect, settings);
  const { typed, printedLines, lastCommand, lastOutput } = session;
  const noting = ({ group, notes }: Reading<Group>, note: string): Reading<Group> => ({
    group,
    notes: [...notes, note],
  });
  try {
    const reading = readText(typed, dialect, settings);
    if (printedLines.length === 0) return reading;
    const lines =
      printedLines.length > 1
        ? `Lines ${printedLines.join(", ")} were`
        : `Line ${printedLines} was`;
    return noting(reading, `${lines} taken for output, and passed over.`);
  } catch (error) {
    // A number is no group, and a pair of them is one only if an id was asked for.
    const isNumeric =
      /^[\s[]?\s*\d[\d\s,]*\]?\s*$/.test(lastOutput) &&
      !/Id(?:Small)?Group|group_id/.test(lastCommand);
    if (!isSyntaxError(error) || lastOutput.trim() === "" || isNumeric) throw error;
    try {
      const reading = readText(lastOutput, dialect, settings);
      return noting(reading, "The group is the one that the last command printed.");
    } catch (other) {
      throw isSyntaxError(other) ? error : other;
    }
  }
}

/** A printed group, some statements, one expression, or else a table. */
function readText<Group extends HasOrder>(
  text: string,
  dialect: Dialect,
  settings: Settings<Group>,
): Reading<Group> {
  const { budget } = settings;
  const code = withoutComments(text).replace(/^(\s*)"([^"]*)"(\s*)$/, "$1 $2 $3");
  const printed = printedGroup(code);
  const script = new Script(
    printed?.call ?? withPlainMatrices(withoutLatex(code)),
    dialect,
    budget,
  );
  let group: Group;
  try {
    group = settings.read(script);
  } catch (error) {
    const notes = new Set<string>();
    const table = isSyntaxError(error) && !printed && readCayleyTable(text, notes, budget);
    if (!table) throw error;
    return { group: settings.fromTable(table), notes: [...notes] };
  }
  for (const stated of printed?.orders ?? []) {
    const number = new Script(stated, dialect, budget);
    const order = number.result(() => number.integer());
    if (order < Infinity ? order === Number(group.order) : isProduct(group.order, stated)) continue;
    const message = `the text gives the order ${stated.trim()}, but its group has order ${group.order}`;
    throw designError("invalid-input", message);
  }
  return { group, notes: [...script.notes] };
}

/** Whether a product of powers, as Magma prints it, is a given order past 2⁵³. */
function isProduct(order: number | bigint, text: string): boolean {
  let rest = BigInt(order);
  for (const factor of text.split("*")) {
    const [, base, exponent = "1"] = /^\s*([1-9]\d*)\s*(?:\^\s*(\d{1,4})\s*)?$/.exec(factor) ?? [];
    for (let i = 0; i < Number(exponent); i++) {
      if (!base || rest % BigInt(base) > 0n) return false;
      rest /= BigInt(base);
    }
  }
  return rest === 1n;
}
