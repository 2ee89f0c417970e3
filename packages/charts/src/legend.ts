import { dot, plot } from "@observablehq/plot";
import type { LegendEntry } from "./chart";

/** The widths of a curve's swatch and of a square one, in pixels. */
const CURVE_WIDTH = 36;
const SQUARE_WIDTH = 12;

/** Adds an element to a parent. */
export type Add = (
  parent: Element,
  name: string,
  attributes: Record<string, string | number>,
  text?: string,
) => Element;

const outlines = new Map<string, string>();

/** The path of a marker about the origin, taken from a plot of it so that the two cannot differ. */
function outlineOf(symbol: string, document: Document): string {
  const outline =
    outlines.get(symbol) ??
    plot({
      document,
      marks: [dot([0], { frameAnchor: "middle", symbol: symbol as "circle", r: 3.5 })],
    })
      .querySelector("path")
      ?.getAttribute("d") ??
    "M3.5,0a3.5,3.5 0 1 0 -7,0a3.5,3.5 0 1 0 7,0";
  outlines.set(symbol, outline);
  return outline;
}

export const swatchWidth = ({ dash }: LegendEntry): number => (dash ? CURVE_WIDTH : SQUARE_WIDTH);

/** Draws the swatch of an entry into its group, whose origin is at the left of its baseline. */
export function drawSwatch(entry: LegendEntry, group: Element, add: Add): void {
  const { colour, dash, symbol } = entry;
  const width = swatchWidth(entry);
  if (!dash && !symbol) add(group, "rect", { y: -10, width, height: 12, rx: 2, fill: colour });
  if (dash)
    add(group, "path", {
      d: `M0,-4h${width}`,
      stroke: colour,
      "stroke-width": 1.8,
      "stroke-dasharray": dash,
    });
  if (!symbol) return;
  add(group, "path", {
    d: outlineOf(symbol, group.ownerDocument),
    transform: `translate(${width / 2},-4)`,
    ...(dash ? { fill: colour } : { fill: "none", stroke: colour, "stroke-width": 1.6 }),
  });
}
