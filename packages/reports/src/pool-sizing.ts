import { burstSentences, counted } from "@firstfit/model";
import type { PoolSizing, Waiting } from "@firstfit/sizing";
import { responseTime, serviceSentence } from "./service";
import { shareText } from "./share";
import type { Table } from "./table";

/**
 * The size of a pool in which arrivals wait, how long they wait, and their response time.
 * @example poolSentences(leastPool({ rho: 0.9 }, { maxWaiting: 0.01 }))[0] // "It takes 44 slots to keep…"
 */
export function poolSentences(pool: PoolSizing): string[] {
  const { m, load, target, previous, waitingProbability, meanWaitingTime, service } = pool;
  const isForResponse = previous !== null && previous.waitingProbability <= target.bound;
  const also = isForResponse ? ", and the mean response time within its target" : "";
  const time = (value: number) => responseTime(load, value);
  return [
    `It takes ${counted(m, "slot")} to keep the share of arrivals that wait at or under ${shareText(target.bound)}${also}.`,
    meanWaitingTime > 0 &&
      `One that has to wait does so for ${time(meanWaitingTime / waitingProbability)} on average. Over all arrivals that is ${time(meanWaitingTime)}, which is part of the response time.`,
    serviceSentence(load, service),
    ...burstSentences(load),
  ].filter((sentence) => typeof sentence === "string");
}

/**
 * The share that waits at the answer, and with one slot fewer.
 * @example poolTable(leastPool({ rho: 0.9 }, { maxWaiting: 0.01 })).rows[0][0] // "With 44 slots"
 */
export function poolTable(pool: PoolSizing): Table {
  const { m, previous, target } = pool;
  const name = (slots: number) => `With ${counted(slots, "slot")}`;
  const row = (at: Waiting, verdict: string) => [
    name(at.m),
    `${shareText(at.waitingProbability, 4, at.logWaitingProbability)} wait`,
    verdict,
  ];
  const fewer = previous
    ? row(
        previous,
        previous.waitingProbability <= target.bound ? "responds too slowly" : "misses it",
      )
    : [name(m - 1), "cannot keep up", "misses it"];
  return {
    caption: "Around the answer",
    headings: ["Slots", "Arrivals that wait", "Verdict"],
    rows: [row(pool, "meets the target"), ...(m > 1 ? [fewer] : [])],
  };
}

/**
 * What ignoring the bursts would have advised, and why there are no percentiles.
 * @param percentile That of a target for the response time, for which the processors were chosen.
 * @example poolNotes(leastPool({ rho: 0.9 }, { maxWaiting: 0.01 })).length // 1
 */
export function poolNotes(
  { poisson, waitingProbability }: PoolSizing,
  percentile?: number,
): string[] {
  const allowed = 1 - (percentile ?? 0) / 100;
  return [
    ...(poisson
      ? [`Poisson arrivals at the same mean rate would need ${counted(poisson.m, "slot")}.`]
      : []),
    percentile === undefined
      ? "Percentiles of the response time are not known for a pool in which arrivals wait."
      : `The p${percentile} is for a pool so large that no arrival waits, and assumes exponential work and a fixed delay. Waiting for a slot is not in it, and can change it.`,
    ...(waitingProbability > allowed
      ? [
          `Here ${shareText(waitingProbability, 3)} of arrivals wait, and only ${shareText(allowed, 3)} may be slower than the p${percentile}, so this pool may well miss the target for the response time. Size it for ${shareText(allowed, 3)} waiting, or less.`,
        ]
      : []),
  ];
}
