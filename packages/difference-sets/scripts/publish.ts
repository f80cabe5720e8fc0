// Enters what some sweeps have settled in the tables of `results/`, and prints their counts.
//
//   pnpm --filter difference-sets publish-results LOG…
import assert from "node:assert/strict";
import { groupBy } from "@algebraic-designs/core/internal";
import type { Result } from "./cases.js";
import { fileAt, readLog } from "./logs.js";
import { type Row, readTable, writeTable } from "./tables.js";

const results = groupBy(process.argv.slice(2).map(fileAt).flatMap(readLog), ({ name }) => name);

function evidenceOf({ value, set, search, method }: Result): string {
  if (Array.isArray(value)) return value.map((c) => "-0+"[c + 1]).join("");
  if (Array.isArray(set)) return set.join(" ");
  return search?.layers.map(({ index, classes }) => `${index}:${classes}`).join(" ") ?? `${method}`;
}

function updated(row: Row, name: string): Row {
  const having = (status: string): Result | undefined =>
    results.get(name)?.find((result) => result.status === status);
  const [found, none] = [having("found"), having("impossible")];
  const isCertified = row.status === "certified" || having("certified");
  const isRuledOut = none || isCertified || row.status === "searched";
  assert(!(isRuledOut && (found || row.status === "found")), `the results on ${name} disagree`);
  const status = isCertified ? "certified" : none ? "searched" : found ? "found" : row.status;
  const result = found ?? none;
  return { ...row, status, evidence: result ? evidenceOf(result) : row.evidence };
}

for (const table of ["circulant-weighing", "hard-sets"]) {
  const rows = readTable(table).map((row) =>
    updated(row, `${row.order},${row.weight ?? `${row.group}:${row.size}`}`),
  );
  writeTable(table, rows);
  const counts = Array.from(
    groupBy(rows, ({ status }) => status),
    ([s, all]) => [s, all.length],
  );
  console.log(table, Object.fromEntries(counts));
}
