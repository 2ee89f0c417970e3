import type { Table } from "@firstfit/reports";

/** A new element. Strings among its children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** An element that the page is known to have. */
export function find<Type extends HTMLElement = HTMLElement>(selector: string): Type {
  return document.querySelector(selector) as Type;
}

/** The answer of a view, in a sentence. */
export function answer(text: string): HTMLElement {
  return element("p", { className: "answer" }, text);
}

/** A table on a card. The first cell of each row names it. */
export function table(
  caption: string,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): HTMLElement {
  const head = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map(([name, ...cells]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, name),
      ...cells.map((text) => element("td", {}, text)),
    ),
  );
  const content = element(
    "table",
    {},
    element("caption", {}, caption),
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
  return element("section", { className: "card", tabIndex: 0, ariaLabel: caption }, content);
}

/** The same, for a table of a report. */
export function reportTable({ caption, headings, rows }: Table): HTMLElement {
  return table(caption, headings, rows);
}

/** A remark under the results. */
export function note(text: string): HTMLElement {
  return element("p", { className: "wide" }, text);
}
