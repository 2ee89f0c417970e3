import {
  counted,
  formatEstimate,
  formatNumber,
  formatPercent,
  formatTime,
  overloadSentence,
} from "@firstfit/model";
import type { FluidSurge, SurgePoint, Surge as WholeSurge } from "@firstfit/transient";
import { describeError } from "./error";
import { FLUID_NOTE, fluidSentences, fluidTable } from "./fluid-surge";
import { timeCell, timeUnit, withUnit } from "./surge-time";
import type { Table } from "./table";

/** The figures of a surge, which are plain data. */
type Surge = Omit<WholeSurge, "law">;

const DIGITS = 5;
/** An overflow under this cannot be followed through time, so has no peak or recovery that could be recognised. */
const LEAST_FOLLOWED = 1e-276;
const LEAST_PERCENT = 1e-4;
const MOST_STEPS_TOLD = 5;
/** A figure this many times the error that is left is still known to a digit. */
const KNOWN_MARGIN = 10;
/** The worst overflow is told only if it is this many times the error, and so has the four digits shown. */
const SEEN_MARGIN = 1e4;

/**
 * The steps of a surge, as they were understood.
 * @example describeSteps(surgeSolver.solve({ model: { m: 3, rho: 0.5 }, peak: 2, lasting: 10 })) // "From the steady state, arrivals come 2× as fast for 10 mean service times, and then at the base rate."
 * @internal
 */
export function describeSteps({ model, peak, lasting, start }: Surge | FluidSurge): string {
  const from = start === "steady" ? "From the steady state" : "From an empty system";
  if (peak.length === 0)
    return `${from}, at the base rate throughout. Times are in ${timeUnit(model)}.`;
  const steps = peak.map((factor, i) => `${factor}× as fast for ${withUnit(lasting[i], model, 8)}`);
  const told =
    steps.length <= MOST_STEPS_TOLD ? steps.join(", then ") : `in ${counted(steps.length, "step")}`;
  return `${from}, arrivals come ${told}, and then at the base rate.`;
}

/**
 * What a surge does, in a sentence, then how many items it sends to overflow, and whether it is over capacity.
 * @example surgeSentences(surgeSolver.solve({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 100, at: [10] }))[0] // Overflow peaks at 36.09%…
 * @internal
 */
export function surgeSentences(surge: Surge | FluidSurge): string[] {
  const overload = surge.overload ? [overloadSentence(surge.overload, surge.model)] : [];
  return "approximate" in surge
    ? [...overload, ...fluidSentences(surge)]
    : [...overflowSentences(surge), ...overload];
}

/**
 * How far the figures of a surge can be trusted. One error for all would say nothing if some figure is too small to find.
 * @example surgeErrorSentence(followSurge({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 1e6 })) // Approximate…
 */
export function surgeErrorSentence(surge: Surge | FluidSurge): string {
  if ("approximate" in surge) return FLUID_NOTE;
  return surge.relativeError < 1
    ? `Relative error: ${describeError(surge.relativeError)}.`
    : "A figure too small to find is shown as under a bound. The others have only digits that are known.";
}

function overflowSentences(surge: Surge): string[] {
  const { worst, longRunOverflowProbability: longRun, recoveryTime, endTime } = surge;
  const isLoaded = surge.model.rho > 0;
  const letGo = surge.curve.reduce((most, point) => Math.max(most, point.absoluteError), 0);
  const leastSeen = Math.max(LEAST_FOLLOWED, 10 ** Math.ceil(Math.log10(SEEN_MARGIN * letGo)));
  if (isLoaded && worst.overflowProbability < leastSeen) {
    return surge.overflowBound
      ? [
          `Overflow never passes ${formatNumber(surge.overflowBound, 4)}, its long-run level at the highest load.`,
        ]
      : [`Overflow stays too small to measure: under ${formatNumber(leastSeen, 1)}.`];
  }
  const time = (value: number) => withUnit(value, surge.model, 4);
  const since = surge.model.serviceRate === undefined ? formatNumber : formatTime;
  const share = (value: number) =>
    value >= LEAST_PERCENT || value === 0 ? formatPercent(value) : formatNumber(value, 4);
  const usual =
    isLoaded && longRun < LEAST_FOLLOWED ? `under ${formatNumber(LEAST_FOLLOWED)}` : share(longRun);
  const isWorse = worst.overflowProbability > longRun * (1 + 10 ** -DIGITS);
  const rise = isWorse
    ? `Overflow peaks at ${share(worst.overflowProbability)} after ${time(worst.time ?? 0)}, against ${usual} in the long run`
    : `Overflow never rises past its long-run level, ${usual}`;
  const sinceEnd =
    endTime > 0 && recoveryTime !== null && recoveryTime > endTime
      ? `, which is ${since(recoveryTime - endTime, 4)} after the base load returns`
      : "";
  const recovery =
    recoveryTime === null
      ? longRun < LEAST_FOLLOWED
        ? ", which is too small for a recovery to be recognised"
        : longRun < leastSeen
          ? ", which is too small for a recovery to be found within the limit on work"
          : "; its recovery is too far off to find"
      : recoveryTime === 0
        ? ", and stays within 10% of that throughout"
        : `, and is within 10% of that from ${time(recoveryTime)} on${sinceEnd}`;
  if (surge.countedUntil === 0) return [`${rise}${recovery}.`];
  const items = (value: number) => formatNumber(value, 3);
  const count =
    surge.expectedOverflows < LEAST_FOLLOWED && surge.relativeError >= 1
      ? "too few items overflow to measure"
      : `the expected number of items that overflow is ${items(surge.expectedOverflows)}` +
        (surge.usualOverflows >= LEAST_FOLLOWED
          ? `, against ${items(surge.usualOverflows)} in the long run`
          : "");
  return [`${rise}${recovery}.`, `In the first ${time(surge.countedUntil)}, ${count}.`];
}

/**
 * A row for each time. A figure too small to find is shown as under a bound.
 * @example surgeTable(surgeSolver.solve({ model: { m: 20, rho: 0.8 }, peak: 1.5, lasting: 100, at: [10] })).rows[0][2] // "0.017554"
 */
export function surgeTable(surge: Surge | FluidSurge): Table {
  if ("approximate" in surge) return fluidTable(surge);
  const { model, points } = surge;
  const isCapped = model.secondarySlots !== undefined;
  function row(point: SurgePoint): string[] {
    const bound = KNOWN_MARGIN * point.absoluteError;
    function figure(value: number): string {
      if (point.relativeError < 10 ** -DIGITS) return formatNumber(value, DIGITS);
      return value < bound
        ? `< ${formatNumber(2 * bound, 1)}`
        : formatEstimate(value, Math.log(value), bound / value, DIGITS);
    }
    const { lossBound, lossProbability = 0 } = point;
    const loss = lossBound ? `< ${formatNumber(lossBound)}` : figure(lossProbability);
    const figures = [
      figure(point.overflowProbability),
      ...(isCapped ? [loss] : []),
      ...[point.meanPrimary, point.meanSecondary, point.anyOverflowProbability].map(figure),
    ];
    return [timeCell(point.time, model), formatNumber(point.rho), ...figures];
  }
  return {
    caption: "Over time",
    headings: [
      "Time",
      "Load ρ",
      "Overflow",
      ...(isCapped ? ["Loss"] : []),
      "Mean primary",
      "Mean secondary",
      "Any overflow yet",
    ],
    rows: points.map(row),
  };
}
