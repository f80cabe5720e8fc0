import type { Options } from "tsup";

/** Every package ships ESM, CommonJS and the types of both. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  dts: { entry: "src/index.ts" },
  target: "es2022",
  clean: true,
};
