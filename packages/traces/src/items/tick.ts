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
