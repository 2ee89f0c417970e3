import {
  BadInputError,
  checkCount,
  checkNumber,
  checkProcessors,
  checkSpelling,
  createModel,
  type Extensions,
  FirstfitError,
  featuresOf,
  limits,
  type Measures,
  type MeasuresWithLoss,
  type ModelInput,
  mapMeasures,
  requireTolerance,
} from "@firstfit/model";
import { type QuestionOptions, solveWaste } from "../registry/default-solver";
import { measure } from "../summary/measure";
import { poissonAnswer } from "../summary/poisson";
import { checkPointCount } from "./range";

/** The values to combine, and any bursts that they share. Give `rho` or `epsilon`, unless a workload gives the load. */
export interface SweepAxes extends Omit<Extensions, "secondarySlots"> {
  readonly secondarySlots?: readonly number[];
  readonly m: readonly number[];
  readonly rho?: readonly number[];
  readonly epsilon?: readonly number[];
  readonly processors?: readonly number[];
}

/** One point of a sweep. What could not be computed is null, and `error` says why. */
export type SweepRow = Record<keyof Measures | "rho" | "epsilon", number | null> & {
  readonly m: number;
  readonly processors: number;
  /** These two are there under a cap. */
  readonly secondarySlots?: number;
  readonly lossProbability?: number | null;
  /** With bursts, the overflow if arrivals were Poisson at the same mean rate, and its logarithm. */
  readonly poissonOverflowProbability?: number | null;
  readonly logPoissonOverflowProbability?: number | null;
  readonly meanWaste?: number | null;
  readonly error: string | null;
  /** The natural logarithms, finite where a figure underflows to 0. */
  readonly logMeasures?: MeasuresWithLoss | null;
  readonly logMeanWaste?: number | null;
  /** The estimate for the measures, if a solver or a tolerance was given. It doubles the work. */
  readonly relativeError?: number | null;
};

/**
 * Every combination of the axes, with m changing slowest and the load fastest.
 * @example sweepPoints({ m: [1, 2, 3], rho: [0.5, 0.9] }).length // 6
 * @throws {BadInputError} for a value that is wrong in any combination.
 * @throws {LimitError} for too many points.
 */
export function sweepPoints(axes: SweepAxes): ModelInput[] {
  const { m: slots, rho, epsilon, processors = [1], secondarySlots: caps = [undefined] } = axes;
  checkSpelling(axes);
  const { burstFactor, burstShare, burstLength, workload } = axes;
  const loads = rho ?? epsilon ?? (workload && [undefined]);
  const field = rho ? "rho" : "epsilon";
  if (!loads || (rho && epsilon))
    throw new BadInputError("Give the load as just one of `rho` and `epsilon`.", field);
  checkPointCount(slots.length * loads.length * processors.length * caps.length);
  for (const m of slots) checkCount(m, "m", limits.maxM);
  for (const load of rho ?? epsilon ?? []) checkNumber(load, field, "0 or more", (x) => x >= 0);
  processors.forEach(checkProcessors);
  const bursts = { burstFactor, burstShare, burstLength, workload };
  for (const secondarySlots of caps) createModel({ m: 0, rho: 0, ...bursts, secondarySlots });
  const given = (point: object) =>
    Object.fromEntries(Object.entries(point).filter(([, value]) => value !== undefined));
  return slots.flatMap((m) =>
    caps.flatMap((secondarySlots) =>
      processors.flatMap((c) =>
        loads.map((load) => ({
          m,
          ...given({ processors: c, [field]: load, secondarySlots, ...bursts }),
        })),
      ),
    ),
  );
}

/**
 * A function that solves one point of a sweep. It finds the wasted space once for each load.
 * @example sweepPoints({ m: [1, 2], rho: [0.5, 0.9] }).map(pointSolver({ waste: true }))
 */
export function pointSolver({
  waste = false,
  ...options
}: QuestionOptions & { readonly waste?: boolean } = {}): (point: ModelInput) => SweepRow {
  const wasteByLoad = new Map<string, Pick<SweepRow, "meanWaste" | "logMeanWaste">>();
  const wantsError = options.solver !== undefined || options.tolerance !== undefined;
  return (point) => {
    const row: SweepRow = {
      m: point.m,
      rho: point.rho ?? null,
      epsilon: point.epsilon ?? null,
      processors: checkProcessors(point.processors ?? 1),
      ...mapMeasures(() => null),
      ...(point.secondarySlots !== undefined && {
        secondarySlots: point.secondarySlots,
        lossProbability: null,
      }),
      ...((point.burstFactor ?? point.workload) !== undefined && {
        poissonOverflowProbability: null,
        logPoissonOverflowProbability: null,
      }),
      ...(waste && { meanWaste: null }),
      error: null,
      logMeasures: null,
      ...(waste && { logMeanWaste: null }),
      ...(wantsError && { relativeError: null }),
    };
    try {
      const model = createModel(point);
      Object.assign(row, { rho: model.rho, epsilon: model.epsilon });
      const measured = measure(model, options);
      if (wantsError) {
        const relativeError = measured.error();
        Object.assign(row, { relativeError });
        requireTolerance(relativeError, options.tolerance, "A measure");
      }
      Object.assign(row, measured.values(), { logMeasures: measured.logs() });
      const poisson = poissonAnswer(model, options);
      if (poisson) {
        Object.assign(row, {
          poissonOverflowProbability: poisson.measures.overflowProbability,
          logPoissonOverflowProbability: poisson.logMeasures.overflowProbability,
        });
      }
      if (!waste) return row;
      const key = `${model.rho} ${model.epsilon} ${model.processors} ${featuresOf(model)}`;
      if (!wasteByLoad.has(key)) {
        const { mean, logMean } = solveWaste(model, options);
        wasteByLoad.set(key, { meanWaste: mean, logMeanWaste: logMean });
      }
      return { ...row, ...wasteByLoad.get(key) };
    } catch (error) {
      if (!(error instanceof FirstfitError) || error.code === "cancelled") throw error;
      return { ...row, error: error.message.replaceAll("`", "") };
    }
  };
}
