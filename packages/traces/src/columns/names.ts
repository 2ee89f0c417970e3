import { describeValue } from "@firstfit/model";

import type { ColumnNames } from "../options";
import { plain, splitName } from "./spelling";

/** What a column can be read for. */
export type Role = keyof ColumnNames;
/** Every role. */
export const ROLES = ["arrival", "departure", "duration", "work"] as const;

/** A column, and what it is read for. */
export interface Column {
  readonly role: Role;
  readonly index: number;
  readonly name: string;
}

/** A column that might serve. A lower rank is a surer name. */
export interface Candidate extends Column {
  readonly rank: number;
}

/** From this rank on, a name is only a hint, which the column's cells have to bear out. */
export const HINT_RANK = 3;
/** No column has a longer name, and the patterns stay quick. */
const LONGEST_NAME = 100;
const MOST_LISTED = 20;

const WHEN = "(at|on|ts|time|timestamp|date|datetime|dt|day)?";
const STARTS =
  "arriv(al|ed|e)|start(ed)?|begin|began|entry|enter(ed)?|checkin|pickup|admi(ssion|t|tted)|connect(ion|ed)|open(ed)?|log[io]n";
const ENDS =
  "depart(ure|ed)?|end(ed)?|finish(ed)?|exit(ed)?|stop(ped)?|complet(ed|ion)|checkout|dropoff|discharged?|disconnect(ed)?|closed?|logo(ut|ff)|leave|released?";
/** A column of the times between one arrival and the next. */
const GAPS =
  /^(?!cum|total).*(interarrival|(between|sincelast|sinceprevious)arrival|arrivalinterval)|^(iat|(arrival|time)?gaps?|timesince(last|previous))$/;
const whole = (pattern: string) => new RegExp(`^(${pattern})s?$`);

/** For each role, the names that need no option, by rank. Case, punctuation and the unit are gone. */
const NAMES: Record<Role, readonly (RegExp | undefined)[]> = {
  arrival: [
    whole("(arriv(al|ed)|start(ed)?|begin|entry)(at|time|timestamp)?"),
    whole("submit(ted)?(at|time|timestamp)?"),
    whole("(timestamp|datetime|time)(at|time|timestamp)?"),
    whole(`(${STARTS})${WHEN}|(time|date)(of)?(${STARTS}|in)|in(time)?|from`),
    whole(
      `(creat(ed|ion)|received|submi(t|tted|ssion))${WHEN}|t|ts|date|day|epoch|unix(time)?|when|(event|log)(time|date)|timeofday|clock`,
    ),
    new RegExp(`(${STARTS})(at|ts|time|timestamp|date|datetime)$|(start|arrival)$`),
    /(timestamp|datetime)$/,
  ],
  departure: [
    whole("(depart(ure|ed)|end(ed)?|finish(ed)?|exit)(at|time|timestamp)?"),
    undefined,
    undefined,
    whole(`(${ENDS})${WHEN}|(time|date)(of)?(${ENDS}|out)|out(time)?|to|until`),
    undefined,
    new RegExp(`(${ENDS})(at|ts|time|timestamp|date|datetime)$|departure$`),
  ],
  duration: [
    whole("duration|held|hold(ing)?time|elapsed"),
    undefined,
    undefined,
    whole(
      "dur|took|timetaken|(elapsed|duration|response|resp|request|req|run|wall|exec|execution|processing|dwell|stay|sojourn|total)time",
    ),
    whole("latency|rt|rtt|stay|dwell|holding|lengthofstay"),
    /(duration|latency|elapsed|responsetime|timetaken)$/,
  ],
  work: [whole("work(units)?|size|demand|service(time|demand)?")],
};

/** Whether a column's name says that it holds the gaps between arrivals. */
export function namesGaps(name: string): boolean {
  return GAPS.test(splitName(name).stem);
}

/** Whether a column's name says that its time is the start of an item. `time` and `ts` do not. */
export function namesStart(name: string): boolean {
  const { stem } = splitName(name);
  return (
    new RegExp(`${STARTS}|submi|receiv|creat|^(from|in|intime|timein|datein)$`).test(stem) ||
    GAPS.test(stem)
  );
}

/** The columns whose names suggest a role, the surest first. */
export function suggested(names: readonly string[], role: Role): Candidate[] {
  return names
    .flatMap((name, index) => {
      const rank = rankOf(name, role);
      return rank === undefined ? [] : [{ role, index, name, rank }];
    })
    .sort((a, b) => a.rank - b.rank);
}

function rankOf(name: string, role: Role): number | undefined {
  // "Time out" is an end, but a timeout is not.
  if (name.length > LONGEST_NAME || /^timeout/i.test(name) || !/\p{L}/u.test(name))
    return undefined;
  // Any column of times goes before one of gaps, even one at the end of a dotted path.
  if (role === "arrival" && namesGaps(name)) return 2 * NAMES.arrival.length + 1;
  const rank = ownRank(name, role);
  if (rank !== undefined || !name.includes(".")) return rank;
  // The last step of a dotted path may be a name of its own.
  const inner = ownRank(name.slice(name.lastIndexOf(".") + 1), role);
  return inner === undefined || role === "work" ? undefined : NAMES[role].length + inner;
}

function ownRank(name: string, role: Role): number | undefined {
  const { stem, unit } = splitName(name);
  const rankAs = (wanted: Role) => NAMES[wanted].findIndex((pattern) => pattern?.test(stem));
  const rank = rankAs(role);
  if (role === "arrival") {
    if (rankAs("departure") >= 0) return undefined;
    // Beside any other stamp, `time_ms` is more likely how long an item took.
    if (stem === "time" && unit !== undefined && unit !== "s") return NAMES.arrival.length;
  }
  if (rank >= 0) return rank;
  if (role !== "duration" || unit === undefined) return undefined;
  const isStamp = stem !== "time" && Math.max(rankAs("arrival"), rankAs("departure")) >= 0;
  const isLength = /(time|length)$/.test(stem) || /^(ms|millis)$|seconds|minutes|hours/i.test(name);
  return isLength && !isStamp ? NAMES.duration.length : undefined;
}

/**
 * The columns that an option names: one, or several joined by +. Each is given by its name or its
 * number. Every match of a name is returned, so that a name used twice can be refused.
 */
export function named(
  names: readonly string[],
  role: Role,
  wanted: string,
): Candidate[][] | undefined {
  const parts = [[wanted], wanted.split(/[+,]/)]
    .map((list) => list.map((part) => indicesOf(names, part.trim())))
    .find((list) => list.every((indices) => indices.length > 0));
  return parts?.map((indices) =>
    indices.map((index) => ({ role, index, name: names[index], rank: 0 })),
  );
}

/** The places of a column: by its exact name, or failing that its plain name, or its number. */
export function indicesOf(names: readonly string[], wanted: string): number[] {
  const matching = (test: (name: string, index: number) => boolean) =>
    names.flatMap((name, index) => (test(name, index) ? [index] : []));
  // "1+2" is two columns, though it is "12" without its punctuation.
  const loosely = /\p{L}/u.test(wanted) ? plain(wanted) : undefined;
  return (
    [
      matching((name) => name !== "" && name === wanted),
      matching((name) => name.length <= LONGEST_NAME && plain(name) === loosely),
      matching((_, index) => String(index + 1) === wanted),
    ].find((indices) => indices.length > 0) ?? []
  );
}

/** The columns that are wanted for a role or, failing that, those whose names suggest it. */
export function columnsFor(
  { names, wanted }: { readonly names: readonly string[]; readonly wanted: ColumnNames },
  role: Role,
): Candidate[] {
  const name = wanted[role];
  return name === undefined ? suggested(names, role) : (named(names, role, name)?.flat() ?? []);
}

/** Names or cells for a message. */
export function listed(texts: readonly string[]): string {
  const shown = texts.slice(0, MOST_LISTED).map(describeValue).join(", ");
  return texts.length > MOST_LISTED ? `${shown} and more` : shown;
}
