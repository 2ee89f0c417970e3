import { BadInputError } from "@firstfit/model";
import { gunzip, isGzip } from "../bytes/gzip";
import { checkSize, pieces, type TraceSource } from "../bytes/source";
import { decode } from "../bytes/text";
import { isZip, zipParts } from "../bytes/zip";
import type { TraceOptions } from "../options";
import { accessLog } from "./access-log";
import { commentedHeader, fieldsDirective } from "./commented-header";
import { hasComposePrefix, withoutComposePrefix } from "./compose";
import { delimited } from "./delimited";
import { patternLog, programLogs } from "./entries";
import { foreignArchive, foreignText, refuseBinary } from "./foreign";
import { json } from "./json";
import { spaces } from "./spaces";
import type { Table, TextFile, TextFormat } from "./table";
import { xlsx } from "./xlsx";

/** The formats that are known by the form of their lines, and those that have a header. The most distinctive come first. */
const LINE_FORMATS: readonly TextFormat[] = [programLogs, accessLog];
const HEADED_FORMATS: readonly TextFormat[] = [fieldsDirective, delimited, spaces, commentedHeader];
/** A format is told from this many characters. */
const START_LENGTH = 2 ** 16;

/** The ways to see a file as rows. */
export interface OpenFile {
  readonly tables: readonly Table[];
  /** What was taken off to get at the rows, as a clause that follows the format. */
  readonly wrapping: string;
  /** The reason to give if none of them has the columns, where the file looks like another format. */
  readonly foreign?: BadInputError;
}

/**
 * Unpacks and decodes the start of a file, and asks each format how it would read it. An empty file gives nothing.
 * @throws {BadInputError} for a format that is not read.
 */
export function openFile(source: TraceSource, options: TraceOptions): OpenFile | undefined {
  checkSize(source.size ?? 0);
  if (isZip(source)) {
    const parts = zipParts(source);
    const tables = xlsx(parts);
    if (tables.length === 0) throw foreignArchive(parts);
    if (options.pattern === undefined) return { tables, wrapping: "" };
    throw new BadInputError(
      "`pattern` reads lines of text, and this file is a workbook. Leave it out.",
      "pattern",
    );
  }
  const gzipped = isGzip(source);
  const bytes = () => (gzipped ? gunzip(source) : pieces(source));
  const written = () => decode(bytes());
  const writtenStart = startOf(written());
  const [firstBytes = new Uint8Array()] = bytes();
  refuseBinary(firstBytes, writtenStart);
  if (!writtenStart.trim()) return undefined;

  const fromCompose = !options.noHeader && hasComposePrefix(writtenStart);
  const text = fromCompose ? () => withoutComposePrefix(written()) : written;
  const file = { start: fromCompose ? startOf(text()) : writtenStart, text, options };
  const wrapping =
    (fromCompose ? ", without Docker Compose's prefixes" : "") +
    (gzipped ? ", packed with gzip" : "");
  if (options.pattern !== undefined)
    return { tables: [patternLog(file, options.pattern)], wrapping };
  return { tables: textTables(file), wrapping, foreign: foreignText(file.start) };
}

/** The ways to read a text, likeliest first. A stray line of some log must not decide for the whole file. */
function textTables(file: TextFile): Table[] {
  const lines = file.start
    .split("\n")
    .flatMap((line) => (/^\s*[^#\s]/.test(line) ? line.trimEnd() : []));
  const found = LINE_FORMATS.flatMap((format) => format(file));
  const counts = found.map(({ isEntry }) => lines.filter((line) => isEntry?.(line)).length);
  const logs = found.filter((_, i) => 2 * counts[i] > Math.max(...counts));
  const headed = HEADED_FORMATS.flatMap((format) => format(file));
  // A first line that is no entry may be the header of a table, whose cells quote a log.
  const startsAsLog = logs.some(({ isEntry }) => isEntry?.(lines[0]));
  return [json(file), ...(startsAsLog ? [logs, headed] : [headed, logs])].flat();
}

/** The refusal of a log with nothing in it. */
export function emptyTrace(): BadInputError {
  return new BadInputError("The trace is empty. Give a header and some rows.");
}

function startOf(text: Iterable<string>): string {
  let start = "";
  for (const piece of text) {
    start += piece;
    if (start.length >= START_LENGTH) break;
  }
  return start;
}
