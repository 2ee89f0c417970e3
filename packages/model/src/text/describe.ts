import { checkLoad } from "../queue/create-load";
import type { Extensions, Load, LoadInput } from "../queue/load";
import { checkModel, type ModelInput } from "../queue/model";
import type { MeasuresWithLoss } from "../solving/measures";
import {
  formatCount,
  formatEstimate,
  formatFromLog,
  formatLoad,
  formatNumber,
  formatPercent,
  formatTiny,
  knownDigits,
} from "./format-number";
import { formatRate, formatTime } from "./quantities";

/** Under this share a percentage is harder to read than the number itself. */
const LEAST_PERCENT = 1e-6;
const LARGE_NUMBERS = [
  ["million", 1e6],
  ["billion", 1e9],
  ["trillion", 1e12],
] as const;
/** Under this ε, the rounding of a typed ρ or rate to a double shows in the results, so the ε used is said. */
const TELLING_EPSILON = 1e-7;
/** A longer list of speeds is shortened. */
const MOST_SPEEDS = 6;

/** Each measure in words. */
export const measureLabels: Record<keyof MeasuresWithLoss | "meanTotal" | "meanWaste", string> = {
  overflowProbability: "Overflow probability",
  meanPrimary: "Mean primary slots in use",
  meanSecondary: "Mean secondary slots in use",
  varianceSecondary: "Variance of secondary slots in use",
  noSecondaryProbability: "Chance that no secondary slot is in use",
  lossProbability: "Loss probability",
  meanTotal: "Mean slots in use",
  meanWaste: "Mean wasted slots",
};

/**
 * A measure to six digits, or to more where six would round a probability up to certainty.
 * @param error Its relative error, which may leave fewer digits.
 * @internal
 */
export function formatMeasure(value: number, log: number, error = 0): string {
  const text = formatEstimate(value, log, error);
  return text === "1" && value < 1 ? formatEstimate(value, log, error, 13) : text;
}

/** A count with its noun, such as "3 slots". @internal */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A number of processors in words. @internal */
export function describeProcessors(processors: number): string {
  return processors === Infinity ? "infinitely many processors" : counted(processors, "processor");
}

/**
 * The processors of a load in words, or its speeds if it lists them.
 * @example describeServer({ processors: 2.4, speeds: [1, 1.8, 2.4] }) // "total speeds of 1, 1.8, 2.4"
 */
export function describeServer({
  processors,
  speeds,
}: Pick<Load, "processors" | "speeds">): string {
  if (!speeds) return describeProcessors(processors);
  const shown = speeds.slice(0, MOST_SPEEDS).map((speed) => formatNumber(speed));
  if (speeds.length === 1) return `a total speed of ${shown[0]}`;
  if (speeds.length <= MOST_SPEEDS) return `total speeds of ${shown.join(", ")}`;
  return `total speeds of ${shown.slice(0, 3).join(", ")}, … up to ${formatNumber(processors)} with ${counted(speeds.length, "item")}`;
}

/**
 * The delay of a load in words, as a list that is empty if it has none.
 * @example describeDelay({ meanDelay: 0.04, serviceRate: 80 }) // ["a mean delay of 40 ms"]
 */
export function describeDelay({
  meanDelay,
  serviceRate,
  workload,
}: Pick<Load, "meanDelay" | "serviceRate" | "workload">): string[] {
  if (!meanDelay) return [];
  const inServices = `${formatNumber(meanDelay)} mean service time${meanDelay === 1 ? "" : "s"}`;
  return [`a mean delay of ${(serviceRate ?? workload) ? formatTime(meanDelay) : inServices}`];
}

function describeRates(load: Load): string {
  const { rho, epsilon, processors, exact, arrivalRate, serviceRate, secondarySlots } = load;
  const kind = secondarySlots === undefined ? "utilisation" : "offered utilisation";
  const busy = processors === Infinity ? "" : `, ${kind} ${formatPercent(rho / processors)}`;
  const isGiven = exact === "epsilon" && arrivalRate === undefined;
  const details = [
    (isGiven || (epsilon > 0 && epsilon < TELLING_EPSILON)) &&
      `spare capacity ε = ${formatNumber(epsilon, isGiven ? 12 : 6)}`,
    serviceRate &&
      `arrival rate ${formatRate(arrivalRate ?? rho * serviceRate, epsilon > 0 && epsilon < TELLING_EPSILON ? 15 : 6)}`,
    serviceRate && `service rate ${formatRate(serviceRate)}`,
    serviceRate && `mean service time ${formatTime(1 / serviceRate)}`,
  ].filter(Boolean);
  const start = `${describeServer(load)}, load ρ = ${formatLoad(load)}${busy}`;
  return details.length > 0 ? `${start} (${details.join(", ")})` : start;
}

/**
 * The bursts of a load in words, as a list that is empty if it has none.
 * @example describeBursts({ burstFactor: 3, burstShare: 0.2, burstLength: 5, serviceRate: 1 }) // ["bursts 3× as fast for 20% of the time, lasting 5 s on average"]
 * @internal
 */
export function describeBursts({
  burstFactor,
  burstShare = 0,
  burstLength = 0,
  serviceRate,
  workload,
}: Extensions & { readonly serviceRate?: number }): string[] {
  if (workload) return [`a workload of ${counted(workload.arrivalRates.length, "phase")}`];
  if (burstFactor === undefined) return [];
  const length =
    serviceRate === undefined
      ? `${formatNumber(burstLength)} mean service times`
      : formatTime(burstLength);
  return [
    `bursts ${formatNumber(burstFactor)}× as fast for ${formatPercent(burstShare)} of the time, lasting ${length} on average`,
  ];
}

/** The load as it was understood. */
export function describeLoad(input: LoadInput): string {
  const load = checkLoad(input);
  return describeAround(load, describeRates(load));
}

function describeAround(load: Load, middle: string): string {
  const cap =
    load.secondarySlots === undefined ? [] : [counted(load.secondarySlots, "secondary slot")];
  return [...cap, middle, ...describeDelay(load), ...describeBursts(load)].join(", ");
}

/** The model as it was understood. */
export function describeModel(input: ModelInput): string {
  const model = checkModel(input);
  return `${counted(model.m, "primary slot")}, ${describeLoad(model)}`;
}

/**
 * A model without the amount of its traffic, for results in which that varies or is the answer.
 * @example describeSystem({ m: 3, rho: 0.9, meanService: 0.07 }) // "3 primary slots, 1 processor, mean service time 70 ms"
 * @internal
 */
export function describeSystem(input: ModelInput): string {
  const model = checkModel(input);
  const time = model.serviceRate ? `, mean service time ${formatTime(1 / model.serviceRate)}` : "";
  return `${counted(model.m, "primary slot")}, ${describeAround(model, describeServer(model) + time)}`;
}

/** How often arrivals overflow, in a sentence. @internal */
export function describeOverflow(share: number, log: number, error = 0): string {
  if (share === 0 && error === Infinity) return "Overflow is too rare for this solver to measure.";
  return `${describeArrivals(share, log, error)} find every primary slot taken, and overflow to a secondary one.`;
}

/**
 * A share of the arrivals, as the subject of a sentence.
 * @example describeArrivals(0.25, Math.log(0.25)) // "25% of arrivals"
 * @internal
 */
export function describeArrivals(share: number, log: number, error = 0): string {
  if (log === -Infinity) return error === Infinity ? "Too few arrivals to measure" : "No arrivals";
  const digits = knownDigits(error, 4);
  if (share >= LEAST_PERCENT) return `${formatPercent(share, digits)} of arrivals`;
  if (!(share >= 0) || Number.isNaN(log)) return "An unknown share of arrivals";
  const many = Number((1 / share).toPrecision(digits));
  const [word, size] = LARGE_NUMBERS.find(([, each]) => many < 1000 * each) ?? [];
  return `1 in ${size ? `${formatNumber(many / size)} ${word}` : formatFromLog(-log, digits)} arrivals`;
}

/** The mean wasted space, in a sentence. @internal */
export function describeWaste(mean: number, log = Math.log(mean)): string {
  return `On average ${formatTiny(mean, log, 4)} slots are wasted: empty, but below the highest one in use.`;
}
