import { formatNumber } from "@firstfit/model";
import type { ScaleOptions } from "@observablehq/plot";
import { extent, nice, range, ticks } from "d3-array";

/** The room that one label needs along each kind of axis, in pixels. */
const LABEL_WIDTH = 95;
const MOST_TICKS = 6;
/** An exponent this near a whole one is that one. */
const ROUNDING = 1e-9;
/** Values that span less than this ratio get a plain axis, even if a logarithmic one is allowed. */
const LEAST_LOG_RATIO = 100;
/** A logarithmic axis of counts has no place for 0, so 0 stands at this exponent, a step to the left of 1. */
const ZERO_PLACE = -0.4;

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
}

/** The label of a power of ten. */
export function powerLabel(exponent: number): string {
  return exponent >= -2 && exponent <= 4 ? String(Number(`1e${exponent}`)) : `1e${exponent}`;
}

/** The least and greatest of some values, or a unit range if there are none. */
export function span(values: readonly number[]): [number, number] {
  const [least = 0, greatest = 1] = extent(values);
  return [least, greatest];
}

/** Round whole numbers that span a range of whole numbers. */
function wholeTicks(from: number, to: number, most: number): number[] {
  // With no more steps than units, no step is a fraction.
  const steps = Math.max(1, Math.min(most, to - from));
  return ticks(...nice(from, to, steps), steps);
}

function decades(from: number, to: number, most: number): number[] {
  const lowest = Math.floor(from + ROUNDING);
  return wholeTicks(lowest, Math.max(Math.ceil(to - ROUNDING), lowest + 1), most);
}

/** An axis along which some values lie, and the place of each on it, which on a logarithmic one is its exponent. */
export function positionAxis({ label, log }: Axis, values: readonly number[]) {
  const [least, greatest] = span(values);
  const whole = values.every(Number.isInteger);
  const first = least === 0 && whole ? 1 : least;
  const isLog = log === true && first > 0 && greatest / first >= LEAST_LOG_RATIO;
  const place = (value: number) => (isLog ? (value === 0 ? ZERO_PLACE : Math.log10(value)) : value);

  function scale(length: number): ScaleOptions {
    const most = Math.max(2, Math.min(MOST_TICKS, Math.floor(length / LABEL_WIDTH)));
    const within = (tick: number) => tick >= least && tick <= greatest;
    const shared = { label, labelAnchor: "center", labelArrow: "none" } as const;
    if (!isLog) {
      const round = wholeTicks(least, greatest, most).filter(within);
      const counts = round.length > 1 ? round : [...new Set([least, greatest])];
      return {
        ...shared,
        ticks: whole ? counts : most,
        tickFormat: (tick) => formatNumber(tick, 12),
      };
    }
    const powers = decades(Math.log10(first), Math.log10(greatest), most + 1);
    // Where a decade is narrow, the label of 1 would run into that of 0.
    const isCrowded = least === 0 && powers[1] - powers[0] > 1;
    const marks = powers.filter(
      (power) => within(Number(`1e${power}`)) && !(isCrowded && power === 0),
    );
    return {
      ...shared,
      ticks: least === 0 ? [ZERO_PLACE, ...marks] : marks,
      tickFormat: (tick) => (tick === ZERO_PLACE ? "0" : powerLabel(tick)),
    };
  }

  /** The edges of the bands that sorted whole values stand for. Neighbours meet halfway. */
  function edges(sorted: readonly number[]): number[] {
    const places = sorted.map(place);
    const inner = places.slice(1).map((next, i) => (places[i] + next) / 2);
    const [start, end] = [places[0], places[places.length - 1]];
    return isLog
      ? [2 * start - inner[0], ...inner, 2 * end - inner[inner.length - 1]]
      : [start - 0.5, ...inner, end + 0.5];
  }

  return { place, scale, edges };
}

/** An upright axis for some heights. If it is logarithmic they are the exponents, so it has no floor. */
export function heightAxis({ label, log }: Axis, heights: readonly number[]): ScaleOptions {
  const shared = { label, labelArrow: "none", grid: true } as const;
  if (!log)
    return {
      ...shared,
      nice: true,
      ticks: MOST_TICKS - 1,
      tickFormat: (tick) => formatNumber(tick, 4),
    };
  const [low, high] = span(heights);
  if (high - low >= 1) {
    const powers = decades(low, high, MOST_TICKS);
    return { ...shared, domain: span(powers), ticks: powers, tickFormat: powerLabel };
  }
  // Within a decade the powers of ten may all be out of sight, so their multiples are marked too.
  const marks = range(Math.floor(low) - 1, Math.ceil(high) + 1).flatMap((power) =>
    [1, 2, 5].map((times) => ({
      at: power + Math.log10(times),
      text: power >= -3 && power <= 4 ? String(Number(`${times}e${power}`)) : `${times}e${power}`,
    })),
  );
  const shown = marks.slice(
    marks.findLastIndex(({ at }) => at < low),
    marks.findIndex(({ at }) => at > high) + 1 || undefined,
  );
  const places = shown.map(({ at }) => at);
  return { ...shared, domain: span(places), ticks: places, tickFormat: (_, i) => shown[i].text };
}
