import { counted, formatCount, formatNumber } from "@firstfit/model";
import type { Understood } from "@firstfit/traces";
import type { Table } from "./table";

/** A length of time is shown in the longest unit of which it has one, or two from minutes up. */
const UNITS = [
  { symbol: "days", seconds: 86_400 },
  { symbol: "h", seconds: 3600 },
  { symbol: "min", seconds: 60 },
  { symbol: "s", seconds: 1 },
  { symbol: "ms", seconds: 1e-3 },
  { symbol: "µs", seconds: 1e-6 },
];
/** A rate is shown for the shortest of these in which an item arrives. */
const PERIODS = [
  { name: "a second", seconds: 1 },
  { name: "a minute", seconds: 60 },
  { name: "an hour", seconds: 3600 },
  { name: "a day", seconds: 86_400 },
];
const DIGITS = 3;
const ROLES = { arrival: "Arrival", departure: "Departure", duration: "Duration", work: "Work" };

/** A length of time in a unit that suits it. */
export function formatSeconds(seconds: number): string {
  const unit = UNITS.find((each) => seconds >= (each.seconds > 1 ? 2 : 1) * each.seconds) ?? {
    symbol: "s",
    seconds: 1,
  };
  return `${formatNumber(seconds / unit.seconds, DIGITS)} ${unit.symbol}`;
}

function formatRate(perSecond: number): string {
  const period =
    PERIODS.find(({ seconds }) => perSecond * seconds >= 1) ?? PERIODS[PERIODS.length - 1];
  return `${formatNumber(perSecond * period.seconds, DIGITS)} ${period.name}`;
}

/**
 * What the reader made of a file, for a person to check before any result. Options are named in
 * backticks, as in an error.
 * @example understoodTable(readTrace("start,duration\n0,1\n2,1").understood, "log.csv").caption // "log.csv: 2 items, read as CSV"
 */
export function understoodTable(understood: Understood, fileName: string): Table {
  const {
    format,
    columns,
    items,
    firstTime,
    lastTime,
    span,
    arrivalRate,
    meanHoldingTime,
    meanWork,
  } = understood;
  const leftOut = understood.leftOut.map(({ reason, rows }) => `${formatCount(rows)} ${reason}`);
  return {
    caption: `${fileName}: ${counted(items, "item")}, read as ${format}`,
    headings: ["What", "Understood as"],
    rows: [
      ...columns.map(({ role, name, readAs }) => [
        ROLES[role],
        `${JSON.stringify(name)}: ${readAs}`,
      ]),
      ["First and last arrival", `${firstTime} to ${lastTime} (${formatSeconds(span)})`],
      ["Arrival rate", arrivalRate === null ? "none: all arrive at once" : formatRate(arrivalRate)],
      meanHoldingTime === null
        ? ["Mean work", formatNumber(meanWork ?? 0, DIGITS + 1)]
        : ["Mean holding time", formatSeconds(meanHoldingTime)],
      ["Rows left out", leftOut.join(", ") || "none"],
      ...understood.notes.map((note) => ["Note", note]),
    ],
  };
}
