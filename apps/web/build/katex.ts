import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

const DIST = dirname(createRequire(import.meta.url).resolve("katex"));

/** Copies KaTeX beside the page, outside its bundle, for the one view that loads it. */
export const katex: Plugin = {
  name: "katex",
  generateBundle() {
    const fonts = readdirSync(join(DIST, "fonts")).filter((file) => file.endsWith(".woff2"));
    for (const file of [
      "katex.min.js",
      "katex.min.css",
      "../LICENSE",
      ...fonts.map((font) => `fonts/${font}`),
    ])
      this.emitFile({
        type: "asset",
        fileName: `katex/${file.replace("../", "")}`,
        source: readFileSync(join(DIST, file)),
      });
  },
};
