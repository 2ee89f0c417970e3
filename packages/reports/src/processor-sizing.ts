import {
  counted,
  describeArrivals,
  formatCount,
  knownDigits,
  SMALLEST_NORMAL,
} from "@firstfit/model";
import type { ProcessorSizing } from "@firstfit/sizing";
import { describeError, NEGLIGIBLE_ERROR } from "./error";
import { responseTime } from "./service";
import type { Table } from "./table";

const DIGITS = 4;

const figureName = ({ target: { percentile } }: ProcessorSizing) =>
  percentile === null ? "mean" : `p${percentile}`;

/**
 * The answer to a target for the response time.
 * @example processorSentence(fewestProcessors({ rho: 14.4 }, { maxResponse: 2 })) // "It takes 16 processors to keep the mean…"
 */
export function processorSentence(sizing: ProcessorSizing): string {
  const { processors, load, target } = sizing;
  return `It takes ${counted(processors, "processor")} to keep the ${figureName(sizing)} response time at or under ${responseTime(load, target.bound, 6)}.`;
}

/**
 * The response time at the answer, and with one processor fewer.
 * @example processorTable(fewestProcessors({ rho: 14.4 }, { maxResponse: 2 })).rows[0][0] // "With 16 processors"
 */
export function processorTable(sizing: ProcessorSizing): Table {
  const { processors, previous, load } = sizing;
  const name = (count: number) => `With ${counted(count, "processor")}`;
  const row = (at: NonNullable<ProcessorSizing["previous"]>, verdict: string) => [
    name(at.processors),
    `${figureName(sizing)} ${responseTime(load, at.responseTime, knownDigits(at.responseError, DIGITS))}`,
    verdict,
  ];
  const fewer = previous
    ? row(previous, "misses it")
    : [name(processors - 1), "overloaded", "misses it"];
  return {
    caption: "Around the answer",
    headings: ["Processors", "Response time", "Verdict"],
    rows: [row(sizing, "meets the target"), ...(processors > 1 ? [fewer] : [])],
  };
}

/**
 * What a target for the response time leaves out, and whether its answer is in doubt.
 * @example processorNotes(fewestProcessors({ rho: 14.4 }, { maxResponse: 8, percentile: 99 })) // []
 */
export function processorNotes(sizing: ProcessorSizing): string[] {
  const { lossProbability = 0, previous, target } = sizing;
  const close = [sizing, previous].find(
    (at) =>
      at &&
      at.responseError > NEGLIGIBLE_ERROR &&
      Math.abs(target.bound / at.responseTime - 1) < at.responseError,
  );
  return [
    lossProbability >= SMALLEST_NORMAL &&
      `${describeArrivals(lossProbability, Math.log(lossProbability))} are then lost, and the response time does not count them.`,
    close &&
      `With ${formatCount(close.processors)}, the time is nearer to the target than its relative error, which is ${describeError(close.responseError)}. So the answer may be off by one.`,
  ].filter((note) => typeof note === "string");
}
