import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { indexOf, packageNames, root } from "../../config/packages.mjs";

export { indexOf, packageNames, root };

/** The README and every page under docs/. */
export const manualPages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

/** Parsing is most of the work of a program, so all of them share the files on disk. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** The sources of every package as the compiler sees them, with extra files given as text. */
export function compile(extra: ReadonlyMap<string, string> = new Map()): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, types: [] };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (file, version) => {
    const text = extra.get(join(file));
    if (text !== undefined) return ts.createSourceFile(file, text, version, true);
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, version));
    return parsed.get(file);
  };
  return ts.createProgram([...packageNames.map(indexOf), ...extra.keys()], options, host);
}

/** What a module exports, by name. A re-export is followed to its declaration. */
export function exportsOf(program: ts.Program, file: string): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return new Map(
    (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
      symbol.name,
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    ]),
  );
}
