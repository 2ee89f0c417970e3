import {
  type FullSolution,
  itemsAtSpeed,
  reportProgress,
  type SpeedCurve,
  speedCurve,
  type WorkOptions,
} from "@firstfit/model";
import type { SurgePoint } from "./answer";
import { Mass } from "./mass";
import { excessOver, plateauOf, totalOf } from "./plateau";
import { type Figures, pointOf, SERIES } from "./point";
import { poissonWeights } from "./poisson-weights";
import type { Schedule } from "./problem";
import { startingMass } from "./start";
import { sumsOf, tick, uniformise } from "./uniformised";

/** The mean ticks in one leg. The tail of their Poisson law costs a tenth more, and each keeps a few numbers. */
export const MOST_TICKS = 8192;
/** Units of rounding for each tick. They are all of one sign at worst, as when the chances add up to just over 1. */
const ROUNDING_PER_TICK = 3;
/** The error of the cells of a steady start, beyond that of its measures. */
const START_ERROR = 1e-12;
/** A row costs about as much as this many of its cells. */
export const CELLS_PER_ROW = 12;
/** On a plateau, the mass may be off by this many times what has been let go since the last one, besides its rounding. */
const PLATEAU_SLACK = 8;
/** Only a law whose mean has moved by less than this over a leg is held against the plateau. */
const STILL = 1e-9;
const WORK_PER_REPORT = 2e7;

/** A stretch of time at one load, within which any moment can be looked at. */
export interface Leg {
  readonly from: number;
  readonly to: number;
  /** The mean number of ticks in it. */
  readonly ticks: number;
  at(time: number): SurgePoint;
}

/**
 * The law as time goes on, by uniformisation: π(t) = Σₙ Poisson(n; Θt) π(0) Pⁿ. Any figure at any
 * time within a leg is that same mixture of its values after each tick, so only those are kept.
 */
export class Evolution {
  time = 0;
  /** The cells worked on so far. */
  work = 0;
  mass: Mass;
  /** The part of the mass that has seen no overflow since time 0. */
  private unspoilt: Mass;
  private anyOverflow = 0;
  private overflows = 0;
  private ticks = 0;
  /** The most items that any state has had, or that what was dropped could have reached. */
  private reach: number;
  private startError: number;
  /** The load of the last leg, and how the law stood before it, if it has hardly moved. */
  private resting: { rho: number; unspoilt: Mass } | undefined;
  /** The errors that the last leap left, which do not show in how far the law is from the next plateau. */
  private lastLeap = { rounding: 0, dropped: 0 };
  private arrivalsLeapt = 0;
  private plateau: { rho: number; mass: Mass | undefined } | undefined;
  private readonly schedule: Schedule;
  private readonly least: number;

  /** @param least Cells and Poisson weights under this are let go, and count toward the error. */
  constructor(schedule: Schedule, steady: FullSolution, least: number) {
    const start = schedule.start === "steady" ? steady : undefined;
    this.schedule = schedule;
    this.least = least;
    this.mass = startingMass(schedule.model, start, least);
    this.unspoilt = new Mass(schedule.model.m);
    this.unspoilt.add(this.mass, 1);
    this.unspoilt.dropped = this.mass.dropped;
    this.reach = 2 * this.mass.mostItems() + 1;
    this.startError = start ? START_ERROR + start.measuresError() : 0;
  }

  /** The error from the start and from rounding, which is relative. */
  get rounding(): number {
    return this.startError + ROUNDING_PER_TICK * Number.EPSILON * this.ticks;
  }

  /**
   * Goes on toward `until` at the load ρ, for at most about `mostTicks` ticks.
   * @param progress Its `onProgress` gets the work done so far.
   */
  advance(rho: number, until: number, mostTicks: number, progress: WorkOptions): Leg {
    const { model, rate } = this.schedule;
    const { m, secondarySlots: cap = Infinity } = model;
    const { mass, unspoilt, least, time: from } = this;
    const items = mass.mostItems();
    const curve = speedCurve(model);
    const fastestFrom = Math.min(curve.levelFrom, m + cap);
    const busiestItems = Math.min(fastestFrom, busiest(curve, items, rho, least));
    const mostBusy = curve.at(Math.max(1, busiestItems));
    const to = Math.min(until, from + mostTicks / (rho + mostBusy) / rate);
    const ticksBy = (time: number) => (rho + mostBusy) * rate * (time - from);
    const { first, weights, omitted } = poissonWeights(ticksBy(to), least);
    const count = first + weights.length;
    const chain = uniformise(
      model,
      rho,
      mostBusy,
      Math.max(0, mass.first - count - 1),
      items + count + 3,
    );
    // The clock is too slow for a state that is served faster, so such a state is let go.
    const mostItems = busiestItems < fastestFrom ? busiestItems : Infinity;

    const series = Object.fromEntries(
      SERIES.map((name) => [name, new Float64Array(count)]),
    ) as Record<keyof Figures, Float64Array>;
    const [nextMass, nextUnspoilt, lastUnspoilt] = [new Mass(m), new Mass(m), new Mass(m)];
    lastUnspoilt.add(unspoilt, 1);
    let [sums, unspoiltFull] = [sumsOf(mass), sumsOf(unspoilt).full];
    let { anyOverflow, overflows } = this;
    for (let n = 0, reportedAt = -Infinity; n < count; n++) {
      const figures = { ...sums, lost: mass.cell(m, cap), anyOverflow, overflows };
      for (const name of SERIES) series[name][n] = figures[name];
      if (n >= first) {
        nextMass.add(mass, weights[n - first]);
        nextUnspoilt.add(unspoilt, weights[n - first]);
      }
      if (n === count - 1) break;
      overflows += chain.arrival * sums.full;
      anyOverflow += chain.arrival * unspoiltFull;
      sums = tick(mass, chain, false);
      const rest = tick(unspoilt, chain, true);
      unspoiltFull = rest.full;
      mass.trim(least, mostItems);
      unspoilt.trim(least, mostItems);
      this.work +=
        sums.cells +
        rest.cells +
        CELLS_PER_ROW * (mass.rows.length + unspoilt.rows.length + SERIES.length);
      if (this.work - reportedAt < WORK_PER_REPORT) continue;
      reportedAt = this.work;
      reportProgress(progress, this.work);
    }

    this.ticks += count;
    this.reach = Math.max(this.reach, items) + chain.arrival * count + 1;
    const { rounding, reach, arrivalsLeapt } = this;
    const dropped = Math.max(mass.dropped, unspoilt.dropped) + omitted;
    for (const next of [nextMass, nextUnspoilt]) {
      next.dropped = dropped;
      next.trim(least);
    }
    function mixture(time: number): Figures {
      const mix = poissonWeights(ticksBy(time), least);
      const mean = (values: Float64Array) =>
        mix.weights.reduce((sum, weight, i) => sum + weight * (values[mix.first + i] ?? 0), 0);
      return Object.fromEntries(SERIES.map((name) => [name, mean(series[name])])) as Figures;
    }
    const end = mixture(to);
    [this.anyOverflow, this.overflows] = [end.anyOverflow, end.overflows];
    [this.time, this.mass, this.unspoilt] = [to, nextMass, nextUnspoilt];
    const [before, after] = [mixture(from), end].map(
      ({ primary, secondary }) => primary + secondary,
    );
    const isStill = to < until && Math.abs(after - before) <= STILL * after;
    this.resting = isStill ? { rho, unspoilt: lastUnspoilt } : undefined;
    const point = (time: number) =>
      pointOf(this.schedule, time, rho, mixture(time), {
        rounding,
        dropped,
        reach,
        arrivals: reach + arrivalsLeapt,
      });
    return { from, to, ticks: ticksBy(to), at: point };
  }

  /**
   * Goes straight to `until` if the law has reached the long run of the load ρ. The part that has seen
   * no overflow must have kept its shape over the last leg too. It then only shrinks, at the rate
   * γ = ρ P(N₁ = m | no overflow yet).
   */
  leap(rho: number, until: number): Leg | undefined {
    const { schedule, mass, unspoilt, least, resting, time: from } = this;
    if (resting?.rho !== rho) return undefined;
    if (this.plateau?.rho !== rho)
      this.plateau = { rho, mass: plateauOf(schedule.model, rho, least) };
    const steady = this.plateau.mass;
    if (!steady) return undefined;
    const [spared, slack] = [
      totalOf(unspoilt),
      this.rounding - this.lastLeap.rounding + START_ERROR,
    ];
    const excess =
      excessOver(mass, steady, 1, slack) +
      excessOver(unspoilt, resting.unspoilt, spared && spared / totalOf(resting.unspoilt), slack);
    const known = mass.dropped + steady.dropped;
    if (!(excess <= PLATEAU_SLACK * (known - this.lastLeap.dropped))) return undefined;

    const { m, secondarySlots: cap = Infinity } = schedule.model;
    const sums = { ...sumsOf(steady), lost: steady.cell(m, cap) };
    const hazard = spared && sumsOf(unspoilt).full / spared;
    const { anyOverflow, overflows } = this;
    const arrivalsBy = (time: number) => rho * schedule.rate * (time - from);
    const figuresAt = (time: number): Figures => ({
      ...sums,
      anyOverflow: anyOverflow - spared * Math.expm1(-hazard * arrivalsBy(time)),
      overflows: overflows + sums.full * arrivalsBy(time),
    });
    this.startError += slack;
    const { rounding, reach, arrivalsLeapt } = this;
    const dropped = known + excess;
    this.lastLeap = { rounding, dropped };
    [this.time, this.mass, this.unspoilt, this.resting] = [
      until,
      new Mass(m),
      new Mass(m),
      undefined,
    ];
    this.mass.add(steady, 1);
    this.unspoilt.add(unspoilt, Math.exp(-hazard * arrivalsBy(until)));
    this.mass.dropped = this.unspoilt.dropped = dropped;
    this.arrivalsLeapt += arrivalsBy(until);
    ({ anyOverflow: this.anyOverflow, overflows: this.overflows } = figuresAt(until));
    const at = (time: number) =>
      pointOf(schedule, time, rho, figuresAt(time), {
        rounding,
        dropped,
        reach,
        arrivals: reach + arrivalsLeapt + arrivalsBy(time),
      });
    return { from, to: until, ticks: 0, at };
  }
}

/** A count of items that the system stays under, but for a chance of about `least`, if that is before the speed levels off. */
function busiest(curve: SpeedCurve, items: number, rho: number, least: number): number {
  const fall = -Math.log(least);
  const usual = itemsAtSpeed(curve, rho);
  // Where the speed rises slowly, the tail of N is longer than a Poisson one.
  let tail = Math.ceil(usual);
  for (let fallen = 0; fallen < fall && tail < curve.levelFrom; )
    fallen += Math.log(curve.at(++tail) / rho);
  const poisson = Math.max(items + Math.sqrt(items), usual + Math.sqrt(2 * fall * usual)) + fall;
  return Math.max(tail, Math.ceil(poisson));
}
