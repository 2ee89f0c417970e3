// Adds up the results in a folder, and fails if any did: Vitest's JSON reports, and a file
// NAME.status with the exit code of each check of .ci/run.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const folder = process.argv[2];
/** @param {string} ending */
const results = (ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => [basename(file, ending), JSON.parse(readFileSync(join(folder, file), "utf8"))]);

let [passed, failed] = [0, 0];
for (const [, report] of results(".json")) {
  passed += report.numPassedTests;
  // A file that fails to load has no failed test, but is a failure.
  failed += Math.max(report.numFailedTests, report.success ? 0 : 1);
}

const reportsShowFailure = failed > 0;
for (const [name, status] of results(".status")) {
  // The tests are counted above, unless they failed in a way that no report shows, as a build does.
  const isCounted = name === "tests" && (status === 0 || reportsShowFailure);
  if (status !== 0) console.log(`Failed: ${name}`);
  if (isCounted) continue;
  if (status === 0) passed++;
  else failed++;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
