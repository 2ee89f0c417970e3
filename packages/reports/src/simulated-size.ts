import {
  counted,
  describeLoad,
  formatCount,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
  parseTime,
} from "@firstfit/model";
import type { CyclePart, CycleSize, SimulatedSize } from "@firstfit/simulation";
import type { Table } from "./table";

const DAY = 86_400;
const MINUTES_A_DAY = 1440;
const DIGITS = 3;
/** Under this share, a percentage would need an exponent. */
const LEAST_PERCENT = 1e-5;
/** A longer schedule is shown by this many of its worst parts. */
const MOST_ROWS = 48;

/**
 * The least m that a simulation found, with its interval.
 * @example simulatedSizeSentence(sizeBySimulation({ rho: 0.5 }, { maxOverflow: 0.01, events: 1e5 })) // "It takes 7 primary slots…"
 */
export function simulatedSizeSentence({ m, mInterval, maxOverflow }: SimulatedSize): string {
  const interval = `${formatCount(mInterval.low)} to ${formatCount(mInterval.high)}`;
  return `It takes ${counted(m, "primary slot")} to keep overflow at or under ${formatPercent(maxOverflow)} of all arrivals (95% interval: ${interval}).`;
}

/** A time in the period: on the clock, if the period is whole days and its parts are whole minutes. */
function timeIn({ period, parts }: CycleSize, seconds: number, isEnd = false): string {
  if (period % DAY !== 0 || (period / 60) % parts.length !== 0) return formatTime(seconds, 4);
  const minutes = Math.round(seconds / 60);
  const day = Math.floor((minutes - (isEnd ? 1 : 0)) / MINUTES_A_DAY);
  const left = minutes - day * MINUTES_A_DAY;
  const clock = [Math.floor(left / 60), left % 60].map((n) => String(n).padStart(2, "0")).join(":");
  return period === DAY ? clock : `day ${day + 1} ${clock}`;
}

function spanOf(size: CycleSize, { from, to }: CyclePart): string {
  return `${timeIn(size, from)} to ${timeIn(size, to, true)}`;
}

function describeShare(share: number | null): string {
  if (share === null) return "-";
  if (share === 0) return "never seen";
  return share < LEAST_PERCENT ? formatNumber(share, 2) : formatPercent(share, 2);
}

/** Writes every rate of a schedule in the unit that suits their mean. */
function rateWriter({ load }: CycleSize): (rate: number) => string {
  const unit = formatRate(load.arrivalRate ?? 1).split("/")[1];
  const seconds = parseTime(`1${unit}`, "schedule");
  return (rate) => `${formatNumber(rate * seconds, 4)}/${unit}`;
}

/**
 * What was asked, the answer, the worst part of the period, and how the simulation was run.
 * @example cycleSentences(sizeForSchedule({ schedule: [0.01, 0.1], meanService: 5 }, { maxOverflow: 0.01, events: 1e5 })).answer[0] // "It takes…"
 */
export function cycleSentences(
  size: CycleSize,
  work = "exponential",
): { subject: string; answer: string[]; notes: string[] } {
  const { load, period, simulatedPeriod, worst } = size;
  const name = period === DAY ? "day" : "period";
  const over = size.parts.filter(
    ({ arrivalRate }) => arrivalRate > load.processors * (load.serviceRate ?? 1),
  );
  return {
    subject: `A schedule that repeats every ${formatTime(period)}. At its mean rate: ${describeLoad(load)}`,
    answer: [
      simulatedSizeSentence(size),
      worst
        ? `The worst part of the ${name} is ${spanOf(size, worst)}, when ${describeShare(worst.overflowProbability)} of arrivals overflow.`
        : "With that many, no simulated arrival overflowed.",
    ],
    notes: [
      over.length > 0 &&
        `Arrivals are over capacity for ${formatTime((period * over.length) / size.parts.length, DIGITS)} of each ${name}, and the backlog holds slots until it clears.`,
      size.parts.length > MOST_ROWS && `The table shows the ${MOST_ROWS} worst parts.`,
      `Simulated ${counted(size.periods, name)} (${counted(size.arrivals, "arrival")}) from seed ${size.seed}, with ${work} work. The first rate starts at ${timeIn(size, 0)}.`,
      simulatedPeriod < period &&
        `Each ${name} was shortened to ${formatTime(simulatedPeriod, DIGITS)}. The slots settle so soon after each change of rate that this makes next to no difference.`,
    ].filter((note) => note !== false),
  };
}

/**
 * The load and the overflow in each part of the period.
 * @example cycleTable(sizeForSchedule({ schedule: [0.01, 0.1], meanService: 5 }, { maxOverflow: 0.01, events: 1e5 })).rows[0][0] // "00:00 to 12:00"
 */
export function cycleTable(size: CycleSize): Table {
  const writeRate = rateWriter(size);
  const shown = size.parts
    .toSorted((a, b) => (b.overflowProbability ?? 0) - (a.overflowProbability ?? 0))
    .slice(0, MOST_ROWS)
    .sort((a, b) => a.from - b.from);
  return {
    caption: `With ${counted(size.m, "primary slot")}`,
    headings: ["Time", "Arrivals", "Mean slots in use", "Overflow"],
    rows: shown.map((part) => [
      spanOf(size, part),
      writeRate(part.arrivalRate),
      formatNumber(part.meanInUse, DIGITS),
      describeShare(part.overflowProbability),
    ]),
  };
}
