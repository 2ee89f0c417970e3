/** The items in service, as a binary heap on the virtual time at which each finishes. */
export class FinishQueue {
  size = 0;
  private times = new Float64Array(64);
  private slots = new Int32Array(64);

  /** The earliest finish. The queue must not be empty. */
  get next(): number {
    return this.times[0];
  }

  add(time: number, slot: number): void {
    if (this.size + 1 === this.times.length) this.grow();
    this.place(this.size++, time, slot);
  }

  /** Removes the earliest item, and returns its slot. */
  remove(): number {
    const { times, slots } = this;
    const first = slots[0];
    const size = --this.size;
    // The hole sinks to a leaf with no unpredictable branch, and the last item rises from there.
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      child += +(times[child + 1] < times[child]);
      times[hole] = times[child];
      slots[hole] = slots[child];
      hole = child;
    }
    if (hole !== size) this.place(hole, times[size], slots[size]);
    return first;
  }

  private place(from: number, time: number, slot: number): void {
    const { times, slots } = this;
    let hole = from;
    for (let parent = (hole - 1) >> 1; hole > 0 && times[parent] > time; parent = (hole - 1) >> 1) {
      times[hole] = times[parent];
      slots[hole] = slots[parent];
      hole = parent;
    }
    times[hole] = time;
    slots[hole] = slot;
  }

  private grow(): void {
    const [times, slots] = [
      new Float64Array(2 * this.times.length),
      new Int32Array(2 * this.times.length),
    ];
    times.set(this.times);
    slots.set(this.slots);
    [this.times, this.slots] = [times, slots];
  }
}
