import type { Cursor } from "./cursor";

const WITH_POINT = /^[+-]?(?:\d+\.?\d*|\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d+,?\d*|,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?)(?:e[+-]?\d+)?$/i;
const SPACED_THOUSANDS = /(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))/g;
const [ZERO, POINT] = ["0", "."].map((mark) => mark.charCodeAt(0));
/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;
/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The digit at a place in a text, or −1 if there is none. */
export function digitAt(text: string, at: number): number {
  const digit = at < text.length ? text.charCodeAt(at) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

/** The place after the digits that start at `from`. */
export function endOfDigits(text: string, from: number): number {
  let at = from;
  while (digitAt(text, at) >= 0) at++;
  return at;
}

/** The number in a cell as JavaScript writes it, or nothing if the cell is not a number. */
export function plainNumber(cell: string, { decimal, semicolons }: Cursor): string | undefined {
  // Most cells are plain already, and patterns would take most of the time of a long file.
  const point = endOfDigits(cell, 0);
  if (point > 0 && point === cell.length) return cell;
  const pointed = point > 0 && cell.charCodeAt(point) === POINT;
  if (pointed && decimal.known === "point" && endOfDigits(cell, point + 1) === cell.length)
    return cell;

  const text = cell.replace(SPACED_THOUSANDS, "").replace("−", "-");
  const readings = {
    point: WITH_POINT.test(text) ? text.replaceAll(",", "") : undefined,
    comma: WITH_COMMA.test(text) ? text.replaceAll(".", "").replace(",", ".") : undefined,
  };
  if (readings.point === readings.comma) return readings.point;
  return decimal.choose(readings, semicolons || text.includes(","));
}

/** The value of a plain number. */
export function numberValue(number: string, cursor: Cursor): number {
  let [digits, decimals, at] = [0, 0, 0];
  // A whole number over a power of ten, both exact, rounds as the decimal itself does.
  for (; at < number.length && number.length <= EXACT_DIGITS; at++) {
    const digit = digitAt(number, at);
    if (digit >= 0) digits = 10 * digits + digit;
    else if (number.charCodeAt(at) === POINT) decimals = number.length - at - 1;
    else break;
  }
  const value = at === number.length ? digits / POWERS_OF_TEN[decimals] : Number(number);
  if (Number.isFinite(value)) return value;
  throw cursor.badCell("is too large a number");
}

/** The digits after the point of a plain number. */
export function decimalsOf(number: string): number {
  const [, fraction = "", exponent = 0] = /(?:\.(\d*))?(?:e(.*))?$/i.exec(number) ?? [];
  return Math.max(0, fraction.length - Number(exponent));
}
