import { type TraceSource, toSource } from "./bytes/source";
import { bare } from "./cells/looks";
import { anyHeader, isBlank } from "./columns/header";
import { columnsFor, type Role } from "./columns/names";
import { openFile } from "./formats/open";
import type { RowVisitor } from "./formats/table";
import type { TraceOptions } from "./options";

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
export function previewTrace(
  content: Uint8Array | string | TraceSource,
  options: TraceOptions = {},
): TracePreview {
  const header = anyHeader(openFile(toSource(content)), options);
  const rows: string[][] = [];
  const take: RowVisitor = (cells, line) =>
    line <= header.line ||
    isBlank(cells) ||
    cells[0].startsWith("#") ||
    rows.push(header.names.map((_, i) => bare(cells[i]))) < ROWS;
  for (const batch of header.table.batches()) if (!batch(take)) break;
  const has = (role: Role) =>
    options[role] !== undefined || columnsFor(header, role, undefined).length > 0;
  const hasTime = has("arrival") || has("departure");
  const hasSize = has("work") || has("duration") || (has("arrival") && has("departure"));
  // A layout's own advice says more, and so does that to set `noHeader`.
  const isPlain = !header.layout && (header.line > 0 || header.table.names || options.noHeader);
  const missing = hasTime ? (hasSize ? undefined : "size") : "arrival";
  return {
    format: header.table.format,
    columns: header.names,
    rows,
    missing: isPlain ? missing : undefined,
  };
}
