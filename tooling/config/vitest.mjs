import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig } from "vitest/config";
import { bundleTests } from "./bundle-tests.mjs";
import { root, sourceAliases } from "./packages.mjs";

const reports = process.env.FIRSTFIT_TEST_REPORTS;
// Mutation testing runs from the root of the workspace, and names the package.
const mutated = process.env.FIRSTFIT_TEST_PACKAGE;
const folder = `${mutated ?? "."}/test`;
const files = (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
  .map((file) => `${folder}/${file}`.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".test.ts"));

/**
 * Whether a test file cannot run as a bundle: it mocks or reloads modules, or it is run
 * again and again on mutants.
 * @param {string} file
 */
const needsModules = (file) =>
  mutated !== undefined || /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(file, "utf8"));

const shared = {
  root: process.cwd(),
  alias: { ...sourceAliases, "@firstfit/testing": join(root, "tooling/testing/src") },
  setupFiles: [join(root, "tooling/config/seed.mjs")],
  // A guard against hangs only: speed is the benchmark's business.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    root: process.cwd(),
    projects: [
      {
        plugins: [bundleTests],
        // Each bundle has its own copy of the sources, so the files can share a process.
        test: {
          ...shared,
          name: "bundled",
          include: files.filter((file) => !needsModules(file)),
          isolate: false,
        },
      },
      { test: { ...shared, name: "modules", include: files.filter(needsModules) } },
    ],
    reporters: reports
      ? ["default", ["json", { outputFile: join(reports, `${basename(process.cwd())}.json`) }]]
      : ["default"],
  },
});
