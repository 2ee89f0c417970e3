import type { SpeedCurve } from "@firstfit/model";
import { FinishQueue } from "./finish-queue";
import { Slots } from "./free-slots";
import type { Stays } from "./stays";
import { Tally } from "./tally";

/**
 * The numbered slots and their shared processors. Every item is served at the same rate, so one
 * virtual clock measures the service that each has had, and no event touches the other items.
 */
export class Engine {
  readonly slots = new Slots();
  tally = new Tally();
  /** Told of each stay in a state. */
  onStay: ((k: number, r: number, time: number) => void) | undefined;
  /** The service that an item present since the system was last empty would have had. */
  virtualTime = 0;
  /** Told how long each item that leaves has stayed. */
  stays: Stays | undefined;
  /** The time since the system was last empty. It starts again then, so a light load costs it no digits. */
  private busyTime = 0;
  /** That time at the arrival of the item in each slot. Slots are first taken in order, so there are no gaps. */
  private readonly arrivedAt = [0];
  private primary = 0;
  private readonly queue = new FinishQueue();
  private readonly m: number;
  private readonly curve: SpeedCurve;
  private readonly capacity: number;

  constructor(m: number, curve: SpeedCurve, secondarySlots = Infinity) {
    this.capacity = m + secondarySlots;
    this.m = m;
    this.curve = curve;
  }

  get items(): number {
    return this.queue.size;
  }

  /** The time to the next departure, if nothing arrives first. */
  untilDeparture(): number {
    return this.queue.size === 0
      ? Infinity
      : Math.max(0, this.queue.next - this.virtualTime) * this.slowdown();
  }

  /** The size of the numbers behind `untilDeparture`, which sets its rounding. */
  departureScale(): number {
    return this.queue.next * this.slowdown();
  }

  /** Lets time pass, up to the next departure at most. */
  wait(time: number): void {
    const { tally, primary } = this;
    const items = this.queue.size;
    const secondary = items - primary;
    tally.time += time;
    tally.primary += primary * time;
    tally.secondary += secondary * time;
    tally.secondarySquared += secondary * secondary * time;
    if (secondary === 0) tally.noSecondary += time;
    tally.waste += (this.slots.highest - items) * time;
    this.onStay?.(primary, secondary, time);
    this.busyTime = items === 0 ? 0 : this.busyTime + time;
    this.virtualTime = items === 0 ? 0 : this.virtualTime + time / this.slowdown();
  }

  /** Puts an item in the lowest free slot, and returns that slot. If there is none, the item is lost: 0. */
  arrive(work: number): number {
    if (this.queue.size === this.capacity) {
      this.tally.arrivals++;
      this.tally.overflows++;
      this.tally.losses++;
      return 0;
    }
    const slot = this.slots.take();
    this.queue.add(this.virtualTime + work, slot);
    this.arrivedAt[slot] = this.busyTime;
    this.tally.arrivals++;
    if (slot <= this.m) this.primary++;
    else this.tally.overflows++;
    return slot;
  }

  /** Takes out the item that finishes first, and returns the slot that it had. */
  depart(): number {
    const slot = this.queue.remove();
    this.slots.release(slot);
    this.stays?.add(this.busyTime - this.arrivedAt[slot]);
    if (slot <= this.m) this.primary--;
    return slot;
  }

  private slowdown(): number {
    const items = this.queue.size;
    return items === 0 ? 1 : items / this.curve.at(items);
  }
}
