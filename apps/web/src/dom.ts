import type { Table } from "@firstfit/reports";

type Child = Node | string;

/** A new element. Strings among its children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** An element that the page is known to have. */
export function find<Type extends HTMLElement = HTMLElement>(selector: string): Type {
  return document.querySelector(selector) as Type;
}

/** Says something above the whole page, until the next edit. An empty text clears it. */
export function notify(text: string): void {
  Object.assign(find("#notice"), { textContent: text, hidden: !text });
}

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return element("button", { type: "button", onclick, className }, label);
}

export function buttons(...each: Child[]): HTMLElement {
  return element("div", { className: "buttons" }, ...each);
}

/** A card across the page, with a heading. */
export function card(heading: string, ...content: Child[]): HTMLElement {
  return element(
    "section",
    { className: "card wide" },
    element("h2", {}, heading),
    ...paragraphs(content),
  );
}

const paragraphs = (content: readonly Child[]) =>
  content.filter(Boolean).map((part) => (typeof part === "string" ? element("p", {}, part) : part));

/** The answer of a view in a sentence, and what goes with it. */
export function answer(sentence: string, ...more: Child[]): HTMLElement {
  return element(
    "section",
    { className: "card wide lead verdict" },
    element("p", { className: "answer" }, sentence),
    ...paragraphs(more),
  );
}

/** A remark among the results. */
export function note(...content: Child[]): HTMLElement {
  return element("p", { className: "wide note" }, ...content);
}

export function warning(text: string): HTMLElement {
  return element("p", { className: "wide lead warning" }, text);
}

/** A link to a page of the manual. */
export function manualLink(page: string, words: string): HTMLElement {
  return element("a", { href: `manual/${page}` }, words);
}

/** A table. The first cell of each row names it, and the others carry their heading for a narrow screen. */
export function table({ caption, headings, rows }: Table): HTMLTableElement {
  const head = headings.map((text) =>
    text ? element("th", { scope: "col" }, text) : element("td"),
  );
  const body = rows.map((row) => {
    const cells = row.map((text, i) => {
      const cell = i === 0 ? element("th", { scope: "row" }, text) : element("td", {}, text);
      cell.dataset.heading = headings[i] ?? "";
      return cell;
    });
    return element("tr", {}, ...cells);
  });
  return element(
    "table",
    {},
    element("caption", {}, caption),
    element("thead", {}, element("tr", {}, ...head)),
    element("tbody", {}, ...body),
  );
}

export function tableCard(report: Table, className = ""): HTMLElement {
  return element("section", { className: `card ${className}` }, table(report));
}

/** Lays each table that is wider than its place out as a list of its rows, so that nothing is cut off. */
export function fitTables(within: HTMLElement): void {
  for (const each of within.querySelectorAll("table")) {
    const place = each.parentElement as HTMLElement;
    each.classList.remove("stacked");
    const room = place.clientWidth - 2 * Number.parseFloat(getComputedStyle(place).paddingLeft);
    each.classList.toggle("stacked", each.offsetWidth > room + 1);
  }
}

export function save(name: string, type: string, pieces: Iterable<string>): void {
  const href = URL.createObjectURL(new Blob([...pieces], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
