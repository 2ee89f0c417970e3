import {
  BadInputError,
  describeValue,
  formatCount,
  LimitError,
  limits,
  reportProgress,
  type WorkOptions,
} from "@firstfit/model";
import Papa from "papaparse";
import { CellProblem, Convention, type Conventions } from "./conventions";
import { decode } from "./decode";
import {
  type Column,
  type ColumnNames,
  findHeader,
  HEADER_SEARCH_ROWS,
  type Header,
} from "./header";
import { type Instant, instantReader, readDuration } from "./times";
import type { Trace } from "./trace";

/** The longest text that a JavaScript engine is sure to hold. */
const MOST_BYTES = 2 ** 29 - 32;
/** No time or number is longer, and the patterns that read cells stay quick. */
const LONGEST_CELL = 100;
const ROWS_PER_REPORT = 2 ** 14;

export interface TraceOptions extends ColumnNames, WorkOptions {
  /** Settles numbers such as 1,234. */
  readonly decimal?: "point" | "comma";
  /** Settles dates such as 03/04/2024. */
  readonly dateOrder?: "dmy" | "mdy";
  /** A rate shows that the work column is wanted, in a file that also has holding times. */
  readonly rate?: number;
}

/** A trace, and the columns that it came from, by their roles. */
export interface TraceFile extends Trace {
  readonly columns: ColumnNames;
}

/**
 * Reads a CSV trace as people save it. No row that holds anything is dropped.
 * @example readTrace(bytes, { arrival: "TIMESTAMP", work: "Tokens" })
 * @throws {BadInputError} for a bad or ambiguous cell, naming its line and column.
 * @throws {LimitError} for too many rows.
 */
export function readTrace(content: Uint8Array | string, options: TraceOptions = {}): TraceFile {
  if (content.length > MOST_BYTES)
    throw new LimitError(
      "The trace is over the limit of 512 MB. Keep only the two columns needed.",
    );
  const text = decode(content);
  const lines = countLines(text);
  checkRowCount(lines - HEADER_SEARCH_ROWS);
  const header = findHeader(text, options, options.rate !== undefined);
  const conventions: Conventions = {
    decimal: new Convention("decimal", ["point", "comma"], options.decimal),
    dateOrder: new Convention("dateOrder", ["dmy", "mdy"], options.dateOrder),
    semicolons: header.delimiter === ";",
  };
  const read = () => readRows(text, lines, header, conventions, options);
  let rows = read();
  // A late cell may have shown that the early, open ones were read the wrong way.
  if (
    [conventions.decimal, conventions.dateOrder].some(
      ({ known, assumed }) => known && assumed && known !== assumed,
    )
  )
    rows = read();
  if (rows.problem) throw rows.problem;
  if (rows.arrivals.length === 0)
    throw new BadInputError("The trace has a header but no rows. Add at least one item.");
  const { arrival, size } = header;
  return {
    ...inOrder(rows.arrivals, rows.sizes),
    held: size.role !== "work",
    columns: { arrival: arrival.name, [size.role]: size.name },
  };
}

function countLines(text: string): number {
  let count = 0;
  for (let at = 0, end = 0; at < text.length; at = end + 1) {
    end = text.indexOf("\n", at);
    if (end < 0) end = text.length;
    if (end > at) count++;
  }
  return count;
}

function checkRowCount(rows: number): void {
  if (rows <= limits.maxTraceRows) return;
  throw new LimitError(
    `The trace has more rows than the limit of ${formatCount(limits.maxTraceRows)}. Replay it in parts.`,
  );
}

/** One pass over the rows. A `problem` stands unless a later pass reads the file another way. */
function readRows(
  text: string,
  lines: number,
  header: Header,
  conventions: Conventions,
  work: WorkOptions,
) {
  const [arrivals, sizes] = [new Float64Array(lines), new Float64Array(lines)];
  const readInstant = instantReader(conventions);
  const open = [conventions.decimal, conventions.dateOrder];
  const doubts = new Map<unknown, BadInputError>();
  let reversed: BadInputError | undefined;
  let origin: Instant | undefined;
  let [row, line, count] = [0, 1, 0];

  const complaint = (column: Column, cell: string, problem: string) =>
    new BadInputError(
      `Line ${line}, column ${describeValue(column.name)} (\`${column.role}\`): ${describeValue(cell)} ${problem}.`,
      column.role,
    );

  function readCell<T>(cells: readonly string[], column: Column, read: (cell: string) => T): T {
    const cell = (cells[column.index] ?? "").trim().replace(/^"(.*)"$/, "$1");
    try {
      if (cell === "" || cell.length > LONGEST_CELL)
        throw new CellProblem("is not a value. Mend the cell or remove the row");
      const value = read(cell);
      for (const habit of open) {
        if (!habit.doubted || doubts.has(habit)) continue;
        doubts.set(
          habit,
          complaint(
            column,
            cell,
            `can be read two ways. Set \`${habit.field}\` to ${habit.choices.join(" or ")}`,
          ),
        );
      }
      return value;
    } catch (error) {
      throw error instanceof CellProblem ? complaint(column, cell, error.message) : error;
    }
  }

  function readTime(cell: string): Instant {
    const time = readInstant(cell);
    origin ??= time;
    if (time.kind === origin.kind) return time;
    throw new CellProblem(
      `is ${time.kind}, but the first arrival is ${origin.kind}. Write all times one way`,
    );
  }

  function readItem(cells: readonly string[]): void {
    if (cells.length > header.width && cells.slice(header.width).some((cell) => cell.trim())) {
      throw new BadInputError(
        `Line ${line} has more cells than the header. Put quotes around any value that holds the delimiter.`,
      );
    }
    const { size } = header;
    const start = readCell(cells, header.arrival, readTime);
    arrivals[count] = between(origin ?? start, start);
    sizes[count] =
      size.role === "departure"
        ? between(start, readCell(cells, size, readTime))
        : readCell(cells, size, (cell) => readDuration(cell, conventions));
    if (sizes[count] < 0) {
      reversed ??= complaint(
        size,
        cells[size.index],
        `is ${size.role === "departure" ? "before its arrival" : "negative"}. Mend the cell or remove the row`,
      );
    }
    checkRowCount(++count);
    if (count % ROWS_PER_REPORT === 0) reportProgress(work, count / lines);
  }

  const config = {
    delimiter: header.delimiter,
    newline: "\n" as const,
    // The fast mode splits the whole text into lines first, which takes several times its memory.
    fastMode: false,
    step({ data: cells, errors }: Papa.ParseStepResult<string[]>) {
      const breaks = cells.reduce(
        (sum, cell) => sum + (cell.includes("\n") ? cell.split("\n").length - 1 : 0),
        0,
      );
      if (breaks > 0 && errors.length > 0) {
        throw new BadInputError(
          `Line ${line} has a quote that is not closed, and would swallow the rows after it. Close it.`,
        );
      }
      if (row++ > header.row && cells.some((cell) => cell.trim())) readItem(cells);
      line += 1 + breaks;
    },
  };
  Papa.parse<string[]>(text, config);
  const doubt = open
    .filter((habit) => !habit.known)
    .map((habit) => doubts.get(habit))
    .find(Boolean);
  return {
    arrivals: arrivals.subarray(0, count),
    sizes: sizes.subarray(0, count),
    problem: doubt ?? reversed,
  };
}

function between(from: Instant, to: Instant): number {
  return to.seconds - from.seconds + (to.fraction - from.fraction);
}

/** Sorts by arrival. Items at one instant keep the file's order. */
function inOrder(arrivals: Float64Array, sizes: Float64Array): Pick<Trace, "arrivals" | "sizes"> {
  if (arrivals.every((time, i) => i === 0 || time >= arrivals[i - 1])) return { arrivals, sizes };
  const order = new Uint32Array(arrivals.length)
    .map((_, i) => i)
    .sort((a, b) => arrivals[a] - arrivals[b] || a - b);
  return {
    arrivals: arrivals.map((_, i) => arrivals[order[i]] - arrivals[order[0]]),
    sizes: sizes.map((_, i) => sizes[order[i]]),
  };
}
