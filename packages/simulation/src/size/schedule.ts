import {
  BadInputError,
  checkNumber,
  checkPositive,
  createLoad,
  describeValue,
  formatCount,
  formatNumber,
  formatRate,
  LimitError,
  type Load,
  type LoadInput,
  limits,
  speedCurve,
  TRAFFIC_FIELDS,
} from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { withoutCap } from "./question";

const DAY = 86_400;
const BURST_FIELDS = ["burstFactor", "burstShare", "burstLength", "workload"] as const;
/** With fewer arrivals than this in a period, a long run's clock could not tell its parts apart. */
const FEWEST_ARRIVALS = 1e-4;

/** A server under arrivals whose rate follows a cycle. It needs `meanService` or `serviceRate`. */
export interface ScheduleInput
  extends Omit<LoadInput, (typeof TRAFFIC_FIELDS | typeof BURST_FIELDS)[number]> {
  /** Arrivals a second in each equal part of the period. Some may be 0, or over capacity. */
  readonly schedule: readonly number[];
  /** The seconds after which the schedule repeats. The default is a day. */
  readonly period?: number;
}

/** A checked schedule. */
export interface Schedule {
  readonly rates: readonly number[];
  readonly period: number;
  readonly meanRate: number;
  readonly peakRate: number;
  readonly serviceRate: number;
  /** The load at the mean rate. */
  readonly load: Load;
}

/** @throws {BadInputError | LimitError} for bad rates, fields in conflict, or a mean rate that the server cannot keep up with. */
export function checkSchedule(input: ScheduleInput & LoadInput): Schedule {
  const { schedule: rates, period = DAY, ...server } = withoutCap(input);
  checkRates(rates);
  checkPositive(period, "period");
  const rival = [...TRAFFIC_FIELDS, ...BURST_FIELDS].find((field) => input[field] !== undefined);
  if (rival) {
    throw new BadInputError(
      `\`schedule\` and \`${rival}\` conflict, as the schedule already says how items arrive. Leave out one of them.`,
      rival,
    );
  }
  if ((server.meanService ?? server.serviceRate) === undefined)
    throw new BadInputError("`schedule` needs `meanService` or `serviceRate` as well.", "schedule");

  const { serviceRate = 1 } = createLoad({ ...server, arrivalRate: 0 });
  const meanRate = rates.reduce((a, b) => a + b) / rates.length;
  const peakRate = rates.reduce((a, b) => Math.max(a, b));
  if (meanRate * period < FEWEST_ARRIVALS) {
    throw new BadInputError(
      "`schedule` has next to no arrivals in a `period`. Check the rates, and the units of both.",
      "schedule",
    );
  }
  const capacity = speedCurve(server).capacity * serviceRate;
  checkKeepsUp(rates, period, meanRate, capacity);
  return { rates, period, meanRate, peakRate, serviceRate, load: meanLoad(server, meanRate) };
}

function checkRates(rates: readonly number[]): void {
  if (!Array.isArray(rates) || rates.length === 0) {
    throw new BadInputError(
      `\`schedule\` must list the arrival rate in each part of the period; received ${describeValue(rates)}.`,
      "schedule",
    );
  }
  for (const rate of rates)
    checkNumber(rate, "schedule", "finite rates, 0 or more", (x) => x >= 0 && x < Infinity);
}

/** @param capacity The most items that the server finishes in a second. */
function checkKeepsUp(
  rates: readonly number[],
  period: number,
  meanRate: number,
  capacity: number,
): void {
  const waysOut =
    "Check the units and add capacity, or give `processors` infinite if items do not slow each other, as in a car park.";
  if (meanRate >= capacity) {
    throw new BadInputError(
      `\`schedule\` has a mean rate of ${formatRate(meanRate)}, which is ${formatNumber(meanRate / capacity, 3)}× what the server can finish, so the queue grows without bound. ${waysOut}`,
      "schedule",
    );
  }
  // Twice round, since a backlog may run on into the next period.
  let backlog = 0;
  for (const rate of [...rates, ...rates]) {
    backlog = Math.max(0, backlog + ((rate - capacity) * period) / rates.length);
    if (backlog <= limits.maxM) continue;
    throw new LimitError(
      `\`schedule\` stays above the server's capacity of ${formatRate(capacity)} for so long that over ${formatCount(limits.maxM)} items pile up, which is the limit on m. ${waysOut}`,
      "schedule",
    );
  }
}

/** The load at the mean rate. A limit that it is past is blamed on the schedule. */
function meanLoad(server: LoadInput, arrivalRate: number): Load {
  try {
    return createLoad({ ...server, arrivalRate });
  } catch (error) {
    if (!(error instanceof LimitError) || error.field !== "arrivalRate") throw error;
    throw new LimitError(error.message.replace("`arrivalRate`", "`schedule`"), "schedule");
  }
}

/**
 * Turns the gaps of a steady stream at the mean rate into gaps under the schedule, starting with its first
 * part. Each new gap spans as many expected arrivals as the old one, so Poisson arrivals stay Poisson.
 * @param period In the unit of the gaps.
 */
export function retimer({ rates, meanRate }: Schedule, period: number): (gap: number) => number {
  const length = period / rates.length;
  /** The time by which the steady stream has had as many arrivals as the schedule at the start of each part. */
  const starts = [0];
  for (const rate of rates) starts.push(starts[starts.length - 1] + (rate / meanRate) * length);
  const whole = starts[rates.length];
  const clock = { part: 0, steady: 0, actual: 0 };
  return (gap) => {
    let periods = 0;
    clock.steady += gap;
    if (clock.steady >= starts[clock.part + 1]) {
      const left = clock.steady % whole;
      periods = Math.round((clock.steady - left) / whole);
      clock.steady = left;
      clock.part = leastInteger(0, rates.length - 1, (part) => starts[part + 1] > left);
    }
    const { part, steady, actual: before } = clock;
    clock.actual = length * (part + (steady - starts[part]) / (starts[part + 1] - starts[part]));
    return periods * period + (clock.actual - before);
  };
}
