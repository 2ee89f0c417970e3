import { BadInputError, counted } from "@firstfit/model";
import { between, type Instant, type TimeKind } from "../cells/instant";
import { looksMissing } from "../cells/looks";
import { readSample } from "../columns/sample";
import { type Log, visitLog } from "../log";
import { sampleAgreement } from "./agreement";
import { ItemList } from "./item-list";
import { type Context, columnsOf, type Plan } from "./plan";
import { durationReader, workReader } from "./size-column";
import { DAY, eventReader, stayOf } from "./stays";
import { holdsGaps } from "./time-column";

/** The items in the file's order. */
export interface Items {
  /** The time of the first row. */
  readonly origin: Instant;
  /** Each row's stamp, in nanoseconds from the origin. */
  readonly stamps: Float64Array;
  /** Work, or nanoseconds held: infinitely many for an item that never ends. */
  readonly sizes: Float64Array;
  /** The nanoseconds from each arrival to its stamp, where the end was stamped. */
  readonly leads?: Float64Array;
}

/**
 * Reads every row as the plan says.
 * @throws {BadInputError} for a bad cell, an unfinished item, or a file that has two readings.
 */
export function readItems(log: Log, plan: Plan, context: Context): Items {
  const { sample, cursor, options, remarks } = context;
  const unfinishedWay = options.unfinished ?? (remarks.skipsBadRows ? "skip" : undefined);
  const { arrival, departure, duration, work } = plan;
  const [readStart, readEnd] = [arrival, departure].map(
    (time) => time && eventReader(time.columns, time.form, sample, cursor),
  );
  const readStamp = readStart ?? readEnd;
  const readDuration = duration && durationReader(duration, cursor);
  const readWork = work && workReader(work.columns, work.units, cursor);
  const agreement = sampleAgreement(plan, sample, cursor)?.fresh;
  const [items, leads] = [new ItemList(), work && !arrival ? new ItemList() : undefined];
  const kind = usualKind(plan, context);
  let origin: Instant | undefined;
  let endsWithoutStart = 0;
  /** It stands unless a later cell shows that the dates were read in the wrong order. */
  let reversed: BadInputError | undefined;
  const longNights = { count: 0, firstLine: 0 };

  /** The present cell says that an item has no end. */
  function unfinished(): number {
    if (unfinishedWay) return Infinity;
    throw cursor.complaint(
      "says that the item has not ended. Set `unfinished` to skip, which leaves such items out, or to hold, which keeps their slots to the end of the trace",
      "unfinished",
    );
  }

  function lengthOf(cells: readonly string[]): number {
    const length = readDuration?.(cells);
    if (length === undefined) {
      if (looksMissing(cursor.cell)) return unfinished();
      throw cursor.badCell("is not a duration such as 0.25, 250ms or 1:30:00");
    }
    if (length < 0) throw cursor.badCell("is negative");
    return length;
  }

  function holdingOf(cells: readonly string[], start: Instant): number {
    if (!readStart || !readEnd) return lengthOf(cells);
    const end = readEnd(cells);
    if (!end) return unfinished();
    const stay = stayOf(start, end, cursor);
    if (end.kind === "a time of day" && stay > DAY / 2 && longNights.count++ === 0)
      longNights.firstLine = cursor.line;
    const length = readDuration?.(cells);
    if (!agreement || length === undefined || length < 0) {
      if (stay < 0) {
        readEnd(cells);
        if (remarks.skipsBadRows) throw cursor.badCell("is before its arrival");
        reversed ??= cursor.badCell("is before its arrival");
      }
      return stay;
    }
    agreement.add(stay, length, cursor.line);
    // Where the duration is only the stay rounded, the stay is the more exact.
    return stay >= 0 && Math.abs(stay - length) < agreement.step ? stay : length;
  }

  function readRow(cells: readonly string[]): void {
    const stamp = readStamp?.(cells);
    if (!stamp) {
      if (!unfinishedWay) {
        const advice = `Mend the cell, or set \`unfinished\` to leave out items that never ${arrival ? "started" : "ended"}`;
        throw cursor.complaint(`is not a time. ${advice}`);
      }
      if (arrival && readEnd?.(cells)) endsWithoutStart++;
      remarks.leaveOut(arrival ? "never started" : "unfinished");
      return;
    }
    const usual = kind ?? origin?.kind ?? stamp.kind;
    if (stamp.kind !== usual)
      throw cursor.complaint(
        `is ${stamp.kind}, but ${origin ? "the first time is" : "most times are"} ${usual}. Write all times one way`,
      );
    const holding = arrival && readWork ? 0 : holdingOf(cells, stamp);
    // An item stamped at its end has no start without its duration.
    if (holding === Infinity && (unfinishedWay === "skip" || !arrival)) {
      remarks.leaveOut("unfinished");
      return;
    }
    const size = readWork ? readWork(cells) : holding;
    origin ??= stamp;
    items.add(between(origin, stamp), size);
    leads?.add(holding, 0);
  }

  const guarded =
    (read: (cells: readonly string[]) => unknown) => (cells: readonly string[], line: number) => {
      cursor.line = line;
      try {
        read(cells);
      } catch (error) {
        remarks.badRow(error);
      }
      return true;
    };
  visitLog(log, columnsOf(plan), context, {
    enter({ label, header }) {
      [cursor.label, cursor.counts] = [label, header.table.counts ?? "Line"];
    },
    visit: guarded(readRow),
    // The gap before a row that is left out still passes.
    pass: readStart && arrival && holdsGaps(arrival.columns) ? guarded(readStart) : undefined,
  });

  cursor.decimal.requireSettled();
  cursor.dateOrder.requireSettled();
  if (reversed) remarks.badRow(reversed);
  agreement?.report(plan, remarks);
  if (!origin && remarks.firstBadRow)
    throw new BadInputError(`No row can be read. ${remarks.firstBadRow}`);
  if (!origin)
    throw new BadInputError(
      "No item is left once the `unfinished` ones are left out.",
      "unfinished",
    );
  if (remarks.badRows > items.count)
    remarks.warnings.add(
      "Most rows cannot be read, and `badRows` leaves them out. The results are only those of the rest.",
    );
  if (endsWithoutStart > 0)
    remarks.warnings.add(
      `Left out: ${counted(endsWithoutStart, "row")} with an end and no start. If those items began before the log did, they held slots that are not counted.`,
    );
  if (longNights.count > 0) {
    remarks.warnings.add(
      `Departures have no date, so each is the next time that the clock shows. That gives ${counted(longNights.count, "stay")} of over 12 hours, the first on line ${longNights.firstLine}.`,
    );
  }
  const { times, sizes } = items;
  return { origin, stamps: times, sizes, leads: arrival ? undefined : (leads?.times ?? sizes) };
}

/** The kind of time that most of the sample has. Every row is held to it. */
function usualKind(
  { arrival, departure }: Plan,
  { sample, cursor }: Context,
): TimeKind | undefined {
  const clock = arrival ?? departure;
  if (!clock) return undefined;
  const read = eventReader(clock.columns, clock.form, sample, cursor);
  const kinds = readSample(sample, (cells, line) => {
    cursor.line = line;
    return read(cells)?.kind;
  });
  const count = (kind: TimeKind) => kinds.filter((each) => each === kind).length;
  return [...new Set(kinds)].sort((a, b) => count(b) - count(a))[0];
}
