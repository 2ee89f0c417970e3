// What `firstfit` and its subpaths export, all of which follows from the list in src/index.ts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { indexOf, root } from "../../tooling/config/packages.mjs";

export const listFile = join(root, "apps/library/src/index.ts");

/** The exports of a file that only re-exports. @param {string} file */
function exportsIn(file) {
  const source = ts.createSourceFile(
    file,
    readFileSync(file, "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  return source.statements.flatMap((statement) => {
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    if (!clause || !ts.isNamedExports(clause))
      throw new Error(`${file} may only re-export by name, as in: export { a, type B } from "…".`);
    return clause.elements.map((element) => ({
      name: element.name.text,
      isType: ts.isTypeOnlyExportDeclaration(element),
    }));
  });
}

export const listed = exportsIn(listFile);

/** What `firstfit/NAME` exports: those of the package's exports that are listed. @param {string} packageName */
export function listedOf(packageName) {
  const offered = new Set(exportsIn(indexOf(packageName)).map(({ name }) => name));
  return listed.filter(({ name }) => offered.has(name));
}
