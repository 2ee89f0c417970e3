import type { Cursor } from "./cursor";
import { readDate } from "./dates";
import { digitAt } from "./digits";
import type { Instant } from "./instant";
import { POWERS_OF_TEN } from "./numbers";

/** A clock and all that may follow it: a half of the day, a zone, and the year of C's `ctime`. */
const CLOCK =
  /(?<head>(?:^|[T ,_:]+|(?<=\d)-(?=\d\d:\d\d:))(?<hours>\d\d?):(?<minutes>\d\d))(?::(?<seconds>\d\d)(?:[.,](?<fraction>\d+))?)?(?<tail> ?(?:(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?(?: \(?[a-z ]+\)?|\[[\w/]+\])?)?(?: (?<year>\d{4}))?)$/i;
/** ISO 8601's basic form, with or without its T, in which milliseconds may follow with no point. */
const BASIC =
  /^(\d{8}|\d{4}-\d\d-\d\d(?=T))[T _-]?(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+)|(\d{3}))?)?( ?Z| ?[+-][\d:]+)?$/i;
/** A clock parted by points or dashes, as in file names, DB2 and Finland. Only its date shows that it is one. */
const NO_COLONS = /(?<=\d{4}-\d\d-\d\d|\d\.\d{4})[T _-](\d\d?)([.-])(\d\d)\2(?=\d\d)/;
/** Hours east of Greenwich, for the names that have one meaning. CST and IST have several. */
const ZONES: Readonly<Record<string, number>> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  WET: 0,
  WEST: 1,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  JST: 9,
  AEST: 10,
  AEDT: 11,
  EDT: -4,
  EST: -5,
  CDT: -5,
  MDT: -6,
  MST: -7,
  PDT: -7,
  PST: -8,
};
/** No place is further from Greenwich than this, in hours. */
const FURTHEST_ZONE = 14;
const NANOSECOND_DIGITS = 9;

/** A reader of dates and times of day. It uses no time zone or locale of the machine. */
export function stampReader(cursor: Cursor): (cell: string) => Instant | undefined {
  let lastDate: { text: string; day: number | undefined } = { text: "", day: 0 };
  /** The last cell's text before and after its seconds. In a long log the next one mostly shares both. */
  let lastMinute: { head: string; tail: string; start: Instant } | undefined;

  function dayOf(text: string): number | undefined {
    if (text !== lastDate.text) lastDate = { text, day: text ? readDate(text, cursor) : 0 };
    return lastDate.day;
  }

  function readInFull(cell: string): Instant | undefined {
    const text = cell
      .replace(/[\u00a0\u202f]/g, " ")
      .replace(BASIC, extended)
      .replace(NO_COLONS, " $1:$3:");
    const match = CLOCK.exec(text);
    if (!match?.groups) {
      const day = text ? dayOf(text) : undefined;
      return day === undefined
        ? day
        : { seconds: day, nanoseconds: 0, kind: "a date with no zone" };
    }
    const {
      head,
      hours,
      minutes,
      seconds,
      fraction = 0,
      tail,
      half,
      zone,
      sign,
      year,
    } = match.groups;
    const date = text.slice(0, match.index);
    const day = dayOf(year ? `${date} ${year}` : date);
    const endOfDay =
      !half && Number(hours) === 24 && !/[1-9]/.test(`${minutes}${seconds}${fraction}`);
    const onClock =
      Number(hours) <= (half ? 12 : 23) && Number(minutes) < 60 && Number(seconds ?? 0) <= 60;
    if (day === undefined || !(onClock || endOfDay)) return undefined;

    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const dated = zone || sign ? "a date with a zone" : "a date with no zone";
    const start: Instant = {
      seconds: day + 3600 * hour + 60 * Number(minutes) - zoneOffset(match.groups, cursor),
      nanoseconds: 0,
      kind: date ? dated : "a time of day",
    };
    if (seconds !== undefined && !endOfDay) lastMinute = { head: `${date}${head}:`, tail, start };
    return {
      ...start,
      seconds: start.seconds + Number(seconds ?? 0),
      nanoseconds: Number(`0.${fraction}e9`),
    };
  }

  function readInLastMinute(cell: string): Instant | undefined {
    if (!lastMinute) return undefined;
    const { head, tail, start } = lastMinute;
    let at = head.length;
    const tens = digitAt(cell, at);
    const ones = digitAt(cell, at + 1);
    if (tens < 0 || tens > 5 || ones < 0 || cell.slice(0, at) !== head) return undefined;
    at += 2;
    let fraction = 0;
    let decimals = 0;
    if (cell[at] === "." || cell[at] === ",") {
      for (let digit = digitAt(cell, ++at); digit >= 0; digit = digitAt(cell, ++at)) {
        if (++decimals > NANOSECOND_DIGITS) return undefined;
        fraction = 10 * fraction + digit;
      }
    }
    if (cell.slice(at) !== tail) return undefined;
    const nanoseconds = fraction * POWERS_OF_TEN[NANOSECOND_DIGITS - decimals];
    return { seconds: start.seconds + 10 * tens + ones, nanoseconds, kind: start.kind };
  }

  return (cell) => readInLastMinute(cell) ?? readInFull(cell);
}

function extended(_: string, ...parts: (string | undefined)[]): string {
  const [date, hours, minutes, seconds = "00", fraction, milliseconds, zone = ""] = parts;
  return `${date}T${hours}:${minutes}:${seconds}.${fraction ?? milliseconds ?? 0}${zone}`;
}

/** The seconds by which a clock is ahead of UTC. */
function zoneOffset(parts: Record<string, string | undefined>, cursor: Cursor): number {
  const { zone = "Z", sign, zoneHours = 0, zoneMinutes = 0 } = parts;
  const named = ZONES[zone.toUpperCase()];
  const hours = Number(zoneHours) + Number(zoneMinutes) / 60;
  if (named === undefined || hours > FURTHEST_ZONE || Number(zoneMinutes) >= 60) {
    throw cursor.complaint(
      `has a time zone that is not known. Write it as an offset from -${FURTHEST_ZONE}:00 to +${FURTHEST_ZONE}:00`,
    );
  }
  return Math.round(3600 * (sign === undefined ? named : sign === "-" ? -hours : hours));
}
