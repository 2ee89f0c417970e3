import { type TraceContent, toSource } from "./bytes/source";
import { bare } from "./cells/looks";
import { anyHeader, isBlank } from "./columns/header";
import { columnsFor, type Role } from "./columns/names";
import { patternColumns } from "./formats/entries";
import { emptyTrace, openFile } from "./formats/open";
import type { RowVisitor } from "./formats/table";
import type { TraceOptions } from "./options";
import { Remarks } from "./remarks";

const ROWS = 4;

/** The start of a log, as text. */
export interface TracePreview {
  readonly format: string;
  /** The names of the columns, or their numbers from 1 if it has no header. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** What no name among them suggests, and no option gives: the arrival, or else the size of an item. */
  readonly missing?: "arrival" | "size";
}

/**
 * The columns and the first rows of a log, even if it is not yet known what they mean.
 * @example previewTrace("foo;bar\n1;2").columns // ["foo", "bar"]
 * @throws {BadInputError} for a file that holds no table.
 */
export function previewTrace(content: TraceContent, given: TraceOptions = {}): TracePreview {
  const options = { ...given, ...patternColumns(given) };
  const file = openFile(toSource(content), options);
  if (!file) throw emptyTrace();
  const header = anyHeader(file, options);
  const rows: string[][] = [];
  const take: RowVisitor = (cells, line) =>
    line <= header.line ||
    isBlank(cells) ||
    cells[0].startsWith("#") ||
    rows.push(header.names.map((_, i) => bare(cells[i]))) < ROWS;
  for (const batch of header.table.batches(new Remarks("skip"))) if (!batch(take)) break;
  const has = (role: Role) =>
    header.wanted[role] !== undefined || columnsFor(header, role).length > 0;
  const hasTime = has("arrival") || has("departure");
  const hasSize = has("work") || has("duration") || (has("arrival") && has("departure"));
  // A format's own advice says more, and so does that to set `noHeader`.
  const isPlain =
    !header.table.advice && (header.line > 0 || header.table.names || options.noHeader);
  const missing = hasTime ? (hasSize ? undefined : "size") : "arrival";
  return {
    format: header.table.format,
    columns: header.names,
    rows,
    missing: isPlain ? missing : undefined,
  };
}
