// Among very many others, an item's stay is over before their number has changed by much. So
//
//     P(stay > t) ≈ Σₙ P(it finds n) exp(−t s(n+1)/(n+1)),
//
// which has the exact mean if arrivals are steady. As ε → 0 it becomes 2√y K₁(2√y), with y = ε t × capacity.

import { itemsToFall, type Load, logUtilisation, type Phases } from "@firstfit/model";
import { growingPanels } from "@firstfit/numerics";
import type { Queue } from "./queue";
import type { Stay } from "./stay";

const PANEL_POINTS = 12;
/** Counts up to this are summed one by one, and are not part of the integral. */
const FIRST_COUNTS = 32;
/** A fall of the tail that is long enough for only its last rate to count. */
const LONG_FALL = 1e6;

/** The limit, with the relative error that it has at the usual percentiles. */
export interface Limit extends Stay {
  readonly roughness: number;
}

/** The limit for long queues, or nothing where it does not apply: under a cap that bursts or a delay come up against. */
export function heavyTrafficStay(load: Load, queue: Queue): Limit | undefined {
  const { phases, speed, admitted, high, slots } = queue;
  const isSteady = phases.count === 1;
  if (isSteady ? admitted(high, 0) < load.rho : high >= slots - 1) return undefined;
  const decay = isSteady
    ? -logUtilisation(load)
    : LONG_FALL / itemsToFall({ ...load, meanDelay: undefined }, speed.levelFrom, LONG_FALL);
  const found = foundCounts(load.rho, queue, decay);
  const average = (f: (items: number) => number) =>
    found.reduce((sum, { items, chance }) => sum + chance * f(items), 0);

  // The error is about the share by which the count moves in the time that arrivals take to forget their phase.
  const swing = Math.max(...phases.arrivalRates.map((rate) => Math.abs(rate - load.rho)));
  const moved = isSteady ? 1 : 1 + swing * memoryOf(phases);
  const idle = isSteady ? 0 : load.epsilon * Math.sqrt(speed.levelFrom);
  const roughness = moved / average((items) => items) + idle;
  const mean = average((items) => items / speed.at(items));
  function tail(t: number) {
    const value = average((items) => Math.exp((-t * speed.at(items)) / items));
    // The growth far out was measured against the exact distribution, and this stays above it.
    const growth = 1 / 2 - Math.log(Math.max(value, Number.MIN_VALUE)) ** 3 / 10;
    return { value, error: roughness * growth * value };
  }
  return { method: "heavy-traffic", mean, roughness, tail };
}

/** The time in which arrivals forget their phase. With over two phases, that of the slowest switch stands in for it. */
function memoryOf({ count, switchRates }: Phases): number {
  const rates = switchRates.filter((rate) => rate > 0);
  return 1 / (count === 2 ? rates.reduce((a, b) => a + b) : Math.min(...rates));
}

/**
 * The number of items once one has arrived, as points with their chances.
 * @param decay The fall of the logarithm of the chance for each item, once the speed is level.
 */
function foundCounts(rho: number, { speed, low, high }: Queue, decay: number) {
  const points: { items: number; log: number }[] = [];
  const summed = Math.min(high, Math.max(speed.levelFrom, low + FIRST_COUNTS));
  let log = 0;
  for (let items = low + 1; items <= summed + 1; items++) {
    points.push({ items, log });
    if (items <= summed) log += items < speed.levelFrom ? Math.log(rho / speed.at(items)) : -decay;
  }
  // Each further count stands for the unit around it. The panels are shrunk to end at `high`.
  const from = summed + 1.5;
  const nodes = growingPanels(from, high + 1.5, Math.abs(decay), PANEL_POINTS);
  const shrink = (high - summed) / nodes.reduce((sum, { weight }) => sum + weight, 0);
  for (const { x, weight } of nodes) {
    const items = from + shrink * (x - from);
    points.push({ items, log: log - decay * (items - summed - 1) + Math.log(shrink * weight) });
  }
  const peak = points.reduce((most, point) => Math.max(most, point.log), -Infinity);
  const total = points.reduce((sum, point) => sum + Math.exp(point.log - peak), 0);
  return points.map(({ items, log }) => ({ items, chance: Math.exp(log - peak) / total }));
}
