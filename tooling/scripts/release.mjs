// Turns the pending changesets into the next version. Changesets sets the packages' versions, and
// this carries the result to the root package, the citation and the one changelog that they share.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, pnpm, root } from "./workspace.mjs";

/** @param {string} file @param {RegExp} place @param {string} text */
function replaceIn(file, place, text) {
  const path = join(root, file);
  const before = readFileSync(path, "utf8");
  if (!place.test(before)) throw new Error(`${file} has no line that matches ${place}.`);
  writeFileSync(
    path,
    before.replace(place, () => text),
  );
}

install();
const { releasePlan } = await import("../checks/src/release-plan.mjs");
const { changesets, releases } = await releasePlan();
const version = releases.find(({ name }) => name === "@firstfit/cli")?.newVersion;
if (!version) {
  console.error("Nothing to release. Add a changeset first: npm run pnpm -- changeset");
  process.exit(1);
}

pnpm(["changeset", "version"]);
const notes = changesets.map(({ summary }) => summary).filter(Boolean);
const today = new Date().toISOString().slice(0, 10);
replaceIn("CHANGELOG.md", /^(?=## )/m, `## ${version}\n\n${notes.join("\n\n")}\n\n`);
replaceIn("package.json", /"version": ".*"/, `"version": "${version}"`);
replaceIn("CITATION.cff", /^version: .*/m, `version: ${version}`);
replaceIn("CITATION.cff", /^date-released: .*/m, `date-released: ${today}`);
console.log(`Version ${version} is set. Record it next, as CONTRIBUTING.md describes.`);
