import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../src/workspace";

/** How many equations each section of the paper numbers. */
const EQUATIONS = [2, 10, 5, 37, 31, 31];

const read = (link) => readFileSync(join(root, "docs", link), "utf8");
const index = read("equations.md");
const rows = index.split("\n").filter((line) => /^\| (?!Equation|-)/.test(line));

test("the index has every equation of the paper, and no other", () => {
  const listed = [...index.matchAll(/\((\d)\.(\d+)\)(?: to \(\1\.(\d+)\))?/g)].flatMap(
    ([, section, first, last = first]) =>
      Array.from({ length: last - first + 1 }, (_, i) => `${section}.${Number(first) + i}`),
  );
  const printed = EQUATIONS.flatMap((count, section) =>
    Array.from({ length: count }, (_, i) => `${section + 1}.${i + 1}`),
  );
  expect(new Set(listed)).toEqual(new Set(printed));
});

test.each(rows.map((row) => [row.split("|")[1].trim(), row]))(
  "the index names code and a test that exist for %s",
  (_, row) => {
    const functions = [...row.matchAll(/\[`(\w+)`\]\((.*?)\)/g)];
    const tests = [...row.matchAll(/\[“(.*?)”\]\((.*?\.test\.ts)\)/g)];
    expect(Math.min(functions.length, tests.length)).toBeGreaterThan(0);
    const missing = [
      ...functions.filter(([, id, file]) => !RegExp(`(function|const) ${id}\\b`).test(read(file))),
      ...tests.filter(([, title, file]) => !read(file).includes(title)),
    ];
    expect(missing.map(([link]) => link)).toEqual([]);
  },
);
