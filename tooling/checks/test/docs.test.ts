import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { limits } from "@firstfit/model";
import { expect, test } from "vitest";
import { run } from "../../../apps/cli/test/run";
import { asPattern } from "../src/pattern";
import { manualPages, packageNames, root } from "../src/workspace";

const pages = [
  ...manualPages,
  "CONTRIBUTING.md",
  "apps/cli/README.md",
  ...packageNames.map((name) => `packages/${name}/README.md`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const blocks = (language) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
      ([, text]) => ({ page, text }),
    ),
  );

test.each(blocks("js"))(
  "an example in $page runs, and prints what its comments say (%#)",
  ({ text }) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--input-type=module", "-e", text],
      // `firstfit` resolves at the root, and the `@firstfit/` packages resolve here.
      { cwd: text.includes('from "firstfit') ? root : undefined, encoding: "utf8" },
    );
    expect(status, stderr).toBe(0);
    const promised = [...text.matchAll(/console\.log.*\/\/ (.*)/g)].map(
      ([, output]) => `${output}\n`,
    );
    expect(stdout).toMatch(asPattern(promised.join("")));
  },
);

test.each(blocks("console"))("a command in $page prints what is shown (%#)", ({ text }) => {
  const [command, ...output] = text.split("\n");
  const { stdout } = run(command.replace("$ firstfit ", ""));
  expect(stdout).toMatch(asPattern(output.join("\n")));
});

test("every link between pages leads somewhere", () => {
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  );
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
});

test("every link to a heading finds it", () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replaceAll(" ", "-")
        .replace(/[^\p{L}\d-]/gu, ""),
    );
  const lost = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)]
      .filter(
        ([, file, anchor]) => !anchors(file ? join(dirname(page), file) : page).includes(anchor),
      )
      .map(([link]) => `${page}: ${link}`),
  );
  expect(lost).toEqual([]);
});

test("the page of limits has every limit, with its value", () => {
  const rows = [...read("docs/limits.md").matchAll(/^\| `(\w+)` +\| ([^ ]+) /gm)];
  const listed = rows.map(([, name, value]) => [name, Number(value.replaceAll(",", ""))]);
  expect(Object.fromEntries(listed)).toEqual(limits);
});
