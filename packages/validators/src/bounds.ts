/** What is known of a true value: it lies from `low` to `high`. For an exact solver they are equal. */
export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export const exactly = (value: number): Bounds => ({ low: value, high: value });

/** Where a true value of 0 or more lies, if `value` is within a relative `error` of it. */
export function fromEstimate(value: number, error: number): Bounds {
  if (!(error < Infinity)) return { low: 0, high: Infinity };
  // Only an error of over 100% can change the sign.
  if (value < 0) return { low: error > 1 ? -value / (error - 1) : Number.NaN, high: Infinity };
  return { low: value / (1 + error), high: error < 1 ? value / (1 - error) : Infinity };
}

/** A sum of bounded values with factors of 0 or more. */
export class BoundedSum implements Bounds {
  low = 0;
  high = 0;

  add(factor: number, { low, high }: Bounds): this {
    if (factor === 0) return this;
    this.low += factor * low;
    this.high += factor * high;
    return this;
  }
}
