// Bundles every folder of packages/ with its dependencies, so that an install from git needs no
// workspace. Each package is an entry, and they share chunks: no class exists twice.
import { readdirSync, writeFileSync } from "node:fs";
import { build } from "tsup";
import { esbuildNotices } from "../../tooling/config/notices.mjs";

const names = readdirSync("../../packages");

await build({
  entry: Object.fromEntries(names.map((name) => [name, `../../packages/${name}/src/index.ts`])),
  format: "esm",
  // The dependencies' browser builds run in Node too, and their Node builds run nowhere else.
  platform: "browser",
  target: "es2022",
  tsconfig: "../../tsconfig.json",
  noExternal: [/./],
  splitting: true,
  dts: { compilerOptions: { baseUrl: "../.." } },
  clean: true,
  esbuildOptions(options) {
    options.chunkNames = "chunks/[hash]";
  },
  esbuildPlugins: [esbuildNotices],
});

const everything = names.map((name) => `export * from "./${name}.js";\n`).join("");
for (const file of ["index.js", "index.d.ts"]) writeFileSync(`dist/${file}`, everything);
