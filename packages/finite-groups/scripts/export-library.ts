// Writes src/library/data.ts. Needs GAP with its Small Groups library (Debian: gap-core and
// gap-smallgrp), or the path of a file that holds the output of export-library.g.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { valueOfDigits } from "../src/labels.js";
import { decodeGenerators, encodePolycyclic, fingerprint } from "../src/library/encoding.js";

type Exported = { order: number; structure?: string } & (
  | { permutations: string }
  | { relativeOrders: number[]; powers: number[][]; conjugates: number[][] }
);

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function generatorsOf(group: Exported): string {
  if ("permutations" in group) return group.permutations.replaceAll(" ", "");
  const { relativeOrders: radices, powers, conjugates } = group;
  const relations = powers.map((power, i) =>
    [power, ...conjugates.splice(0, radices.length - 1 - i)].map((word) =>
      valueOfDigits(word, radices),
    ),
  );
  return encodePolycyclic(radices, relations);
}

const output = process.argv[2]
  ? readFileSync(process.argv[2], "utf8")
  : execFileSync("gap", ["-q", "-b", here("export-library.g")], {
      encoding: "utf8",
      input: "",
      maxBuffer: 2 ** 28,
    });
const [header, ...lines] = output.trim().split("\n");
const versions: { gap: string; smallgrp: string } = JSON.parse(header);

const records: string[][] = [];
for (const line of lines) {
  const group: Exported = JSON.parse(line);
  const generators = generatorsOf(group);
  const print = fingerprint(decodeGenerators(generators, ""));
  records[group.order - 1] ??= [];
  records[group.order - 1].push([print, group.structure ?? "", generators].join("|"));
}

writeFileSync(
  here("../src/library/data.ts"),
  `/*! Presentations from the Small Groups library, copyright Hans Ulrich Besche, Bettina Eick and
 * Eamonn O'Brien, under the Artistic License 2.0. See LICENSE-DATA. */
// Written by scripts/export-library.ts from GAP ${versions.gap} with SmallGrp ${versions.smallgrp}. Do not edit.

/** The groups of each order from 1 on, separated by "&". encoding.ts describes a record. */
export function storedGroups(): readonly string[] {
  return [
${records.map((groups) => `    ${JSON.stringify(groups.join("&"))},`).join("\n")}
  ];
}
`,
);
console.log(`Wrote ${lines.length} groups.`);
