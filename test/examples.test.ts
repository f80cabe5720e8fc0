// Runs every example in the docs, the READMEs and the doc comments.
//
// In a "js" block or an @example, a line `expression; // => value` is checked. A block that starts
// with a comment such as `// primes.mjs` is saved under that name for later blocks to import.
// In a "console" block, each `$ algdes …` must print the lines that follow it.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { filesIn, packages, read, root } from "./support.js";

const project = mkdtempSync(join(tmpdir(), "examples-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(
  join(root, "packages"),
  join(project, "node_modules", "@algebraic-designs"),
  "junction",
);
afterAll(() => rmSync(project, { recursive: true }));

function node(args, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: "utf8",
    input,
  });
  // A slow machine also reports progress, which no transcript shows.
  return { status, output: stdout + stderr.replace(/^[^:\n]+: .*\d elapsed.*\n/gm, "") };
}

function runCode(code) {
  const file = code.match(/^\/\/ (\S+\.mjs)\n/)?.[1] ?? "example.mjs";
  const checked = code.replace(/^(.+?);? \/\/ => (.+)$/gm, "assert.deepEqual($1, $2);");
  writeFileSync(join(project, file), `import assert from "node:assert/strict";\n${checked}`);
  const { status, output } = node([file]);
  expect(status, output).toBe(0);
}

function algdes(command, input) {
  const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  return node([join(root, "packages", "cli", "dist", "algdes.js"), ...args.slice(1)], input);
}

/** A command may read from `echo` or from another. Its note on what it read is then left out. */
function runTranscript(transcript) {
  for (const entry of transcript.split(/^\$ /m).filter((text) => /^(algdes |echo ')/.test(text))) {
    const [line, ...lines] = entry.split("\n");
    const [command, source] = line.split(/ \| (?=algdes )/).reverse();
    const input = source && (/^echo '(.*)'$/.exec(source)?.[1] ?? algdes(source).output);
    const { output } = algdes(command, input);
    expect(output.replace(/^algdes: standard input: .*\n/m, "").trim()).toBe(
      lines.join("\n").trim(),
    );
  }
}

const pages = [
  "README.md",
  ...(process.env.SWEEP ? filesIn("docs", /\.md$/) : []),
  ...packages.map((name) => join("packages", name, "README.md")),
];
const blocks = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```(js|console)\n(.*?)^```/gms), ([, kind, text], i) => [
    page,
    i + 1,
    kind,
    text,
  ]),
);

test.each(blocks)("%s, example %d", (_, __, kind, text) => {
  (kind === "js" ? runCode : runTranscript)(text);
});

const LIBRARIES = packages.filter((name) => !["runner", "cli"].includes(name));

const commented = LIBRARIES.map((name) => [
  name,
  filesIn(join("packages", name, "src"), /\.ts$/)
    .flatMap((file) => read(file).match(/(?<=@example\s).*?(?=\*\/|\n +\* @)/gs) ?? [])
    .map((example) => `{\n${example.replace(/^ +\*/gm, "").trim()}\n}`),
]).filter(([, examples]) => examples.length > 0);

test("doc comments have examples", () => expect(commented.length).toBeGreaterThan(2));

test.each(commented)("the examples in the doc comments of %s", (own, examples) => {
  // Where two packages export one name, such as `rank`, an example means that of its own.
  const imports = [...LIBRARIES, own].map(
    (name) => `Object.assign(globalThis, await import("@algebraic-designs/${name}"));`,
  );
  runCode([...imports, ...examples].join("\n"));
});
