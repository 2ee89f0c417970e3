import type { SpeedCurve } from "./speed-curve";

/**
 * The items after a time at the load ρ, if they flow like a fluid: n′ = ρ − s(n). The speed is a
 * straight line between whole numbers of items, so n is an exponential or a line on each such piece.
 * @param time In mean service times. It may be infinite.
 * @param slots The most items that there is room for.
 * @example fluidItems(speedCurve({ processors: 2 }), 3, 2, 10) // 12
 */
export function fluidItems(
  { at, levelFrom }: SpeedCurve,
  rho: number,
  from: number,
  time: number,
  slots = Infinity,
): number {
  let [items, left] = [from, time];
  const isRising = rho > at(from);
  const last = isRising ? slots : 0;
  while (left > 0 && items !== last) {
    const drift = rho - at(items);
    if (drift === 0 || drift > 0 !== isRising) break;
    const isLevel = isRising ? items >= levelFrom : items > levelFrom;
    const [above, below] = isLevel
      ? [slots, levelFrom]
      : [Math.floor(items) + 1, Math.ceil(items) - 1];
    const edge = isRising ? above : below;
    const whole = isRising ? above - 1 : below;
    const slope = isLevel ? 0 : at(whole + 1) - at(whole);
    const change = slope > 0 ? (-drift * Math.expm1(-slope * left)) / slope : drift * left;
    if (Math.abs(change) <= Math.abs(edge - items)) return items + change;
    const toEdge = (edge - items) / drift;
    left -= slope > 0 ? -Math.log1p(-slope * toEdge) / slope : toEdge;
    items = edge;
  }
  return items;
}
