import {
  counted,
  describeProcessors,
  formatCount,
  formatNumber,
  formatPercent,
} from "@firstfit/model";
import type { WorkloadFit } from "@firstfit/planning";
import type { Table } from "./table";

const TUNED = ". Its phases are adjusted to need the log's slots, so the log's own differ";

/**
 * What was fitted, and then a line for each phase.
 * @example phaseSentences(fitWorkload(readTrace("arrival,work\n0,1\n4,1\n8,1")))[1] // "all of the time, 0.25 arrivals a second"
 * @internal
 */
export function phaseSentences({ phases, processors, rho, tuned }: WorkloadFit): string[] {
  const kind =
    phases.length === 1 ? "Poisson arrivals" : `A workload of ${counted(phases.length, "phase")}`;
  return [
    `${kind}, at a load of ρ = ${formatNumber(rho, 3)} on ${describeProcessors(processors)}${tuned ? TUNED : ""}:`,
    ...phases.map(({ share, arrivalRate, meanLength }) => {
      const count = formatNumber(arrivalRate, 2);
      const rate = `${count} ${count === "1" ? "arrival" : "arrivals"} a second`;
      if (meanLength === null) return `all of the time, ${rate}`;
      return `${formatPercent(share, 2)} of the time, ${rate}, for ${formatNumber(meanLength, 2)} s on average`;
    }),
  ];
}

/** The least m by the trace, the workload and Poisson arrivals. */
export function fitTable({ check }: WorkloadFit, held: boolean): Table {
  const slots = (m: number | null) => (m === null ? "overloaded" : String(m));
  const keys = [
    ...(check.some(({ estimated }) => estimated)
      ? ["~ is an estimate; sizing gives it exactly"]
      : []),
    ...(check.some(({ settles }) => !settles)
      ? ["* the log is too short to settle at this rate, so its m may be far too low"]
      : []),
  ];
  return {
    caption: `The least m for each target${keys.length > 0 ? ` (${keys.join(". ")})` : ""}:`,
    headings: [held ? "Speed" : "Work rate", "Overflow", "Trace", "Workload", "Poisson"],
    rows: check.map(({ rate, target, traceM, workloadM, poissonM, estimated, settles }) => [
      formatNumber(rate, 4),
      formatPercent(target),
      `${traceM}${settles ? "" : "*"}`,
      `${estimated ? "~" : ""}${slots(workloadM)}`,
      slots(poissonM),
    ]),
  };
}

/** How far a fit can be trusted. @internal */
export function fitVerdict({
  fit,
  check,
  itemsNeeded,
  worstFactor,
  worstFactorElsewhere,
}: WorkloadFit): string {
  if (fit === "too-short") {
    return `The log is too short to fit: at this load it takes ${formatCount(itemsNeeded)} items to show a 1% overflow, with the slots settled. Do not size from this workload.`;
  }
  const worst = Math.max(worstFactor, worstFactorElsewhere);
  const factor = formatNumber(worst, 2);
  if (fit === "poor")
    return `The fit is poor: the workload's m is off by a factor of about ${factor} at ${worst === worstFactor ? "this" : "another"} rate. Size from replay instead.`;
  const where = check.every(({ settles }) => settles)
    ? "at each of these rates"
    : "at this rate, and at any other at which the log settles";
  return `The fit is good: the workload's m is within ${worst === 1 ? "one slot" : `a factor of ${factor}`} of the log's ${where}.`;
}

/** What the check of a fit does not show. */
export function fitCaveats({ halves: [first, second] }: WorkloadFit, held: boolean): string[] {
  const seen = `That check is on the data that was fitted. For how much the log itself varies: its first half needs ${counted(first, "slot")} for 1% overflow, and its second ${formatCount(second)}.`;
  const fixed =
    "The workload keeps the holding times fixed, however many items there are. If they slow each other down, use plan to forecast growth.";
  return held ? [seen, fixed] : [seen];
}
