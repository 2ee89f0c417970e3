import { BadInputError } from "@firstfit/model";
import type { TracePreview } from "@firstfit/traces";
import { tableCard } from "../dom";
import { control, setText, text } from "../form/controls";
import { COLUMN_FIELDS } from "../form/fields";

const MOST_COLUMNS = 12;
const LONGEST_CELL = 40;

const shortened = (cell: string) =>
  cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;

/** Puts a log's columns into the form's lists, and gives its first rows to choose by. */
export function showPreview(name: string, { format, columns, rows }: TracePreview): HTMLElement {
  for (const field of COLUMN_FIELDS) {
    const [list, chosen] = [control<HTMLSelectElement>(field), text(field)];
    // A column with no name, or another's, goes by its number.
    const values = columns.map((column, i) =>
      column && columns.indexOf(column) === columns.lastIndexOf(column) ? column : String(i + 1),
    );
    list.replaceChildren(
      list.options[0],
      ...values.map((value, i) => new Option(shortened(columns[i] || value), value)),
    );
    setText(field, chosen);
  }
  const some = (cells: readonly string[]) => cells.slice(0, MOST_COLUMNS).map(shortened);
  const part =
    columns.length > MOST_COLUMNS ? `, in ${MOST_COLUMNS} of its ${columns.length} columns` : "";
  return tableCard(
    {
      caption: `The start of ${name} (${format})${part}`,
      headings: some(columns),
      rows: rows.map(some),
    },
    "wide dense preview lead",
  );
}

/** @throws {BadInputError} in a few words, if the log has a column that must be chosen. The preview says the rest. */
export function requireColumns({ missing }: TracePreview): void {
  if (missing === "arrival")
    throw new BadInputError("Choose the column that says when each item came.", "arrival");
  if (missing === "size")
    throw new BadInputError("Choose a column of durations, departures or work.", "duration");
}
