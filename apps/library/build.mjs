// Bundles the packages with their dependencies, so that an install from git needs no workspace.
// The root and each subpath are entries, and they share chunks: no class exists twice.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { esbuildNotices } from "../../tooling/config/notices.mjs";
import { packageNames, root, sourceAliases } from "../../tooling/config/packages.mjs";
import { listedOf, listFile } from "./surface.mjs";

/** @param {string} packageName @param {{ name: string }[]} exports */
const reExport = (packageName, exports) =>
  `export { ${exports.map(({ name }) => name).join(", ")} } from "@firstfit/${packageName}";\n`;

/** @type {import("esbuild").Plugin} */
const subpaths = {
  name: "subpaths",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^firstfit\// }, ({ path }) => ({
      path: path.replace("firstfit/", ""),
      namespace: "subpath",
    }));
    onLoad({ filter: /./, namespace: "subpath" }, ({ path }) => {
      const values = listedOf(path).filter(({ isType }) => !isType);
      return { contents: reExport(path, values), resolveDir: root };
    });
  },
};

/**
 * Writes declarations that import the packages by path.
 * @param {string} file @param {string} text @param {string} folder Where the packages' own are, from the file.
 */
function writeDeclarations(file, text, folder) {
  writeFileSync(file, text.replace(/(["'])@firstfit\/([\w-]+)\1/g, `"${folder}/$2.js"`));
}

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    index: listFile,
    ...Object.fromEntries(packageNames.map((name) => [name, `firstfit/${name}`])),
  },
  outdir: "dist",
  chunkNames: "chunks/[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  // The dependencies' browser builds run in Node too, and their Node builds run nowhere else.
  platform: "browser",
  target: "es2022",
  tsconfig: join(root, "tsconfig.json"),
  alias: sourceAliases,
  plugins: [subpaths, esbuildNotices],
});

writeDeclarations("dist/index.d.ts", readFileSync(listFile, "utf8"), "./chunks");
for (const name of packageNames) {
  const own = readFileSync(join(root, "packages", name, "dist/index.d.ts"), "utf8");
  writeDeclarations(`dist/chunks/${name}.d.ts`, own, ".");
  writeDeclarations(`dist/${name}.d.ts`, reExport(name, listedOf(name)), "./chunks");
}
