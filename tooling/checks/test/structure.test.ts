import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { packageNames, root } from "../src/workspace";

const packages = join(root, "packages");
const architecture = readFileSync(join(root, "docs/architecture.md"), "utf8");

/** What the architecture page lets a package import: the last cell of its row. */
function mayImport(name) {
  const row = RegExp(`^\\| \`${name}\` .*\\|(.*)\\|$`, "m").exec(architecture);
  if (!row) throw new Error(`docs/architecture.md has no row for ${name}.`);
  const text = row[1].includes("all above") ? architecture.slice(0, row.index) : row[1];
  return packageNames.filter((other) => text.includes(`\`${other}\``));
}

test.each(packageNames)("%s imports only what it may, and declares just that", (name) => {
  const source = join(packages, name, "src");
  const imported = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(source, file), "utf8"))
        .importedFiles.map(({ fileName }) => fileName),
    );
  expect(imported.filter((path) => path.startsWith("../../"))).toEqual([]);
  const packageOf = (path) => path.split("/", path.startsWith("@") ? 2 : 1).join("/");
  const outside = [
    ...new Set(imported.filter((path) => !path.startsWith(".")).map(packageOf)),
  ].sort();
  const { dependencies = {} } = JSON.parse(
    readFileSync(join(packages, name, "package.json"), "utf8"),
  );
  expect(outside).toEqual(Object.keys(dependencies).sort());
  for (const path of outside.filter((each) => each.startsWith("@firstfit/"))) {
    expect(mayImport(name)).toContain(path.replace("@firstfit/", ""));
  }
});

test.each(packageNames)("no files of %s import each other in a circle", (name) => {
  const cleared = new Set();
  function visit(file, path) {
    expect(path, "a circle").not.toContain(file);
    if (cleared.has(file) || !existsSync(file)) return;
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      if (fileName.startsWith(".")) visit(join(file, "..", `${fileName}.ts`), [...path, file]);
    }
    cleared.add(file);
  }
  visit(join(packages, name, "src/index.ts"), []);
  expect(cleared.size).toBeGreaterThan(1);
});
