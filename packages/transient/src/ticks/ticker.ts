import type { SpeedCurve } from "@firstfit/model";
import type { Mass, Sums } from "../mass";

/** A row costs about as much as this many of its cells. */
export const CELLS_PER_ROW = 12;

/** The chain at one load, watched at the ticks of a Poisson clock that is faster than any state is left. */
export interface Uniformised {
  /** Θ, the clock's rate in units of μ. */
  readonly clockRate: number;
  /** The chance of an arrival at a tick. */
  readonly arrival: number;
  /** At N − `fewestItems`: the chance that a given one of N items leaves at a tick, and that nothing happens. */
  readonly leaving: Float64Array;
  readonly staying: Float64Array;
  readonly fewestItems: number;
  readonly cap: number;
}

/** How a law is moved on. */
export interface TickRules {
  readonly chain: Uniformised;
  /** Takes an arrival at k = m out, so that what is left has seen no overflow. */
  readonly absorbs: boolean;
  /** After each tick, the cells under `least` and those with over `mostItems` items are let go. */
  readonly least: number;
  readonly mostItems: number;
}

/** Moves a law on, tick by tick, and gathers a mixture of its values. The mass that it was given is used up. */
export interface Ticker {
  /** The cells worked on so far. */
  readonly work: number;
  /** Adds `weight` times the law to the mixture, and makes one tick. The sums are from before that tick. */
  step(weight: number): Sums;
  /** The mixture, with all that has been let go. There can be no step after this. */
  finish(): Mass;
}

/** P = I + (rates)/Θ, with Θ = ρ + `mostBusy`, for the states with N from `fewestItems` to `mostItems`. */
export function uniformise(
  { curve, cap }: { readonly curve: SpeedCurve; readonly cap: number },
  rho: number,
  mostBusy: number,
  fewestItems: number,
  mostItems: number,
): Uniformised {
  const clockRate = rho + mostBusy;
  const leaving = new Float64Array(mostItems - fewestItems + 1);
  const staying = new Float64Array(leaving.length);
  for (let items = fewestItems; items <= mostItems; items++) {
    const busy = Math.min(curve.at(items), mostBusy);
    leaving[items - fewestItems] = busy / Math.max(1, items) / clockRate;
    staying[items - fewestItems] = (mostBusy - busy) / clockRate;
  }
  return { clockRate, arrival: rho / clockRate, leaving, staying, fewestItems, cap };
}
