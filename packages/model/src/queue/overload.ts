import { fluidItems } from "./fluid-items";
import { type Load, serviceRateOf } from "./load";
import { itemsAtSpeed, speedCurve } from "./speed-curve";

/** A load that passes the capacity by less than this share only does so by rounding. */
const ROUNDING = 1e-12;

/** A peak that is over capacity. The backlog and response time leave chance out, so they are rough. */
export interface Overload {
  /** The highest load over the capacity. It is above 1. */
  readonly factor: number;
  /** The most items that are then in the system at once. */
  readonly backlog: number;
  /** Whether the backlog takes every slot under a cap, so that arrivals are lost. */
  readonly fillsSlots: boolean;
  /** How long an item takes with that backlog: in the rates' unit if there are rates, and else in mean service times. */
  readonly responseTime: number;
  /** The fewest processors that keep the peak under capacity. It is null for a list of speeds. */
  readonly processors: number | null;
}

/**
 * What some steps of load do if they pass the capacity, or null if none does.
 * @param load Gives the server, the cap and the unit of time. Without an m, its cap is left out.
 * @param steps Each load ρ in turn, and for how long, in the unit of `responseTime`.
 * @param before The load before the first step.
 * @example overloadOf(createModel({ m: 20, rho: 0.8 }), [{ rho: 2, lasting: 100 }])?.processors // 3
 */
export function overloadOf(
  load: Load & { readonly m?: number },
  steps: readonly { readonly rho: number; readonly lasting: number }[],
  before = load.rho,
): Overload | null {
  const curve = speedCurve(load);
  const slots = (load.m ?? Infinity) + (load.secondarySlots ?? Infinity);
  const peak = steps.reduce((most, { rho, lasting }) => Math.max(most, lasting && rho), 0);
  const hasProcessorForEachSlot = !load.speeds && slots <= load.processors;
  if (peak <= curve.capacity * (1 + ROUNDING) || hasProcessorForEachSlot) return null;

  const rate = serviceRateOf(load) ?? 1;
  let items = Math.min(slots, itemsAtSpeed(curve, before));
  let backlog = items;
  for (const { rho, lasting } of steps) {
    items = fluidItems(curve, rho, items, rate * lasting, slots);
    backlog = Math.max(backlog, items);
  }
  return {
    factor: peak / curve.capacity,
    backlog,
    fillsSlots: backlog >= slots,
    responseTime: 1 / (rate * curve.each(backlog)),
    processors: load.speeds ? null : Math.floor(peak * (1 + ROUNDING)) + 1,
  };
}
