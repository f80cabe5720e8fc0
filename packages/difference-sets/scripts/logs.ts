// A sweep's log has one line of JSON for each try at a case.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Result } from "./cases.js";

/** pnpm runs a script in the package's folder, and the user means a file in their own. */
export const fileAt = (name: string): string => resolve(process.env.INIT_CWD ?? "", name);

export function readLog(file: string): (Result & { readonly name: string })[] {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}
