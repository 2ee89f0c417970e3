import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { listed, listedOf, listFile } from "../../../apps/library/surface.mjs";
import { compile, exportsOf, manualPages, root } from "../src/workspace";

const read = (file) => readFileSync(join(root, file), "utf8");
const symbols = exportsOf(compile(new Map([[listFile, readFileSync(listFile, "utf8")]])), listFile);
const namesOf = (exports) => exports.map(({ name }) => name);
const isValue = (name) => (symbols.get(name).flags & ts.SymbolFlags.Value) !== 0;
const isInternal = (name) =>
  symbols
    .get(name)
    .getJsDocTags()
    .some((tag) => tag.name === "internal");

const records = readdirSync(join(root, "tooling/checks/releases"), { recursive: true })
  .filter((file) => file.endsWith(".txt"))
  .map((file) => {
    const lists = read(`tooling/checks/releases/${file}`).match(/^export (type )?\{.*?\}/gm);
    return { file, released: lists.join().match(/[\w$]+(?=,| \})/g) };
  });

test.each(records)(
  "`firstfit` and its subpath export every name of $file",
  ({ file, released }) => {
    expect(namesOf(listedOf(basename(file, ".txt")))).toEqual(expect.arrayContaining(released));
  },
);

test("the list marks types as types, and nothing else", () => {
  expect(namesOf(listed.filter(({ name, isType }) => isType === isValue(name)))).toEqual([]);
});

test("each value that `firstfit` exports is named in the manual, or else marked @internal", () => {
  const code = manualPages.flatMap((page) => read(page).match(/```js.*?```|`[^`\n]+`/gs) ?? []);
  const named = new Set(code.join(" ").match(/\w+/g));
  const values = namesOf(listed).filter(isValue);
  expect(values.filter((name) => !named.has(name) && !isInternal(name))).toEqual([]);
});

test("each function in the library's table of tasks is public, in the subpath that the table gives", () => {
  const tasks = [...read("docs/library.md").matchAll(/^\|.*\|(.*)\| `([a-z-]+)` +\|$/gm)];
  expect(tasks.length).toBeGreaterThan(0);
  const missing = tasks.flatMap(([, functions, subpath]) => {
    const offered = namesOf(listedOf(subpath)).filter((name) => !isInternal(name));
    return functions.match(/\w+/g).filter((name) => !offered.includes(name));
  });
  expect(missing, "add these to apps/library/src/index.ts").toEqual([]);
});
