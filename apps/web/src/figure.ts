import { type Chart, renderChart } from "@firstfit/charts";
import { csvLines } from "@firstfit/model";
import { element } from "./dom";

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const FIGURE_PADDING = 10;

function save(name: string, type: string, pieces: Iterable<string>): void {
  const href = URL.createObjectURL(new Blob([...pieces], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Fills a container, drawing each chart at the width that the layout gives it. */
export function show(container: HTMLElement, parts: readonly (HTMLElement | Chart)[]): void {
  const places = parts.map((part) => (part instanceof HTMLElement ? part : element("figure")));
  container.replaceChildren(...places);
  const widths = places.map((place) => place.offsetWidth - FIGURE_PADDING);
  parts.forEach((chart, i) => {
    if (chart instanceof HTMLElement) return;
    const name = chart.title
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "");
    const button = (label: string, onclick: () => void) =>
      element("button", { type: "button", ariaLabel: `${label}: ${chart.title}`, onclick }, label);
    places[i].append(
      renderChart(chart, document, {
        width: widths[i],
        dark: darkScheme.matches,
        interactive: true,
      }),
      element(
        "div",
        { className: "buttons" },
        button("Save SVG", () =>
          save(`${name}.svg`, "image/svg+xml", [renderChart(chart, document).outerHTML]),
        ),
        button("Save CSV", () => save(`${name}.csv`, "text/csv", csvLines(chart.data))),
      ),
    );
  });
}
