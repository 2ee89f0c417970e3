import { defineConfig } from "tsup";

/** How every library is built: one ES module with types, for Node and browsers alike. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
});
