import { formatCount, formatNumber, formatPercent, leadingNines } from "@firstfit/model";
import type { FluidSurge } from "@firstfit/transient";
import { timeCell, withUnit } from "./surge-time";
import type { Table } from "./table";

const DIGITS = 2;
const UNTOLD = "?";
const LEAST_PERCENT = 1e-4;

export const FLUID_NOTE = `Approximate: this surge is too large to solve exactly, so the items are treated as a fluid. Expect errors of a few percent, and up to about 15% near a "${UNTOLD}", which marks a figure that depends too much on chance for the fluid to tell.`;

const count = (value: number) => formatCount(Number(value.toPrecision(DIGITS)));
const share = (value: number) =>
  value >= LEAST_PERCENT ? formatPercent(value, DIGITS) : formatNumber(value, DIGITS);

/** What the fluid tells of overflow, of loss and of the backlog's draining. */
export function fluidSentences(surge: FluidSurge): string[] {
  const { model, worst, drainedTime, endTime, expectedOverflows, expectedLosses } = surge;
  const time = (value: number) => withUnit(value, model, 3);
  const longRun = surge.longRunOverflowProbability;
  const usual = longRun ? `, against ${share(longRun)} in the long run` : "";
  const counts = [
    expectedOverflows && `about ${count(expectedOverflows)} items overflow`,
    expectedLosses && `about ${count(expectedLosses)} of them are lost`,
  ].filter(Boolean);
  return [
    worst.overflowProbability === null
      ? untoldSentence(surge)
      : `Overflow peaks at about ${share(worst.overflowProbability)} after ${time(worst.time ?? 0)}${usual}.`,
    drainedTime !== null &&
      `The backlog has drained after about ${time(drainedTime)}` +
        (drainedTime > endTime
          ? `, which is ${withUnit(drainedTime - endTime, model, DIGITS)} after the base load returns`
          : "") +
        ". Overflow takes longer to recover.",
    expectedOverflows !== null &&
      `In the first ${time(surge.countedUntil)}, ${counts.join(", and ")}.`,
  ].filter((sentence) => sentence !== false);
}

function untoldSentence({ overflowBound, overload, model, peak }: FluidSurge): string {
  if (overflowBound === 0) return "Overflow stays too small to measure.";
  if (overflowBound !== null)
    return `Overflow never passes ${share(overflowBound)}, its long-run level at the highest load.`;
  if (overload)
    return "Overflow is too rare, or the backlog too small, for the fluid approximation to tell it.";
  const busy = (peak.reduce((a, b) => Math.max(a, b), 1) * model.rho) / model.processors;
  return `The peak takes ${formatPercent(busy, 3)} of the capacity, so the backlog is a matter of chance, which the fluid approximation cannot tell. Add capacity, or shorten the surge for an exact answer.`;
}

/** A row for each time. */
export function fluidTable({ model, points }: FluidSurge): Table {
  const isCapped = model.secondarySlots !== undefined;
  const chance = (value: number | null = null) =>
    value === null ? UNTOLD : formatNumber(value, Math.max(DIGITS, leadingNines(1 - value) + 1));
  const mean = (value: number | null) => (value === null ? UNTOLD : formatNumber(value, DIGITS));
  return {
    caption: "Over time, approximately",
    headings: [
      "Time",
      "Load ρ",
      "Overflow",
      ...(isCapped ? ["Loss"] : []),
      "Mean primary",
      "Mean secondary",
      "Backlog",
    ],
    rows: points.map((point) => [
      timeCell(point.time, model),
      formatNumber(point.rho),
      chance(point.overflowProbability),
      ...(isCapped ? [chance(point.lossProbability)] : []),
      ...[point.meanPrimary, point.meanSecondary, point.meanTotal].map(mean),
    ]),
  };
}
