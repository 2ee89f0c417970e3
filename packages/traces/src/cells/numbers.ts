import type { Cursor } from "./cursor";
import { digitAt } from "./digits";

const WHOLE = /^\d+$/;
const PLAIN = /^\d+(?:\.\d+)?$/;
const WITH_POINT = /^[+-]?(?:\d+\.?\d*|\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d+,?\d*|,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?)(?:e[+-]?\d+)?$/i;
const SPACED_THOUSANDS = /(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))/g;
const POINT = ".".charCodeAt(0);
/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;
/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The number in a cell as JavaScript writes it, or nothing if the cell is not a number. */
export function plainNumber(cell: string, { decimal, semicolons }: Cursor): string | undefined {
  // Most cells are plain already, and one short pattern tells that.
  if ((decimal.known === "point" ? PLAIN : WHOLE).test(cell)) return cell;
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
  const value = Number(number);
  if (Number.isFinite(value)) return value;
  throw cursor.badCell("is too large a number");
}

/** The value of the number in a cell, or nothing if the cell is not a number. */
export function cellValue(cell: string, cursor: Cursor): number | undefined {
  const short = cell.length <= EXACT_DIGITS ? shortValue(cell, cursor) : undefined;
  if (short !== undefined) return short;
  const number = plainNumber(cell, cursor);
  return number === undefined ? undefined : numberValue(number, cursor);
}

/**
 * Digits with at most a decimal point, several times quicker than a pattern and `Number`. A whole number
 * over a power of ten, both exact, rounds as the decimal does.
 */
function shortValue(cell: string, { decimal }: Cursor): number | undefined {
  let digits = 0;
  let decimals = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = digitAt(cell, at);
    if (digit >= 0) digits = 10 * digits + digit;
    else {
      if (decimals > 0 || cell.charCodeAt(at) !== POINT || decimal.known !== "point")
        return undefined;
      decimals = cell.length - at - 1;
      if (decimals === 0) return undefined;
    }
  }
  return cell === "" ? undefined : digits / POWERS_OF_TEN[decimals];
}

/** The digits after the point of a plain number. */
export function decimalsOf(number: string): number {
  const [, fraction = "", exponent = 0] = /(?:\.(\d*))?(?:e(.*))?$/i.exec(number) ?? [];
  return Math.max(0, fraction.length - Number(exponent));
}
