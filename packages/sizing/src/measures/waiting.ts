// A pool with no secondary slots, in which an arrival that finds all m taken waits its turn. The number of
// items, waiting ones included, is that of a server whose speed stops at s(m).

import {
  checkLoad,
  formatCount,
  hasBurstsOrCap,
  LimitError,
  type Load,
  limits,
  serviceRateOf,
  speedCurve,
  type TotalLaw,
  totalLaw,
} from "@firstfit/model";
import type { Service } from "./service";

/** The tail is summed until it has fallen to this share. About as much of the sum is left. */
const LAST_TERM = 1e-13;

/** How often, and how long, arrivals wait for one of m slots. */
export interface Waiting {
  readonly m: number;
  /** The share of arrivals that find every slot taken, and its natural logarithm. */
  readonly waitingProbability: number;
  readonly logWaitingProbability: number;
  /** The mean over all arrivals, those that do not wait included. It is in seconds if the load has a unit of time. */
  readonly meanWaitingTime: number;
  /** Its response time includes the wait. */
  readonly service: Service;
}

/** The waiting in a pool that keeps up with its load: s(m) > ρ. */
export function waitingIn(load: Load, m: number): Waiting {
  const { rho, processors } = load;
  const speed = speedCurve(load);
  const [alone, rate] = [1 / speed.at(1), serviceRateOf(load) ?? 1];
  const { logChance, queued, items } =
    rho === 0 ? { logChance: -Infinity, queued: 0, items: 0 } : countsIn(poolLoad(load, m), m);
  const stay = Math.max(alone, items && items / rho);
  return {
    m,
    waitingProbability: Math.exp(logChance),
    logWaitingProbability: logChance,
    meanWaitingTime: queued && queued / rho / rate,
    service: {
      utilisation: rho / processors,
      meanResponseTime: stay / rate,
      slowdown: stay / alone,
    },
  };
}

/** Arrivals that find m or more balance the departures that leave m or more: ρ P(wait) = s(m) P(N > m). */
function countsIn(pool: Load, m: number) {
  const law = totalLaw(pool, m + 1);
  const logBeyond = law.logTail(m + 1);
  // E[(N − m)⁺] = P(N > m) + P(N > m + 1) + …, which is geometric if arrivals are steady.
  const sum = hasBurstsOrCap(pool) ? tailSum(law, m + 1) : 1 / pool.epsilon;
  return {
    logChance: logBeyond + Math.log(pool.processors / pool.rho),
    queued: Math.exp(logBeyond) * sum,
    items: law.mean,
  };
}

/** The sum of P(N ≥ n) from `first` on, in units of its first term. */
function tailSum(law: TotalLaw, first: number): number {
  const logFirst = law.logTail(first);
  let sum = 0;
  for (let n = first, term = 1; term > LAST_TERM; term = Math.exp(law.logTail(++n) - logFirst))
    sum += term;
  return sum;
}

/** The same traffic on a server whose speed stops at s(m). */
function poolLoad(load: Load, m: number): Load {
  const speed = speedCurve(load);
  if (m >= speed.levelFrom) return load;
  if (m > limits.maxCurveItems) {
    throw new LimitError(
      `The pool would need over ${formatCount(limits.maxCurveItems)} slots, which is the limit. Check the unit of \`meanDelay\`.`,
      "meanDelay",
    );
  }
  const speeds = [speed.at(1)];
  // Rounding must not let an item gain from company, which a list of speeds may not do.
  for (let n = 2; n <= m; n++) speeds.push(Math.min(speed.at(n), (speeds[n - 2] * n) / (n - 1)));
  const { rho, serviceRate, burstFactor, burstShare, burstLength, workload } = load;
  return checkLoad({ rho, serviceRate, burstFactor, burstShare, burstLength, workload, speeds });
}
