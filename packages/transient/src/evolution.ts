import { type FullSolution, reportProgress, type WorkOptions } from "@firstfit/model";
import type { SurgePoint } from "./answer";
import { Mass } from "./mass";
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
  private readonly startError: number;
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
    const { m, processors, secondarySlots: cap = Infinity } = model;
    const { mass, unspoilt, least, time: from } = this;
    const items = mass.mostItems();
    const mostBusy = Math.max(1, Math.min(processors, m + cap, busiest(items, rho, least)));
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
    // The clock is too slow for a state with more processors at work, so such a state is let go.
    const mostItems = mostBusy < Math.min(processors, m + cap) ? mostBusy : Infinity;

    const series = Object.fromEntries(
      SERIES.map((name) => [name, new Float64Array(count)]),
    ) as Record<keyof Figures, Float64Array>;
    const [nextMass, nextUnspoilt] = [new Mass(m), new Mass(m)];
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
    const { rounding, reach } = this;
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
    ({ anyOverflow: this.anyOverflow, overflows: this.overflows } = mixture(to));
    [this.time, this.mass, this.unspoilt] = [to, nextMass, nextUnspoilt];
    const point = (time: number) =>
      pointOf(this.schedule, time, rho, mixture(time), { rounding, dropped, reach });
    return { from, to, ticks: ticksBy(to), at: point };
  }
}

/** A count of items that the system stays under, but for a chance of about `least`, if there are processors for all. */
function busiest(items: number, rho: number, least: number): number {
  const fall = -Math.log(least);
  return Math.ceil(Math.max(items + Math.sqrt(items), rho + Math.sqrt(2 * fall * rho)) + fall);
}
