import type { SurgePoint } from "./answer";
import type { Sums } from "./mass";
import type { Schedule } from "./problem";

/** What is recorded after each tick. */
export interface Figures extends Sums {
  readonly anyOverflow: number;
  readonly overflows: number;
}

/** The figures at one time, and what bounds their errors. */
export interface Reading {
  readonly figures: Figures;
  /** The relative error from the start and from rounding. */
  readonly rounding: number;
  /** The mass that was let go, and the most items and arrivals that a unit of it could account for. */
  readonly dropped: number;
  readonly reach: number;
  readonly arrivals: number;
}

const nextPowerOfTen = (value: number) => Number(`1e${Math.ceil(Math.log10(value))}`);

/** The figures at one time, with their errors. */
export function pointOf(
  { model, start, steps }: Schedule,
  time: number,
  rho: number,
  { figures, rounding, dropped, reach, arrivals }: Reading,
): SurgePoint {
  const { m, secondarySlots: cap } = model;
  const hasArrived = steps.some((step) => step.from < time && step.to > step.from && step.rho > 0);
  const hasItems = hasArrived || (start === "steady" && model.rho > 0);
  const isLossUnseen = hasItems && figures.lost < dropped;
  // Each figure that is not 0 for certain, over the most that a unit of dropped mass could add to it.
  const sizes = [
    hasItems && figures.full,
    hasItems && m > 0 && figures.primary / m,
    hasItems && cap !== 0 && figures.secondary / reach,
    hasItems && cap !== undefined && !isLossUnseen && figures.lost,
    hasArrived && figures.anyOverflow,
    hasArrived && figures.overflows / arrivals,
  ].filter((size) => size !== false);
  return {
    time,
    rho,
    overflowProbability: Math.min(1, figures.full),
    meanPrimary: Math.min(m, figures.primary),
    meanSecondary: figures.secondary,
    ...(cap !== undefined && { lossProbability: isLossUnseen ? 0 : Math.min(1, figures.lost) }),
    anyOverflowProbability: Math.min(1, figures.anyOverflow),
    expectedOverflows: figures.overflows,
    relativeError: rounding + (dropped && dropped / Math.min(...sizes)),
    absoluteError: dropped,
    ...(cap !== undefined && {
      lossBound: isLossUnseen ? nextPowerOfTen(figures.lost + dropped) : null,
    }),
  };
}
