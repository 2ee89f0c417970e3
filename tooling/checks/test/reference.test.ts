import { parseHTML } from "linkedom";
import ts from "typescript";
import { expect, test } from "vitest";
import { findExamples, runExample } from "../src/examples";
import { compile, exportsOf, indexOf, packageNames } from "../src/workspace";

const program = compile();
const modules = await Promise.all(
  packageNames.map((name) => import(`../../../packages/${name}/src/index.ts`)),
);
const library = Object.assign({ document: parseHTML("<html></html>").document }, ...modules);

test.each(packageNames)("every function, class and constant that %s exports has TSDoc", (name) => {
  const bare = [...exportsOf(program, indexOf(name))].filter(
    ([, symbol]) =>
      symbol.flags & ts.SymbolFlags.Value &&
      symbol.getDocumentationComment(program.getTypeChecker()).length === 0 &&
      !symbol.getJsDocTags().some((tag) => tag.name === "deprecated"),
  );
  expect(bare.map(([id]) => id)).toEqual([]);
});

test("no two packages give one name to different things, which `firstfit` could not export", () => {
  const all = packageNames.flatMap((name) => [...exportsOf(program, indexOf(name))]);
  const byName = new Map(all);
  expect(all.filter(([id, symbol]) => byName.get(id) !== symbol).map(([id]) => id)).toEqual([]);
});

test.each(findExamples(program))("the example at %s runs, and gives what it says", (_, code) =>
  runExample(code, library),
);

test.each([
  "model.m // 4",
  "model.rho // 0.8…",
  "gregoryWeights(2)\n// [7 / 12]",
  "const n = 2;\nformatCount(n); // '3'\nn",
])("a false promise is caught: %j", (code) => {
  expect(() => runExample(code, library)).toThrow(/promises/);
});
