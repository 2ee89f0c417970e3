import type { Cursor } from "./cursor";
import { cellValue } from "./numbers";
import { type DurationUnit, NANOSECONDS, toNanoseconds, unitOfWord } from "./units";

/** Days as Slurm (1-02:00:00), .NET (1.02:00:00) and Python (1 day, 2:00:00) write them, and then a clock. */
const CLOCK =
  /^(?:(\d+)(?:[-.](?=\d+:\d\d:)|-| days?,? \+?))?(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?$/;
const ISO = /^P(?:([\d.,]+)D)?(?:T(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/;
const ISO_UNITS = ["d", "h", "min", "s"] as const;
/** One term of 250ms, 1h30m or 2 hours, 5 min. */
const TERM = /([\d.,'’]*\d(?:e[+-]?\d+)?)\s*(\p{L}+)[.,]?\s*/guy;

/** Whether a cell such as 03:20 could be minutes and seconds, or hours and minutes. */
export function isShortClock(cell: string): boolean {
  return /^\d+:\d\d$/.test(cell);
}

/**
 * The nanoseconds in a cell that carries its own units, or nothing if it is not of that form.
 * @param lead The unit of the first part of a short clock.
 */
export function readSpelledDuration(
  cell: string,
  lead: "h" | "min",
  cursor: Cursor,
): number | undefined {
  const clock = CLOCK.exec(cell);
  if (clock) {
    const [, days, first, second, third, fraction] = clock;
    const fromHours =
      third !== undefined || (fraction === undefined && (days !== undefined || lead === "h"));
    const [hours, minutes, seconds = 0] = fromHours ? [first, second, third] : [0, first, second];
    const whole =
      ((24 * Number(days ?? 0) + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
    return whole * NANOSECONDS.s + Number(`0.${fraction ?? 0}e9`);
  }
  const terms = termsOf(cell);
  if (terms.length === 0) return undefined;
  let sum = 0;
  for (const [amount, unit] of terms) {
    const value = cellValue(amount, cursor);
    if (value === undefined || unit === undefined) return undefined;
    sum += toNanoseconds(value, unit);
  }
  return sum;
}

function termsOf(cell: string): [amount: string, unit: DurationUnit | undefined][] {
  const iso = ISO.exec(cell);
  if (iso) return ISO_UNITS.flatMap((unit, i) => (iso[i + 1] ? [[iso[i + 1], unit]] : []));
  const terms = [...cell.matchAll(TERM)];
  if (terms.reduce((length, [text]) => length + text.length, 0) < cell.length) return [];
  return terms.map(([, amount, word]) => [amount, unitOfWord(word.toLowerCase())]);
}
