import { BadInputError, describeValue } from "@firstfit/model";
import { looksLikeClock, looksLikeDay, looksLikeNumber, looksLikeValue } from "../cells/looks";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import { type TimeColumns, withOtherHalf } from "./date-pairs";
import type { Header } from "./header";
import {
  type Candidate,
  type Column,
  HINT_RANK,
  listed,
  named,
  plain,
  type Role,
  splitName,
  suggested,
} from "./names";
import { cellsOf, mostly, type Sample } from "./sample";

/** The columns to read. Without an arrival there are a departure and a duration. */
export interface Roles {
  readonly arrival?: TimeColumns;
  readonly departure?: TimeColumns;
  readonly duration?: Column;
  /** Columns to add. With them, a departure and a duration serve only to give the arrival. */
  readonly work?: readonly Column[];
  /** A departure that is not to be read, but may show the unit of the duration. */
  readonly witness?: TimeColumns;
}

/**
 * Gives each role its column: the one that an option names, or else the one with the surest name.
 * @throws {BadInputError} if two could serve equally, or none.
 */
export function assignRoles(
  header: Header,
  sample: Sample,
  options: TraceOptions,
  remarks: Remarks,
): Roles {
  const { names, layout } = header;
  const given = (role: Role) => {
    const wanted = options[role];
    return wanted === undefined ? undefined : named(names, role, wanted)?.map(only);
  };
  const taken = new Set(
    (["arrival", "departure", "duration", "work"] as const)
      .flatMap((role) => given(role) ?? [])
      .map(({ index }) => index),
  );
  const free = (role: Role) =>
    suggested(names, role, layout).filter(
      (column) =>
        !taken.has(column.index) &&
        (column.rank < HINT_RANK || mostly(sample, column, looksLikeValue)),
    );
  const surest = (columns: readonly Candidate[]) => {
    const best = columns.filter(({ rank }) => rank === columns[0].rank);
    const borneOut = best.filter((column) => mostly(sample, column, looksLikeValue));
    const clocks = best.filter((column) => mostly(sample, column, looksLikeClock));
    const paired =
      clocks.length === 1 &&
      best.every((column) => clocks.includes(column) || mostly(sample, column, looksLikeDay));
    return paired ? clocks : borneOut.length > 0 ? borneOut : best;
  };
  function timeColumns(columns: readonly Column[]): TimeColumns {
    if (columns.length > 2) throw tooMany(columns[0].role, "one column, or a date and a time");
    if (columns.length === 1) return withOtherHalf(columns[0], header, sample, remarks);
    const [first, second] = columns;
    return mostly(sample, first, looksLikeClock) ? [second, first] : [first, second];
  }

  const [namedDuration, ...moreDurations] = given("duration") ?? [];
  if (moreDurations.length > 0) throw tooMany("duration", "one column");
  const namedDeparture = given("departure");
  const ends = namedDeparture ?? surest(free("departure"));
  const endTime = () => timeColumns(namedDeparture ?? [only(ends)]);
  const endColumns = ends.length === 1 || namedDeparture ? endTime() : [];

  // The date beside the time of a departure is no arrival.
  const starts = free("arrival").filter(
    ({ index }) => !endColumns.some((end) => end.index === index),
  );
  const countsBack = options.arrival === undefined && namedDeparture && namedDuration;
  const start =
    given("arrival") ?? (starts.length === 0 || countsBack ? undefined : [only(surest(starts))]);
  const arrival = start && timeColumns(start);
  for (const { index } of arrival ?? []) taken.add(index);
  const rivals = starts.filter(
    (column) =>
      column.rank <= HINT_RANK &&
      !taken.has(column.index) &&
      mostly(sample, column, looksLikeValue) &&
      !mostly(sample, column, looksLikeDay),
  );
  if (start && options.arrival === undefined && rivals.length > 0) {
    remarks.warnings.add(
      `Arrivals are taken from ${describeValue(start[0].name)}, and not from ${listed(rivals.map(({ name }) => name))}. Set \`arrival\` to choose.`,
    );
  }

  const lengths = namedDuration ? [namedDuration] : surest(free("duration"));
  const others = ends.filter(({ index }) => namedDeparture || !taken.has(index));
  const holding = namedDeparture ? namedDeparture : lengths.length > 0 ? lengths : others;
  const holdingNamed = namedDuration ?? namedDeparture;
  const work =
    given("work") ??
    (holdingNamed ? undefined : obviousWork(free("work"), holding, options, remarks));
  if (!arrival) {
    if (lengths.length === 0 || ends.length === 0) throw incomplete(names);
    return { departure: endTime(), duration: only(lengths), work };
  }
  if (work) return { arrival, work };

  /** An end that shares the arrival's date may be on the next day, so it is read as a time of day. */
  const departure = (): TimeColumns => {
    const [date, clock] = endTime();
    return clock && date.index === arrival[0].index ? [clock] : clock ? [date, clock] : [date];
  };
  if (namedDeparture) return { arrival, departure: departure(), duration: namedDuration };
  const isNumeric = (column: Column) => mostly(sample, column, looksLikeNumber);
  const comparable =
    others.length === 1 &&
    (isNumeric(others[0]) === isNumeric(arrival[arrival.length - 1]) ||
      cellsOf(sample, others[0]).length === 0);
  if (namedDuration)
    return { arrival, duration: namedDuration, witness: comparable ? departure() : undefined };
  // A latency or the like need not be the whole stay, so a departure goes before it.
  const sureLength =
    lengths.length === 1 && (lengths[0].rank < HINT_RANK || /duration/i.test(lengths[0].name));
  if (comparable)
    return { arrival, departure: departure(), duration: sureLength ? lengths[0] : undefined };
  if (lengths.length > 0) return { arrival, duration: only(lengths) };
  if (others.length > 0) return { arrival, departure: departure() };
  throw incomplete(names);
}

/** The work column, in a file that may also have holding times. A rate settles the choice. */
function obviousWork(
  works: readonly Candidate[],
  holding: readonly Candidate[],
  options: TraceOptions,
  remarks: Remarks,
): Column[] | undefined {
  if (works.length === 0) return undefined;
  if (holding.length === 0 || options.rate !== undefined) return [only(works)];
  const [[work], [held]] = [works, holding];
  const choice = (column: Column) => `\`${column.role}\` ${describeValue(column.name)}`;
  // Beside a holding time, a size is mostly a number of bytes.
  const isBytes = works.length === 1 && plain(work.name) === "size";
  const plainlyHeld = held.rank === 0 && (splitName(held.name).unit ?? "s") === "s";
  if (plainlyHeld && !isBytes) return [only([...works, held])];
  const [used, unused] = isBytes ? [held, work] : [work, held];
  remarks.warnings.add(
    `The trace has both work and holding times, and is read as ${choice(used)}. For the other, give ${choice(unused)}.`,
  );
  return isBytes ? undefined : [only(works)];
}

function only<Kind extends Column>(columns: readonly Kind[]): Kind {
  if (columns.length === 1) return columns[0];
  const repeated = new Set(columns.map(({ name }) => name)).size < columns.length;
  const choices = columns.map(
    ({ role, name, index }) =>
      `\`${role}\` ${repeated ? `${index + 1} for ` : ""}${describeValue(name)}`,
  );
  throw new BadInputError(
    `More than one column could serve. Give ${choices.join(" or ")}.`,
    columns[0].role,
  );
}

function tooMany(role: Role, allowed: string): BadInputError {
  return new BadInputError(`\`${role}\` takes ${allowed}. Only \`work\` adds columns.`, role);
}

function incomplete(names: readonly string[]): BadInputError {
  return new BadInputError(
    `The trace has no obvious columns for both a time and a size. It has ${listed(names)}. ` +
      "Name the columns with `arrival`, and `work`, `duration` or `departure`.",
    "arrival",
  );
}
