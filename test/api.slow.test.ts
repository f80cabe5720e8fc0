import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { apiReport, reportFile, reportFolder } from "../scripts/api-report.mjs";
import { addFields, COMMAND_REPORT, commandReport } from "../scripts/command-report.mjs";
import { allEntries } from "../scripts/packages.mjs";
import { allCommands, SAMPLES } from "../scripts/sample-commands.mjs";
import { filesIn, read } from "./support.js";

const ADVICE = "The API differs from its report. If that is meant, run `npm run api` and commit";

test("api/ has a report for each entry, and no other", () => {
  expect(readdirSync(reportFolder).sort(), ADVICE).toEqual(
    [...allEntries.map(reportFile), COMMAND_REPORT].sort(),
  );
});

test.each(allEntries)("the API of $path is as reported", (entry) => {
  expect(apiReport(entry), ADVICE).toBe(read("api", reportFile(entry)));
});

test("the flags and the JSON of algdes are as reported", async () => {
  expect(await commandReport(), ADVICE).toBe(read("api", COMMAND_REPORT));
});

test("the samples call every command, and show every kind of JSON document", async () => {
  const advice = "Add a call to scripts/sample-commands.mjs";
  const uncalled = [...(await allCommands()).keys()].filter(
    (name) => !SAMPLES.some((line) => line.startsWith(`${name} `)),
  );
  expect(uncalled, advice).toEqual(["worker", "completion"]);
  const source = filesIn("packages/cli/src", /\.ts$/).map((file) => read(file));
  const kinds = source.join("").match(/(?<=(?:jsonHeader|printJson)\(")[\w-]+/g);
  const report = read("api", COMMAND_REPORT);
  const unseen = kinds.filter((kind) => !report.includes(`${kind}, version`));
  // A certificate goes to a file, and the fixtures of its checker hold its format.
  expect(unseen, advice).toEqual(["certificate"]);
});

test("a field's path and its types are reported, and its value is not", () => {
  const fields = addFields(new Map(), { list: [{ count: "7" }, { count: null }] });
  expect(fields.get(".list[].count")).toEqual(new Set(["string", "null"]));
});

const DECLARATIONS = `
  import { Outcome } from "elsewhere";
  /** Old words. */
  interface Options { seed?: number }
  declare class Group { private table; order: number }
  declare function find(group: Group, options: Options): Outcome;
  export { find, Group };`;

const reportOf = (text) => apiReport({ path: "sample", types: "sample.d.ts" }, () => text);

test.each([
  ["seed?: number", "seed: number", true],
  ["options: Options", "options?: Options", true],
  ["{ find, Group }", "{ find }", true],
  ["{ find, Group }", "{ find, type Group }", true],
  ["{ find, Group }", "{ find as search, Group }", true],
  ["{ find, Group }", "{ find, Group, Outcome }", true],
  ["elsewhere", "another", true],
  ["{ find, Group }", "{ Group, find }", false],
  ["/** Old words. */", "interface Unused {}", false],
  ["Old words", "New words", false],
  ["private table", "private rows", false],
])("from %s to %s changes a report: %s", (before, after, changes) => {
  expect(reportOf(DECLARATIONS.replace(before, after)) !== reportOf(DECLARATIONS)).toBe(changes);
});
