import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Marked } from "marked";
import type { Plugin } from "vite";

const DOCS = fileURLToPath(new URL("../../../docs", import.meta.url));
const STYLE = `:root { color-scheme: light dark; font: 16px/1.55 system-ui, sans-serif }
body { max-width: 54rem; margin: auto; padding: 1rem }
pre, table { display: block; overflow-x: auto }
pre { padding: 0.8rem; background: #8882 }
table { border-collapse: collapse }
th, td { padding: 0.3rem 0.6rem; border-top: 1px solid #8886; text-align: left; vertical-align: top }`;

/** One page of the manual as HTML. A link to a source file, which is not published, keeps only its words. */
function render(page: string): string {
  const source = readFileSync(join(DOCS, page), "utf8");
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        const id = text
          .toLowerCase()
          .replaceAll(" ", "-")
          .replace(/[^\p{L}\d-]/gu, "");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        if (/^(https:|#)/.test(href)) return `<a href="${href}">${words}</a>`;
        const isPage =
          /\.md(#|$)/.test(href) && !posix.join(posix.dirname(page), href).startsWith("..");
        return isPage ? `<a href="${href.replace(".md", ".html")}">${words}</a>` : words;
      },
    },
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>firstfit: ${/^# (.*)/.exec(source)?.[1].replaceAll("`", "")}</title><style>${STYLE}</style>
<nav><a href="${"../".repeat(page.split("/").length)}index.html">firstfit</a></nav>
<main>${marked.parse(source)}</main></html>`;
}

/** Publishes the manual beside the page, so that its links work offline. */
export const manual: Plugin = {
  name: "manual",
  generateBundle() {
    for (const file of readdirSync(DOCS, { recursive: true, encoding: "utf8" })) {
      const page = file.replaceAll("\\", "/");
      if (page.endsWith(".md"))
        this.emitFile({
          type: "asset",
          fileName: `manual/${page.replace(/md$/, "html")}`,
          source: render(page),
        });
    }
  },
};
