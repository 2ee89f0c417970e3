// A report as one file, with no script and nothing to fetch. It is written in pieces, so that a long
// result need not be held whole. HTML allows the closing tags of the page to be left out.

import type { Table } from "./table";

/** One part of a report. All of it is shown as text, but for `svg`, which must be a drawn chart. */
export type ReportBlock =
  | { readonly answer: string }
  | { readonly heading: string }
  | { readonly text: string }
  | { readonly warning: string }
  | { readonly code: string }
  | { readonly table: Table }
  | { readonly svg: string };

const STYLE = `
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; overflow-wrap: break-word }
h1 { font-size: 1.4rem } h2 { font-size: 1.1rem; margin-top: 2rem }
.answer { font-size: 1.15rem; font-weight: 600; margin: .5rem 0 }
.warning { border-left: 4px solid #d55e00; padding-left: .75rem }
.table, pre { overflow-x: auto; margin: 1rem 0 }
table { border-collapse: collapse; font-size: .9rem } caption { text-align: left; padding-bottom: .4rem }
th, td { text-align: left; vertical-align: top; padding: .3rem 1rem .3rem 0; border-bottom: 1px solid #d8dce1 }
pre { font-size: .85rem } .code { white-space: pre-wrap; background: #f3f4f6; padding: .75rem }
figure { margin: 1.5rem 0 } figure > svg { max-width: 100%; height: auto }`;

/** Text as it must be written in HTML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The start of a report, up to its title. Its blocks follow. */
export function reportStart(title: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeHtml(title)}</title>
<style>${STYLE}
</style>
<h1>${escapeHtml(title)}</h1>
`;
}

/** One block of a report, as HTML. */
export function reportHtml(block: ReportBlock): string {
  if ("answer" in block) return `<p class="answer">${escapeHtml(block.answer)}</p>\n`;
  if ("heading" in block) return `<h2>${escapeHtml(block.heading)}</h2>\n`;
  if ("text" in block) return `<p>${escapeHtml(block.text)}</p>\n`;
  if ("warning" in block) return `<p class="warning">${escapeHtml(block.warning)}</p>\n`;
  if ("code" in block) return `<pre class="code">${escapeHtml(block.code)}</pre>\n`;
  if ("svg" in block) return `<figure>${block.svg}</figure>\n`;
  const { caption, headings, rows } = block.table;
  const row = (cells: readonly string[], tag: string) =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>\n`;
  const body = row(headings, "th") + rows.map((cells) => row(cells, "td")).join("");
  return `<div class="table"><table>\n<caption>${escapeHtml(caption)}</caption>\n${body}</table></div>\n`;
}
