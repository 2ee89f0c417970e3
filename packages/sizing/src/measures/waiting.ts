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
  totalLaw,
} from "@firstfit/model";
import { burstyCounts } from "./bursty-waiting";
import type { Service } from "./service";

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
  const { logBeyond, queued, items } = countsIn(load, m);
  // Arrivals that find m or more balance the departures that leave m or more: ρ P(wait) = s(m) P(N > m).
  const logChance = rho === 0 ? -Infinity : logBeyond + Math.log(speed.at(m) / rho);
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

/** log P(N > m), E[(N − m)⁺] and E[N]. */
function countsIn(load: Load, m: number) {
  if (load.rho === 0) return { logBeyond: -Infinity, queued: 0, items: 0 };
  if (hasBurstsOrCap(load)) return burstyCounts(load, checkSize(m));
  const pool = poolLoad(load, m);
  const law = totalLaw(pool, m + 1);
  const logBeyond = law.logTail(m + 1);
  // E[(N − m)⁺] = P(N > m) + P(N > m + 1) + …, which is geometric.
  return { logBeyond, queued: Math.exp(logBeyond) / pool.epsilon, items: law.mean };
}

/** The same traffic on a server whose speed stops at s(m). */
function poolLoad(load: Load, m: number): Load {
  const speed = speedCurve(load);
  if (m >= speed.levelFrom) return load;
  checkSize(m);
  const speeds = [speed.at(1)];
  // Rounding must not let an item gain from company, which a list of speeds may not do.
  for (let n = 2; n <= m; n++) speeds.push(Math.min(speed.at(n), (speeds[n - 2] * n) / (n - 1)));
  return checkLoad({ rho: load.rho, speeds });
}

/** @throws {LimitError} if a pool is too large to be followed slot by slot. */
function checkSize(m: number): number {
  if (m <= limits.maxCurveItems) return m;
  throw new LimitError(
    `The pool would need over ${formatCount(limits.maxCurveItems)} slots, which is the limit. Check the units of the load, or lighten it.`,
  );
}
