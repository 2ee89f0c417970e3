// Gives each package a dist/index.js, one ES module for Node and browsers alike, and a dist/index.d.ts.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { indexOf, packageNames, root } from "../../config/packages.mjs";
import { bundleDeclarations, emitDeclarations } from "./declarations.mjs";

const declarations = mkdtempSync(join(tmpdir(), "firstfit-declarations-"));
try {
  emitDeclarations(packageNames.map(indexOf), declarations);
  for (const name of packageNames) {
    const dist = join(root, "packages", name, "dist");
    rmSync(dist, { recursive: true, force: true });
    await build({
      absWorkingDir: join(root, "packages", name),
      entryPoints: [indexOf(name)],
      outdir: dist,
      bundle: true,
      external: ["@firstfit/*"],
      packages: "external",
      format: "esm",
      platform: "neutral",
      target: "es2022",
    });
    await bundleDeclarations(join(declarations, name, "src/index.d.ts"), join(dist, "index.d.ts"));
  }
} finally {
  rmSync(declarations, { recursive: true, force: true });
}
