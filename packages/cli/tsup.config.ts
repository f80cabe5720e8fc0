import { defineConfig } from "tsup";
import { library } from "../../scripts/tsup.shared.js";

// The shim gives CommonJS the import.meta.url by which the list of searches is found.
export default defineConfig({
  ...library,
  entry: ["src/index.ts", "src/algdes.ts", "src/searches.ts"],
  shims: true,
});
