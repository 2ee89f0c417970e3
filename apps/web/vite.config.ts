import { defineConfig } from "vite";
import { viteNotices } from "../../tooling/config/notices.mjs";
import { sourceAliases } from "../../tooling/config/packages.mjs";
import { katex } from "./build/katex";
import { manual } from "./build/manual";

const notices = viteNotices();

// One classic script with its worker inside, so that the page works from any path, even as a file.
export default defineConfig({
  base: "./",
  resolve: { alias: sourceAliases },
  build: {
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { output: { format: "iife" } },
  },
  worker: { plugins: () => [notices.worker] },
  plugins: [
    notices.page,
    manual,
    katex,
    {
      name: "classic-script",
      apply: "build",
      transformIndexHtml: (html) =>
        html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
    },
  ],
});
