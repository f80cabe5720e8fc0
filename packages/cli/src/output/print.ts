import { fstatSync, writeFileSync } from "node:fs";
import { formatJson } from "@algebraic-designs/formats";
import { clearStatus, occupyScreen } from "./status-line.js";

const CHUNK = 1 << 16;

const ignore = (): void => undefined;

/** Writes to standard output, and resolves when its reader has taken the text. */
export async function write(text: string | Uint8Array): Promise<void> {
  // The stream takes a short write to a file for a whole one, so a full disk could go unnoticed.
  const { fd } = process.stdout;
  if (fd !== undefined && fstatSync(fd).isFile()) return writeFileSync(fd, text);
  // A failed write rejects below. Unheard, the stream's own event would end the process.
  if (!process.stdout.listeners("error").includes(ignore)) process.stdout.on("error", ignore);
  if (text.length === 0) return;
  // A pipe may lead to the screen too, as with `tee` or `less`.
  occupyScreen(true);
  await new Promise<void>((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
  occupyScreen(process.stdout.isTTY === true && text.at(-1) !== "\n" && text.at(-1) !== 10);
}

/** Writes lines to standard output, no faster than its reader takes them. */
export async function print(lines: Iterable<string>): Promise<void> {
  let text = "";
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHUNK) continue;
    await write(text);
    text = "";
  }
  await write(text);
}

/** Tells the user something that is no result, in one line on standard error. */
export function note(message: string): void {
  clearStatus();
  process.stderr.write(`algdes: ${message}\n`);
}

/** Lines up columns. Those named in `right` are aligned to the right, as numbers are. */
export function columns(
  rows: readonly (readonly string[])[],
  right: readonly number[] = [],
): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((width, row) => Math.max(width, row[i].length), 0),
  );
  const pad = (cell: string, i: number): string =>
    right.includes(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** What every JSON document starts with, so that a saved one can be recognised. */
export function jsonHeader(kind: string): { format: string; version: number } {
  return { format: `algebraic-designs/${kind}`, version: 1 };
}

/** Prints a whole document on one line. */
export function printJson(kind: string, body: object): Promise<void> {
  return print([formatJson({ ...jsonHeader(kind), ...body })]);
}

/** An object with these fields and then a list, which has an item on each line. */
export function* jsonListLines(
  fields: object,
  list: string,
  items: readonly object[],
): Generator<string> {
  yield `${formatJson(fields).slice(0, -1)},"${list}":[`;
  for (const [i, item] of items.entries())
    yield formatJson(item) + (i < items.length - 1 ? "," : "");
  yield "]}";
}

export function plural(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Such as `2 of length 3, 1 of length 5`. */
export function lengthsText(orbits: readonly number[][]): string {
  const counts = new Map<number, number>();
  for (const { length } of orbits) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([length, count]) => `${count} of length ${length}`)
    .join(", ");
}
