import { checkCount, type Load, limits } from "@firstfit/model";
import { smoothSequence } from "@firstfit/numerics";
import {
  conjecturedLimit,
  type PublishedResult,
  publishedResults,
  type WastedSpace,
} from "@firstfit/wasted-space";

const LEVELS = [0.5, 0.9, 0.99];
/** Long lists by slot are interpolated to these relative errors, which are about those of one entry. */
const HIGHEST_SLOT_ERROR = 1e-13;
const OCCUPANCY_ERROR = 1e-11;

/** The figures of wasted space as plain data. A list is indexed by L, or by the slot less 1. */
export interface WasteSummary
  extends Pick<WastedSpace, "mean" | "variance" | "logMean" | "logVariance" | "relativeError"> {
  readonly load: Load;
  /** P(W = L) and P(W > L), with their logarithms and their relative errors. */
  readonly probability: readonly number[];
  readonly exceedance: readonly number[];
  readonly logProbability: readonly number[];
  readonly logExceedance: readonly number[];
  readonly probabilityErrors: readonly number[];
  readonly exceedanceErrors: readonly number[];
  /** The largest of `exceedanceErrors`. */
  readonly exceedanceError: number;
  readonly quantiles: readonly Record<"level" | "value" | "exceedanceError", number>[];
  readonly meanHighestSlot: number;
  readonly highestSlotExceedance: readonly number[];
  readonly logHighestSlotExceedance: readonly number[];
  readonly occupancy: readonly number[];
  readonly logOccupancy: readonly number[];
  readonly published: readonly PublishedResult[];
  /** Our own conjecture for E[W] in heavy traffic, where it applies. */
  readonly conjecture: Pick<PublishedResult, "formula" | "value"> | null;
}

/** How long the lists of a {@link WasteSummary} are. */
export interface WasteLists {
  /** The last L. */
  readonly lMax: number;
  readonly slots: number;
}

/**
 * Checks the lengths of the lists, which can be done before any work.
 * @throws {BadInputError | LimitError} unless they are whole numbers within the limit.
 * @internal
 */
export function checkWasteLists({ lMax, slots }: WasteLists): void {
  checkCount(lMax, "lMax", limits.maxWasteEntries);
  checkCount(slots, "slots", limits.maxWasteEntries);
}

/**
 * The moments, the law, the quantiles and the occupancy, in one record.
 * @example summariseWaste(wastedSpaceSolver.solve({ rho: 0.5 }), { lMax: 9, slots: 3 }).exceedance.length // 10
 */
export function summariseWaste(waste: WastedSpace, lists: WasteLists): WasteSummary {
  checkWasteLists(lists);
  const { load, mean, variance, logMean, logVariance, relativeError, highestSlot } = waste;
  // What is solved for the furthest L serves all the others.
  waste.exceedanceError(lists.lMax);
  const byHoles = (figure: (holes: number) => number) =>
    Array.from({ length: lists.lMax + 1 }, (_, holes) => figure(holes));
  const exceedanceErrors = byHoles(waste.exceedanceError);
  const logHighestSlotExceedance = logExceedances(highestSlot, lists.slots);
  const logOccupancy = smoothSequence(lists.slots, waste.logOccupancy, OCCUPANCY_ERROR).map((log) =>
    Math.min(0, log),
  );
  return {
    load,
    mean,
    variance,
    logMean,
    logVariance,
    relativeError,
    probability: byHoles(waste.probability),
    exceedance: byHoles(waste.exceedance),
    logProbability: byHoles(waste.logProbability),
    logExceedance: byHoles(waste.logExceedance),
    probabilityErrors: byHoles(waste.probabilityError),
    exceedanceErrors,
    exceedanceError: Math.max(...exceedanceErrors),
    quantiles: LEVELS.map((level) => {
      const value = waste.quantile(level);
      return { level, value, exceedanceError: waste.exceedanceError(value) };
    }),
    meanHighestSlot: highestSlot.mean,
    highestSlotExceedance: logHighestSlotExceedance.map(Math.exp),
    logHighestSlotExceedance,
    occupancy: logOccupancy.map(Math.exp),
    logOccupancy,
    published: publishedResults(load),
    conjecture: conjecturedLimit(load),
  };
}

/** log P(X > n) for each n under `count`. It goes by the log odds, which keep the digits of both tails. */
function logExceedances(law: WastedSpace["highestSlot"], count: number): number[] {
  const logOdds = (n: number) => law.logExceedance(n - 1) - law.logCumulative(n - 1);
  return smoothSequence(count, logOdds, HIGHEST_SLOT_ERROR).map(
    (odds) => Math.min(0, odds) - Math.log1p(Math.exp(-Math.abs(odds))),
  );
}
