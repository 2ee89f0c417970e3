import { plot } from "@observablehq/plot";
import type { Chart, Look } from "./chart";

const SVG = "http://www.w3.org/2000/svg";
const PADDING = 12;
const FONT_SIZE = 12;
const TITLE_SIZE = 15;
/** One of several panels has this share of the height of a plot on its own. */
const PANEL_HEIGHT = 0.55;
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
  function add(name: string, attributes: Record<string, string | number>, text = ""): Element {
    const element = document.createElementNS(SVG, name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = text;
    return svg.appendChild(element);
  }

  const background = add("rect", { width: "100%", height: "100%", fill: paper });
  let y = PADDING / 2;
  for (const [text, size, weight] of [
    [chart.title, TITLE_SIZE, 600],
    [chart.subtitle, FONT_SIZE, 400],
  ] as const) {
    for (const line of wrap(text, (width - 2 * PADDING) / (CHARACTER_WIDTH * size))) {
      y += 1.4 * size;
      add("text", { x: PADDING, y, "font-size": size, "font-weight": weight }, line);
    }
  }

  const layout = chart.layout(look);
  let x = width;
  for (const { label, colour } of layout.legend) {
    const length = 28 + CHARACTER_WIDTH * FONT_SIZE * label.length;
    if (x + length > width) [x, y] = [PADDING, y + 20];
    add("rect", { x, y: y - 10, width: 12, height: 12, rx: 2, fill: colour });
    add("text", { x: x + 16, y }, label);
    x += length;
  }

  const panels = [layout.plot, ...(layout.below ?? [])];
  const fullHeight = Math.max(260, Math.min(380, 0.55 * width));
  const plotHeight = Math.round(panels.length > 1 ? PANEL_HEIGHT * fullHeight : fullHeight);
  const frame = { marginLeft: 62, marginRight: 30, marginTop: 30, marginBottom: 44 };
  const bodies = panels.map((panel, i) => {
    const body = plot({ document, width, height: plotHeight, ...frame, ...panel });
    body.setAttribute("style", `font-size: ${FONT_SIZE}px; --plot-background: ${paper}`);
    body.setAttribute("x", String(PADDING / 2));
    body.setAttribute("y", String(y + PADDING + i * plotHeight));
    body.querySelector("style")?.remove();
    return svg.appendChild(body);
  });

  const height = Math.ceil(y + PADDING + panels.length * plotHeight + PADDING / 2);
  const attributes = {
    xmlns: SVG,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": `${chart.title}. ${chart.subtitle}`,
    "font-family": "system-ui, sans-serif",
    "font-size": FONT_SIZE,
    fill: ink,
    color: ink,
  };
  for (const [key, value] of Object.entries(attributes)) svg.setAttribute(key, String(value));
  for (const part of [background, ...bodies]) part.setAttribute("aria-hidden", "true");
  return svg;
}

function wrap(text: string, characters: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < characters) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
