// The tables in `results/`: comments after #, a line of names, and then rows, all parted by tabs.
import { readFileSync, writeFileSync } from "node:fs";

export type Row = Record<string, string>;

const fileOf = (name: string): URL => new URL(`../results/${name}.tsv`, import.meta.url);
const linesOf = (name: string): string[] =>
  readFileSync(fileOf(name), "utf8").trimEnd().split("\n");
const isComment = (line: string): boolean => line.startsWith("#");

export function readTable(name: string): Row[] {
  const [names, ...rows] = linesOf(name)
    .filter((line) => !isComment(line))
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(names.map((column, i) => [column, row[i]])));
}

/** Keeps the comments and the columns. */
export function writeTable(name: string, rows: readonly Row[]): void {
  const lines = linesOf(name);
  const head = lines.slice(0, lines.findIndex((line) => !isComment(line)) + 1);
  const names = head[head.length - 1].split("\t");
  const body = rows.map((row) => names.map((column) => row[column] ?? "-").join("\t"));
  writeFileSync(fileOf(name), `${[...head, ...body].join("\n")}\n`);
}
