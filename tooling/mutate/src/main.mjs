// Stryker works on a copy of the workspace, so the sources can be edited while it runs.
import { Stryker } from "@stryker-mutator/core";

/** A mutant that takes this much longer than its tests did counts as caught, in an endless loop. */
const TIMEOUT_MS = 3000;

/**
 * Mutates a package's sources, or those under a path, and runs that package's own tests on each.
 * @param {string} name
 * @param {string} path
 */
export async function mutate(name, path) {
  process.env.FIRSTFIT_TEST_PACKAGE = `packages/${name}`;
  await new Stryker({
    mutate: [
      `packages/${name}/src/${path.endsWith(".ts") ? path : `${path}/**/*.ts`}`.replace("//", "/"),
    ],
    // The wording of messages is not what the tests are for.
    mutator: { plugins: null, excludedMutations: ["StringLiteral"] },
    testRunner: "vitest",
    plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
    vitest: { configFile: "tooling/config/vitest.mjs", related: false },
    ignorePatterns: ["dist", ".turbo", "tsconfig.json"],
    ignoreStatic: true,
    disableTypeChecks: false,
    timeoutMS: TIMEOUT_MS,
    tempDirName: ".stryker",
    cleanTempDir: "always",
    reporters: ["clear-text", "progress"],
    clearTextReporter: {
      logTests: false,
      reportTests: false,
      allowColor: process.stdout.isTTY === true,
    },
  }).runMutationTest();
}
