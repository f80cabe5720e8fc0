import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: process.env.SWEEP ? [] : ["**/*.slow.test.ts"],
    globalSetup: here("./build-before-tests.mjs"),
    setupFiles: [here("./seed-properties.mjs"), here("./forbid-warnings.mjs")],
    // Other packages load as users get them: built, and untouched by the test runner.
    server: { deps: { external: [/\/dist\//] } },
    // The files of a package share their imports and compiled code, so tests keep no global state.
    isolate: false,
    // Only a guard against hangs. Speed is checked in benchmarks.
    testTimeout: process.env.SWEEP ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
});
