import { BadInputError, describeValue } from "@firstfit/model";
import { looksLikeClock, looksLikeNumber, looksLikeValue, roughValue } from "../cells/looks";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import { holdsClocks, holdsDays, type TimeColumns, withOtherHalf } from "./date-pairs";
import {
  type Candidate,
  type Column,
  columnsFor,
  HINT_RANK,
  listed,
  named,
  namesGaps,
  ROLES,
  type Role,
  suggested,
} from "./names";
import { cellsOf, mostly, type Sample } from "./sample";
import { plain, splitName } from "./spelling";
import type { Header } from "./trial";

/** Over numbers, these names are more often counts, prices or addresses than times. */
const VAGUE = /^(in|out|from|to|open|close|day)$/;

/** The columns to read. Without an arrival there are a departure and a duration. */
export interface Roles {
  readonly arrival?: TimeColumns;
  readonly departure?: TimeColumns;
  /** Columns to add. */
  readonly duration?: readonly Column[];
  /** Columns to add. With them, a departure and a duration serve only to give the arrival. */
  readonly work?: readonly Column[];
  /** A departure that is not to be read, but may show the unit of the duration. */
  readonly witness?: TimeColumns;
}

/** What the choice is made from. */
interface Grounds {
  readonly header: Header;
  readonly sample: Sample;
  readonly options: TraceOptions;
  readonly remarks: Remarks;
}

/**
 * Gives each role its column: the one that an option or the program names, or else the one with the surest name.
 * @throws {BadInputError} if two could serve equally, or none.
 */
export function assignRoles(grounds: Grounds): Roles {
  const roles = rolesByName(grounds);
  const { stamp } = grounds.options;
  const { arrival, departure, duration, work } = roles;
  if (stamp === undefined || (stamp === "start" && arrival)) return roles;
  if (!duration || (arrival && departure)) {
    const problem = departure ? "both ends of each item" : "work, and no duration to count back by";
    throw new BadInputError(
      `\`stamp\` is for a log with one time and a duration, but this one is read as having ${problem}. Leave it out, or name the columns with \`departure\` and \`duration\`.`,
      "stamp",
    );
  }
  const role = stamp === "start" ? "arrival" : "departure";
  const [first, clock] = (arrival ?? departure ?? []).map(
    (column) => ({ ...column, role }) as const,
  );
  return { [role]: clock ? [first, clock] : [first], duration, work };
}

function rolesByName(grounds: Grounds): Roles {
  const { header, sample, options } = grounds;
  const { wanted } = header;
  const ends = given("departure", grounds) ?? surest(unclaimed("departure", [], grounds), sample);
  const endTime = () => timeColumns(wanted.departure === undefined ? [only(ends)] : ends, grounds);
  const oneEnd = ends.length === 1 || wanted.departure !== undefined;
  const arrival = findArrival(oneEnd ? endTime() : [], grounds);
  const lengths =
    given("duration", grounds) ?? surest(unclaimed("duration", arrival ?? [], grounds), sample);
  const namedDuration = wanted.duration === undefined ? undefined : lengths;
  const duration = () => namedDuration ?? [only(lengths)];
  // A rate asks for work, so it goes before the program's own columns.
  const chosen = options.rate === undefined ? wanted : options;
  const holdingNamed = chosen.duration !== undefined || chosen.departure !== undefined;
  const work =
    given("work", grounds) ??
    (holdingNamed
      ? undefined
      : obviousWork(unclaimed("work", [], grounds), lengths.length > 0 ? lengths : ends, grounds));

  if (!arrival) {
    if (lengths.length === 0 || ends.length === 0) throw incomplete(header.names);
    return { departure: endTime(), duration: duration(), work };
  }
  if (work) return { arrival, work };
  if (lengths.length === 0 && ends.length === 0) throw incomplete(header.names);
  /** An end that shares the arrival's date may be on the next day, so it is read as a time of day. */
  function departure(): TimeColumns {
    const [first, clock] = endTime();
    return clock && first.index === arrival?.[0].index ? [clock] : endTime();
  }
  if (wanted.departure !== undefined || lengths.length === 0)
    return { arrival, departure: departure(), duration: namedDuration };

  // Both ways to the holding time are there.
  if (!oneEnd || !onOneClock(arrival, endTime(), sample)) return { arrival, duration: duration() };
  const sureLength =
    lengths.length === 1 && (lengths[0].rank < HINT_RANK || /duration/i.test(lengths[0].name));
  const doubtfulEnd = ends[0].rank >= HINT_RANK && isNumeric(arrival, sample);
  if (namedDuration || (sureLength && doubtfulEnd))
    return { arrival, duration: lengths, witness: departure() };
  // A latency or the like need not be the whole stay, so the departure goes before it.
  return { arrival, departure: departure(), duration: sureLength ? lengths : undefined };
}

function isNumeric(columns: TimeColumns, sample: Sample): boolean {
  return columns.length === 1 && mostly(sample, columns[0], looksLikeNumber);
}

/** Whether a column can hold the ends of these arrivals. An `exit` beside a duration may be a program's exit code. */
function onOneClock(arrival: TimeColumns, end: TimeColumns, sample: Sample): boolean {
  if (cellsOf(sample, end[0]).length === 0) return true;
  if (isNumeric(arrival, sample) !== isNumeric(end, sample)) return false;
  const earliest = Math.min(...cellsOf(sample, arrival[0]).map(roughValue));
  return !isNumeric(end, sample) || mostly(sample, end[0], (cell) => roughValue(cell) > earliest);
}

/** The columns that an option or the program names for a role. */
function given(role: Role, { header }: Grounds): Candidate[] | undefined {
  const wanted = header.wanted[role];
  return wanted === undefined ? undefined : named(header.names, role, wanted)?.map(only);
}

/** The columns that suggest a role, other than those that serve another or whose cells belie a mere hint. */
function unclaimed(role: Role, claimed: readonly Column[], grounds: Grounds): Candidate[] {
  const { header, sample } = grounds;
  const taken = [...claimed, ...ROLES.flatMap((each) => given(each, grounds) ?? [])];
  return suggested(header.names, role).filter((column) => {
    if (taken.some(({ index }) => index === column.index)) return false;
    if (column.rank < HINT_RANK) return true;
    const vague = VAGUE.test(plain(column.name)) && mostly(sample, column, looksLikeNumber);
    return !vague && mostly(sample, column, looksLikeValue);
  });
}

/** The candidates of the best rank. A date and its time count as one. */
function surest(columns: readonly Candidate[], sample: Sample): Candidate[] {
  const best = columns.filter(({ rank }) => rank === columns[0].rank);
  const borneOut = best.filter((column) => mostly(sample, column, looksLikeValue));
  const notDays = borneOut.filter((column) => !holdsDays(column, sample));
  if (notDays.length === 1 && holdsClocks(notDays[0], sample)) return notDays;
  return borneOut.length > 0 ? borneOut : best;
}

function timeColumns(
  columns: readonly Column[],
  { header, sample, remarks }: Grounds,
): TimeColumns {
  const [first, second, third] = columns;
  if (third)
    throw new BadInputError(
      `\`${first.role}\` takes one column, or a date and a time.`,
      first.role,
    );
  if (!second) return withOtherHalf(first, header, sample, remarks);
  return mostly(sample, first, looksLikeClock) ? [second, first] : [first, second];
}

/** @param end The columns of the departure, since the date beside its time is no arrival. */
function findArrival(end: readonly Column[], grounds: Grounds): TimeColumns | undefined {
  const { header, sample, remarks } = grounds;
  const wanted = given("arrival", grounds);
  if (wanted) return timeColumns(wanted, grounds);
  // Gaps are the last resort: an end and a duration give the arrivals themselves.
  const canCountBack = end.length > 0 && columnsFor(header, "duration").length > 0;
  const starts = unclaimed("arrival", end, grounds).filter(
    ({ name }) => !(canCountBack && namesGaps(name)),
  );
  const countsBack = header.wanted.departure !== undefined && header.wanted.duration !== undefined;
  if (starts.length === 0 || countsBack) return undefined;
  const chosen = only(surest(starts, sample));
  const arrival = timeColumns([chosen], grounds);
  const rivals = unclaimed("arrival", [...end, ...arrival], grounds).filter(
    (column) =>
      column.rank <= HINT_RANK &&
      mostly(sample, column, looksLikeValue) &&
      !holdsDays(column, sample),
  );
  if (rivals.length > 0) {
    remarks.warnings.add(
      `Arrivals are taken from ${describeValue(chosen.name)}, and not from ${listed(rivals.map(({ name }) => name))}. Set \`arrival\` to choose.`,
    );
  }
  return arrival;
}

/** The work column, in a file that may also have holding times. A rate settles the choice. */
function obviousWork(
  works: readonly Candidate[],
  holding: readonly Candidate[],
  { options, remarks }: Grounds,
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

function incomplete(names: readonly string[]): BadInputError {
  return new BadInputError(
    `The trace has no obvious columns for both a time and a size. It has ${listed(names)}. ` +
      "Name the columns with `arrival`, and `work`, `duration` or `departure`.",
    "arrival",
  );
}
