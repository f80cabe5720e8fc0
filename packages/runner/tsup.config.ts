import { defineConfig } from "tsup";
import { library } from "../../scripts/tsup.shared.js";

// The shim gives CommonJS the import.meta.url by which the worker's file is found.
export default defineConfig({ ...library, entry: ["src/index.ts", "src/worker.ts"], shims: true });
