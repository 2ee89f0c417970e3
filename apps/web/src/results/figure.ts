import { type Chart, renderChart } from "@firstfit/charts";
import { csvLines } from "@firstfit/model";
import { button, buttons, element, save } from "../dom";
import { addProbe } from "./probe";

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const FIGURE_PADDING = 10;

/** The series that the user has hidden in each chart, by its title. They stay so while the inputs change. */
const hiddenIn = new Map<string, string[]>();

/** Draws a chart into a figure, at the width that the layout has given it. */
export function drawFigure(figure: HTMLElement, chart: Chart, width = figure.offsetWidth): void {
  const hidden = hiddenIn.get(chart.title) ?? [];
  const svg = renderChart(chart, document, {
    width: width - FIGURE_PADDING,
    dark: darkScheme.matches,
    hidden,
  });
  svg.setAttribute("role", "group");
  const entries = [...svg.querySelectorAll<SVGElement>("[data-series]")];
  entries.forEach((entry, i) => {
    const name = decodeURIComponent(entry.dataset.series ?? "");
    function toggle(): void {
      hiddenIn.set(
        chart.title,
        hidden.includes(name) ? hidden.filter((each) => each !== name) : [...hidden, name],
      );
      drawFigure(figure, chart);
      figure.querySelectorAll<SVGElement>("[data-series]")[i].focus();
    }
    Object.assign(entry, {
      role: "checkbox",
      tabIndex: 0,
      ariaLabel: name,
      ariaChecked: String(!hidden.includes(name)),
      onclick: toggle,
    });
    entry.onkeydown = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      toggle();
    };
  });

  const plot = element("div", { className: "plot" }, svg);
  addProbe(plot, chart.title);
  const name = chart.title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
  const saving = (label: string, action: () => void) =>
    Object.assign(button(label, action, "quiet"), { ariaLabel: `${label}: ${chart.title}` });
  figure.replaceChildren(
    plot,
    buttons(
      saving("Save SVG", () =>
        save(`${name}.svg`, "image/svg+xml", [renderChart(chart, document, { hidden }).outerHTML]),
      ),
      saving("Save CSV", () => save(`${name}.csv`, "text/csv", csvLines(chart.data))),
    ),
  );
}
