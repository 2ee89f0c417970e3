import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  // It has sources only, with no build of its own.
  noExternal: ["@firstfit/testing"],
});
