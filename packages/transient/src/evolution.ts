import {
  itemsAtSpeed,
  reportProgress,
  type SpeedCurve,
  unlessRefused,
  type WorkOptions,
} from "@firstfit/model";
import { CELL_ERROR, type Chain } from "./chain";
import { Mass, sumsOf } from "./mass";
import { excessOver, totalOf } from "./plateau";
import type { Figures, Reading } from "./point";
import { poissonWeights } from "./poisson-weights";
import { highestLoad, type Schedule } from "./problem";
import { FIGURES, Series } from "./series";
import { plainTicker } from "./ticks/plain-ticker";
import { simdTicker } from "./ticks/simd-ticker";
import { CELLS_PER_ROW, type TickRules, uniformise } from "./ticks/ticker";

/** The mean ticks in one leg. The tail of their Poisson law costs a tenth more, and each keeps a few numbers. */
export const MOST_TICKS = 8192;
/** Units of rounding for each tick. They are all of one sign at worst, as when the chances add up to just over 1. */
const ROUNDING_PER_TICK = 3;
/** On a plateau, the mass may be off by this many times what has been let go since the last one, besides its rounding. */
const PLATEAU_SLACK = 8;
/** Only a law whose mean has moved by less than this over a leg is held against the plateau. */
const STILL = 1e-9;
/** A cell that has seen no overflow is let go at this share of the chance of one. Millions of them add up to less than rounding. */
const NEGLIGIBLE_SHARE = 1e-24;
const WORK_PER_REPORT = 2e7;
/** What spills out of a chain is not lost. */
const NO_LOSS = { lost: 0 };

/** A stretch of time at one load, within which the figures can be read at any moment. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The mean number of ticks in it. */
  readonly ticks: number;
  read(time: number): Reading;
}

/** What is followed through a surge. */
export interface Course {
  readonly time: number;
  /** The cells worked on so far. */
  readonly work: number;
  /** The law that overflow is read from. */
  readonly mass: Mass;
  /** The error from the start and from rounding, which is relative. */
  readonly rounding: number;
  /**
   * Goes on toward `until` at the load ρ: all the way on a plateau, and else for at most about `mostTicks` ticks.
   * @param progress Its `onProgress` gets the work done so far.
   */
  next(rho: number, until: number, mostTicks: number, progress: WorkOptions): Stretch;
}

const tickerOf = (mass: Mass, rules: TickRules) =>
  simdTicker(mass, rules) ?? plainTicker(mass, rules);

/**
 * The law as time goes on, by uniformisation: π(t) = Σₙ Poisson(n; Θt) π(0) Pⁿ. Any figure at any
 * time within a leg is that same mixture of its values after each tick, so only those are kept.
 */
export class Evolution implements Course {
  time = 0;
  work = 0;
  mass: Mass;
  /** The part of the mass that has seen no overflow since time 0. */
  private unspoilt: Mass;
  private anyOverflow = 0;
  private overflows = 0;
  /** In a chain with no secondary slots of its own, the mean number of items that overflowed and are still there. */
  private spilt = 0;
  private ticks = 0;
  /** The most items that any state has had, or that what was dropped could have reached. */
  private reach: number;
  private startError = 0;
  /** The load of the last leg, and how the law stood before it, if it has hardly moved. */
  private resting: { rho: number; unspoilt: Mass } | undefined;
  /** The errors that the last leap left, which do not show in how far the law is from the next plateau. */
  private lastLeap = { rounding: 0, dropped: 0 };
  private arrivalsLeapt = 0;
  private plateau: { rho: number; mass: Mass | null } | undefined;
  private readonly rate: number;
  private readonly chain: Chain;
  private readonly least: number;

  /** @param least Cells and Poisson weights under this are let go, and count toward the error. */
  constructor(schedule: Schedule, chain: Chain, least: number) {
    const { model, start, rate } = schedule;
    const { m, spillLeaves } = chain;
    this.rate = rate;
    this.chain = chain;
    this.least = least;
    if (start === "steady") {
      this.mass = chain.longRun(model.rho, least);
      this.startError = chain.error;
      if (spillLeaves) this.spilt = (model.rho * chain.overflow) / spillLeaves;
    } else {
      this.mass = new Mass(m);
      this.mass.addCells(0, { cells: Float64Array.of(1), low: 0, high: 0 }, 1);
    }
    this.unspoilt = this.mass.times(1);
    const mostSpilt = spillLeaves ? highestLoad(schedule) / spillLeaves : 0;
    this.reach = 2 * this.mass.mostItems() + 1 + mostSpilt;
  }

  get rounding(): number {
    return this.startError + ROUNDING_PER_TICK * Number.EPSILON * this.ticks;
  }

  next(rho: number, until: number, mostTicks: number, progress: WorkOptions): Stretch {
    const leapt = until < Infinity ? this.leap(rho, until) : undefined;
    return leapt ?? this.advance(rho, until, mostTicks, progress);
  }

  /** Goes on tick by tick. */
  advance(rho: number, until: number, mostTicks: number, progress: WorkOptions): Stretch {
    const { mass, unspoilt, least, rate, time: from } = this;
    const { m, cap, curve, spillLeaves } = this.chain;
    const items = mass.mostItems();
    const fastestFrom = Math.min(curve.levelFrom, m + cap);
    const busiestItems = Math.min(fastestFrom, busiest(curve, items, rho, least));
    const mostBusy = curve.at(Math.max(1, busiestItems));
    const to = Math.min(until, from + mostTicks / (rho + mostBusy) / rate);
    const ticksBy = (time: number) => (rho + mostBusy) * rate * (time - from);
    const { first, weights, omitted } = poissonWeights(ticksBy(to), least);
    const count = first + weights.length;
    const chain = uniformise(
      this.chain,
      rho,
      mostBusy,
      Math.max(0, Math.min(mass.first, unspoilt.first) - count - 1),
      Math.min(m + cap, Math.max(items, unspoilt.mostItems()) + count) + 4,
    );
    // The clock is too slow for a state that is served faster, so such a state is let go.
    const mostItems = busiestItems < fastestFrom ? busiestItems : Infinity;
    const negligible = NEGLIGIBLE_SHARE * this.anyOverflow;

    const lastUnspoilt = unspoilt.times(1);
    const all = tickerOf(mass, { chain, absorbs: false, least, mostItems });
    const rest = tickerOf(unspoilt, {
      chain,
      absorbs: true,
      least: Math.max(least, negligible),
      mostItems,
    });
    const series = new Series(count);
    const workBefore = this.work;
    let { anyOverflow, overflows, spilt } = this;
    for (let n = 0, reportedAt = -Infinity; n < count; n++) {
      const weight = n < first ? 0 : weights[n - first];
      const sums = all.step(weight);
      series.push(sums, spilt, anyOverflow, overflows);
      overflows += chain.arrival * sums.full;
      anyOverflow += chain.arrival * rest.step(weight).full;
      if (spillLeaves)
        spilt = spilt * (1 - spillLeaves / chain.clockRate) + chain.arrival * sums.full;
      this.work = workBefore + all.work + rest.work + CELLS_PER_ROW * FIGURES * n;
      if (this.work - reportedAt < WORK_PER_REPORT) continue;
      reportedAt = this.work;
      reportProgress(progress, this.work);
    }

    [this.time, this.mass, this.unspoilt] = [to, all.finish(), rest.finish()];
    if (negligible > least) {
      // That part only feeds the chance of any overflow, so what it lost is a relative error of that.
      this.startError += (this.unspoilt.dropped - lastUnspoilt.dropped) / this.anyOverflow;
      this.unspoilt.dropped = 0;
    }
    this.ticks += count;
    this.reach = Math.max(this.reach, items) + chain.arrival * count + 1;
    const dropped = Math.max(this.mass.dropped, this.unspoilt.dropped) + omitted;
    for (const next of [this.mass, this.unspoilt]) {
      next.dropped = dropped;
      next.trim(least);
    }
    const figuresAt = (time: number): Figures => ({
      ...series.mixture(poissonWeights(ticksBy(time), least)),
      ...(spillLeaves ? NO_LOSS : {}),
    });
    const end = figuresAt(to);
    this.keep(end);
    const [before, after] = [figuresAt(from), end].map(
      ({ primary, secondary }) => primary + (spillLeaves ? 0 : secondary),
    );
    const isStill = Math.abs(after - before) <= STILL * after && ticksBy(to) >= MOST_TICKS / 2;
    this.resting = isStill ? { rho, unspoilt: lastUnspoilt } : undefined;
    const { rounding, reach, arrivalsLeapt } = this;
    const errors = { rounding, dropped, reach, arrivals: reach + arrivalsLeapt };
    return {
      from,
      to,
      ticks: ticksBy(to),
      read: (time) => ({ figures: figuresAt(time), ...errors }),
    };
  }

  /**
   * Goes straight to `until` if the law has reached the long run of the load ρ. The part that has seen
   * no overflow must have kept its shape over the last leg too. It then only shrinks, at the rate
   * γ = ρ P(N₁ = m | no overflow yet).
   */
  private leap(rho: number, until: number): Stretch | undefined {
    const { chain, mass, unspoilt, least, resting, rate, time: from } = this;
    const { anyOverflow, overflows, spilt } = this;
    if (resting?.rho !== rho) return undefined;
    if (this.plateau?.rho !== rho)
      this.plateau = { rho, mass: unlessRefused(() => chain.longRun(rho, least)) };
    const steady = this.plateau.mass;
    if (!steady) return undefined;
    const spared = totalOf(unspoilt);
    const slack = this.rounding - this.lastLeap.rounding + CELL_ERROR;
    const shrunk = spared && spared / totalOf(resting.unspoilt);
    const reshaped = excessOver(unspoilt, resting.unspoilt, shrunk, slack);
    const excess =
      excessOver(mass, steady, 1, slack) + Math.max(0, reshaped - Number.EPSILON * anyOverflow);
    const known = mass.dropped + steady.dropped;
    if (!(excess <= PLATEAU_SLACK * (known - this.lastLeap.dropped))) return undefined;

    const { cap, spillLeaves } = chain;
    const sums = sumsOf(steady, cap);
    const hazard = spared && sumsOf(unspoilt, cap).full / spared;
    const arrivalsBy = (time: number) => rho * rate * (time - from);
    function secondaryAt(time: number): number {
      if (!spillLeaves) return sums.secondary;
      const stays = spillLeaves * rate * (time - from);
      return spilt * Math.exp(-stays) - ((rho * sums.full) / spillLeaves) * Math.expm1(-stays);
    }
    const figuresAt = (time: number): Figures => ({
      ...sums,
      ...(spillLeaves ? NO_LOSS : {}),
      secondary: secondaryAt(time),
      anyOverflow: anyOverflow - spared * Math.expm1(-hazard * arrivalsBy(time)),
      overflows: overflows + sums.full * arrivalsBy(time),
    });
    this.startError += slack;
    const { rounding, reach, arrivalsLeapt } = this;
    const dropped = known + excess;
    this.lastLeap = { rounding, dropped };
    this.time = until;
    this.mass = steady.times(1);
    this.unspoilt = unspoilt.times(Math.exp(-hazard * arrivalsBy(until)));
    this.mass.dropped = this.unspoilt.dropped = dropped;
    this.resting = undefined;
    this.arrivalsLeapt += arrivalsBy(until);
    this.keep(figuresAt(until));
    const read = (time: number) => ({
      figures: figuresAt(time),
      rounding,
      dropped,
      reach,
      arrivals: reach + arrivalsLeapt + arrivalsBy(time),
    });
    return { from, to: until, ticks: 0, read };
  }

  /** Keeps the figures that the law itself does not hold. */
  private keep({ anyOverflow, overflows, secondary }: Figures): void {
    this.anyOverflow = anyOverflow;
    this.overflows = overflows;
    if (this.chain.spillLeaves) this.spilt = secondary;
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
