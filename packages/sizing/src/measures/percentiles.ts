import {
  checkModel,
  limits,
  type MeasuresWithLoss,
  type ModelInput,
  unlessRefused,
} from "@firstfit/model";
import { once } from "@firstfit/numerics";
import { type ResponseTimeLaw, responseTimeLaw } from "@firstfit/response-time";
import { costOf, type QuestionOptions } from "../registry/default-solver";
import { type Service, serviceOf } from "./service";

/** Nobody waits for this much work, in nanoseconds. */
const QUICK_WORK = 2.5e8;
/** One who waits for a solve will wait for this many more. */
const SOLVES = 2;
const PERCENTS = { p50: 50, p90: 90, p95: 95, p99: 99 } as const;

/** The times within which 50%, 90%, 95% and 99% of the items are done. */
export type Percentiles = Record<keyof typeof PERCENTS, number>;

/** A service with its percentiles. All three fields are null if those would be slow to find, or no item is let in. */
export interface ServiceWithPercentiles extends Service {
  /** They assume exponential work and a fixed delay, and are in the unit of `meanResponseTime`. */
  readonly percentiles: Percentiles | null;
  readonly percentilesMethod: ResponseTimeLaw["method"] | null;
  /** An estimate that the relative error of each stays under. */
  readonly percentilesError: number | null;
}

/** How long percentiles that nobody asked for may take. */
export interface PercentileOptions extends QuestionOptions {
  /** In nanoseconds: a quarter of a second by default. Twice the stated cost of the model's own solve is added. */
  readonly percentileWork?: number;
}

/**
 * What {@link serviceOf} gives, and the usual percentiles. Those are found when they are first read.
 * @example serviceWithPercentiles({ m: 3, rho: 0.9 }).percentiles.p99 // 78.3325…
 */
export function serviceWithPercentiles(
  input: ModelInput,
  known?: MeasuresWithLoss,
  options: PercentileOptions = {},
): ServiceWithPercentiles {
  const model = checkModel(input);
  const { percentileWork = QUICK_WORK, signal } = options;
  function find() {
    const allowed = percentileWork + SOLVES * costOf(model, options);
    const maxWork = Math.min(limits.maxResponseWork, allowed);
    const law = responseTimeLaw(model, { maxWork, signal });
    const times = Object.entries(PERCENTS).map(([name, each]) => [name, law.percentile(each)]);
    const error = Math.max(...Object.values(PERCENTS).map(law.percentileError));
    return { times: Object.fromEntries(times) as Percentiles, method: law.method, error };
  }
  const found = once(() => unlessRefused(find) ?? { times: null, method: null, error: null });
  return {
    ...serviceOf(model, known),
    get percentiles() {
      return found().times;
    },
    get percentilesMethod() {
      return found().method;
    },
    get percentilesError() {
      return found().error;
    },
  };
}
