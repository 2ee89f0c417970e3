// What a cell looks like, told without reading it. This finds headers and pairs columns.

import { digitAt } from "./digits";

const NUMBER = /^[+\-−]?[.,]?\d(?:[\d.,]|['’\s](?=\d{3}(?!\d)))*(e[+-]?\d+)?$/i;
const CLOCK = /^\d\d?:\d\d(:\d\d([.,]\d+)?)?\s?([ap]\.?m\.?)?\s?(Z|UTC|GMT|[+-][\d:]+)?$/i;
const DATE = /\d[-/.]\d\d?[-/.]\d|\d[-/. ]*[a-z]{3,9}[-/., ]+\d\d|[a-z]{3}\.? +\d\d?\w*,? +\d\d/i;
const COMPACT_DATE = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])/;
const QUANTITY = /^(\d[\d.,]*\s*\p{L}{1,12},?\s*)+$|^P[\dT]|\d:\d\d/u;
const MISSING = /^(|-+|-1([.,]0+)?|unknown|none|null|nil|nan|nat|#?n\/?a|\\n|0000-00-00.*)$/i;
const SERIAL_DAYS = { from: 25_569, to: 73_050 };
/** No time or number is longer, and the patterns that read cells stay quick. */
export const LONGEST_CELL = 100;

/** A cell without the spaces, quotes or brackets around it. */
export function bare(cell = ""): string {
  if (digitAt(cell, 0) >= 0 && digitAt(cell, cell.length - 1) >= 0) return cell;
  const text = cell.trim();
  const wrapped =
    (text[0] === '"' && text.endsWith('"')) || (text[0] === "[" && text.endsWith("]"));
  return wrapped ? text.slice(1, -1).trim() : text;
}

/** A number, with any decimal mark and marks for thousands. 13.05.25 is a date. */
export function looksLikeNumber(cell: string): boolean {
  return cell.length <= LONGEST_CELL && NUMBER.test(cell) && !/^\d+\.\d\d?\.\d+$/.test(cell);
}

/** The size of a number, before its decimal mark is known. */
export function roughValue(cell: string): number {
  // Of two marks, the first parts the thousands.
  const grouping = /([.,]).*[.,]/.exec(cell)?.[1] ?? " ";
  return Number.parseFloat(
    cell
      .replaceAll(grouping, "")
      .replace(/['’\s]/g, "")
      .replace(",", "."),
  );
}

/** A time of day with no date. */
export function looksLikeClock(cell: string): boolean {
  return CLOCK.test(cell);
}

/** 1836 or 183600 for 18:36, which a spreadsheet writes without zeros in front. */
export function looksLikeCompactClock(cell: string): boolean {
  return /^\d{1,6}$/.test(cell) && /^([01]\d|2[0-3])[0-5]\d[0-5]\d$/.test(cell.padStart(6, "0"));
}

/** 18.36 for 18:36, as in Finland and Italy. Only a date beside it shows that it is no number. */
export function looksLikeDottedClock(cell: string): boolean {
  return /^([01]?\d|2[0-3])\.[0-5]\d(\.[0-5]\d)?$/.test(cell);
}

/** A spreadsheet's count of days, for a date from 1970 to 2100. */
export function looksLikeSerialDate(cell: string): boolean {
  const days = looksLikeNumber(cell) ? roughValue(cell) : 0;
  return days >= SERIAL_DAYS.from && days <= SERIAL_DAYS.to;
}

/** A date with no time of day, or with the midnight that spreadsheets give it. */
export function looksLikeDay(cell: string): boolean {
  const day = cell.replace(/[T ]0?0:00(:00(\.0+)?)?Z?$/, "");
  if (day.length > LONGEST_CELL || day.includes(":")) return false;
  return DATE.test(day) || (day.length === 8 && COMPACT_DATE.test(day));
}

/** 20250120, 202501202353, 20250120235312, or that with milliseconds. Ten digits are an epoch stamp. */
export function looksLikeCompactDate(cell: string): boolean {
  return COMPACT_DATE.test(cell) && /^\d{8}([0-2]\d[0-5]\d([0-6]\d(\d{3}|[.,]\d+)?)?)?$/.test(cell);
}

/** A date, with or without a time of day. */
export function looksLikeDate(cell: string): boolean {
  return cell.length <= LONGEST_CELL && DATE.test(cell) && !/^\d+(\.\d+){3}\b/.test(cell);
}

/** Any time or length of time. */
export function looksLikeValue(cell: string): boolean {
  if (cell.length > LONGEST_CELL) return false;
  return looksLikeNumber(cell) || DATE.test(cell) || COMPACT_DATE.test(cell) || QUANTITY.test(cell);
}

/** What logs write for an end that has not come. */
export function looksMissing(cell: string): boolean {
  return MISSING.test(cell.replace("−", "-"));
}
