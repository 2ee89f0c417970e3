import { describeValue } from "@firstfit/model";
import { type TraceSource, toSource, watched } from "./bytes/source";
import { Misread } from "./cells/convention";
import { Cursor } from "./cells/cursor";
import { NANOSECONDS } from "./cells/units";
import { findHeader, otherSheets } from "./columns/header";
import { checkRowsAlike } from "./columns/mixed-rows";
import { listed } from "./columns/names";
import { assignRoles } from "./columns/roles";
import { visitRows } from "./columns/rows";
import { type Sample, takeSample } from "./columns/sample";
import type { Header } from "./columns/trial";
import { type OpenFile, openFile } from "./formats/open";
import { arrange } from "./items/arrange";
import { unitDoubts } from "./items/doubts";
import { readItems } from "./items/read-items";
import { settledPlan } from "./items/settle";
import { checkOptions, type TraceOptions } from "./options";
import { Remarks } from "./remarks";
import type { TraceFile } from "./trace";
import { columnReadings, figuresOf, stampNote, timeText } from "./understood";

const ORDERS = { dmy: "day first", mdy: "month first", ymd: "year first" };

/**
 * Reads a log as programs write it and people save it. What it had to guess is in `warnings`, and
 * what it made of the file, with any rows left out, is in `understood`.
 * @param content The file's bytes or text, or a source from which they are read in pieces.
 * @example readTrace("time,duration_ms\n10:00:00,250\n10:00:01,750").understood.meanHoldingTime // 0.5
 * @throws {BadInputError} for a bad or ambiguous cell, naming its line and column, or a format that is not read.
 * @throws {LimitError} for too many rows or bytes.
 */
export function readTrace(
  content: Uint8Array | string | TraceSource,
  options: TraceOptions = {},
): TraceFile {
  checkOptions(options);
  const file = openFile(watched(toSource(content), options));
  const header = findHeader(file, options);
  const sample = takeSample(header, options);
  const cursor = new Cursor(options, header.table);
  // Each new start rules out a way of writing dates or decimals, so there are few.
  for (;;) {
    try {
      return readOneWay(file, header, sample, cursor, options);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
    }
  }
}

/** From columns to units to items, with dates and decimals read as the cursor has them so far. */
function readOneWay(
  file: OpenFile,
  header: Header,
  sample: Sample,
  cursor: Cursor,
  options: TraceOptions,
): TraceFile {
  const { layout, table } = header;
  const remarks = new Remarks();
  const context = { sample, cursor, options, remarks, layout };
  checkRowsAlike(header, sample, options, remarks);
  const plan = settledPlan(assignRoles({ ...context, header }), context);
  const items = readItems((visit) => visitRows(header, options, remarks, visit), plan, context);
  const { start, tick, ...trace } = arrange(items, !plan.work, options, remarks);

  const figures = figuresOf(trace);
  const columns = columnReadings(plan, items.origin, sample, layout);
  const [sheets, order] = [otherSheets(file, header, options), cursor.dateOrder.guess];
  const byDefault = options.arrival === undefined && options.departure === undefined;
  const warnings = [
    ...unitDoubts({ ...context, plan, tick, figures }),
    ...remarks.warnings,
    byDefault && layout?.warning,
    sheets.length > 0 &&
      `Only sheet ${describeValue(table.sheet)} is read, and not ${listed(sheets)}. Set \`sheet\` to choose.`,
  ];
  const notes = [
    stampNote(plan, layout),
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
    warnings: warnings.filter(said),
    understood: {
      format: table.format + (file.gzipped ? ", packed with gzip" : ""),
      columns,
      firstTime: timeText(items.origin, start / NANOSECONDS.s),
      lastTime: timeText(items.origin, start / NANOSECONDS.s + figures.span),
      ...figures,
      leftOut: [...remarks.leftOut].map(([reason, rows]) => ({ reason, rows })),
      notes: notes.filter(said),
    },
  };
}
