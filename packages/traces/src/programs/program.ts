import type { DurationUnit } from "../cells/units";

/** What is known of one log that a program writes. The entries are in `known.ts`. */
export interface Program {
  readonly name: string;
  /** Which of the program's logs this is. */
  readonly log: string;

  /** A table is recognised by having all these columns, and one of `start` or `end`. Case matters. */
  readonly columns?: readonly string[];
  /** Its first rows must also have a cell like each of these. */
  readonly shows?: readonly CellTest[];
  /** A text log is recognised by a line like this. The named groups are its columns. */
  readonly line?: RegExp;
  /** The other lines that the program writes to a text log. They are counted, and any else is a bad row. */
  readonly messages?: RegExp;

  /** The columns that stamp the start of an item, or its end. The first that the log has is read. */
  readonly start?: readonly string[];
  readonly end?: readonly string[];
  /** How long an item held its slot, as the `duration` option would name it. */
  readonly duration?: string;
  /** The unit of that, and of `otherDurations`. */
  readonly unit?: DurationUnit;
  readonly otherDurations?: readonly string[];
  /** Why the duration may be something else, as a clause. It makes the column a guess. */
  readonly doubt?: string;

  /** Rows that are not items. `reason` follows their count, as in "12 job steps". */
  readonly leaveOut?: readonly (CellTest & { readonly reason: string })[];
  /** A column that tells different metrics apart. Only one of them can be replayed. */
  readonly metric?: string;
}

/** The cells of a column that match a pattern. */
export interface CellTest {
  readonly column: string;
  readonly like: RegExp;
}
