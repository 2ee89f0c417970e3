import { BadInputError, describeValue } from "@firstfit/model";
import { Remarks } from "../remarks";
import { wholeLines } from "./lines";
import { type Batch, checkRowLength, type Table, type TextFile } from "./table";

/** The columns are the paths that occur in this many records. */
const NAMING_RECORDS = 1000;
/** Or in as many as start this many pieces of the file, if they are long. */
const NAMING_PIECES = 250;
/** A line that is a whole record, even under some lines of something else. */
const RECORD_LINE = /^(?:.*\n){0,50}\{\s*".*\}[ \t]*\n/;
const MOST_COLUMNS = 5000;
const MOST_DEPTH = 10;
/** A double rounds a number of more digits, such as a stamp in nanoseconds. It is kept as text. */
const ODD_NUMBER = /[\d.]{17}|\d{16}|NaN|Infinity/;
/** Python writes NaN and Infinity, which JSON lacks. They are kept as text too. */
const STRING_OR_ODD_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.]{15,}(?:[eE][+-]?\d+)?|-?Infinity|NaN)/g;
const [NEWLINE, QUOTE, BACKSLASH] = ["\n", '"', "\\"].map((mark) => mark.charCodeAt(0));
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = [..."{}[]"].map((mark) =>
  mark.charCodeAt(0),
);

interface Records {
  readonly values: readonly unknown[];
  readonly lines: readonly number[];
}

/** JSON Lines, an array of records, or one object that holds such an array. Columns are dotted paths. */
export function json({ start, text, options }: TextFile): Table[] {
  const opening = /^\s*(?:\{\s*["}]|(\[)\s*[{[\]])/.exec(start);
  if (!opening && !RECORD_LINE.test(start)) return [];
  const isArray = opening?.[1] !== undefined;
  const isLines = !isArray && RECORD_LINE.test(start);
  function* allRecords(remarks: Remarks): Generator<Records> {
    try {
      // After a broken record, only the end of a line shows where the next one starts.
      yield* isLines && remarks.skipsBadRows ? byLine(text(), remarks) : split(text(), isArray);
    } catch (error) {
      if (isLines) remarks.badRow(error);
      throw error;
    }
  }
  let records: (remarks: Remarks) => Iterable<Records> = allRecords;
  let sample: unknown[] = [];
  let pieces = 0;
  for (const { values } of records(new Remarks(options.badRows))) {
    sample = sample.concat(values);
    if (sample.length >= NAMING_RECORDS || (++pieces >= NAMING_PIECES && sample.length > 1)) break;
  }
  const inner = !isArray && sample.length === 1 ? longestList(sample[0]) : [];
  if (inner.length > 0) [sample, records] = [inner, () => [{ values: inner, lines: [] }]];
  // An array may be all on one line, so its records are counted instead.
  const listed = isArray || inner.length > 0;
  const kind = listed
    ? ({ format: "JSON array", counts: "Record" } as const)
    : { format: "JSON Lines" };
  function* batches(cellsOf: (value: unknown) => string[], remarks: Remarks): Generator<Batch> {
    let count = 0;
    for (const { values, lines } of records(remarks))
      yield (visit) =>
        values.every((value, i) => visit(cellsOf(value), listed ? ++count : lines[i]));
  }
  if (Array.isArray(sample[0]))
    return [
      { ...kind, batches: (remarks) => batches((row) => [row].flat().map(cellText), remarks) },
    ];

  const paths = new Map<string, string[]>();
  for (const record of sample) addPaths(record, [], paths);
  const columns = [...paths.values()];
  const cellsOf = (record: unknown) => columns.map((path) => cellText(follow(record, path)));
  return [{ ...kind, names: [...paths.keys()], batches: (remarks) => batches(cellsOf, remarks) }];
}

/** Cuts the text into its records by their brackets, so that only one piece of it is held. */
function* split(text: Iterable<string>, isArray: boolean): Generator<Records> {
  const recordDepth = isArray ? 1 : 0;
  let [depth, line, firstLine, held, inString, escaped] = [0, 1, 1, "", false, false];
  for (const piece of text) {
    const [values, lines]: [unknown[], number[]] = [[], []];
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === NEWLINE) {
        if (inString) throw notJson(firstLine);
        line++;
      } else if (inString) {
        inString = escaped || code !== QUOTE;
        escaped = !escaped && code === BACKSLASH;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
        if (depth++ === recordDepth) [from, firstLine] = [at, line];
      } else if (depth > 0 && (code === CLOSE_OBJECT || code === CLOSE_LIST)) {
        if (--depth !== recordDepth) continue;
        values.push(parse(held + piece.slice(from, at + 1), firstLine));
        lines.push(firstLine);
        held = "";
      } else if (depth > recordDepth) inString = code === QUOTE;
      else if (!" \t,".includes(piece[at])) throw notJson(line, piece.slice(at).split("\n", 1)[0]);
    }
    if (depth > recordDepth) held += piece.slice(from);
    checkRowLength(held.length, firstLine, "Give the records as an array, or one on each line");
    yield { values, lines };
  }
  if (depth > 0) throw notJson(depth > recordDepth ? firstLine : line);
}

/** Takes each line for one record. */
function* byLine(file: Iterable<string>, remarks: Remarks): Generator<Records> {
  for (const { text, line } of wholeLines(file)) {
    const [values, lines]: [unknown[], number[]] = [[], []];
    text.split("\n").forEach((row, i) => {
      if (!row.trim()) return;
      try {
        const value = parse(row.replace(/,\s*$/, ""), line + i);
        if (typeof value !== "object") throw notJson(line + i, row);
        values.push(value);
        lines.push(line + i);
      } catch (error) {
        remarks.badRow(error);
      }
    });
    yield { values, lines };
  }
}

function parse(record: string, line: number): unknown {
  const quoteNumber = (whole: string, number?: string) => (number ? `"${number}"` : whole);
  try {
    return JSON.parse(
      ODD_NUMBER.test(record) ? record.replace(STRING_OR_ODD_NUMBER, quoteNumber) : record,
    );
  } catch {
    throw notJson(line, record);
  }
}

function notJson(line: number, text?: string): BadInputError {
  const shown = text === undefined ? "" : `: ${describeValue(text)}`;
  return new BadInputError(
    `Line ${line} is not a whole JSON record${shown}. Mend it or remove it.`,
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The longest array of records inside an object. */
function longestList(value: unknown, depth = 0): unknown[] {
  if (Array.isArray(value)) return value.every(isRecord) ? value : [];
  if (!isRecord(value) || depth === MOST_DEPTH) return [];
  return Object.values(value)
    .map((member) => longestList(member, depth + 1))
    .reduce((longest, list) => (list.length > longest.length ? list : longest), []);
}

function addPaths(value: unknown, path: string[], paths: Map<string, string[]>): void {
  if (Array.isArray(value) || path.length > MOST_DEPTH || paths.size === MOST_COLUMNS) return;
  if (!isRecord(value)) paths.set(path.join("."), path);
  else for (const [key, member] of Object.entries(value)) addPaths(member, [...path, key], paths);
}

function follow(record: unknown, path: readonly string[]): unknown {
  let value = record;
  for (const key of path) value = isRecord(value) ? value[key] : undefined;
  return value;
}

function cellText(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? "{…}" : String(value);
}
