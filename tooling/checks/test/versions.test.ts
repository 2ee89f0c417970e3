import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runProcess } from "../../../apps/cli/test/run";
import { releasePlan } from "../src/release-plan.mjs";
import { packageNames, root } from "../src/workspace";

const read = (file) => readFileSync(join(root, file), "utf8");
const versionIn = (folder) => JSON.parse(read(`${folder}/package.json`)).version;
const version = versionIn(".");

test("each pending changeset can be read, names packages that exist, and says what changed", async () => {
  const { changesets } = await releasePlan();
  const incomplete = changesets.filter(({ releases, summary }) => !releases.length || !summary);
  expect(incomplete.map(({ id }) => id)).toEqual([]);
});

test("the command and every package have the version of the root package", () => {
  const folders = ["apps/cli", ...packageNames.map((name) => `packages/${name}`)];
  expect(folders.filter((folder) => versionIn(folder) !== version)).toEqual([]);
});

test("`--version`, the citation and the changelog give that version", () => {
  expect(runProcess("--version").stdout).toBe(`${version}\n`);
  expect(/^version: (.*)/m.exec(read("CITATION.cff"))?.[1]).toBe(version);
  expect(/^## (.*)/m.exec(read("CHANGELOG.md"))?.[1]).toBe(version);
});

test("every version in the changelog has a record of what it promises", () => {
  const released = [...read("CHANGELOG.md").matchAll(/^## (.*)/gm)].map(([, each]) => each);
  expect(readdirSync(join(root, "tooling/checks/releases")).sort()).toEqual(released.sort());
});
