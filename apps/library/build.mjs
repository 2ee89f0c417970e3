// Bundles every folder of packages/ with its dependencies, so that an install from git needs no
// workspace. Each package is an entry, and they share chunks: no class exists twice.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "tsup";
import { esbuildNotices } from "../../tooling/config/notices.mjs";
import { indexOf, packageNames as names } from "../../tooling/config/packages.mjs";

await build({
  entry: Object.fromEntries(names.map((name) => [name, indexOf(name)])),
  format: "esm",
  // The dependencies' browser builds run in Node too, and their Node builds run nowhere else.
  platform: "browser",
  target: "es2022",
  tsconfig: "../../tsconfig.json",
  noExternal: [/./],
  splitting: true,
  clean: true,
  esbuildOptions(options) {
    options.chunkNames = "chunks/[hash]";
  },
  esbuildPlugins: [esbuildNotices],
});

// The packages' own declarations serve here too, once they import each other by path.
for (const name of names) {
  const declarations = readFileSync(`../../packages/${name}/dist/index.d.ts`, "utf8");
  writeFileSync(`dist/${name}.d.ts`, declarations.replace(/'@firstfit\/([\w-]+)'/g, "'./$1.js'"));
}

const everything = names.map((name) => `export * from "./${name}.js";\n`).join("");
for (const file of ["index.js", "index.d.ts"]) writeFileSync(`dist/${file}`, everything);
