// The rows of a log, which may be in several files.

import { BadInputError, counted, describeValue, FirstfitError } from "@firstfit/model";
import type { TraceSource } from "./bytes/source";
import { findHeader, otherSheets } from "./columns/header";
import { type Column, listed } from "./columns/names";
import { visitRows } from "./columns/rows";
import { cellsOf, type Sample } from "./columns/sample";
import type { Header } from "./columns/trial";
import { emptyTrace, openFile } from "./formats/open";
import type { RowVisitor } from "./formats/table";
import type { TraceOptions } from "./options";
import { Remarks } from "./remarks";

/** Columns and units are chosen from this many rows. Every row is then held to the choice. */
const SAMPLE_ROWS = 1000;
/** Fewer rows are taken if they are so long that memory would suffer. */
const SAMPLE_CHARACTERS = 4e6;

/** One file of a log. */
export interface Part {
  /** Goes before each message about the file. It is empty if there is no other file. */
  readonly label: string;
  readonly header: Header;
  readonly format: string;
  readonly sample: Sample;
  readonly warning?: string;
}

type Opened = Omit<Part, "sample">;

/** The files of a log as one table, with the columns of the first. */
export interface Log {
  readonly header: Header;
  readonly parts: readonly Part[];
  /** The files with no items. Their rows are still counted among those left out. */
  readonly withoutItems: readonly Header[];
  readonly sample: Sample;
  readonly format: string;
  readonly warnings: readonly string[];
}

/**
 * Finds the header and the first items of each file. A file with no items is passed over, as the
 * newest of a rotated log may be, unless all are such.
 */
export function openLog(sources: readonly TraceSource[], options: TraceOptions): Log {
  const files = sources.map((source, i) => {
    const label = sources.length > 1 ? `${source.name ?? `File ${i + 1}`}: ` : "";
    return labelled(label, () => openPart(source, label, options));
  });
  const { parts, withoutItems } = partsWithItems(
    files.filter((file) => file !== undefined),
    options,
  );
  const [{ header }] = parts;
  const programOf = (part: Part) => {
    const { name = "no known program", log = "" } = part.header.program ?? {};
    return `${name} ${log && `(${log})`}`.trim();
  };
  const unlike = parts.find((part) => programOf(part) !== programOf(parts[0]));
  if (unlike) {
    throw new BadInputError(
      `${unlike.label}It is a log of ${programOf(unlike)}, but the first file is one of ${programOf(parts[0])}. Give only files of one log.`,
    );
  }
  const sample = parts.flatMap((part) => {
    const align = aligner(part, header);
    return part.sample.map(({ cells, line }) => ({ cells: align(cells), line }));
  });
  checkOneMetric(header, sample, options);
  const formats = [...new Set(parts.map(({ format }) => format))].join("; ");
  return {
    header,
    parts,
    withoutItems,
    sample,
    format:
      sources.length > 1 ? `${formats} (${counted(parts.length, "file")} with items)` : formats,
    warnings: [...parts.flatMap(({ warning }) => warning ?? []), ...repeats(parts)],
  };
}

/**
 * Visits every row of every file, with its cells in the order of the log's header.
 * @param columns Those that will be read, which every file must have.
 * @param enter Is told when a file begins.
 */
export function visitLog(
  { header, parts, withoutItems }: Log,
  columns: readonly Column[],
  context: { readonly options: TraceOptions; readonly remarks: Remarks },
  visitors: { enter(part: Part): void; visit: RowVisitor; pass?: RowVisitor },
): void {
  for (const part of parts) {
    const align = aligner(part, header);
    const aligned = (visit: RowVisitor): RowVisitor =>
      isAligned(part, header) ? visit : (cells, line) => visit(align(cells), line);
    const lacking = columns.find(({ name }) => !part.header.names.includes(name));
    if (lacking) {
      throw new BadInputError(
        `${part.label}It lacks the column ${describeValue(lacking.name)}, which the first file has. Give only files of one log.`,
        lacking.role,
      );
    }
    visitors.enter(part);
    const { visit, pass } = visitors;
    labelled(part.label, () =>
      visitRows(
        part.header,
        context.options,
        context.remarks,
        aligned(visit),
        pass && aligned(pass),
      ),
    );
  }
  for (const other of withoutItems) visitRows(other, context.options, context.remarks, () => true);
}

/** A file and its header, or nothing if it is empty. */
function openPart(source: TraceSource, label: string, options: TraceOptions): Opened | undefined {
  const file = openFile(source, options);
  if (!file) return undefined;
  const header = findHeader(file, options);
  const sheets = otherSheets(file, header, options);
  const unread = `Only sheet ${describeValue(header.table.sheet)} is read, and not ${listed(sheets)}. Set \`sheet\` to choose.`;
  const format = header.table.format + file.wrapping;
  const warning = sheets.length > 0 ? unread : header.table.warning;
  return { label, header, format, warning: warning && label + warning };
}

/** @throws {BadInputError} if no file has an item. */
function partsWithItems(
  files: readonly Opened[],
  options: TraceOptions,
): Pick<Log, "parts" | "withoutItems"> {
  const sampled = files.map((file) => ({
    ...file,
    ...labelled(file.label, () => firstItems(file.header, options, files.length)),
  }));
  const parts = sampled.filter(({ noRows }) => !noRows);
  const withoutItems = sampled.filter(({ noRows }) => noRows).map(({ header }) => header);
  if (parts.length > 0) return { parts, withoutItems };
  if (!files.some(({ header }) => header.program?.leaveOut))
    throw sampled[0]?.noRows ?? emptyTrace();
  // If a log has only the rows that its program's rule leaves out, as JMeter's may, those are its items.
  const keepingAll = ({ program, ...header }: Header) => ({
    ...header,
    program: program && { ...program, leaveOut: undefined },
  });
  return partsWithItems(
    files.map((file) => ({ ...file, header: keepingAll(file.header) })),
    options,
  );
}

/** One file's share of the sample. */
function firstItems(header: Header, options: TraceOptions, files: number) {
  const sample: Sample[number][] = [];
  let characters = 0;
  const noRows = visitRows(header, options, new Remarks(options.badRows), (cells, line) => {
    characters += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    sample.push({ cells: [...cells], line });
    return sample.length < SAMPLE_ROWS / files && characters < SAMPLE_CHARACTERS / files;
  });
  return { sample, noRows };
}

function isAligned({ header: own }: Part, { names }: Header): boolean {
  return names.every((name, i) => own.names[i] === name);
}

function aligner(part: Part, header: Header): (cells: readonly string[]) => readonly string[] {
  if (isAligned(part, header)) return (cells) => cells;
  const places = header.names.map((name) => part.header.names.indexOf(name));
  return (cells) => places.map((place) => cells[place] ?? "");
}

/** Names the file in any error of the reader. */
function labelled<T>(label: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof FirstfitError && !error.message.startsWith(label))
      error.message = label + error.message;
    throw error;
  }
}

/** A warning for each file that starts as an earlier one does, as a log and its packed copy would. */
function repeats(parts: readonly Part[]): string[] {
  const starts = parts.map(({ sample }) => String(sample[0].cells));
  return parts.flatMap(({ label }, i) =>
    starts.indexOf(starts[i]) < i
      ? `${label}Its first item is also the first of an earlier file. If it is a copy, its items are counted twice.`
      : [],
  );
}

/** @throws {BadInputError} if the rows are of several metrics, and no condition chooses among them. */
function checkOneMetric({ names, program }: Header, sample: Sample, options: TraceOptions): void {
  const column = program?.metric;
  if (!column || [options.where ?? []].flat().some((text) => text.startsWith(`${column}=`))) return;
  const metrics = [...new Set(cellsOf(sample, { index: names.indexOf(column) }))];
  if (metrics.length < 2) return;
  const example = metrics.find((metric) => metric.includes("duration")) ?? metrics[0];
  throw new BadInputError(
    `The rows are of several kinds: ${listed(metrics)}. Choose one, as in \`where\` ${describeValue(`${column}=${example}`)}.`,
    "where",
  );
}
