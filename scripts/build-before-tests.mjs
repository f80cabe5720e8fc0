import { readFileSync } from "node:fs";
import { join } from "node:path";
import { turbo } from "./workspace.mjs";

/** Lets one package's tests run alone. When turbo started them, it has built everything needed. */
export default function setup({ config }) {
  if (process.env.TURBO_HASH) return;
  const { name } = JSON.parse(readFileSync(join(config.root, "package.json"), "utf8"));
  turbo(name.startsWith("@") ? ["build", `--filter=${name}`] : ["build"], { quiet: true });
}
