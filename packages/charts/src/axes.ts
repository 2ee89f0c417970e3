import { formatNumber } from "@firstfit/model";
import type { ScaleOptions } from "@observablehq/plot";
import { extent, median, nice, range, ticks } from "d3-array";

/** The room that one label needs along each kind of axis, in pixels. */
const LABEL_WIDTH = 95;
const MOST_TICKS = 6;
/** An exponent this near a whole one is that one. */
const ROUNDING = 1e-9;
/** An axis that may be logarithmic is so from this ratio of its ends, or from the lesser if most values are near its start. */
const LOG_RATIO = { always: 99, ifCrowded: 8 };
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

/** Over a short range the powers of ten are too few, so twice and five times each are marked too. */
function multiples(low: number, high: number) {
  return range(Math.floor(low) - 1, Math.ceil(high) + 1).flatMap((power) =>
    [1, 2, 5].map((times) => ({
      at: power + Math.log10(times),
      text: power >= -3 && power <= 4 ? String(Number(`${times}e${power}`)) : `${times}e${power}`,
    })),
  );
}

function labelled(marks: readonly { at: number; text: string }[]): ScaleOptions {
  return { ticks: marks.map(({ at }) => at), tickFormat: (_, i) => marks[i].text };
}

/** An axis along which some values lie, and the place of each on it, which on a logarithmic one is its exponent. */
export function positionAxis({ label, log }: Axis, values: readonly number[]) {
  const [least, greatest] = span(values);
  const whole = values.every(Number.isInteger);
  const first = least === 0 && whole ? 1 : least;
  const isCrowded = (median(new Set(values)) ?? 0) - least < (greatest - least) / 3;
  const isLog =
    log === true &&
    first > 0 &&
    greatest / first >= (isCrowded ? LOG_RATIO.ifCrowded : LOG_RATIO.always);
  const place = (value: number) => (isLog ? (value === 0 ? ZERO_PLACE : Math.log10(value)) : value);

  function scale(length: number): ScaleOptions {
    const most = Math.max(3, Math.min(MOST_TICKS, Math.floor(length / LABEL_WIDTH)));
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
    const [low, high] = [Math.log10(first), Math.log10(greatest)];
    const powers = decades(low, high, most + 1);
    const every =
      high - low < 2 - ROUNDING
        ? multiples(low, high)
        : powers.map((at) => ({ at, text: powerLabel(at) }));
    // Where a decade is narrow, the label of 1 would run into that of 0.
    const from = least === 0 && powers[1] - powers[0] > 1 ? 1 : low - ROUNDING;
    const marks = every.filter(({ at }) => at >= from && at <= high + ROUNDING);
    return {
      ...shared,
      ...labelled(least === 0 ? [{ at: ZERO_PLACE, text: "0" }, ...marks] : marks),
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
  // An axis of nothing but zeros would have no length.
  const isFlat = heights.every((height) => height === 0);
  if (!log)
    return {
      ...shared,
      ...(isFlat && { domain: [0, 1] }),
      nice: true,
      ticks: MOST_TICKS - 1,
      tickFormat: (tick) => formatNumber(tick, 4),
    };
  const [low, high] = span(heights);
  if (high - low >= 1) {
    const powers = decades(low, high, MOST_TICKS);
    return { ...shared, domain: span(powers), ticks: powers, tickFormat: powerLabel };
  }
  const marks = multiples(low, high);
  const shown = marks.slice(
    marks.findLastIndex(({ at }) => at < low),
    marks.findIndex(({ at }) => at > high) + 1 || undefined,
  );
  return { ...shared, domain: span(shown.map(({ at }) => at)), ...labelled(shown) };
}
