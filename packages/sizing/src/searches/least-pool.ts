import {
  BadInputError,
  burstSentences,
  checkLoad,
  checkNumber,
  checkPositive,
  describeServer,
  formatCount,
  formatLoad,
  formatRate,
  hasBurstsOrCap,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  reportProgress,
  serviceRateOf,
  speedCurve,
  unlessRefused,
  type WorkOptions,
  withoutBursts,
  withSlots,
} from "@firstfit/model";
import { findRoot, leastInteger, memoized } from "@firstfit/numerics";
import { describeTime, serviceOf } from "../measures/service";
import { type Waiting, waitingIn } from "../measures/waiting";
import { type AboutBursts, aboutBursts } from "./about-bursts";
import { packedSlots } from "./bounds";

/** A round target is often met exactly, as 1/8 is by 3 slots at ρ = 1/2. Rounding must not make that a miss. */
const TIE = 1e-13;

/** A target for a pool in which arrivals wait. */
export interface WaitingTarget {
  /** The most that the share of arrivals that wait may be. */
  readonly maxWaiting: number;
  /** The most that the mean response time, with the wait, may be. */
  readonly maxMeanResponse?: number;
}

/** A pool that just meets a target for waiting. */
export interface PoolSizing extends Waiting, AboutBursts<{ readonly m: number }> {
  readonly load: Load;
  readonly rho: number;
  readonly target: { readonly name: "maxWaiting"; readonly bound: number };
  /** The same with one slot fewer, unless so few cannot keep up. */
  readonly previous: Waiting | null;
}

/**
 * The least pool with no secondary slots, in which an arrival that finds every slot taken waits its turn.
 * With infinitely many processors this is Erlang's C formula.
 * @example leastPool({ rho: 100, processors: Infinity }, { maxWaiting: 0.01 }).m // 125
 * @throws {BadInputError} for a cap, a server that cannot keep up with the load, or a response time that no pool reaches.
 * @throws {LimitError} if the pool would be over the limit on its size.
 */
export function leastPool(
  input: LoadInput,
  { maxWaiting, maxMeanResponse }: WaitingTarget,
  options: WorkOptions = {},
): PoolSizing {
  const load = checkPoolLoad(input);
  const expected = "above 0 (which no pool reaches) and below 1 (which any that keeps up does)";
  const bound = checkNumber(maxWaiting, "maxWaiting", expected, (p) => p > 0 && p < 1);
  const longest = maxMeanResponse === undefined ? Infinity : checkReachable(load, maxMeanResponse);

  let trials = 0;
  const waitingAt = memoized((m: number) => {
    reportProgress(options, 1 - 0.9 ** trials++);
    return waitingIn(load, m);
  });
  function excess(m: number): number {
    const { logWaitingProbability, service } = waitingAt(m);
    const slower = Math.log((service.meanResponseTime ?? 0) / longest);
    return Math.max(logWaitingProbability - Math.log(bound), slower) - TIE;
  }
  const low = leastKeepingUp(load);
  const high = hasBurstsOrCap(load) ? limits.maxCurveItems : Number.MAX_SAFE_INTEGER;
  const guess = Math.min(high, Math.max(low, packedSlots(withoutBursts(load), bound)));
  const m = findRoot(excess, { low, high, guess, step: Math.ceil(Math.sqrt(low)) });
  if (m === Infinity) {
    throw new LimitError(
      [
        `No pool within the limit of ${formatCount(high)} slots meets \`maxWaiting\`.`,
        ...burstSentences(load),
        "Raise the target, or add capacity.",
      ].join(" "),
      "maxWaiting",
    );
  }
  return {
    ...waitingAt(m),
    load,
    rho: load.rho,
    target: { name: "maxWaiting", bound },
    previous: m > low ? waitingAt(m - 1) : null,
    ...aboutBursts(load, options, (work) => ({
      m: leastPool(withoutBursts(load), { maxWaiting, maxMeanResponse }, work).m,
    })),
  };
}

/** The fewest slots whose items together work faster than new ones arrive. */
export function leastKeepingUp(load: Load): number {
  const { at, levelFrom } = speedCurve(load);
  return leastInteger(1, levelFrom, (m) => at(m) * (1 - limits.minEpsilon) > load.rho);
}

/** @throws {BadInputError} if the mean response time is over its target even when no arrival waits. */
function checkReachable(load: Load, maxMeanResponse: number): number {
  const bound = checkPositive(maxMeanResponse, "maxMeanResponse");
  const best = unlessRefused(() => serviceOf(withSlots(load, 0)).meanResponseTime) ?? 0;
  if (bound >= best) return bound;
  throw new BadInputError(
    `No pool meets \`maxMeanResponse\` ${describeTime(load, bound)}: with a slot for every item, the mean response time is still ${describeTime(load, best)}. Raise the target above that.`,
    "maxMeanResponse",
  );
}

/** @throws {BadInputError} for a cap, or a load that no pool keeps up with. */
function checkPoolLoad(input: LoadInput): Load {
  if (input?.secondarySlots !== undefined) {
    throw new BadInputError(
      "`maxWaiting` and `secondarySlots` conflict, as a pool in which arrivals wait has no secondary slots. Leave it out, or size for lost arrivals with `maxLoss`.",
      "secondarySlots",
    );
  }
  // A cap lets a load over the capacity be read.
  const offered = checkLoad({ ...input, secondarySlots: 0 });
  const { rho, processors, speeds, epsilon } = offered;
  if (epsilon > 0) return checkLoad(input);
  const rate = serviceRateOf(offered);
  const rates = rate
    ? `${formatRate(rho * rate)} arrive, and the most that can be finished is ${formatRate(processors * rate)}`
    : `the load is ρ = ${formatLoad(offered)}, and it must be below ${processors}`;
  const more = speeds
    ? ""
    : `, or give \`processors\` ${Math.floor(rho) + 1} or more. If items do not slow each other down, as calls on lines do not, set \`processors\` infinite. If they spend part of the service time waiting, as on a database, give that part as \`meanDelay\``;
  throw new BadInputError(
    `No pool can keep up on ${describeServer(offered)}: ${rates}. Lighten the load${more}.`,
    "maxWaiting",
  );
}
