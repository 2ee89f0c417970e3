import { counted } from "@firstfit/model";
import { NANOSECONDS } from "../cells/units";
import type { Remarks } from "../remarks";
import { DAY } from "./stays";

/** Lines of a log that is in order are still out of it by this much at times. */
const DISORDER = NANOSECONDS.h;
/** With a greater share of steps back than this, the order of the rows says nothing. */
const MOST_STEPS_BACK = 0.1;
/** With a greater share of steps that go the short way back round the clock, the log is newest first. */
const NEWEST_FIRST = 0.75;
const ADVICE = "To be sure, give each time its date.";

/** Puts times of day, in nanoseconds and in the file's order, on the days that their order implies. */
export function addDays(times: Float64Array, remarks: Remarks): void {
  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const count = (test: (step: number) => boolean) =>
    steps.reduce((sum, step) => sum + Number(test(step)), 0);
  const backwards = count((step) => (step < 0 && step > -DAY / 2) || step > DAY / 2);
  const direction =
    backwards > 1 && backwards > NEWEST_FIRST * count((step) => step !== 0) ? -1 : 1;
  const stepsBack = count((step) => direction * step < -DISORDER && direction * step >= -DAY / 2);
  if (stepsBack > Math.max(1, MOST_STEPS_BACK * steps.length)) {
    cutAtLongestGap(times, remarks);
    return;
  }

  let [day, days] = [0, 0];
  steps.forEach((step, i) => {
    if (direction * step < -DAY / 2) day++;
    else if (direction * step > DAY - DISORDER) day--;
    times[i + 1] += direction * day * DAY;
    days = Math.max(days, Math.abs(day));
  });
  if (days > 0)
    remarks.notes.add(
      `The times have no date. By their order, they pass ${counted(days, "midnight")}.`,
    );
  if (stepsBack > 0) {
    remarks.warnings.add(
      `The times have no date, and go back by hours in ${counted(stepsBack, "place")}, which is taken for the same day. ${ADVICE}`,
    );
  }
}

/** Times in no order are of one day, or of one night if nothing happens for half a day between them. */
function cutAtLongestGap(times: Float64Array, remarks: Remarks): void {
  const sorted = times.slice().sort();
  const start = sorted.find((time, i) => time - sorted[i - 1] > DAY / 2);
  if (start !== undefined) times.set(times.map((time) => (time < start ? time + DAY : time)));
  remarks.warnings.add(
    `The times have no date and are in no order, so they are taken to be of one ${start === undefined ? "day" : "night"}. ${ADVICE}`,
  );
}
