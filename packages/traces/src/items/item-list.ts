import { formatCount, LimitError, limits } from "@firstfit/model";

const FIRST_CAPACITY = 2 ** 12;
/** Room that is never written costs no memory, but every outgrown list does until it is collected. */
const GROWTH = 8;

/** Pairs of a time and a size, gathered one at a time. */
export class ItemList {
  count = 0;
  private allTimes: Float64Array = new Float64Array(FIRST_CAPACITY);
  private allSizes: Float64Array = new Float64Array(FIRST_CAPACITY);

  get times(): Float64Array {
    return this.allTimes.subarray(0, this.count);
  }

  get sizes(): Float64Array {
    return this.allSizes.subarray(0, this.count);
  }

  /** @throws {LimitError} at the first item too many. */
  add(time: number, size: number): void {
    if (this.count === this.allTimes.length) this.grow();
    this.allTimes[this.count] = time;
    this.allSizes[this.count++] = size;
  }

  private grow(): void {
    if (this.count === limits.maxTraceRows) {
      throw new LimitError(
        `The trace has more rows than the limit of ${formatCount(limits.maxTraceRows)}. Replay it in parts, or keep fewer with \`where\`.`,
      );
    }
    [this.allTimes, this.allSizes] = [this.allTimes, this.allSizes].map((old) => {
      const wider = new Float64Array(Math.min(limits.maxTraceRows, GROWTH * this.count));
      wider.set(old);
      return wider;
    });
  }
}
