import { BadInputError, describeValue } from "@firstfit/model";
import { digitAt } from "../cells/digits";
import { bare, looksLikeValue } from "../cells/looks";
import type { RowVisitor } from "../formats/table";
import type { TraceOptions } from "../options";
import type { Remarks } from "../remarks";
import { isBlank } from "./header";
import { columnsFor, indicesOf, listed } from "./names";
import type { Header } from "./trial";

const HASH = "#".charCodeAt(0);
/** #N/A, #VALUE! and the ##### of a narrow column are cells, and no comments. */
const SPREADSHEET_ERROR = /^(#[A-Z/0]+[!?]|#N\/A|#+)$/;
/** The last line of an SQL shell's output. */
const ROW_COUNT = /^\(\d+ rows?( affected)?\)$/;
/** So many values of a column are kept to show, if a condition meets none. */
const MOST_SEEN = 21;

/** The values that a row may have in one column. */
interface Condition {
  readonly index: number;
  readonly values: string[];
  readonly seen: Set<string>;
}

/**
 * Visits the rows that stand for items. The others are counted in `remarks`.
 * @throws {BadInputError} for a row whose cells cannot be matched to the columns, or if there are no rows.
 */
export function visitRows(
  header: Header,
  options: TraceOptions,
  remarks: Remarks,
  visit: RowVisitor,
): void {
  const { table, names } = header;
  const conditions = conditionsOf(names, options.where ?? []);
  const [times, sizes] = [
    ["arrival", "departure"] as const,
    ["work", "duration", "departure"] as const,
  ].map((roles) =>
    roles.flatMap((role) => columnsFor(header, role, options[role]).map(({ index }) => index)),
  );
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
    checkWidth(header, cells, line, sizes);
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
    const reason = (ordinary ? undefined : excuse(cells, line)) ?? unmet(conditions, cells);
    if (reason) {
      remarks.leaveOut(reason);
      return true;
    }
    if (line < header.line)
      remarks.warnings.add(
        `Rows above the header, on line ${header.line}, look like items and are read as such. Remove them if they are not.`,
      );
    found = true;
    return visit(cells, line);
  };
  for (const batch of table.batches()) if (!batch(sift)) break;
  if (!found) throw noRows(names, conditions);
}

function unmet(conditions: readonly Condition[], cells: readonly string[]): string | undefined {
  for (const { index, values, seen } of conditions) {
    const value = bare(cells[index]);
    if (values.includes(value)) continue;
    if (seen.size < MOST_SEEN) seen.add(value);
    return "not meeting `where`";
  }
  return undefined;
}

function checkWidth(
  { table, names, line: headerLine }: Header,
  cells: readonly string[],
  line: number,
  sizes: readonly number[],
): void {
  if (cells.length === names.length || table.delimiter === undefined) return;
  const isNamed = headerLine > 0 || table.names !== undefined;
  // Words that are only counted from the left may go on for any length.
  if (!isNamed && table.delimiter === " ") return;
  const model = isNamed ? "the header" : "the first row";
  if (!isBlank(cells.slice(names.length))) {
    throw new BadInputError(
      `Line ${line} has more cells than ${model}. Put quotes around any value that holds the delimiter.`,
    );
  }
  // Between spaces an empty cell leaves no trace, and those after it move up. Only a missing end is plain.
  const lacksEnd = cells.length === names.length - 1 && sizes.includes(cells.length);
  if (table.delimiter === " " && cells.length < names.length && !lacksEnd) {
    throw new BadInputError(
      `Line ${line} has fewer cells than ${model}. Write - for an empty cell.`,
    );
  }
}

function conditionsOf(names: readonly string[], where: readonly string[]): Condition[] {
  const conditions = new Map<number, Condition>();
  for (const text of [where].flat()) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    const indices =
      name === undefined || name.endsWith("!") ? undefined : indicesOf(names, name.trim());
    if (indices?.length !== 1) {
      const problem = indices ? `must name one column of ${listed(names)}` : "must be COLUMN=VALUE";
      throw new BadInputError(`\`where\` ${problem}; received ${describeValue(text)}.`, "where");
    }
    const [index] = indices;
    const values = [...(conditions.get(index)?.values ?? []), bare(value)];
    conditions.set(index, { index, values, seen: new Set() });
  }
  return [...conditions.values()];
}

function noRows(names: readonly string[], conditions: readonly Condition[]): BadInputError {
  const failed = conditions.findLast(({ seen }) => seen.size > 0);
  if (!failed)
    return new BadInputError("The trace has a header but no rows. Add at least one item.");
  return new BadInputError(
    `No row meets \`where\`. Column ${describeValue(names[failed.index])} has ${listed([...failed.seen])}.`,
    "where",
  );
}
