import { BadInputError } from "@firstfit/model";
import { digitAt } from "../cells/digits";
import { bare, looksLikeValue } from "../cells/looks";
import type { RowVisitor } from "../formats/table";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import { conditionsOf, noRows, unmet } from "./conditions";
import { isBlank } from "./header";
import { columnsFor } from "./names";
import type { Header } from "./trial";

const HASH = "#".charCodeAt(0);
/** #N/A, #VALUE! and the ##### of a narrow column are cells, and no comments. */
const SPREADSHEET_ERROR = /^(#[A-Z/0]+[!?]|#N\/A|#+)$/;
/** The last line of an SQL shell's output. */
const ROW_COUNT = /^\(\d+ rows?( affected)?\)$/;

/**
 * Visits the rows that stand for items. The others are counted in `remarks`.
 * @param pass Is shown the rows that a condition leaves out.
 * @returns The reason why there is no such row, if there is none.
 * @throws {BadInputError} for a row whose cells cannot be matched to the columns.
 */
export function visitRows(
  header: Header,
  options: TraceOptions,
  remarks: Remarks,
  visit: RowVisitor,
  pass?: RowVisitor,
): BadInputError | undefined {
  const { table, names } = header;
  const conditions = conditionsOf(header, options.where ?? []);
  const [times, sizes] = [
    ["arrival", "departure"] as const,
    ["work", "duration", "departure"] as const,
  ].map((roles) => roles.flatMap((role) => columnsFor(header, role).map(({ index }) => index)));
  const hasValue = (cells: readonly string[], index: number) => looksLikeValue(bare(cells[index]));
  const isItem = (cells: readonly string[]) =>
    times.some(
      (time) =>
        hasValue(cells, time) && sizes.some((size) => size !== time && hasValue(cells, size)),
    );
  const [probe] = times;

  /** Why a row is no item, if it is none. */
  function excuse(cells: readonly string[], line: number): string | undefined {
    if (line < header.line && !isItem(cells)) return "above the header";
    const first = cells[0];
    if (first.charCodeAt(0) === HASH) {
      // An identifier may start with #, but a time does not.
      const isIdentified =
        !times.includes(0) && !sizes.includes(0) && times.some((time) => hasValue(cells, time));
      const isError = cells.length > 1 && SPREADSHEET_ERROR.test(first) && !isBlank(cells.slice(1));
      if (!isIdentified && !isError) return "with a comment";
    }
    if (cells.length === 1 && ROW_COUNT.test(first)) return "counting the others";
    if (header.line > 0 && names.every((name, i) => bare(cells[i]) === name))
      return "repeating the header";
    return undefined;
  }

  let found = false;
  const sift: RowVisitor = (cells, line) => {
    // Most rows show at a glance that they are ordinary.
    const ordinary =
      line > header.line &&
      cells.length === names.length &&
      digitAt(cells[probe], 0) >= 0 &&
      cells[0].charCodeAt(0) !== HASH;
    if (!ordinary && (line === header.line || isBlank(cells))) return true;
    const excused = ordinary ? undefined : excuse(cells, line);
    const misfit = ordinary || excused ? undefined : wrongWidth(header, cells, line, sizes);
    if (misfit) {
      remarks.badRow(misfit);
      return true;
    }
    const reason = excused ?? unmet(conditions, cells);
    if (reason) {
      remarks.leaveOut(reason);
      return excused !== undefined || (pass?.(cells, line) ?? true);
    }
    if (line < header.line)
      remarks.warnings.add(
        `Rows above the header, on line ${header.line}, look like items and are read as such. Remove them if they are not.`,
      );
    found = true;
    return visit(cells, line);
  };
  for (const batch of table.batches(remarks)) if (!batch(sift)) break;
  return found ? undefined : noRows(conditions, remarks);
}

function wrongWidth(
  { table, names, line: headerLine }: Header,
  cells: readonly string[],
  line: number,
  sizes: readonly number[],
): BadInputError | undefined {
  if (cells.length === names.length || table.delimiter === undefined) return undefined;
  const isNamed = headerLine > 0 || table.names !== undefined;
  // Words that are only counted from the left may go on for any length.
  if (!isNamed && table.delimiter === " ") return undefined;
  const model = isNamed ? "the header" : "the first row";
  if (!isBlank(cells.slice(names.length))) {
    return new BadInputError(
      `Line ${line} has more cells than ${model}. Put quotes around any value that holds the delimiter.`,
    );
  }
  // Between spaces an empty cell leaves no trace, and those after it move up. Only a missing end is plain.
  const lacksEnd = cells.length === names.length - 1 && sizes.includes(cells.length);
  if (table.delimiter === " " && cells.length < names.length && !lacksEnd) {
    return new BadInputError(
      `Line ${line} has fewer cells than ${model}. Write - for an empty cell.`,
    );
  }
  return undefined;
}
