import {
  BadInputError,
  burstOverload,
  checkLoad,
  checkNumber,
  checkPositive,
  counted,
  createLoad,
  featuresOf,
  type Load,
  type LoadInput,
  limits,
  type Model,
  type ModelInput,
  type Overload,
  reportProgress,
  type WorkOptions,
  withSlots,
} from "@firstfit/model";
import { memoized } from "@firstfit/numerics";
import { responseTimeLaw } from "@firstfit/response-time";
import { measure } from "../measures/measure";
import { type ServiceWithPercentiles, serviceWithPercentiles } from "../measures/percentiles";
import { describeTime, serviceOf } from "../measures/service";
import { leastChecked } from "./least-checked";

/** A target within this share of what a lone item takes cannot be told from it. */
const TIE = 1e-8;

/** A target for the response time. */
export interface ResponseTarget {
  /** In seconds if the load has a unit of time, and else in mean service times. */
  readonly maxResponse: number;
  /** Out of 100, such as 99. Without it, the target is for the mean. */
  readonly percentile?: number;
}

/** The figure that a target bounds, on some number of processors. */
interface ResponseOn {
  readonly processors: number;
  readonly responseTime: number;
  /** An estimate that the relative error of a percentile stays under. A mean is exact to rounding, and has 0. */
  readonly responseError: number;
}

/** The processors that just meet a target for the response time. */
export interface ProcessorSizing extends ResponseOn {
  /** The load on those processors. Under a cap it has the m that was given. */
  readonly load: Load;
  readonly rho: number;
  readonly target: {
    readonly name: "maxResponse";
    readonly bound: number;
    readonly percentile: number | null;
  };
  /** The same with one processor fewer, unless that leaves none, or too few to keep up. */
  readonly previous: ResponseOn | null;
  readonly service: ServiceWithPercentiles;
  /** Under a cap, the share of arrivals that are lost. The target does not count them. */
  readonly lossProbability?: number;
  /** With bursts, what an average one does if it is over the capacity of those processors. */
  readonly overload?: Overload | null;
}

/**
 * The fewest processors that keep the mean response time, or a percentile of it, at or under a target.
 * @param input A load without `processors`. Under a cap it needs m.
 * @example fewestProcessors({ rho: 14.4, meanDelay: 3.25 }, { maxResponse: 16, percentile: 99 }).processors // 16
 * @throws {BadInputError} for a target that even a lone item misses, or a load that depends on the processors.
 * @throws {LimitError} if the queue near the answer is too long to follow.
 */
export function fewestProcessors(
  input: LoadInput | ModelInput,
  { maxResponse, percentile }: ResponseTarget,
  options: WorkOptions = {},
): ProcessorSizing {
  const unlimited = withoutProcessors(input);
  const { rho, secondarySlots } = unlimited;
  const bound = checkPositive(maxResponse, "maxResponse");
  if (percentile !== undefined)
    checkNumber(percentile, "percentile", "above 0 and below 100", (x) => x > 0 && x < 100);
  const target = { name: "maxResponse", bound, percentile: percentile ?? null } as const;

  let trials = 0;
  const responseOn = memoized((processors: number) => {
    reportProgress(options, 1 - 0.8 ** trials++);
    return responseOf(onProcessors(unlimited, processors), target.percentile, options);
  });
  checkReachable(unlimited, target, responseOn(Infinity).responseTime);
  const low = leastStable(unlimited);
  const step = Math.ceil(Math.sqrt(rho) / 2) + 1;
  const processors = leastChecked(
    (count) => Math.log(responseOn(count).responseTime / bound),
    { low, high: limits.maxCurveItems, guess: Math.floor(rho) + step, step },
    (count) => `\`maxResponse\` is met with ${counted(count, "processor")}`,
  );

  const model = onProcessors(unlimited, processors);
  const { m, ...load } = model;
  const percentileWork = percentile === undefined ? undefined : limits.maxResponseWork;
  const measures = secondarySlots === undefined ? undefined : measure(model, options).values();
  return {
    ...responseOn(processors),
    load: secondarySlots === undefined ? checkLoad(load) : model,
    rho,
    target,
    previous: processors > low ? responseOn(processors - 1) : null,
    service: serviceWithPercentiles(model, measures, { percentileWork, signal: options.signal }),
    ...(measures && { lossProbability: measures.lossProbability }),
    ...(featuresOf(model).includes("bursts") && { overload: burstOverload(model) }),
  };
}

/** The fewest processors that keep up with a load. Under a cap, one does. */
export function leastStable({ rho, secondarySlots }: Load): number {
  return secondarySlots === undefined ? Math.floor(rho / (1 - limits.minEpsilon)) + 1 : 1;
}

/** The same traffic on another number of processors. */
export function onProcessors({ epsilon, ...model }: Model, processors: number): Model {
  return withSlots({ ...model, exact: "rho", processors } as LoadInput, model.m);
}

/** The mean response time, or a percentile. */
export function responseOf(
  model: Model,
  percentile: number | null,
  { signal }: WorkOptions,
): ResponseOn {
  const { processors } = model;
  if (percentile === null)
    return { processors, responseTime: serviceOf(model).meanResponseTime ?? 0, responseError: 0 };
  const law = responseTimeLaw(model, { signal });
  return {
    processors,
    responseTime: law.percentile(percentile),
    responseError: law.percentileError(percentile),
  };
}

/** The model with infinitely many processors. Without a cap, its m plays no part. */
function withoutProcessors(input: LoadInput & { readonly m?: number }): Model {
  const refuse = (field: string, reason: string) =>
    new BadInputError(`\`maxResponse\` and \`${field}\` conflict, as ${reason}.`, field);
  if (input?.speeds !== undefined)
    throw refuse(
      "speeds",
      "a list of speeds has no processors to add. Describe the server with `meanDelay` instead",
    );
  // A checked load states its processors and its spare capacity, whatever was typed.
  const isChecked = input instanceof Object && "exact" in input;
  for (const field of isChecked ? [] : (["processors", "utilisation", "epsilon"] as const)) {
    if (input?.[field] === undefined) continue;
    const advice =
      field === "processors" ? "Leave it out" : "Give the load as `rho` or `arrivalRate`";
    throw refuse(field, `the processors are what is to be found. ${advice}`);
  }
  if (input?.secondarySlots !== undefined && input.m === undefined) {
    throw new BadInputError(
      "Under a cap the response time depends on the slots of both kinds. Give `m` as well, or leave out `secondarySlots`.",
      "m",
    );
  }
  const model = withSlots(
    isChecked ? input : createLoad({ ...input, processors: Infinity }),
    input.m ?? 0,
  );
  if (model.m === 0 && model.secondarySlots === 0)
    throw new BadInputError(
      "With `m` and `secondarySlots` both 0 no item is served. Give some slots.",
      "m",
    );
  return onProcessors(model, Infinity);
}

/** @throws {BadInputError} if a target is not above the best that any number of processors gives. */
function checkReachable(
  load: Load,
  { bound, percentile }: ProcessorSizing["target"],
  best: number,
): void {
  const isAlone = load.rho === 0;
  if (bound > best * (1 + TIE) || (isAlone && bound >= best)) return;
  const figure = percentile === null ? "mean" : `p${percentile}`;
  throw new BadInputError(
    `No number of processors meets \`maxResponse\` ${describeTime(load, bound)}: with a processor for every item, the ${figure} response time is still ${describeTime(load, best)}. ` +
      `Raise the target above that, or make an item's own ${load.meanDelay ? "work or delay" : "work"} shorter.`,
    "maxResponse",
  );
}
