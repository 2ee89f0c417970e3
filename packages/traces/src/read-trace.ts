import { type TraceContent, toSource, watched } from "./bytes/source";
import { Misread } from "./cells/convention";
import { Cursor } from "./cells/cursor";
import { NANOSECONDS } from "./cells/units";
import { assignRoles } from "./columns/roles";
import { patternColumns } from "./formats/entries";
import { arrange } from "./items/arrange";
import { unitDoubts } from "./items/doubts";
import { readItems } from "./items/read-items";
import { checkSense } from "./items/sense";
import { settledPlan } from "./items/settle";
import { type Log, openLog } from "./log";
import { checkOptions, type TraceOptions } from "./options";
import { Remarks } from "./remarks";
import type { TraceFile } from "./trace";
import { columnReadings, figuresOf, stampNote, timeText } from "./understood";

const ORDERS = { dmy: "day first", mdy: "month first", ymd: "year first" };

/**
 * Reads a log as programs write it and people save it. What it had to guess is in `warnings`, and
 * what it made of the file, with any rows left out, is in `understood`.
 * @param content The file's bytes or text, or a source from which they are read in pieces. A list of
 * files is one log, such as the parts of a rotated one, in any order.
 * @example readTrace("time,duration_ms\n10:00:00,250\n10:00:01,750").understood.meanHoldingTime // 0.5
 * @throws {BadInputError} for a bad or ambiguous cell, naming its line and column, or a format that is not read.
 * @throws {LimitError} for too many rows or bytes.
 */
export function readTrace(
  content: TraceContent | readonly TraceContent[],
  options: TraceOptions = {},
): TraceFile {
  checkOptions(options);
  const settings = { ...options, ...patternColumns(options) };
  const log = openLog(watched([content].flat().map(toSource), settings), settings);
  const cursor = new Cursor(settings, log.header.table);
  // Each new start rules out a way of writing dates or decimals, so there are few.
  for (;;) {
    try {
      return readOneWay(log, cursor, settings);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
    }
  }
}

/** From columns to units to items, with dates and decimals read as the cursor has them so far. */
function readOneWay(log: Log, cursor: Cursor, options: TraceOptions): TraceFile {
  const { header, sample } = log;
  const { program } = header;
  const remarks = new Remarks(options.badRows);
  const context = { sample, cursor, options, remarks, program };
  const plan = settledPlan(assignRoles({ ...context, header }), context);
  const items = readItems(log, plan, context);
  checkSense(items, plan, header, context);
  const { start, tick, ...trace } = arrange(items, !plan.work, options, remarks);

  const figures = figuresOf(trace);
  const columns = columnReadings(plan, items.origin, sample, program);
  const order = cursor.dateOrder.guess;
  const warnings = [
    ...unitDoubts({ ...context, plan, tick, figures }),
    ...remarks.warnings,
    ...log.warnings,
  ];
  const notes = [
    stampNote(plan, program),
    remarks.firstBadRow && `The first row that cannot be read: ${remarks.firstBadRow}`,
    order &&
      `Dates are read ${ORDERS[order]}, as is usual for their form. Set \`dateOrder\` if they are not.`,
    ...remarks.notes,
  ];
  const said = (text: string | false | undefined): text is string => Boolean(text);
  // A departure that only confirms the durations is not where the trace came from.
  const sources = columns.filter(
    ({ role }) => !(role === "departure" && plan.arrival && plan.duration),
  );
  return {
    ...trace,
    columns: Object.fromEntries(sources.map(({ role, name }) => [role, name])),
    warnings,
    understood: {
      format: log.format,
      columns,
      firstTime: timeText(items.origin, start / NANOSECONDS.s),
      lastTime: timeText(items.origin, start / NANOSECONDS.s + figures.span),
      ...figures,
      leftOut: [...remarks.leftOut].map(([reason, rows]) => ({ reason, rows })),
      notes: notes.filter(said),
    },
  };
}
