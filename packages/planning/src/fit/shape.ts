import { type Phases, speedCurve, stationaryShares } from "@firstfit/model";
import { arrivalTail, packedOverflow } from "@firstfit/phase-solver";
import { TARGETS } from "./observe";

/** The tail of N is followed until it is this small, which is far under the rarer target. */
const LEAST_TAIL = 1e-6;

/** Phases without their mean rate. Time is in mean service times, at the rate that was given. */
export interface Shape {
  /** The arrival rates, up to a factor. */
  readonly levels: readonly number[];
  readonly switchRates: readonly (readonly number[])[];
}

/** The phases of a shape under a load, when the server is some factor as fast. */
export function phasesOf({ levels, switchRates }: Shape, rho: number, factor = 1): Phases {
  const rates = Float64Array.from(switchRates.flat(), (rate) => rate / factor);
  const shares = stationaryShares(levels.length, rates);
  const mean = shares.reduce((sum, share, j) => sum + share * levels[j], 0);
  const arrivalRates = Float64Array.from(levels, (level) => (level * rho) / (mean * factor));
  return { count: levels.length, arrivalRates, switchRates: rates, shares };
}

/** The packed slots for each target. There must be finitely many processors. */
export function packedSlotsOf(phases: Phases, processors: number): number[] {
  return TARGETS.map(
    packedOverflow(arrivalTail(phases, speedCurve({ processors }), LEAST_TAIL)).slotsFor,
  );
}

/** A shape as the unknowns of a fit: the logarithms of its rates. */
export function unknownsOf({ levels, switchRates }: Shape): number[] {
  return [...levels, ...switchRates.flatMap((row, i) => row.toSpliced(i, 1))].map(Math.log);
}

export function shapeOf(unknowns: readonly number[]): Shape {
  const rates = unknowns.map(Math.exp);
  const p = Math.sqrt(rates.length);
  const levels = rates.slice(0, p);
  const rowOf = (i: number) => rates.slice(p + i * (p - 1), p + (i + 1) * (p - 1));
  return { levels, switchRates: levels.map((_, i) => rowOf(i).toSpliced(i, 0, 0)) };
}
