import type { SpeedCurve } from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import type { Trace } from "@firstfit/traces";

/**
 * After the last arrival, N(t) is followed until only this share of the items is left. A log does not
 * hold what those shared the server with, and one that stays for hours would count as hours of work.
 */
const STRAGGLERS = 0.01;

/** N(t), the number of items in progress, as a log of holding times shows it. */
export class Timeline {
  /** The number of other items that each one found when it arrived. */
  readonly crowds: Int32Array;
  /** The most items that were ever in progress. */
  readonly peak: number;
  /** The seconds spent with 0, 1, 2, … items in progress, and the departures from each of those states. */
  readonly secondsAt: Float64Array;
  readonly departuresAt: Float64Array;
  /** Every arrival and departure in order, and the items in progress after it. */
  private readonly times: Float64Array;
  private readonly counts: Int32Array;
  /** The places of each item's arrival and departure among those. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly served: Float64Array;

  constructor({ arrivals, sizes }: Trace) {
    const items = arrivals.length;
    const departures = arrivals.map((time, i) => time + sizes[i]).sort();
    this.times = new Float64Array(2 * items);
    this.served = new Float64Array(2 * items);
    this.counts = new Int32Array(2 * items);
    this.crowds = new Int32Array(items);
    this.starts = new Int32Array(items);
    let most = 0;
    for (let event = 0, came = 0, left = 0; left < items; event++) {
      // At one instant departures come first, but an item that takes no time must have come to leave.
      if (came < items && (left === came || arrivals[came] < departures[left])) {
        this.crowds[came] = came - left;
        this.starts[came] = event;
        this.times[event] = arrivals[came++];
      } else this.times[event] = departures[left++];
      this.counts[event] = came - left;
      most = Math.max(most, came - left);
    }
    this.peak = most;
    this.ends = this.starts.map((start, i) => this.eventAt(arrivals[i] + sizes[i], start));
    const last = Math.max(this.starts[items - 1], 2 * items - 1 - Math.floor(STRAGGLERS * items));
    this.times.fill(this.times[last], last);

    this.secondsAt = new Float64Array(most + 1);
    this.departuresAt = new Float64Array(most + 1);
    for (let event = 1; event <= last; event++) {
      const before = this.counts[event - 1];
      this.secondsAt[before] += this.times[event] - this.times[event - 1];
      if (this.counts[event] < before) this.departuresAt[before]++;
    }
  }

  /** The processor seconds that a server with this curve would have spent: ∫ s(N) dt. */
  totalWork(curve: SpeedCurve): number {
    return this.secondsAt.reduce((sum, seconds, n) => sum + seconds * curve.at(n), 0);
  }

  /** Each item's share of that: ∫ s(N)/N dt over its stay. */
  works(curve: SpeedCurve): Float64Array {
    const { times, counts, served, starts, ends } = this;
    const speeds = this.secondsAt.map((_, n) => n && curve.at(n) / n);
    for (let event = 1; event < times.length; event++)
      served[event] =
        served[event - 1] + (times[event] - times[event - 1]) * speeds[counts[event - 1]];
    const works = new Float64Array(starts.length);
    for (let i = 0; i < works.length; i++) works[i] = served[ends[i]] - served[starts[i]];
    return works;
  }

  /** The first event from `from` on that is not before a time. */
  private eventAt(time: number, from: number): number {
    return findRoot((event) => this.times[event] >= time, {
      low: from,
      high: this.times.length - 1,
      guess: from,
    });
  }
}
