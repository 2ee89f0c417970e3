import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));
const reports = process.env.FIRSTFIT_TEST_REPORTS;

/** Tests import the sources of other packages, so that an edit needs no build. */
const sourceAliases = Object.fromEntries(
  readdirSync(packages).map((name) => [`@firstfit/${name}`, join(packages, name, "src/index.ts")]),
);

export default defineConfig({
  resolve: {
    alias: { ...sourceAliases, "@firstfit/testing": join(packages, "../tooling/testing/src") },
  },
  test: {
    root: process.cwd(),
    // Mutation testing runs from the root of the workspace, and names the package.
    include: [`${process.env.FIRSTFIT_TEST_PACKAGE ?? "."}/test/**/*.test.ts`],
    setupFiles: [fileURLToPath(new URL("seed.mjs", import.meta.url))],
    // A guard against hangs only: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    reporters: reports
      ? ["default", ["json", { outputFile: join(reports, `${basename(process.cwd())}.json`) }]]
      : ["default"],
  },
});
