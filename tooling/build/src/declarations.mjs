import { isAbsolute, join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { root } from "../../config/packages.mjs";

/**
 * Writes a declaration file for each source file that the entries reach, laid out as packages/ is.
 * The types are not checked here: that is the job of `npm run typecheck`.
 * @param {string[]} entries @param {string} outDir
 */
export function emitDeclarations(entries, outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(entries, {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    types: [],
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, "packages"),
    outDir,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/**
 * Joins a package's declaration files into one, with only what its exports need.
 * @param {string} input @param {string} file
 */
export async function bundleDeclarations(input, file) {
  const bundle = await rollup({
    input,
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    plugins: [dts()],
  });
  await bundle.write({ file });
}
