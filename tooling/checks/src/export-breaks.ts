import { join } from "node:path";
import ts from "typescript";
import { type Maker, typeBreaks } from "./type-breaks";
import { compile, exportsOf, indexOf, root } from "./workspace";

/** Types that users write and the library reads: they may accept more, but never ask for more. */
const INPUT = /(Input|Options|Axes)$|^(Workload|Look|CellMethod|CellShare)$/;
/** Types that both sides make, such as those of a plug-in. */
const MADE_BY_BOTH = /^(Solver|Solution|Support|Measures|DiscreteLaw|Cell|Trace)$/;
const RELEASED = "Released_";

function makers(name: string): Maker[] {
  if (MADE_BY_BOTH.test(name)) return ["library", "user"];
  return [INPUT.test(name) ? "user" : "library"];
}

function declaredName(statement: ts.Statement): ts.Node | undefined {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations[0].name;
  return (statement as ts.DeclarationStatement).name;
}

/**
 * A package's released declarations, rewritten to stand beside today's. Each export is renamed,
 * so that a mention of its name means today's export, as it does in a user's code.
 */
function besideToday(name: string, declarations: string): { text: string; names: string[] } {
  const source = ts.createSourceFile("", declarations, ts.ScriptTarget.Latest, true);
  const names = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause as ts.NamedExports).elements)
    .map((element) => element.name.text);
  const lines = source.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement))
      return statement.moduleSpecifier ? statement.getText() : [];
    const declared = declaredName(statement);
    if (!declared || !names.includes(declared.getText())) return statement.getText();
    const [id, at] = [declared.getText(), declared.getStart() - statement.getStart()];
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    const of = isType ? "" : "typeof ";
    return [
      `import { ${id} } from "@firstfit/${name}";`,
      statement.getText().slice(0, at) + RELEASED + statement.getText().slice(at),
      `export declare const pair_${id}: [${of}${RELEASED}${id}, ${of}${id}];`,
    ];
  });
  return { text: lines.join("\n"), names };
}

/**
 * What today's sources have taken from the released exports.
 * @param record The text of each package's released declarations, by the package's name.
 */
export function exportBreaks(record: ReadonlyMap<string, string>): string[] {
  const packages = [...record].map(([name, declarations]) => ({
    name,
    file: join(root, `released-${name}.ts`),
    ...besideToday(name, declarations),
  }));
  const files = new Map(packages.map(({ file, text }) => [file, text]));
  const program = compile(files);
  const checker = program.getTypeChecker();
  const breaks = typeBreaks(checker, (node) => files.has(join(node.getSourceFile().fileName)));

  return packages.flatMap(({ name, file, names }) => {
    const [today, released] = [exportsOf(program, indexOf(name)), exportsOf(program, file)];
    return names.flatMap((id) => {
      const path = `${name}: ${id}`;
      if (!today.has(id)) return `${path} is gone`;
      const pair = released.get(`pair_${id}`);
      // A re-export is compared in the package that declared it, so it need only lead there still.
      if (!pair) return today.get(id) === released.get(id) ? [] : `${path} is something else`;
      const both = checker.getTypeArguments(checker.getTypeOfSymbol(pair) as ts.TypeReference);
      if (both.some((type) => type.flags & ts.TypeFlags.Any)) return `${path} has lost its type`;
      return makers(id).flatMap((maker) => [...breaks(both[0], both[1], path, maker)]);
    });
  });
}
