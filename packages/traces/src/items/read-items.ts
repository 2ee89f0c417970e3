import { BadInputError, counted } from "@firstfit/model";
import { between, type Instant } from "../cells/instant";
import { looksMissing } from "../cells/looks";
import type { RowVisitor } from "../formats/table";
import { sampleAgreement } from "./agreement";
import { ItemList } from "./item-list";
import type { Context, Plan } from "./plan";
import { durationReader, workReader } from "./size-column";
import { DAY, eventReader, stayOf } from "./stays";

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
export function readItems(
  visitRows: (visit: RowVisitor) => void,
  plan: Plan,
  { sample, cursor, options, remarks }: Context,
): Items {
  const { arrival, departure, duration, work } = plan;
  const [readStart, readEnd] = [arrival, departure].map(
    (time) => time && eventReader(time.columns, time.form, sample, cursor),
  );
  const readStamp = readStart ?? readEnd;
  const readDuration = duration && durationReader(duration.column, duration.form, cursor);
  const readWork = work && workReader(work.columns, work.units, cursor);
  const agreement = sampleAgreement(plan, sample, cursor)?.fresh;
  const [items, leads] = [new ItemList(), work && !arrival ? new ItemList() : undefined];
  let origin: Instant | undefined;
  /** It stands unless a later cell shows that the dates were read in the wrong order. */
  let reversed: BadInputError | undefined;
  const longNights = { count: 0, firstLine: 0 };

  /** The present cell says that an item has no end. */
  function unfinished(): number {
    if (options.unfinished) return Infinity;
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
      if (stay < 0) reversed ??= cursor.badCell("is before its arrival");
      return stay;
    }
    agreement.add(stay, length, cursor.line);
    // Where the duration is only the stay rounded, the stay is the more exact.
    return stay >= 0 && Math.abs(stay - length) < agreement.step ? stay : length;
  }

  visitRows((cells, line) => {
    cursor.line = line;
    const stamp = readStamp?.(cells);
    if (!stamp) {
      if (!options.unfinished) {
        const advice = `Mend the cell, or set \`unfinished\` to leave out items that never ${arrival ? "started" : "ended"}`;
        throw cursor.complaint(`is not a time. ${advice}`);
      }
      remarks.leaveOut(arrival ? "never started" : "unfinished");
      return true;
    }
    origin ??= stamp;
    if (stamp.kind !== origin.kind)
      throw cursor.complaint(
        `is ${stamp.kind}, but the first time is ${origin.kind}. Write all times one way`,
      );
    const holding = arrival && readWork ? 0 : holdingOf(cells, stamp);
    // An item stamped at its end has no start without its duration.
    if (holding === Infinity && (options.unfinished === "skip" || !arrival)) {
      remarks.leaveOut("unfinished");
      return true;
    }
    items.add(between(origin, stamp), readWork ? readWork(cells) : holding);
    leads?.add(holding, 0);
    return true;
  });

  cursor.decimal.requireSettled();
  cursor.dateOrder.requireSettled();
  if (reversed) throw reversed;
  agreement?.report(plan, remarks);
  if (!origin || items.count === 0)
    throw new BadInputError(
      "No item is left once the `unfinished` ones are left out.",
      "unfinished",
    );
  if (longNights.count > 0) {
    remarks.warnings.add(
      `Departures have no date, so each is the next time that the clock shows. That gives ${counted(longNights.count, "stay")} of over 12 hours, the first on line ${longNights.firstLine}.`,
    );
  }
  const { times, sizes } = items;
  return { origin, stamps: times, sizes, leads: arrival ? undefined : (leads?.times ?? sizes) };
}
