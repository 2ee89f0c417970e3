import { describeValue, formatNumber } from "@firstfit/model";
import { isShortClock } from "../cells/durations";
import { looksLikeCompactClock, looksLikeSerialDate, roughValue } from "../cells/looks";
import { UNIT_NAMES } from "../cells/units";
import { holdsDottedClocks } from "../columns/date-pairs";
import { cellsOf, mostly } from "../columns/sample";
import type { Understood } from "../trace";
import type { Context, Plan } from "./plan";
import { type DurationColumn, hasGuessedUnit, jointName } from "./size-column";
import { epochUnit, isOnCalendar } from "./time-column";

/** Three years of seconds. A larger number that is no known epoch stamp is hardly in seconds. */
const LONGEST_SECONDS = 1e8;
/** Whole numbers this far apart on average may well count milliseconds. */
const WIDE_GAP = 10;
/** The mean numbers of slots in use outside which a wrong unit is likelier than the truth. */
const PLAUSIBLE_LOAD = { from: 0.2, to: 100 };
/** With fewer items than this, the load says nothing. */
const FEWEST_ITEMS = 10;
/** Names that mostly stand over milliseconds. */
const OFTEN_MILLISECONDS = /latency|resp|took|taken|elapsed|^rtt?$|value/i;

/** What a doubt is judged from. */
interface Evidence extends Context {
  readonly plan: Plan;
  /** The tick of the clock, in seconds. */
  readonly tick: number;
  readonly figures: Pick<Understood, "items" | "span" | "arrivalRate" | "meanHoldingTime">;
}

/** A warning for each unit that was a guess, and may well be wrong. */
export function unitDoubts(evidence: Evidence): string[] {
  const { plan, cursor, options } = evidence;
  const clock = plan.arrival ?? plan.departure;
  const doubts: string[] = [];
  const timeReason = timeDoubt(evidence);
  if (clock?.form.unit && timeReason)
    doubts.push(
      `The times in ${describeValue(clock.columns[0].name)} are read as ${UNIT_NAMES[clock.form.unit]}, ${timeReason}`,
    );
  const timeOfDay = clock?.form.clockUnit ? undefined : clock?.columns[1];
  if (timeOfDay && holdsDottedClocks(timeOfDay, evidence.sample))
    doubts.push(
      `The times in ${describeValue(timeOfDay.name)} are read as hours.minutes. If they are decimal hours, set \`timeUnit\` to h.`,
    );
  if (clock && options.timeUnit && !clock.form.unit && !clock.form.clockUnit)
    doubts.push(
      `\`timeUnit\` has no effect, since ${describeValue(clock.columns[0].name)} holds no bare numbers.`,
    );
  if (options.durationUnit && !plan.duration && !plan.work)
    doubts.push("`durationUnit` has no effect, since no duration column is read.");
  const unit = clock?.form.unit;
  if (
    plan.work &&
    (options.rate ?? options.utilisation) === undefined &&
    unit &&
    unit !== "s" &&
    unit !== "excel" &&
    !plan.work.units.every(Boolean)
  )
    doubts.push(
      `Times are in ${UNIT_NAMES[unit]}, but work is served at one unit a second. Set \`rate\`, or \`durationUnit\` if the work is a length of time.`,
    );
  if (plan.duration && cursor.bareAmongSpelled !== undefined)
    doubts.push(
      `Line ${cursor.bareAmongSpelled} has a bare number in ${describeValue(jointName(plan.duration))}, which is read as seconds. Set \`durationUnit\` to be sure.`,
    );
  return [...doubts, ...(plan.duration ?? []).flatMap((each) => columnDoubts(evidence, each))];
}

function columnDoubts(evidence: Evidence, duration: DurationColumn): string[] {
  const { column, form } = duration;
  const doubts: string[] = [];
  const name = describeValue(column.name);
  const reason = durationDoubt(evidence, duration);
  if (reason)
    doubts.push(
      `The durations in ${name} are read as ${UNIT_NAMES[form.unit]}, ${reason}. Set \`durationUnit\` to be sure.`,
    );
  if (form.basis === "assumed" && mostly(evidence.sample, column, isShortClock))
    doubts.push(
      `The durations in ${name} are read as minutes:seconds. If they are hours:minutes, set \`durationUnit\` to h.`,
    );
  return doubts;
}

function timeDoubt({ plan, sample, options, figures }: Evidence): string | undefined {
  const clock = plan.arrival ?? plan.departure;
  const ask = "Set `timeUnit` to be sure.";
  const sized = clock?.form.basis === "header" ? epochUnit(clock.columns, sample) : undefined;
  if (sized && sized !== clock?.form.unit)
    return `but they have the size of ${UNIT_NAMES[sized]} since 1970. ${ask}`;
  if (clock?.form.basis !== "assumed") return undefined;
  const cells = cellsOf(sample, clock.columns[0]);
  const values = cells.map(roughValue);
  if (cells.every(looksLikeSerialDate))
    return "but they look like a spreadsheet's dates. If so, set `timeUnit` to excel.";
  if (
    cells.length >= FEWEST_ITEMS &&
    cells.every((cell) => cell.length >= 5 && looksLikeCompactClock(cell))
  )
    return "but they look like times of day. If so, write them with colons, or give each its date.";
  if (values.some((value) => value > LONGEST_SECONDS)) return `which makes them years. ${ask}`;
  // Bare times and bare sizes share a unit, and the slots are the same whichever it is.
  const sizeUnit = plan.work ? plan.work.units.find(Boolean) : plan.duration?.[0].form.unit;
  const ownUnit = plan.duration?.[0].form.basis === "cells" || (sizeUnit ?? "s") !== "s";
  if (ownUnit && !(plan.arrival && plan.departure))
    return `though the sizes have another unit. ${ask}`;
  const sparse = values.every(Number.isInteger) && figures.span > WIDE_GAP * figures.items;
  return (options.rate ?? options.utilisation) !== undefined && sparse
    ? `but such whole numbers are often milliseconds. ${ask}`
    : undefined;
}

function durationDoubt(
  { plan, sample, program, tick, figures }: Evidence,
  duration: DurationColumn,
): string | undefined {
  const { column, form } = duration;
  if (form.basis === "program") return program?.doubt;
  const clock = plan.arrival ?? plan.departure;
  if (!clock || !hasGuessedUnit(duration) || mostly(sample, column, isShortClock)) return undefined;
  const onCalendar = isOnCalendar(clock.columns, clock.form, sample);
  if (form.unit !== "s" && (onCalendar || clock.form.basis !== "option"))
    return "only because the times are";
  if (form.unit === "s" && OFTEN_MILLISECONDS.test(column.name))
    return "but a column of that name is often in milliseconds";
  if (!onCalendar) return undefined;

  const values = cellsOf(sample, column).map(roughValue);
  const whole = values.every(Number.isInteger);

  if (whole && tick < 1) return "but they are whole numbers beside a finer clock";
  if (tick >= 60 && values.some((value) => value % 60 !== 0))
    return "but the clock shows only minutes";
  const { items, span, arrivalRate, meanHoldingTime } = figures;
  if (items < FEWEST_ITEMS || arrivalRate === null || meanHoldingTime === null) return undefined;
  const load = arrivalRate * meanHoldingTime;
  const odd =
    load < PLAUSIBLE_LOAD.from || (whole && load > PLAUSIBLE_LOAD.to) || meanHoldingTime > span / 2;
  return odd ? `which gives a load of ${formatNumber(load, 2)} slots` : undefined;
}
