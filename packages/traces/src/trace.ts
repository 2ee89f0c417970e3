import type { TimeUnit } from "./cells/units";
import type { ColumnNames } from "./options";

/** Recorded items, in order of arrival. */
export interface Trace {
  /** Seconds since the first arrival. */
  readonly arrivals: Float64Array;
  /** Each item's work or, if `held`, the seconds for which it held its slot. */
  readonly sizes: Float64Array;
  readonly held: boolean;
  /** The clock that stamped the items, unless they have been spread within its ticks. */
  readonly clock?: Clock;
  /** The seconds of that tick, if they have. */
  readonly spreadWithin?: number;
  /** What may have been misread. Options are named in backticks, as in an error. */
  readonly warnings?: readonly string[];
}

/** How finely a trace tells the time. */
export interface Clock {
  /** The seconds between one time that it can show and the next. It is 0 under a nanosecond. */
  readonly tick: number;
  /** The share of the items that have the stamp of an earlier one. */
  readonly tiedShare: number;
}

/** A trace, with how it was read. */
export interface TraceFile extends Trace {
  /** The columns that it came from, by their roles. */
  readonly columns: ColumnNames;
  readonly understood: Understood;
  readonly warnings: readonly string[];
}

/** What the reader made of a file, for a person to check. */
export interface Understood {
  /** The format in words. */
  readonly format: string;
  readonly columns: readonly ColumnReading[];
  readonly items: number;
  /** The first and the last arrival: in ISO 8601, as a time of day, or in seconds. */
  readonly firstTime: string;
  readonly lastTime: string;
  /** The seconds between those two. */
  readonly span: number;
  /** Arrivals a second, (n − 1)/span. Null if the arrivals have no span. */
  readonly arrivalRate: number | null;
  /** In seconds. Null in a trace of work, whose holding times depend on the replay. */
  readonly meanHoldingTime: number | null;
  /** Null in a trace of holding times. */
  readonly meanWork: number | null;
  /** The rows that gave no item, other than the header and blank ones. */
  readonly leftOut: readonly { readonly reason: string; readonly rows: number }[];
  /** What else was taken to be so. */
  readonly notes: readonly string[];
}

/** How one column was read. */
export interface ColumnReading {
  readonly role: keyof ColumnNames;
  readonly name: string;
  /** The unit of its bare numbers. Null if it has none, or they are not times. */
  readonly unit: TimeUnit | null;
  /** Its form, and the reason for its unit, in words. */
  readonly readAs: string;
}
