// Names alone can mislead. These checks ask whether the items that were read make sense.

import { BadInputError, describeValue, formatTime } from "@firstfit/model";
import { looksLikeDate, looksLikeNumber, roughValue } from "../cells/looks";
import { NANOSECONDS } from "../cells/units";
import { HINT_RANK, listed, namesStart, suggested } from "../columns/names";
import { cellsOf, mostly } from "../columns/sample";
import type { Header } from "../columns/trial";
import { type Context, columnsOf, type Plan } from "./plan";
import type { Items } from "./read-items";
import { type DurationColumn, hasGuessedUnit, jointName } from "./size-column";
import { TickFinder } from "./tick";
import { EPOCH_SECONDS, holdsGaps, isOnCalendar } from "./time-column";

/** The checks look at this many items, in the order of the file. */
const LOOKED_AT = 10_000;
/** With fewer items than this, a pattern may be chance. */
const FEWEST_ITEMS = 10;
/** A usual stay of this many times the whole log is no real one. */
const DWARFS = 1000;
/** A counter may start again in this share of the rows. */
const RESTARTS = 0.02;
const HOURS_PER_DAY = 24;

/** The first items of a log with one time and a duration, in nanoseconds and in the order of the file. */
interface FirstItems {
  readonly stamps: Float64Array;
  readonly stays: Float64Array;
  /** Of the whole log. */
  readonly span: number;
}

/**
 * Checks the columns that were guessed, and warns if the stamp may be the other end of each item.
 * @throws {BadInputError} if a guessed column cannot be what it was taken for.
 */
export function checkSense(items: Items, plan: Plan, header: Header, context: Context): void {
  const { options, program } = context;
  const isArrivalGuessed = header.wanted.arrival === undefined;
  if (isArrivalGuessed) checkArrival(plan, header, context);
  // A start and an end have been held against the durations already.
  if (!plan.duration || (plan.arrival && plan.departure) || plan.work) return;
  const first = {
    stamps: items.stamps.subarray(0, LOOKED_AT),
    stays: items.sizes.subarray(0, LOOKED_AT),
    span: spanOf(items.stamps),
  };
  if (options.duration === undefined && (!program?.duration || program.doubt))
    checkDuration(first, plan, plan.duration[0], context);
  if (isArrivalGuessed && options.stamp === undefined) doubtStamp(first, plan, context);
}

function checkDuration(
  { stamps, stays, span }: FirstItems,
  { arrival, departure }: Plan,
  duration: DurationColumn,
  { sample, program }: Context,
): void {
  const name = describeValue(duration.column.name);
  const clock = arrival ?? departure;
  function refusal(problem: string): BadInputError {
    const elsewhere = program?.doubt
      ? "Find it with a `pattern`"
      : "Name the right column with `duration` or `departure`";
    const timeUnit =
      clock?.form.basis === "assumed"
        ? " If the times are not in seconds, set `timeUnit`, which is excel for a spreadsheet's dates."
        : "";
    return new BadInputError(
      `Column ${name} was taken for the duration, but ${problem}. ${elsewhere}. If this is the one, set \`duration\` to ${name}, with its \`durationUnit\`.${timeUnit}`,
      "duration",
    );
  }
  const usual = median(stays);
  const isDate =
    usual >= EPOCH_SECONDS.from * NANOSECONDS.s &&
    clock &&
    isOnCalendar(clock.columns, clock.form, sample);
  // A batch of long jobs may well arrive within a second, so a plain name with its unit is believed.
  const rank = suggested([duration.column.name], "duration")[0]?.rank ?? HINT_RANK;
  const isPlain = rank < HINT_RANK && !hasGuessedUnit(duration) && clock?.form.basis !== "assumed";
  const dwarfs = !isPlain && stays.length >= FEWEST_ITEMS && span > 0 && usual > DWARFS * span;
  if (isDate || dwarfs) {
    const [stay, whole] = [usual, span].map((time) => formatTime(time / NANOSECONDS.s, 3));
    throw refusal(`a typical item would then stay ${stay}, in a log of ${whole}`);
  }
  if (countsUp(stamps, stays)) throw refusal("it only counts upward");
}

function doubtStamp({ stamps, stays }: FirstItems, { arrival }: Plan, { remarks }: Context): void {
  if (!arrival || arrival.columns.some(({ name }) => namesStart(name))) return;
  // If all stays are equal, the other reading only moves the whole log.
  if (stays.every((stay) => stay === stays[0]) || isInOrderOfEnds(stamps, stays)) return;
  remarks.warnings.add(
    `${describeValue(jointName(arrival.columns))} is taken for the start of each item. Many programs stamp the end, and the slots needed can then be very different. Set \`stamp\` to start or end.`,
  );
}

function checkArrival(plan: Plan, { names }: Header, { sample }: Context): void {
  const { arrival } = plan;
  if (arrival?.columns.length !== 1 || holdsGaps(arrival.columns)) return;
  const [column] = arrival.columns;
  const mayBeHours =
    arrival.form.basis === "assumed" ||
    arrival.form.basis === "duration" ||
    arrival.form.unit === "h";
  const isHour = (cell: string) => looksLikeNumber(cell) && roughValue(cell) <= HOURS_PER_DAY;
  if (!mayBeHours || !cellsOf(sample, column).every(isHour)) return;
  const used = columnsOf(plan).map(({ index }) => index);
  // A date that is the same in every row says nothing against the hours.
  const dates = names.filter(
    (_, index) =>
      !used.includes(index) &&
      mostly(sample, { index }, looksLikeDate) &&
      new Set(cellsOf(sample, { index })).size > 1,
  );
  if (dates.length === 0) return;
  const name = describeValue(column.name);
  throw new BadInputError(
    `Column ${name} was taken for the arrival, but it looks like the hour of the day, beside the dates in ${listed(dates)}. ` +
      `Name the columns with \`arrival\`, and \`departure\` or \`duration\`. To join a day and its hour, set \`arrival\` to ${describeValue(`DAY+${column.name}`)} and \`timeUnit\` to h.`,
    "arrival",
  );
}

function median(values: Float64Array): number {
  const sorted = values.filter(Number.isFinite).sort();
  return sorted[sorted.length >> 1] ?? 0;
}

function spanOf(times: Float64Array): number {
  let [first, last] = [Infinity, -Infinity];
  for (let i = 0; i < times.length; i++) {
    if (times[i] < first) first = times[i];
    if (times[i] > last) last = times[i];
  }
  return last - first;
}

function stepsOf(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, i) => value - values[i]);
}

const countOf = (values: Float64Array, test: (value: number) => boolean) =>
  values.filter(test).length;

/** Whether a column is a counter or a running total. A log that is merely sorted by duration is neither. */
function countsUp(stamps: Float64Array, values: Float64Array): boolean {
  const steps = stepsOf(values);
  const mostOf = (some: Float64Array, test: (step: number) => boolean) =>
    countOf(some, test) > 0.75 * some.length;
  const rises =
    countOf(steps, (step) => step < 0) <= RESTARTS * steps.length &&
    mostOf(steps, (step) => step > 0);
  if (values.length < FEWEST_ITEMS || !rises) return false;
  const usualStep = median(steps);
  // A batch that starts at once and is logged as it ends rises too, but its stamps stand still.
  const moves = stepsOf(stamps).filter((step) => step !== 0);
  return mostOf(moves, (step) => step > 0) || mostOf(steps, (step) => step === usualStep);
}

/**
 * A program writes a row when its item ends. So if the stamps are out of order, and fall into order
 * once the stays are added, they are starts.
 */
function isInOrderOfEnds(stamps: Float64Array, stays: Float64Array): boolean {
  const ticks = new TickFinder();
  for (const stamp of stamps) ticks.add(stamp);
  const stepsBack = (times: Float64Array) => countOf(stepsOf(times), (step) => step < -ticks.tick);
  return stepsBack(stamps) > 2 + 4 * stepsBack(stamps.map((stamp, i) => stamp + stays[i]));
}
