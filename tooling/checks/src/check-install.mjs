// Installs the project outside the checkout in one of the ways that the manual offers, and runs the main job.
// Usage: node check-install.mjs tarballs|git|global
// The installs from git see only what is committed.
import { deepStrictEqual, ok } from "node:assert";
import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { filterProblems } from "@arethetypeswrong/core/problems";
import { publint } from "publint";
import { packageNames as libraries } from "../../config/packages.mjs";
import { build, pnpm, root } from "../../scripts/workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "firstfit-install-"));
const tarballs = join(scratch, "tarballs");

const ESM_RESOLUTIONS = /** @type {const} */ (["node16-esm", "bundler"]);
const LIBRARY_USE = `
import { createModel, latticeSolver } from "firstfit";
const { overflowProbability } = latticeSolver.solve(createModel({ m: 3, rho: 0.9 })).measures();
if (overflowProbability.toFixed(4) !== "0.5414") throw new Error("wrong overflow");
// @ts-expect-error The types are real ones, and not \`any\`.
overflowProbability.length;
`;

/** @param {string} command @param {string} cwd */
function run(command, cwd, env = {}) {
  return execSync(command, { cwd, encoding: "utf8", env: { ...process.env, ...env, PWD: cwd } });
}

/** @param {string} name */
function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return folder;
}

/** @param {string} label @param {string} command @param {string} cwd */
function runMainJob(label, command, cwd) {
  ok(
    run(`${command} solve --m 3 --rho 0.9`, cwd).includes("54.14% of arrivals"),
    `${label}: wrong output`,
  );
  console.log(`${label}: the main job runs`);
}

/**
 * Imports the modules in a project, both in Node and under the compiler's strict checks.
 * @param {string} project @param {string[]} modules
 * @param {string} [use] Further code, which is both JavaScript and TypeScript.
 */
function useLibrary(project, modules, use = "") {
  const imports = modules.map((name, i) => `export * as library${i} from "${name}";\n`).join("");
  for (const file of ["all.mjs", "typed.mts"]) writeFileSync(join(project, file), imports + use);
  run("node all.mjs", project);
  run(
    `"${join(root, "node_modules/.bin/tsc")}" typed.mts --noEmit --strict --module nodenext --target es2022`,
    project,
  );
}

/**
 * Holds a tarball to publint's strict rules and, unless it is the command's, to having types that resolve from an ES module.
 * @param {string} file
 */
async function lintTarball(file) {
  const bytes = new Uint8Array(readFileSync(file));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  deepStrictEqual(
    { file, errors: messages.filter(({ type }) => type === "error") },
    { file, errors: [] },
  );
  if (file.includes("firstfit-cli-")) return;
  const result = await checkPackage(createPackageFromTarballData(bytes));
  ok(result.types, `${file} has no types`);
  const problems = ESM_RESOLUTIONS.flatMap((resolutionKind) =>
    filterProblems(result, { resolutionKind }),
  );
  deepStrictEqual({ file, problems }, { file, problems: [] });
}

async function checkTarballs() {
  build("@firstfit/cli", "@firstfit/build");
  pnpm(
    [
      "--filter=./packages/*",
      "--filter=@firstfit/cli",
      "--silent",
      "pack",
      "--pack-destination",
      tarballs,
    ],
    { setUp: true },
  );
  const files = readdirSync(tarballs).map((file) => join(tarballs, file));
  ok(files.length === libraries.length + 1, "a package was not packed");
  for (const file of files) await lintTarball(file);

  const project = emptyProject("from-tarballs");
  run(`npm install ${files.map((file) => `"${file}"`).join(" ")}`, project);
  for (const name of [...libraries, "cli"]) {
    for (const file of ["README.md", "LICENSE"])
      ok(existsSync(join(project, "node_modules/@firstfit", name, file)), `${name} lacks ${file}`);
  }
  useLibrary(
    project,
    libraries.map((name) => `@firstfit/${name}`),
  );
  runMainJob("packed tarballs", "npx --no firstfit", project);
}

function checkGit() {
  const project = emptyProject("from-git");
  run(`npm install "git+file://${root}"`, project);
  runMainJob("install from git", "npx --no firstfit", project);
  useLibrary(project, ["firstfit", ...libraries.map((name) => `firstfit/${name}`)], LIBRARY_USE);
  for (const bundle of ["cli", "library"]) {
    const notices = `node_modules/firstfit/apps/${bundle}/dist/THIRD-PARTY-NOTICES.txt`;
    ok(existsSync(join(project, notices)), `the ${bundle} lacks its licence notices`);
  }
  console.log("install from git: the library runs, and has types");
}

function checkGlobal() {
  const command = /^npm install --global .*$/m.exec(readFileSync(join(root, "README.md"), "utf8"));
  ok(command, "the README has no global install");
  const prefix = emptyProject("global");
  run(command[0], root, { npm_config_prefix: prefix });
  runMainJob("global install", `"${join(prefix, "bin/firstfit")}"`, scratch);
  useLibrary(join(prefix, "lib"), ["firstfit"], LIBRARY_USE);
}

try {
  const check = { tarballs: checkTarballs, git: checkGit, global: checkGlobal }[process.argv[2]];
  ok(check, "Name the install to check: tarballs, git or global.");
  await check();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
