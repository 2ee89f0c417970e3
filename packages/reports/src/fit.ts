import {
  counted,
  describeProcessors,
  formatCount,
  formatNumber,
  formatPercent,
} from "@firstfit/model";
import type { WorkloadFit } from "@firstfit/planning";
import type { Table } from "./table";

/** At another rate, a workload that is off by more than this factor is not to be used. */
const UNFIT_ELSEWHERE = 1.5;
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
  return {
    caption: `The least m for each target${check.some(({ estimated }) => estimated) ? " (~ is an estimate; sizing gives it exactly)" : ""}:`,
    headings: [held ? "Speed" : "Work rate", "Overflow", "Trace", "Workload", "Poisson"],
    rows: check.map(({ rate, target, traceM, workloadM, poissonM, estimated }) => [
      formatNumber(rate, 4),
      formatPercent(target),
      String(traceM),
      `${estimated ? "~" : ""}${slots(workloadM)}`,
      slots(poissonM),
    ]),
  };
}

/** How far a fit can be trusted. @internal */
export function fitVerdict({
  fit,
  itemsNeeded,
  worstFactor,
  worstFactorElsewhere,
}: WorkloadFit): string {
  const [here, elsewhere] = [worstFactor, worstFactorElsewhere].map((factor) =>
    formatNumber(factor, 2),
  );
  if (fit === "too-short") {
    return `The log is too short to fit: at this load it takes ${formatCount(itemsNeeded)} items to show a 1% overflow, with the slots settled. Do not size from this workload.`;
  }
  if (fit === "poor")
    return `The fit is poor: the workload's m is off by a factor of about ${here} at this rate. Size from replay instead.`;
  const others =
    worstFactorElsewhere > UNFIT_ELSEWHERE
      ? `At the other rates it is off by a factor of about ${elsewhere}, so fit again for another rate.`
      : "It holds about as well at the other rates that are not overloaded.";
  return `The fit is good at this rate. ${others}`;
}
