import { NANOSECONDS } from "../cells/units";

/** The ticks that clocks have, in nanoseconds, longest first. */
const TICKS = [86_400, 3600, 1800, 900, 600, 300, 60, 30, 10, 5]
  .map((seconds) => seconds * NANOSECONDS.s)
  .concat([1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1]);

/** Finds the longest tick of which every time is a whole number. */
export class TickFinder {
  private divisor = 0;

  /** Takes a time in nanoseconds. */
  add(time: number): void {
    if (Number.isInteger(time / this.divisor) || Number.isNaN(this.divisor)) return;
    let [a, b] = Number.isInteger(time) ? [Math.abs(time), this.divisor] : [Number.NaN, 0];
    while (b > 0) [a, b] = [b, a % b];
    this.divisor = a;
  }

  /** In nanoseconds. It is 0 if times are finer than that, and a second if all of them are 0. */
  get tick(): number {
    return this.divisor === 0
      ? NANOSECONDS.s
      : (TICKS.find((tick) => this.divisor % tick === 0) ?? 0);
  }
}

/** A step of an uneven clock is within this share of a tick of a whole number of ticks. */
const UNEVENNESS = 0.05;
/** With fewer steps than this, they could be even by chance. */
const FEWEST_STEPS = 10;
/** This share of the steps may be odd ones. */
const ODD_SHARE = 0.05;

/**
 * The tick of a clock that moves in nearly equal steps, as in 0, 3000, 5999, 9000, if there is one.
 * @param sorted Times in nanoseconds, in order.
 * @param finest The tick of which they are all whole numbers.
 */
export function unevenTick(sorted: Float64Array, finest: number): number | undefined {
  const all = sorted
    .map((time, i) => time - sorted[i - 1])
    .filter((step) => step > 0)
    .sort();
  // One tick may be written in two ways, as 5999 and 6000.
  const steps = all.filter((step) => step > UNEVENNESS * all[Math.floor(0.75 * all.length)]);
  if (steps.length < FEWEST_STEPS) return undefined;
  const rough = steps[Math.floor(ODD_SHARE * steps.length)];
  const single = steps.filter((step) => Math.round(step / rough) === 1);
  const tick = single[single.length >> 1];
  const odd = steps.filter((step) => Math.abs(step / tick - Math.round(step / tick)) > UNEVENNESS);
  return tick > finest && odd.length <= ODD_SHARE * steps.length ? tick : undefined;
}
