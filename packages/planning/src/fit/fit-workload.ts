import {
  BadInputError,
  checkWorkload,
  createLoad,
  formatNumber,
  limits,
  partOfWork,
  reportProgress,
  type WorkloadFile,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { replayTrace, type Trace } from "@firstfit/simulation";
import { isSearchable } from "@firstfit/sizing";
import { coarseClock } from "../traces/coarse-clock";
import { memoryOf } from "../traces/least-m";
import { checkAt, type FitCheck, LEAST_SPARE } from "./check";
import { fitShape } from "./fit-shape";
import { observe } from "./observe";
import { phasesOf, type Shape } from "./shape";

/** The log is fitted at these multiples of its rate, and the first three are shown in the check. */
const FACTORS = [1, 2 / 3, 3 / 2, Math.sqrt(2 / 3), Math.sqrt(3 / 2)];
const CHECKED = 3;
/** A fit is poor if its m is off by more than this factor. */
const POOR_FACTOR = 1.5;
/** The rarer target must be met ten times over. */
const FEWEST_ITEMS = 1000;
/** The digits of the rates in the file. */
const DIGITS = 6;
const TOO_LARGE =
  "The queue of this workload is too long to be sized exactly at this rate. Take its m from the check, or from a replay.";

/** How the work of a trace is served. Leave out `rate` and `processors` for holding times. */
export interface FitOptions extends WorkOptions {
  /** Work units a second, for one processor. The default is 1. */
  readonly rate?: number;
  readonly processors?: number;
  /** It has no effect: a fit uses no random numbers. */
  readonly seed?: number;
}

/** A workload fitted to a trace, and how well it stands in for it. */
export interface WorkloadFit {
  readonly workload: WorkloadFile;
  readonly processors: number;
  readonly rho: number;
  /** For each phase, its share of the time, its arrivals a second, and its mean length in seconds if it ever ends. */
  readonly phases: readonly {
    readonly share: number;
    readonly arrivalRate: number;
    readonly meanLength: number | null;
  }[];
  /** Whether the phases were adjusted to need the trace's slots, so that they are no longer just as it shows them. */
  readonly tuned: boolean;
  readonly check: readonly FitCheck[];
  readonly fit: "good" | "poor" | "too-short";
  /** A trace of fewer items is too short: to show a 1% overflow or, near capacity, for the slots to settle. */
  readonly itemsNeeded: number;
  /** The factor by which the workload's m is furthest from the trace's: at the given rate, and at the others at which the log settles. A single slot does not count. */
  readonly worstFactor: number;
  readonly worstFactorElsewhere: number;
  /** The least m for 1% overflow in the first and the second half of the log. The fit has not been held to these. */
  readonly halves: readonly number[];
  readonly warnings: readonly string[];
}

/**
 * Fits phases to a trace, so that they need about as many slots as it does for 10% and for 1% overflow,
 * at the rate given and from 2/3 to 3/2 of it.
 * @example fitWorkload(readTrace("arrival,work\n0,1\n4,1\n8,1")).workload.arrivalRates // [0.25]
 * @throws {BadInputError} for a trace with no rates to fit, or one that is overloaded at this rate.
 */
export function fitWorkload(trace: Trace, options: FitOptions = {}): WorkloadFit {
  const { arrivals, sizes } = trace;
  // This checks the options, and gives their defaults.
  const { rate, processors } = replayTrace(partOf(trace, 0, 1), {
    ...options,
    onProgress: undefined,
    m: 0,
  });
  const items = arrivals.length;
  const serviceRate = (rate * items) / sizes.reduce((a, b) => a + b, 0);
  const rho = (items - 1) / arrivals[items - 1] / serviceRate;
  if (!(rho > 0 && rho < Infinity)) {
    throw new BadInputError(
      "The trace is too short to fit: it needs arrivals at two different times, and some work. Give a longer one.",
    );
  }
  if (rho >= Math.min(limits.maxRho, processors * (1 - LEAST_SPARE))) {
    throw new BadInputError(
      `The trace is overloaded, so no steady workload can stand in for it. Give a \`rate\` above ${formatNumber((rate * rho) / Math.min(processors, limits.maxRho))}, or more \`processors\`.`,
      "rate",
    );
  }

  const service = { rho, rate, processors };
  const { signal } = options;
  const observed = FACTORS.map((factor) => observe(trace, service, factor, { signal }));
  const halves = [partOf(trace, 0, items >> 1), partOf(trace, items >> 1, items)].map((half) =>
    observe(half, service, 1, { signal }),
  );
  // The whole log is off by about half as much as its two halves differ.
  const [first, second] = halves.map(({ packedSlots }) => Math.log(packedSlots[1] + 1));
  const fitted = observed.filter(({ factor, settles }) => settles || factor === 1);
  const { shape, tuned } = fitShape(
    arrivals,
    service,
    fitted,
    Math.abs(first - second) / 2,
    partOfWork(options, 0, 1 / 2),
  );
  const { workload, phases } = describe(shape, rho, serviceRate);

  const [here, ...elsewhere] = observed.slice(0, CHECKED).map((each, i) => {
    reportProgress(options, (1 + i / CHECKED) / 2);
    return checkAt(each, workload, service, options);
  });
  const worstFactor = Math.max(...here.map(factorOff));
  const worstFactorElsewhere = Math.max(
    1,
    ...elsewhere
      .flat()
      .filter(({ settles }) => settles)
      .map(factorOff),
  );
  const load = createLoad({ workload, processors });
  const itemsNeeded = Math.ceil(Math.max(FEWEST_ITEMS, memoryOf(load)));
  const isTooLarge =
    phases.length > 1 &&
    !isSearchable(withSlots(load, Math.min(limits.maxM, here[1].workloadM ?? 0)));
  const isPoor = Math.max(worstFactor, worstFactorElsewhere) > POOR_FACTOR;
  return {
    workload,
    processors,
    rho: load.rho,
    phases,
    tuned,
    check: [here, ...elsewhere].flat(),
    fit: items < itemsNeeded ? "too-short" : isPoor ? "poor" : "good",
    itemsNeeded,
    worstFactor,
    worstFactorElsewhere,
    halves: halves.map(({ slots }) => slots[1]),
    warnings: [
      trace.warnings ?? [],
      coarseClock(trace, 1 / serviceRate) ?? [],
      isTooLarge ? TOO_LARGE : [],
    ].flat(),
  };
}

function partOf({ arrivals, sizes, held }: Trace, from: number, to: number): Trace {
  return { arrivals: arrivals.subarray(from, to), sizes: sizes.subarray(from, to), held };
}

/** A shape as a workload in seconds, with its calmest phase first. */
function describe(
  shape: Shape,
  rho: number,
  serviceRate: number,
): Pick<WorkloadFit, "workload" | "phases"> {
  const { arrivalRates, shares } = phasesOf(shape, rho);
  const order = [...shares.keys()].sort((a, b) => arrivalRates[a] - arrivalRates[b]);
  const perSecond = (rate: number) => Number((rate * serviceRate).toPrecision(DIGITS));
  const workload = checkWorkload({
    format: "firstfit-workload",
    version: 1,
    serviceRate: perSecond(1),
    arrivalRates: order.map((i) => perSecond(arrivalRates[i])),
    switchRates: order.map((i) => order.map((j) => perSecond(shape.switchRates[i][j]))),
  });
  const phases = workload.switchRates.map((row, place) => ({
    share: shares[order[place]],
    arrivalRate: workload.arrivalRates[place],
    meanLength: order.length > 1 ? 1 / row.reduce((a, b) => a + b) : null,
  }));
  return { workload, phases };
}

/** The larger m over the smaller. One slot is within the chance of any log. */
function factorOff({ traceM, workloadM }: FitCheck): number {
  if (workloadM === null || Math.abs(workloadM - traceM) <= 1) return 1;
  return Math.max(workloadM, traceM) / Math.max(1, Math.min(workloadM, traceM));
}
