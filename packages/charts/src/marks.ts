import { dot, line, type Markish, rect, text } from "@observablehq/plot";
import type { positionAxis } from "./axes";
import type { styleOf } from "./styles";

/** Bars have gaps between them while they are no more than this many. */
const MOST_PARTED_BARS = 60;
/** The share of a curve's width that the label of a ring needs. */
const LABEL_ROOM = 0.2;

interface Placed {
  readonly x: number;
  readonly height: number;
  readonly isNegative: boolean;
  /** It lies beyond the axis, and is drawn at its edge. */
  readonly isClipped: boolean;
  readonly label: string;
  readonly piece?: number;
}
type Across = ReturnType<typeof positionAxis>;

/** The law of a count. Where it is sampled, a bar stands for the values nearest to its own. */
export function barMarks(points: readonly Placed[], across: Across, colour: string): Markish[] {
  const edges = across.edges(points.map(({ x }) => x));
  const isParted =
    points.length <= MOST_PARTED_BARS && points.every(({ x }, i) => x === points[0].x + i);
  const inset = isParted ? 1 : 0;
  return [
    rect(points, {
      x1: (_, i) => edges[i],
      x2: (_, i) => edges[i + 1],
      y1: 0,
      y2: "height",
      fill: colour,
      // An outline keeps a bar in sight that is narrower than a pixel.
      stroke: isParted ? undefined : colour,
      insetLeft: inset,
      insetRight: inset,
      title: "label",
    }),
  ];
}

/** One curve. It breaks at a negative value, which gets a cross. A point beyond the axis gets a circle. Without markers, every `stride`th point keeps its label. */
export function curveMarks(
  points: readonly Placed[],
  across: Across,
  { colour, dash, symbol }: ReturnType<typeof styleOf>,
  { isStepped, hasMarkers, stride }: { isStepped: boolean; hasMarkers: boolean; stride: number },
): Markish[] {
  const at = { x: ({ x }: Placed) => across.place(x), y: "height" };
  const title = "label";
  const negative = points.filter(({ isNegative }) => isNegative);
  const clipped = points.filter(({ isClipped }) => isClipped);
  const positive = points.filter(({ isNegative }) => !isNegative);
  return [
    line(points, {
      ...at,
      y: ({ isNegative, height }) => (isNegative ? Number.NaN : height),
      z: ({ piece = 0 }) => piece,
      curve: isStepped ? "step-after" : "linear",
      stroke: colour,
      strokeWidth: 1.8,
      strokeDasharray: dash,
      strokeLinecap: "butt",
    }),
    hasMarkers
      ? dot(positive, { ...at, symbol, r: 3, fill: colour, title })
      : dot(
          positive.filter((_, i) => i % stride === 0),
          { ...at, r: 3, fill: colour, fillOpacity: 0, title },
        ),
    clipped.length > 0
      ? dot(clipped, { ...at, r: 6.5, stroke: colour, strokeWidth: 1, title })
      : null,
    negative.length > 0
      ? dot(negative, { ...at, symbol: "times", r: 4.5, stroke: colour, strokeWidth: 1.8, title })
      : null,
  ];
}

/** A ring on a curve. Its label stands above, on the side where the curve is lower. With no room there, it stands opposite. */
export function ringMarks(
  ring: Pick<Placed, "x" | "height" | "label">,
  curve: readonly Placed[],
  across: Across,
): Markish[] {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  const [left, x, right] = [first, ring, last].map((point) => across.place(point.x));
  const rises = last.height > first.height;
  const toLeft = (x - left) / (right - left) > (rises ? LABEL_ROOM : 1 - LABEL_ROOM);
  const isTrough = left < x && x < right && curve.every(({ height }) => height >= ring.height);
  const at = { x: () => x, y: "height" };
  return [
    dot([ring], { ...at, r: 7, stroke: "currentColor", strokeWidth: 2 }),
    text([ring], {
      ...at,
      text: "label",
      textAnchor: toLeft ? "end" : "start",
      dx: toLeft ? -9 : 9,
      dy: toLeft === rises && !isTrough ? -15 : 15,
      fontWeight: 600,
      fill: "currentColor",
      stroke: "var(--plot-background)",
    }),
  ];
}
