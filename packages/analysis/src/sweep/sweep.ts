import {
  burstOverload,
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
  type Model,
  type ModelInput,
  mapMeasures,
  type Overload,
  requireTolerance,
} from "@firstfit/model";
import { memoized } from "@firstfit/numerics";
import {
  defaultSolver,
  measure,
  poissonAnswer,
  type QuestionOptions,
  solveWaste,
  withinBudget,
} from "@firstfit/sizing";
import { checkPointCount } from "./range";
import { keyOf, NO_RESPONSE_TIMES, type ResponseTimes, responseTimeFinder } from "./response-times";

/** The values to combine, and any speed curve and bursts that they share. Give the load one way, as for a model. */
export interface SweepAxes extends Omit<Extensions, "secondarySlots"> {
  readonly secondarySlots?: readonly number[];
  readonly m: readonly number[];
  readonly rho?: readonly number[];
  readonly epsilon?: readonly number[];
  readonly utilisation?: readonly number[];
  readonly arrivalRate?: readonly number[];
  readonly serviceRate?: readonly number[];
  readonly meanService?: readonly number[];
  readonly processors?: readonly number[];
}

/** The ways to give the load that a row repeats, since `rho` and `epsilon` do not show them. */
const REPEATED = ["serviceRate", "meanService", "utilisation", "arrivalRate"] as const;
const LOADS = [...REPEATED, "epsilon", "rho"] as const;
/** From the axis that changes slowest to the fastest. */
const AXES = ["m", "secondarySlots", "processors", ...LOADS] as const;

/** One point of a sweep. What could not be computed is null, and `error` says why. */
export type SweepRow = Record<keyof Measures | "rho" | "epsilon", number | null> &
  Pick<ModelInput, (typeof REPEATED)[number]> &
  Partial<ResponseTimes> & {
    readonly m: number;
    readonly processors: number;
    /** These two are there under a cap. */
    readonly secondarySlots?: number;
    readonly lossProbability?: number | null;
    /** With bursts, the overflow if arrivals were Poisson at the same mean rate, and its logarithm. */
    readonly poissonOverflowProbability?: number | null;
    readonly logPoissonOverflowProbability?: number | null;
    /** With bursts, what an average one does if it is over capacity. */
    readonly overload?: Overload | null;
    readonly meanWaste?: number | null;
    readonly error: string | null;
    /** The natural logarithms, finite where a figure underflows to 0. */
    readonly logMeasures?: MeasuresWithLoss | null;
    readonly logMeanWaste?: number | null;
    /** The approximation that was used, if the exact solver would have been over its budget. */
    readonly solver?: string;
    /** Its estimate for each measure. */
    readonly measureErrors?: Partial<MeasuresWithLoss>;
    /** The estimate for the measures and the waste, with that or if a solver or a tolerance was given. It doubles the work. */
    readonly relativeError?: number | null;
  };

/**
 * Every combination of the axes, with m changing slowest and the load fastest.
 * @example sweepPoints({ m: [1, 2, 3], rho: [0.5, 0.9] }).length // 6
 * @throws {BadInputError} for a value that is wrong in any combination.
 * @throws {LimitError} for too many points.
 */
export function sweepPoints(axes: SweepAxes): ModelInput[] {
  checkSpelling(axes);
  const { burstFactor, burstShare, burstLength, workload, meanDelay, speeds } = axes;
  const shared = given({ burstFactor, burstShare, burstLength, workload, meanDelay, speeds });
  const lists = { ...axes, processors: axes.processors ?? (speeds ? undefined : [1]) };
  checkPointCount(AXES.reduce((count, name) => count * (lists[name]?.length ?? 1), 1));
  for (const m of lists.m) checkCount(m, "m", limits.maxM);
  for (const name of LOADS)
    for (const value of lists[name] ?? []) checkNumber(value, name, "0 or more", (x) => x >= 0);
  lists.processors?.forEach(checkProcessors);
  // An ordinary value of each axis shows whether they give the load in just one way.
  const loads = Object.fromEntries(LOADS.map((name) => [name, lists[name] && 1]));
  const server = {
    processors: lists.processors && 1,
    ...(meanDelay !== undefined && { meanDelay: Math.min(meanDelay, 1) }),
  };
  createModel({ m: 0, ...shared, ...loads, ...server, secondarySlots: 0 });
  for (const secondarySlots of lists.secondarySlots ?? [])
    createModel({ m: 0, rho: 0, secondarySlots });
  return AXES.reduce(
    (points, name) =>
      points.flatMap(
        (point) => lists[name]?.map((value) => ({ ...point, [name]: value })) ?? point,
      ),
    [{ m: 0, ...shared }],
  );
}

function given<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>;
}

/**
 * A function that solves one point of a sweep. It finds the response times and the wasted space once for each load.
 * @example sweepPoints({ m: [1, 2], rho: [0.5, 0.9] }).map(pointSolver({ waste: true }))
 */
export function pointSolver({
  waste = false,
  backticks = false,
  percentileWork,
  ...options
}: QuestionOptions & {
  readonly waste?: boolean;
  /** The nanoseconds that the percentiles of one load may take. With 0 they are left out. */
  readonly percentileWork?: number;
  /** Whether `error` keeps the backticks around the names of inputs, for an app to put its own in their place. */
  readonly backticks?: boolean;
} = {}): (point: ModelInput) => SweepRow {
  const wasteOf = memoized((model: Model) => {
    const { mean, logMean, relativeError } = solveWaste(model, {
      ...options,
      tolerance: undefined,
    });
    return { mean, logMean, relativeError };
  }, keyOf);
  const responseTimes = responseTimeFinder({ ...options, percentileWork });
  const wantsError = options.solver !== undefined || options.tolerance !== undefined;
  return (point) => {
    const row: SweepRow = {
      m: point.m,
      rho: point.rho ?? null,
      epsilon: point.epsilon ?? null,
      processors: point.speeds?.at(-1) ?? checkProcessors(point.processors ?? 1),
      ...given(Object.fromEntries(REPEATED.map((name) => [name, point[name]]))),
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
      ...NO_RESPONSE_TIMES,
    };
    try {
      const model = createModel(point);
      Object.assign(row, { rho: model.rho, epsilon: model.epsilon });
      if (featuresOf(model).includes("bursts"))
        Object.assign(row, { overload: burstOverload(model) });
      const solver = options.solver ?? withinBudget(defaultSolver, model);
      const measured = measure(model, { ...options, solver });
      const isStandIn = solver !== (options.solver ?? defaultSolver);
      if (isStandIn)
        Object.assign(row, { solver: solver.name, measureErrors: measured.errors?.() });
      if (wantsError || isStandIn) {
        const relativeError = measured.error();
        Object.assign(row, { relativeError });
        requireTolerance(relativeError, options.tolerance, "A measure");
      }
      Object.assign(row, measured.values(), { logMeasures: measured.logs() });
      Object.assign(row, responseTimes(model, measured.values(), solver));
      const poisson = poissonAnswer(model, options);
      if (poisson) {
        Object.assign(row, {
          poissonOverflowProbability: poisson.measures.overflowProbability,
          logPoissonOverflowProbability: poisson.logMeasures.overflowProbability,
        });
      }
      if (!waste) return row;
      const { mean, logMean, relativeError } = wasteOf(model);
      if (wantsError)
        Object.assign(row, { relativeError: Math.max(row.relativeError ?? 0, relativeError) });
      requireTolerance(relativeError, options.tolerance, "The mean wasted space");
      return { ...row, meanWaste: mean, logMeanWaste: logMean };
    } catch (error) {
      if (!(error instanceof FirstfitError) || error.code === "cancelled") throw error;
      return { ...row, error: backticks ? error.message : error.message.replaceAll("`", "") };
    }
  };
}
