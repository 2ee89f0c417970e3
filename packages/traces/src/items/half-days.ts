import { NANOSECONDS } from "../cells/units";
import type { Remarks } from "../remarks";
import type { Items } from "./read-items";
import { DAY } from "./stays";

/** Warns if the rows, in the file's order, seem to be stamped by a 12-hour clock that shows no AM or PM. */
export function doubtHalfDays({ origin, stamps }: Items, remarks: Remarks): void {
  if (origin.kind === "a number") return;
  const start = ((origin.seconds * NANOSECONDS.s) % DAY) + origin.nanoseconds;
  const hourOf = (stamp: number) =>
    Math.floor(((((start + stamp) % DAY) + DAY) % DAY) / NANOSECONDS.h);
  let goesBack = false;
  for (let i = 0; i < stamps.length; i++) {
    const hour = hourOf(stamps[i]);
    if (hour < 1 || hour > 12) return;
    goesBack ||= i > 0 && stamps[i - 1] - stamps[i] > DAY / 4 && hourOf(stamps[i - 1]) >= 11;
  }
  if (goesBack)
    remarks.warnings.add(
      "The times go back after noon, and none is past 12:59. They are read by a 24-hour clock. If the clock has 12 hours, the results are wrong: add AM and PM.",
    );
}
