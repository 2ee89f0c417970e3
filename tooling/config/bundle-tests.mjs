// Vitest turns each use of an imported name into a call of a getter, which makes numerical loops
// several times slower. Within one bundle there are no imports, and the code runs as users run it.
import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/**
 * A Vite plug-in that loads each test file as one module, with all the workspace's sources that it imports.
 * @type {import("vite").Plugin}
 */
export const bundleTests = {
  name: "bundle-tests",
  enforce: "pre",
  async load(id) {
    if (!id.endsWith(".test.ts")) return null;
    /** @type {import("esbuild").Plugin["setup"]} */
    const setup = ({ onResolve, onLoad }) => {
      onResolve({ filter: /^[^.]/ }, async ({ path, importer }) => {
        const found = (await this.resolve(path, importer))?.id ?? path;
        if (!isAbsolute(found)) return { path, external: true };
        const isDependency = found.includes("/node_modules/");
        return isDependency ? { path: pathToFileURL(found).href, external: true } : { path: found };
      });
      onLoad({ filter: /\.(ts|mjs)$/ }, ({ path }) => {
        this.addWatchFile(path);
        const ownUrl = JSON.stringify(pathToFileURL(path));
        const contents = readFileSync(path, "utf8").replaceAll("import.meta.url", ownUrl);
        return { contents, loader: "ts" };
      });
    };
    // Vitest leaves a file in node_modules to Node.
    const outfile = resolve("node_modules/.cache", `${relative(".", id)}.mjs`);
    await build({
      entryPoints: [id],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      sourcemap: "inline",
      plugins: [{ name: "workspace-sources", setup }],
    });
    return `import ${JSON.stringify(pathToFileURL(outfile))};`;
  },
};
