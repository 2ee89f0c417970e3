/**
 * The least double that still has all 53 bits. Below it, digits must come from a logarithm.
 * @internal
 */
export const SMALLEST_NORMAL = 2 ** -1022;

const PLAIN_FROM = 1e-4;
const PLAIN_BELOW = 1e9;
/** A load that was typed has no more digits than this. One with more was computed, and is rounded. */
const TYPED_DIGITS = 12;

/**
 * A number for people to read: a few significant digits, the same in every locale.
 * @example formatNumber(0.123456789) // "0.123457"
 */
export function formatNumber(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= PLAIN_FROM && size < PLAIN_BELOW)) return String(rounded);
  return rounded.toExponential().replace("e+", "e");
}

/**
 * A whole number with its thousands marked.
 * @example formatCount(100000) // "100,000"
 * @internal
 */
export function formatCount(count: number): string {
  if (Math.abs(count) >= PLAIN_BELOW) return count.toExponential().replace("e+", "e");
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/**
 * A positive number from its natural logarithm, with no more digits than the logarithm carries.
 * @example formatFromLog(-10388.13, 2) // "3.1e-4512"
 */
export function formatFromLog(log: number, digits = 6): string {
  if (!(Math.abs(log) > -Math.log(SMALLEST_NORMAL)) || !Number.isFinite(log)) {
    return formatNumber(Math.exp(log), digits);
  }
  const log10 = log / Math.LN10;
  const known = Math.floor(-Math.log10(4 * Number.EPSILON * Math.abs(log)));
  if (known < 1) return `10^(${formatNumber(log10, 14)})`;
  const exponent = Math.floor(log10);
  const mantissa = Number((10 ** (log10 - exponent)).toPrecision(Math.min(digits, known)));
  return mantissa === 10 ? `1e${exponent + 1}` : `${mantissa}e${exponent}`;
}

/**
 * A value that may have underflowed: it is shown as 0 only if it is 0.
 * @param log Its natural logarithm, or a function that is called only if that is needed.
 * @internal
 */
export function formatTiny(value: number, log: number | (() => number), digits = 6): string {
  if (value < 0 || value >= SMALLEST_NORMAL) return formatNumber(value, digits);
  const logarithm = typeof log === "number" ? log : log();
  // An approximation has no logarithm where it is negative, and its size may underflow too.
  return Number.isNaN(logarithm) ? "negative" : formatFromLog(logarithm, digits);
}

/**
 * The significant digits that a relative error leaves, from 1 to `most`. The last may be off by one.
 * @example knownDigits(3e-5, 6) // 4
 * @internal
 */
export function knownDigits(error: number, most: number): number {
  return Math.max(1, Math.min(most, Math.floor(-Math.log10(error)) || 0));
}

/**
 * A value as {@link formatTiny} shows it, with no more digits than its relative error supports.
 * @example formatEstimate(0.123456, Math.log(0.123456), 5e-4) // "0.123"
 * @internal
 */
export function formatEstimate(
  value: number,
  log: number | (() => number),
  error: number,
  digits = 6,
): string {
  if (value === 0 && error === Infinity) return "unknown";
  return formatTiny(value, log, knownDigits(error, digits));
}

/**
 * A share as a percentage, with enough digits that one short of certain does not read as 100%.
 * @example formatPercent(0.9999962) // "99.9996%"
 * @internal
 */
export function formatPercent(share: number, digits = 4): string {
  const nines = share < 1 ? Math.ceil(-Math.log10(1 - share)) : 0;
  return `${formatNumber(100 * share, Math.min(15, Math.max(digits, nines)))}%`;
}

/**
 * The digits that a load with spare capacity ε shares with the capacity.
 * @example leadingNines(0.003) // 2
 * @internal
 */
export function leadingNines(epsilon: number): number {
  return epsilon ? Math.max(0, Math.floor(-Math.log10(Math.abs(epsilon)))) : 0;
}

/**
 * ρ as it was typed or, if it was computed, to six digits past those that it shares with the capacity.
 * @example formatLoad(createLoad({ arrivalRate: 10, serviceRate: 30 })) // "0.333333"
 * @internal
 */
export function formatLoad({
  rho,
  epsilon,
}: {
  readonly rho: number;
  readonly epsilon: number;
}): string {
  const isTyped = formatNumber(rho, TYPED_DIGITS) === formatNumber(rho, 15);
  return formatNumber(rho, isTyped ? TYPED_DIGITS : Math.min(15, 6 + leadingNines(epsilon)));
}
