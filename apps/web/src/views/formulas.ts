import { methodFormulas } from "@firstfit/reports";
import type Katex from "katex";
import { element, manualLink } from "../dom";

let loading: Promise<typeof Katex | undefined> | undefined;

/** KaTeX comes as a classic script, which loads even if the page is opened as a file. */
function loadKatex() {
  loading ??= new Promise((resolve) => {
    const settle = () => resolve((globalThis as { katex?: typeof Katex }).katex);
    document.head.append(
      element("link", { rel: "stylesheet", href: "katex/katex.min.css" }),
      element("script", { src: "katex/katex.min.js", onload: settle, onerror: settle }),
    );
  });
  return loading;
}

/** Each method with its formula. That is set once KaTeX has come, and stays as LaTeX if it does not. */
export function formulaCards(applying: ReadonlySet<string>): HTMLElement {
  const cards = methodFormulas.map(({ solver, remark, lines }) => {
    const pieces = lines.map((line) => {
      const piece = element("span", {}, line);
      loadKatex().then((katex) => katex?.render(`\\displaystyle ${line}`, piece));
      return piece;
    });
    const status = applying.has(solver)
      ? []
      : [element("span", { className: "hint" }, " does not apply here")];
    return element(
      "section",
      { className: "card" },
      element("h2", {}, manualLink(`solvers/${solver}.html`, solver), ...status),
      element("div", { className: "formula" }, ...pieces),
      element("p", { className: "hint" }, remark),
    );
  });
  return element("div", { className: "wide cards last" }, ...cards);
}
