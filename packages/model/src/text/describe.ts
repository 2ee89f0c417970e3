import { checkLoad } from "../queue/create-load";
import type { Load, LoadInput } from "../queue/load";
import { checkModel, type ModelInput } from "../queue/model";
import type { MeasuresWithLoss } from "../solving/measures";
import {
  formatCount,
  formatEstimate,
  formatNumber,
  formatPercent,
  formatTiny,
  knownDigits,
} from "./format-number";

/** Under this share a percentage is harder to read than the number itself. */
const LEAST_PERCENT = 1e-6;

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
 */
export function formatMeasure(value: number, log: number, error = 0): string {
  const text = formatEstimate(value, log, error);
  return text === "1" && value < 1 ? formatEstimate(value, log, error, 13) : text;
}

/** A count with its noun, such as "3 slots". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A number of processors in words. */
export function describeProcessors(processors: number): string {
  return processors === Infinity ? "infinitely many processors" : counted(processors, "processor");
}

function describeRates({
  rho,
  epsilon,
  processors,
  exact,
  arrivalRate,
  serviceRate,
  workload,
}: Load): string {
  // A workload's mean rate is computed, and its last digits would only be noise.
  const digits = workload ? 6 : 15;
  const start = `${describeProcessors(processors)}, load ρ = ${formatNumber(rho, digits)}`;
  if (arrivalRate === undefined || serviceRate === undefined) {
    return exact === "epsilon" ? `${start} (spare capacity ε = ${epsilon})` : start;
  }
  const [rate, time] = [serviceRate, 1 / serviceRate].map((x) =>
    formatNumber(x, Math.min(12, digits)),
  );
  return `${start} (arrival rate ${workload ? formatNumber(arrivalRate) : arrivalRate}, service rate ${rate}, mean service time ${time})`;
}

function describeBursts({
  burstFactor,
  burstShare = 0,
  burstLength,
  serviceRate,
  workload,
}: Load): string[] {
  if (workload) return [`a workload of ${counted(workload.arrivalRates.length, "phase")}`];
  if (burstFactor === undefined) return [];
  const unit = serviceRate === undefined ? "mean service times" : "s";
  return [
    `bursts ${burstFactor}× as fast for ${formatPercent(burstShare)} of the time, lasting ${burstLength} ${unit} on average`,
  ];
}

/** The load as it was understood. */
export function describeLoad(input: LoadInput): string {
  const load = checkLoad(input);
  const cap =
    load.secondarySlots === undefined ? [] : [counted(load.secondarySlots, "secondary slot")];
  return [...cap, describeRates(load), ...describeBursts(load)].join(", ");
}

/** The model as it was understood. */
export function describeModel(input: ModelInput): string {
  const model = checkModel(input);
  return `${counted(model.m, "primary slot")}, ${describeLoad(model)}`;
}

/** How often arrivals overflow, in a sentence. */
export function describeOverflow(share: number, log: number, error = 0): string {
  if (share === 0 && error === Infinity) return "Overflow is too rare for this solver to measure.";
  return `${describeArrivals(share, log, error)} find every primary slot taken, and overflow to a secondary one.`;
}

/**
 * A share of the arrivals, as the subject of a sentence.
 * @example describeArrivals(0.25, Math.log(0.25)) // "25% of arrivals"
 */
export function describeArrivals(share: number, log: number, error = 0): string {
  if (log === -Infinity) return error === Infinity ? "Too few arrivals to measure" : "No arrivals";
  const digits = knownDigits(error, 4);
  return share >= LEAST_PERCENT
    ? `${formatPercent(share, digits)} of arrivals`
    : `A share ${formatTiny(share, log, digits)} of arrivals`;
}

/** The mean wasted space, in a sentence. */
export function describeWaste(mean: number, log = Math.log(mean)): string {
  return `On average ${formatTiny(mean, log, 4)} slots are wasted: empty, but below the highest one in use.`;
}
