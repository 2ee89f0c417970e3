// Runs command lines in one thread of the test's process, where the packages are loaded and warmed
// up once. The command's own modules hold the state of a run, so each line loads them afresh.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { getEnvironmentData } from "node:worker_threads";
import { build } from "esbuild";
import { runAsWorker } from "synckit";
import { indexOf, packageNames, root } from "../../../tooling/config/packages.mjs";

// From here the bundles find the command's dependencies. Test processes that run at once each have a folder.
const outdir = join(root, "apps/cli/node_modules/.cache", getEnvironmentData("test process"));
const common = { outdir, bundle: true, format: "esm" };
const packagesBeside = {
  name: "packages-beside",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@firstfit\// }, ({ path }) => ({
      path: `${path.replace("@firstfit", ".")}.js`,
      external: true,
    })),
};
fs.rmSync(outdir, { recursive: true, force: true });
await Promise.all([
  build({
    ...common,
    entryPoints: Object.fromEntries(packageNames.map((name) => [name, indexOf(name)])),
    tsconfig: join(root, "tsconfig.json"),
    splitting: true,
  }),
  build({
    ...common,
    entryPoints: {
      main: join(root, "apps/cli/src/main.ts"),
      "sweep-worker": join(root, "apps/cli/src/threads/sweep-worker.ts"),
    },
    packages: "external",
    plugins: [packagesBeside],
  }),
]);
fs.writeFileSync(join(outdir, "package.json"), '{ "type": "module" }');
// Each run that saves a file listens for signals.
process.setMaxListeners(0);

/** What the present run has written, by file descriptor. */
let written = {};
const { writeSync } = fs;
fs.writeSync = (descriptor, bytes, offset, ...rest) => {
  if (!written[descriptor]) return writeSync(descriptor, bytes, offset, ...rest);
  written[descriptor].push(bytes.subarray(offset));
  return bytes.length - offset;
};
syncBuiltinESMExports();

const main = pathToFileURL(join(outdir, "main.js"));

let runs = 0;
runAsWorker(async (args, columns) => {
  process.env.COLUMNS = columns;
  written = { 1: [], 2: [] };
  process.argv = [process.execPath, "firstfit", ...args];
  process.exitCode = 0;
  await import(`${main}?run=${runs++}`);
  const [stdout, stderr] = [1, 2].map((descriptor) => `${Buffer.concat(written[descriptor])}`);
  return { status: process.exitCode, stdout, stderr };
});
