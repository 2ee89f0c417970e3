import { gaussLegendre, type QuadratureNode } from "./gauss-legendre";

/** A panel spans at most this factor in x, and this many decay lengths. */
const PANEL_RATIO = 2.5;
const PANEL_DECAY = 8;

/**
 * Gauss–Legendre panels that grow geometrically from `from` > 0 until they pass `to`. They suit a
 * function that is smooth in log x, times e^(−rate x).
 * @internal
 */
export function growingPanels(
  from: number,
  to: number,
  rate: number,
  points: number,
): QuadratureNode[] {
  const rule = gaussLegendre(points);
  const nodes: QuadratureNode[] = [];
  for (let start = from; start < to; ) {
    const length = Math.ceil(Math.min((PANEL_RATIO - 1) * start, PANEL_DECAY / rate));
    for (const { x, weight } of rule)
      nodes.push({ x: start + length * x, weight: length * weight });
    start += length;
  }
  return nodes;
}
