import { counted, formatCount, formatNumber, formatTime } from "@firstfit/model";
import type { Understood } from "@firstfit/traces";
import { rateInWords } from "./rate";
import type { Table } from "./table";

const DIGITS = 3;
const ROLES = { arrival: "Arrival", departure: "Departure", duration: "Duration", work: "Work" };

/**
 * What the reader made of a file, for a person to check before any result. Options are named in
 * backticks, as in an error.
 * @example understoodTable(readTrace("start,duration\n0,1\n2,1").understood, "log.csv").caption // "log.csv: 2 items, read as CSV"
 * @internal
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
  const isTimed = columns.some(({ role, unit }) => role === "work" && unit !== null);
  return {
    caption: `${fileName}: ${counted(items, "item")}, read as ${format}`,
    headings: ["What", "Understood as"],
    rows: [
      ...columns.map(({ role, name, readAs }) => [
        ROLES[role],
        `${JSON.stringify(name)}: ${readAs}`,
      ]),
      ["First and last arrival", `${firstTime} to ${lastTime} (${formatTime(span, 3)})`],
      [
        "Arrival rate",
        arrivalRate === null ? "none: all arrive at once" : rateInWords(arrivalRate),
      ],
      meanHoldingTime === null
        ? [
            "Mean work",
            isTimed
              ? formatTime(meanWork ?? 0, DIGITS + 1)
              : formatNumber(meanWork ?? 0, DIGITS + 1),
          ]
        : ["Mean holding time", formatTime(meanHoldingTime, 3)],
      ["Rows left out", leftOut.join(", ") || "none"],
      ...understood.notes.map((note) => ["Note", note]),
    ],
  };
}
