import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
export const root = fileURLToPath(new URL("../../..", import.meta.url));

export const withoutProgress = (stderr) => stderr?.replace(/^Working: .*\n/gm, "");

/** Runs the built command line from the repository's root. Lines about a long wait depend on the machine, and are left out. */
export function run(line, options = {}) {
  const args = line.split(" ").map((word) => (word === '""' ? "" : word));
  const result = spawnSync(process.execPath, [main, ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { ...result, stderr: withoutProgress(result.stderr) };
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
