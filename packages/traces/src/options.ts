import { BadInputError, checkCount, describeValue, type WorkOptions } from "@firstfit/model";
import { DURATION_UNITS, type DurationUnit, type TimeUnit } from "./cells/units";

/** The columns to read, each by its name, its dotted path in JSON, or its number from 1. */
export interface ColumnNames {
  /** When each item came. A date and a time in two columns are `date+time`. */
  readonly arrival?: string;
  /** Each item's work, or columns to add, as in `input+output`. It excludes the other two. */
  readonly work?: string;
  /** How long each item held its slot, or columns to add, as in `queued+running`. */
  readonly duration?: string;
  /** When each item left. With `duration` and no `arrival`, it gives the arrival. */
  readonly departure?: string;
}

/** What to say of a trace that does not say it itself. */
export interface TraceOptions extends ColumnNames, WorkOptions {
  /** The unit of times that are bare numbers. */
  readonly timeUnit?: TimeUnit;
  /** The unit of durations that are bare numbers. */
  readonly durationUnit?: DurationUnit;
  /** Settles numbers such as 1,234. */
  readonly decimal?: "point" | "comma";
  /** Settles dates such as 03/04/2024 and 25-01-20. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd";
  /** The first row is an item, so the columns are given by number. */
  readonly noHeader?: boolean;
  /** The sheet of a workbook. The default is the first that has the columns. */
  readonly sheet?: string;
  /**
   * For any log of text: a regular expression that finds an item in a line. Its named groups are the
   * columns, and those called `arrival`, `departure`, `duration` and `work` are read as such.
   */
  readonly pattern?: string | RegExp;
  /** Which end of an item is stamped, in a log with one time and a duration. */
  readonly stamp?: "start" | "end";
  /**
   * Conditions such as `status=200` and `path!=/health`. A row must meet every one with `!=`, and one
   * of those with `=` for each column.
   */
  readonly where?: readonly string[];
  /** Whether a row that cannot be read is left out and counted. By default the log is refused. */
  readonly badRows?: "skip" | "refuse";
  /** Whether an item with no end is left out, or holds its slot to the end of the trace. */
  readonly unfinished?: "skip" | "hold";
  /** Moves each item to a random place within its tick of the clock. */
  readonly spread?: boolean;
  /** Fixes those places. The default is 1. */
  readonly seed?: number;
  /** A rate shows that the work column is wanted, in a file that also has holding times. */
  readonly rate?: number;
  /** Like a rate, it says how fast work is done, which decides what the reader warns of. It chooses no column. */
  readonly utilisation?: number;
}

/**
 * The values that each option with a fixed choice takes, for an app's lists.
 * @example traceChoices.unfinished // ["skip", "hold"]
 * @internal
 */
export const traceChoices = {
  timeUnit: [...DURATION_UNITS, "excel"],
  durationUnit: DURATION_UNITS,
  decimal: ["point", "comma"],
  dateOrder: ["dmy", "mdy", "ymd"],
  stamp: ["start", "end"],
  badRows: ["skip", "refuse"],
  unfinished: ["skip", "hold"],
} as const satisfies { [Name in keyof TraceOptions]: readonly TraceOptions[Name][] };

/** @throws {BadInputError} for a value that an option does not take, or options that conflict. */
export function checkOptions(options: TraceOptions): void {
  for (const [field, choices] of Object.entries<readonly unknown[]>(traceChoices)) {
    const value = options[field as keyof typeof traceChoices];
    if (value === undefined || choices.includes(value)) continue;
    throw new BadInputError(
      `\`${field}\` must be one of ${choices.join(", ")}; received ${describeValue(value)}.`,
      field,
    );
  }
  checkCount(options.seed ?? 1, "seed", Number.MAX_SAFE_INTEGER);
  const other = (["duration", "departure"] as const).find((role) => options[role] !== undefined);
  if (options.work !== undefined && other)
    throw new BadInputError(`\`work\` and \`${other}\` conflict. Name one of them.`, other);
}
