// Installs the workspace and runs its tasks, on a machine that has nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : "");

/** Runs a tool and ends this process if it fails. A quiet tool is heard only when it fails. */
function run(command, args, { quiet = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    shell: process.platform === "win32",
    env: {
      ...process.env,
      PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: "1",
    },
  });
  if (status === 0) return;
  process.stderr.write(
    `${stdout ?? ""}${stderr ?? ""}${command} failed. ${error?.message ?? ""}\n`,
  );
  process.exit(1);
}

/** Installs with the pinned pnpm, unless what is installed matches the lockfile. */
export function install() {
  const finished = existsSync(join(root, "node_modules", ".modules.yaml"));
  if (finished && read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")) return;
  process.stderr.write("Installing and building; later runs skip this.\n");
  const pnpm = JSON.parse(read("package.json")).packageManager;
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  run("npx", ["--yes", pnpm, "install", ...flags], { quiet: true });
}

export function turbo(args, options) {
  run("turbo", ["run", ...args], options);
}
