import { defineConfig } from "tsup";
import { esbuildNotices } from "../../tooling/config/notices.mjs";

// One self-contained bundle, so that an install from git needs no workspace. It is made from the
// packages' sources and split, so that a command loads only the code that it runs.
export default defineConfig({
  entry: { main: "src/main.ts", "sweep-worker": "src/threads/sweep-worker.ts" },
  format: "esm",
  platform: "node",
  target: "node20",
  tsconfig: "../../tsconfig.json",
  noExternal: [/./],
  splitting: true,
  minifyWhitespace: true,
  clean: true,
  esbuildPlugins: [esbuildNotices],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
});
