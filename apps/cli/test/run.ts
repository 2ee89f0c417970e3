import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { setEnvironmentData } from "node:worker_threads";
import { createSyncFn } from "synckit";
import { expect } from "vitest";

export const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
export const root = fileURLToPath(new URL("../../..", import.meta.url));

export const withoutProgress = (stderr) => stderr?.replace(/^Working: .*\n/gm, "");

/** Arguments that bring in standard input, another stream or a plug-in. */
const NEEDS_PROCESS = / (-|--plugin)[ =]| \/(dev|proc)\//;
const HANG_MS = 180_000;

const argumentsOf = (line) => line.split(" ").map((word) => (word === '""' ? "" : word));

/** Runs the built command line as a process, from the repository's root. The options are those of `spawnSync`. */
export function runProcess(line, options = {}) {
  const result = spawnSync(process.execPath, [main, ...argumentsOf(line)], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { ...result, stderr: withoutProgress(result.stderr) };
}

setEnvironmentData("test process", `${basename(process.cwd())}-${process.env.VITEST_POOL_ID}`);

function runInThread(line, { cwd = root, env = {} }) {
  const command = createSyncFn(new URL("command-thread.mjs", import.meta.url), {
    timeout: HANG_MS,
  });
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const result = command(argumentsOf(line), env.COLUMNS ?? "");
    return { ...result, stderr: withoutProgress(result.stderr) };
  } finally {
    process.chdir(before);
  }
}

/**
 * Runs a command line from the repository's root, and gives its `status`, `stdout` and `stderr`. It starts
 * a process only if its arguments need one, or an option other than `cwd` and `env.COLUMNS` does.
 * Lines about a long wait depend on the machine, and are left out.
 */
export function run(line, options = {}) {
  const { cwd, env: { COLUMNS, ...settings } = {}, ...others } = options;
  const needsProcess =
    Object.keys({ ...settings, ...others }).length > 0 || NEEDS_PROCESS.test(` ${line} `);
  return needsProcess ? runProcess(line, options) : runInThread(line, options);
}

export function json(line, options?) {
  const { status, stdout, stderr } = run(`${line} --format json`, options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

export function expectRefusal(line, message, options?) {
  const { status, stdout, stderr } = run(line, options);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect([status, stdout]).toEqual([2, ""]);
}
