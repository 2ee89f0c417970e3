import { formatCount, LimitError, limits } from "@firstfit/model";
import type { TraceOptions } from "../options";
import type { Program } from "../programs/program";
import type { Remarks } from "../remarks";

/** Takes a row and the line on which it starts, and says whether it wants more. */
export type RowVisitor = (cells: readonly string[], line: number) => boolean;

/** Hands over the rows in one piece of a file, and says whether the visitor wants more. Each is called once, in order. */
export type Batch = (visit: RowVisitor) => boolean;

/** A batch of rows that are already made. */
export function batchOf(rows: readonly (readonly string[])[], lines: readonly number[]): Batch {
  return (visit) => rows.every((cells, i) => visit(cells, lines[i]));
}

/** One way to see a file as rows of cells. */
export interface Table {
  /** The format in words. */
  readonly format: string;
  /** The names of the columns, in a format that has no header row. */
  readonly names?: readonly string[];
  /** The program that wrote it, where the format itself shows that. */
  readonly program?: Program;
  /** In a log whose items are lines of one form, whether a line has that form. */
  readonly isEntry?: (line: string) => boolean;
  /** A guess that the format had to make. */
  readonly warning?: string;
  /** What to say if it lacks the columns of a trace. */
  readonly advice?: string;
  /** What parts the cells of a line, where they are parted. */
  readonly delimiter?: string;
  /** What its line numbers count. The default is lines. */
  readonly counts?: "Line" | "Row" | "Record";
  /** Its name, if it is a sheet of a workbook. */
  readonly sheet?: string;
  /** Reads the rows afresh. Lines that make no row go to `remarks`. */
  batches(remarks: Remarks): Iterable<Batch>;
}

/** A file of text. */
export interface TextFile {
  /** Its first few pages. */
  readonly start: string;
  /** Reads it afresh, in pieces. */
  text(): Iterable<string>;
  readonly options: TraceOptions;
}

/** A format gives the ways in which it could read a file, likeliest first: none, if the file is not its own. */
export type TextFormat = (file: TextFile) => Table[];

/** @throws {LimitError} if a row is too long to hold. */
export function checkRowLength(
  length: number,
  line: number,
  advice = "Check that the file is a log",
): void {
  if (length <= limits.maxTraceRowLength) return;
  throw new LimitError(
    `Line ${line} starts a row that is over the limit of ${formatCount(limits.maxTraceRowLength)} characters. ${advice}.`,
  );
}
