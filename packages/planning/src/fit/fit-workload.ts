import {
  arrivalPhases,
  BadInputError,
  createLoad,
  formatNumber,
  limits,
  partOfWork,
  type WorkloadFile,
  type WorkOptions,
  withoutBursts,
  withSlots,
} from "@firstfit/model";
import { replayTrace, type Trace } from "@firstfit/simulation";
import { isSearchable } from "@firstfit/sizing";
import { coarseClock } from "../traces/coarse-clock";
import { leastM, memoryOf } from "../traces/least-m";
import { candidates, leavingRates } from "./candidates";
import { choose } from "./choose";
import { EFFORT, isLong, slotsByPace } from "./long-queues";
import { exactSlots, isQuick, roughSlots, TARGETS } from "./slots-needed";

/** The check is made at the given rate, and at these times it. */
const RATE_FACTORS = [1, 2 / 3, 3 / 2];
/** Events in each run of the check. */
const CHECKING_EVENTS = 3e6;
/** A fit is poor if its m is off by more than this factor at the given rate. */
const POOR_FACTOR = 1.5;
/** The rarer target must be met ten times over. */
const FEWEST_ITEMS = 1000;
/** Nearer to capacity than this, the rounding of the file's rates could tip the load over. */
const LEAST_SPARE = 1e-4;
/** The share of the progress that the choice takes. */
const CHOOSING = 0.6;
const TOO_LARGE =
  "The queue of this workload is too long to be sized exactly at this rate. Take its m from the check, or from a replay.";

/** How the work of a trace is served. Leave out `rate` and `processors` for holding times. */
export interface FitOptions extends WorkOptions {
  /** Work units a second, for one processor. The default is 1. */
  readonly rate?: number;
  readonly processors?: number;
  /** Fixes the simulations. The default is 1. */
  readonly seed?: number;
}

/** The least m for one target at one rate, three ways. A model has none if it is overloaded there. */
export interface FitCheck {
  /** For holding times, the speed against that recorded. */
  readonly rate: number;
  readonly target: number;
  readonly traceM: number;
  readonly workloadM: number | null;
  readonly poissonM: number | null;
  /** Whether `workloadM` is an estimate, because solving for it would take long. */
  readonly estimated: boolean;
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
  /** The factor by which the workload's m is furthest from the trace's: at the given rate, and at the other two. A single slot does not count. */
  readonly worstFactor: number;
  readonly worstFactorElsewhere: number;
  readonly warnings: readonly string[];
}

/**
 * Fits phases to the arrivals of a trace. Of several hidden Markov models of its counts, it keeps the
 * one that needs most nearly as many slots as the trace does, for 10% and for 1% overflow.
 * @example fitWorkload(readTrace("arrival,work\n0,1\n4,1\n8,1")).workload.arrivalRates // [0.25]
 * @throws {BadInputError} for a trace with no rates to fit, or one that is overloaded at this rate.
 */
export function fitWorkload(trace: Trace, options: FitOptions = {}): WorkloadFit {
  const { arrivals, sizes } = trace;
  const { rate, processors, items, overflowByM } = replayTrace(trace, {
    ...options,
    ...partOfWork(options, 0, 0),
    m: 0,
  });
  const meanWork = sizes.reduce((a, b) => a + b, 0) / items;
  const rates = { arrivalRate: (items - 1) / arrivals[items - 1], serviceRate: rate / meanWork };
  if (!(rates.arrivalRate > 0 && rates.arrivalRate < Infinity && meanWork > 0)) {
    throw new BadInputError(
      "The trace is too short to fit: it needs arrivals at two different times, and some work. Give a longer one.",
    );
  }
  const isStable = (serviceRate: number) =>
    rates.arrivalRate / serviceRate < Math.min(limits.maxRho, processors * (1 - LEAST_SPARE));
  const traceSlots = TARGETS.map((target) => leastM(overflowByM, target));
  if (!isStable(rates.serviceRate)) {
    const least = (rates.arrivalRate * meanWork) / Math.min(processors, limits.maxRho);
    throw new BadInputError(
      `The trace is overloaded, so no steady workload can stand in for it. Give a \`rate\` above ${formatNumber(least)}, or more \`processors\`.`,
      "rate",
    );
  }

  const choosing = { ...options, ...partOfWork(options, 0, CHOOSING) };
  const { workload, isTuned = false } = choose(
    candidates(trace, rates, meanWork),
    processors,
    traceSlots,
    choosing,
  );
  const load = createLoad({ workload, processors });
  const check = RATE_FACTORS.flatMap((factor, i) => {
    const part = (j: number) => CHOOSING + ((1 - CHOOSING) * j) / RATE_FACTORS.length;
    const work = { ...options, ...partOfWork(options, part(i), part(i + 1)) };
    // Holding times are work that no item has to share a processor for.
    const replay =
      factor === 1
        ? { overflowByM }
        : replayTrace(
            { ...trace, held: false },
            { signal: options.signal, m: 0, rate: factor * rate, processors },
          );
    const serviceRate = factor * workload.serviceRate;
    const faster = isStable(serviceRate) ? { ...workload, serviceRate } : undefined;
    return checkAt(factor * rate, replay.overflowByM, faster, processors, work);
  });
  const worst = (rows: readonly FitCheck[]) => Math.max(...rows.map(factorOff));
  const worstFactor = worst(check.slice(0, TARGETS.length));
  const itemsNeeded = Math.ceil(Math.max(FEWEST_ITEMS, memoryOf(load)));
  const isTooLarge =
    !isSearchable(
      withSlots(load, Math.min(limits.maxM, check[TARGETS.length - 1].workloadM ?? 0)),
    ) && workload.arrivalRates.length > 1;
  const { shares } = arrivalPhases(load);
  const coarse = coarseClock(trace, 1 / rates.serviceRate);
  return {
    workload,
    processors,
    rho: load.rho,
    phases: leavingRates(workload).map((leaving, i) => ({
      share: shares[i],
      arrivalRate: workload.arrivalRates[i],
      meanLength: leaving > 0 ? 1 / leaving : null,
    })),
    tuned: isTuned,
    check,
    fit: items < itemsNeeded ? "too-short" : worstFactor > POOR_FACTOR ? "poor" : "good",
    itemsNeeded,
    worstFactor,
    worstFactorElsewhere: worst(check.slice(TARGETS.length)),
    warnings: [
      ...(trace.warnings ?? []),
      ...(coarse ? [coarse] : []),
      ...(isTooLarge ? [TOO_LARGE] : []),
    ],
  };
}

/** The larger m over the smaller. One slot is within the chance of any log. */
function factorOff({ traceM, workloadM }: FitCheck): number {
  if (workloadM === null || Math.abs(workloadM - traceM) <= 1) return 1;
  return Math.max(workloadM, traceM) / Math.max(1, Math.min(workloadM, traceM));
}

function checkAt(
  rate: number,
  overflowByM: readonly number[],
  workload: WorkloadFile | undefined,
  processors: number,
  options: FitOptions,
): FitCheck[] {
  const rows = TARGETS.map((target) => ({ rate, target, traceM: leastM(overflowByM, target) }));
  if (!workload)
    return rows.map((row) => ({ ...row, workloadM: null, poissonM: null, estimated: false }));
  const load = createLoad({ workload, processors });
  const simulated = roughSlots(workload, processors, CHECKING_EVENTS, options);
  const isDear = isLong(simulated, processors) && !isQuick(load, Math.max(...simulated));
  const byFormula = isDear ? slotsByPace(workload, processors, EFFORT.toJudge, options) : undefined;
  const estimates = byFormula?.(1) ?? simulated;
  return rows.map(({ target, traceM }, i) => {
    const exact = isQuick(load, estimates[i]) ? exactSlots(load, target, options) : null;
    const poissonM = exactSlots(withoutBursts(load), target, options);
    return {
      rate,
      target,
      traceM,
      workloadM: exact ?? estimates[i],
      poissonM,
      estimated: exact === null,
    };
  });
}
