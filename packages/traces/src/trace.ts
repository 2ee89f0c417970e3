/** Recorded items, in order of arrival. */
export interface Trace {
  /** Seconds since the first arrival. */
  readonly arrivals: Float64Array;
  /** Each item's work or, if `held`, the seconds for which it held its slot. */
  readonly sizes: Float64Array;
  readonly held: boolean;
}
