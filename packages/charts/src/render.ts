import { wrap } from "@firstfit/model";
import { plot } from "@observablehq/plot";
import type { Chart, Look } from "./chart";
import { type Add, drawSwatch, swatchWidth } from "./legend";

const SVG = "http://www.w3.org/2000/svg";
const PADDING = 12;
const FONT_SIZE = 12;
const TITLE_SIZE = 15;
/** One of several panels has this share of the height of a plot on its own. */
const PANEL_HEIGHT = 0.66;
const FADED = 0.45;
/** The mean width of a character, in font sizes. Text cannot be measured outside a browser. */
const CHARACTER_WIDTH = 0.6;

/**
 * Draws a chart as one SVG element with its own title, legend and background.
 * @example renderChart(heatMap(model, sampleCells(solution)), document, { dark: true }).outerHTML // <svg …
 */
export function renderChart(
  chart: Chart,
  document: Document,
  options: Partial<Look> = {},
): SVGElement {
  const look = { width: 720, dark: false, interactive: false, ...options };
  const { width } = look;
  const [ink, paper] = look.dark ? ["#e8eaed", "#1c2026"] : ["#1b1f24", "#ffffff"];
  const svg = document.createElementNS(SVG, "svg");
  const add: Add = (parent, name, attributes, text = "") => {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = text;
    return parent.appendChild(element);
  };

  const background = add(svg, "rect", { width: "100%", height: "100%", fill: paper });
  let y = PADDING / 2;
  for (const [text, size, weight] of [
    [chart.title, TITLE_SIZE, 600],
    [chart.subtitle, FONT_SIZE, 400],
  ] as const) {
    for (const line of wrap(text, (width - 2 * PADDING) / (CHARACTER_WIDTH * size)).filter(
      Boolean,
    )) {
      y += 1.4 * size;
      add(svg, "text", { x: PADDING, y, "font-size": size, "font-weight": weight }, line);
    }
  }

  const layout = chart.layout(look);
  let x = width;
  for (const entry of layout.legend) {
    const { label, isSeries } = entry;
    const length = swatchWidth(entry) + 18 + CHARACTER_WIDTH * FONT_SIZE * label.length;
    if (x + length > width) [x, y] = [PADDING, y + 20];
    const group = add(svg, "g", {
      transform: `translate(${Math.round(x)},${Math.round(y)})`,
      ...(isSeries && { "data-series": encodeURIComponent(label) }),
      ...(look.hidden?.includes(label) && { opacity: FADED, "text-decoration": "line-through" }),
    });
    drawSwatch(entry, group, add);
    add(group, "text", { x: swatchWidth(entry) + 5 }, label);
    x += length;
  }

  const { columns = 1, more = [] } = layout;
  const panels = [layout.plot, ...more];
  const rows = Math.ceil(panels.length / columns);
  const fullHeight = Math.max(260, Math.min(380, 0.55 * width));
  const size = {
    width: Math.floor((width - PADDING / 2) / columns),
    height: Math.round(rows > 1 ? Math.max(190, PANEL_HEIGHT * fullHeight) : fullHeight),
  };
  const frame = {
    marginLeft: 62,
    marginRight: columns > 1 ? 22 : 30,
    marginTop: 30,
    marginBottom: 44,
  };
  const bodies = panels.flatMap((panel, i) => {
    if (!panel) return [];
    const body = plot({ document, ...size, ...frame, ...panel });
    body.setAttribute(
      "style",
      `font-size: ${FONT_SIZE}px; overflow: visible; --plot-background: ${paper}`,
    );
    body.setAttribute("x", String(PADDING / 2 + (i % columns) * size.width));
    body.setAttribute("y", String(y + PADDING + Math.floor(i / columns) * size.height));
    body.querySelector("style")?.remove();
    // Programs that turn SVG into PDF know no variables.
    for (const name of ["fill", "stroke"])
      for (const mark of body.querySelectorAll(`[${name}^="var("]`)) mark.setAttribute(name, paper);
    return [svg.appendChild(body)];
  });

  const height = Math.ceil(y + PADDING + rows * size.height + PADDING / 2);
  const attributes = {
    xmlns: SVG,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    // Not every DOM outside a browser escapes these in an attribute.
    "aria-label": `${chart.title}. ${chart.subtitle}`.replace(/[<>&]/g, " "),
    "font-family": "system-ui, sans-serif",
    "font-size": FONT_SIZE,
    fill: ink,
    color: ink,
  };
  for (const [key, value] of Object.entries(attributes)) svg.setAttribute(key, String(value));
  for (const part of [background, ...bodies]) part.setAttribute("aria-hidden", "true");
  return svg;
}
