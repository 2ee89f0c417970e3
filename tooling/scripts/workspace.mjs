// What the root scripts share. It runs before anything is installed, so it needs only Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const STDERR = 2;

/**
 * Runs the pinned pnpm at the root, and ends this process if it fails.
 * @param {string[]} args
 * @param {{ setUp?: boolean }} [options] Set-up writes to stderr and leaves stdin alone.
 */
export function pnpm(args, { setUp = false } = {}) {
  const { status } = spawnSync("npx", ["-y", packageManager, ...args], {
    cwd: root,
    stdio: setUp ? ["ignore", STDERR, STDERR] : "inherit",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    shell: process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the dependencies, unless this very lockfile is installed already. */
export function install() {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  const installed = join(root, "node_modules/.installed-lock.yaml");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lockfile) return;
  pnpm(["install", "--frozen-lockfile"], { setUp: true });
  writeFileSync(installed, lockfile);
}

/**
 * Installs, then builds some packages and the builds that they need.
 * @param {string[]} names
 */
export function build(...names) {
  install();
  pnpm(["turbo", "build", ...names.map((name) => `--filter=${name}`)], { setUp: true });
}
