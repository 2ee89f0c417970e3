import {
  BadInputError,
  checkModel,
  checkNumber,
  checkTolerance,
  formatCount,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  requireTolerance,
  supportOf,
  withoutBursts,
} from "@firstfit/model";
import { memoized, type Sample } from "@firstfit/numerics";
import { type Measured, measure } from "../measures/measure";
import { type Service, serviceOf } from "../measures/service";
import { defaultSolver, type QuestionOptions } from "../registry/default-solver";
import { admit, solveWork } from "./admit";
import { besidePoisson } from "./beside-poisson";
import { totalSlotsAtLeast } from "./bounds";
import { forecastCap } from "./cap-forecast";
import { leastCount } from "./least-count";
import { searchProgress } from "./search-progress";
import { checkAttainable } from "./target";

/** At ρ = 1 the loss is 1/(slots + 1), so a round target is met exactly. Rounding must not make that a miss. */
const TIE = 1e-13;
/** Once it is near its answer, a search takes about this many solves. */
const SOLVES = 8;
/** It is let in if so many trials, and this many times the solve of the answer, are within the limit. */
const TRIALS = 12;
const MARGIN = 1.5;

/** The loss at one cap. */
interface Loss {
  readonly secondarySlots: number;
  readonly lossProbability: number;
  readonly logLossProbability: number;
}

/** A cap on the secondary slots that just meets a target for loss. */
export interface CapSizing extends Loss {
  readonly model: Model;
  readonly m: number;
  readonly rho: number;
  readonly target: { readonly name: "maxLoss"; readonly bound: number };
  readonly overflowProbability: number;
  readonly service: Service;
  /** The loss with one secondary slot fewer, unless there are none. */
  readonly previous: Loss | null;
  /** With bursts, the cap if arrivals were Poisson at the same mean rate. */
  readonly poisson?: { readonly secondarySlots: number } | null;
  readonly solver: string;
  /** An estimate that the relative error of the loss stays under. */
  readonly relativeError: number;
}

/**
 * The least cap on the secondary slots at which no more than a share of the arrivals are lost.
 * @param input m and the load, which may be over capacity.
 * @example leastSecondarySlots({ m: 5, rho: 0.9 }, { maxLoss: 0.01 }).secondarySlots // 18
 * @throws {BadInputError} for a target that cannot be met, or an input that has a cap already.
 * @throws {LimitError} if the cap, or the work of solving for it, would be over the limit.
 */
export function leastSecondarySlots(
  input: ModelInput,
  { maxLoss }: { readonly maxLoss: number },
  options: QuestionOptions = {},
): CapSizing {
  if (input?.secondarySlots !== undefined) {
    throw new BadInputError(
      "`secondarySlots` and `maxLoss` conflict, as the cap is what is to be found. Leave it out.",
      "secondarySlots",
    );
  }
  const base = checkModel({ ...input, secondarySlots: 0 });
  const expected = "above 0 (which no cap reaches) and below 1 (which every cap does)";
  const target = {
    name: "maxLoss",
    bound: checkNumber(maxLoss, "maxLoss", expected, (p) => p > 0 && p < 1),
  } as const;
  checkAttainable(target, base);
  checkTolerance(options.tolerance);

  // Loss depends only on the slots of both kinds together, and is found quickest with all of them secondary.
  const { solver = defaultSolver } = options;
  const capped = (secondarySlots: number) => checkModel({ ...base, secondarySlots });
  function pooled(cap: number): Model {
    const model =
      cap + base.m <= limits.maxSecondarySlots &&
      checkModel({ ...base, m: 0, secondarySlots: base.m + cap });
    return model && supportOf(solver, model).ok ? model : capped(cap);
  }
  const most = base.m + limits.maxSecondarySlots + 1;
  const bound = Math.max(0, totalSlotsAtLeast(base, target.bound, most) - base.m);
  // Past the processors, small caps are cheap and tell more than the bound does.
  const start = bound + base.m < base.processors ? bound : 0;
  const nextStep = searchProgress(options);
  const solve = (model: Model, share: number) => measure(model, { ...options, ...nextStep(share) });
  // The work of a solve grows with its cap, so only those near the answer count.
  let [foreseen, solvesLeft] = [start || Infinity, SOLVES];
  const pooledAt = memoized((cap: number) => {
    const size = Math.min(1, cap / foreseen);
    solvesLeft -= size;
    // The answer is solved with its primary slots, which can take as long as many trials.
    const near = foreseen < Infinity ? foreseen : cap;
    const last = solveWork(capped(near)) / Math.max(1, solveWork(pooled(near)));
    return solve(pooled(cap), size / (Math.max(1, solvesLeft) + Math.max(1, last)));
  });
  function lossOf(secondarySlots: number, measured: Measured = pooledAt(secondarySlots)): Loss {
    if (measured.values().lossProbability === undefined)
      throw new BadInputError(
        `The ${measured.solver} solver gives no lossProbability. Choose another \`solver\`.`,
        "solver",
      );
    const log = measured.log("lossProbability");
    return { secondarySlots, lossProbability: Math.exp(log), logLossProbability: log };
  }
  const tooMany = new LimitError(
    `\`maxLoss\` ${target.bound} needs more secondary slots than the limit of ${formatCount(limits.maxSecondarySlots)}. Raise the target, or lighten the load.`,
    "maxLoss",
  );
  /** @param share Of the usual work, which a search that is under way is held to. */
  function admitCap(cap: number, verb: string, share = 1): void {
    if (cap > limits.maxSecondarySlots) throw tooMany;
    const work = TRIALS * solveWork(pooled(cap)) + MARGIN * solveWork(capped(cap));
    const needs = `\`maxLoss\` ${target.bound} ${verb} a cap of ${formatCount(cap)} or more`;
    admit(share * work, needs, options);
  }
  admitCap(bound, "needs");
  function beforeStep(_: number, trials: readonly [Sample, Sample]): void {
    admitCap(trials[1].x + 1, "needs", 1 / MARGIN);
    const likely = forecastCap(base, target.bound, trials);
    if (likely === undefined) return;
    admitCap(likely, "seems to need");
    foreseen = likely;
  }
  const cap = leastCount({
    least: start,
    isNear: start > 0,
    most: limits.maxSecondarySlots,
    excess: (count) => lossOf(count).logLossProbability - Math.log(target.bound) - TIE,
    beforeStep,
    isBeyond: (count) => !supportOf(solver, pooled(count)).ok,
  });
  if (cap === undefined) throw tooMany;

  const model = capped(cap);
  const measured = solve(model, 1);
  requireTolerance(measured.error(), options.tolerance, "The loss behind this size");
  return {
    model,
    m: model.m,
    rho: model.rho,
    target,
    ...lossOf(cap, measured),
    overflowProbability: measured.values().overflowProbability,
    service: serviceOf(model, measured.values()),
    previous: cap === 0 ? null : lossOf(cap - 1),
    ...besidePoisson(model, options, (work) => {
      const steady = { ...withoutBursts(model), secondarySlots: undefined };
      return { secondarySlots: leastSecondarySlots(steady, { maxLoss }, work).secondarySlots };
    }),
    solver: measured.solver,
    relativeError: measured.error(),
  };
}
