import { BadInputError, describeValue, FirstfitError } from "@firstfit/model";
import { bare, looksLikeValue, looksMissing } from "../cells/looks";
import type { OpenFile } from "../formats/open";
import type { Table } from "../formats/table";
import type { TraceOptions } from "../options";
import { programOf, wantedColumns } from "../programs/recognise";
import { Remarks } from "../remarks";
import { type Column, columnsFor, ROLES } from "./names";
import { likeliestHeader, noHeader } from "./no-header";
import type { Header, Trial } from "./trial";

/** How far into a file the header may be: in rows, and in pieces of the file. */
const SEARCH_ROWS = 1000;
const SEARCH_BATCHES = 32;

/** Whether a row holds nothing, or only a rule drawn with dashes. */
export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => /^[\s+:|]*([-=]{2}[-=\s+:|]*)?$/.test(cell));
}

/**
 * Finds the table and its header together: the first row that names the columns wanted, with an
 * item under it.
 * @throws {BadInputError} if there is none, listing the columns that there are.
 */
export function findHeader(file: OpenFile, options: TraceOptions): Header {
  const { header, trials, failure } = search(file, options);
  if (header) return header;
  throw file.foreign ?? failure ?? noHeader(trials, options);
}

/** The same or, failing that, the row that is most like a header, or else the columns by number. */
export function anyHeader(file: OpenFile, options: TraceOptions): Header {
  const { header, trials } = search(file, options);
  const numbered = () =>
    likeliestHeader(search(file, { sheet: options.sheet, noHeader: true }).trials, true);
  const likeliest = () => (options.noHeader ? undefined : likeliestHeader(trials)) ?? numbered();
  return header ?? (file.foreign ? undefined : likeliest()) ?? findHeader(file, options);
}

function search(
  file: OpenFile,
  options: TraceOptions,
): { header?: Header; trials: Trial[]; failure?: unknown } {
  const trials: Trial[] = [];
  let namesOnly: Header | undefined;
  let failure: unknown;
  for (const table of chosenSheet(file.tables, options.sheet)) {
    try {
      for (const trial of trialsOf(table, options)) {
        trials.push(trial);
        const columns = usableColumns(trial);
        if (columns && fits(trial, columns)) return { header: trial, trials };
        // Spaces part any sentence, so there the names alone prove nothing.
        if (columns && !options.noHeader && (table.delimiter !== " " || table.names))
          namesOnly ??= trial;
      }
    } catch (error) {
      // The wrong delimiter can make a quote seem open. That matters only if no other serves.
      if (!(error instanceof FirstfitError) || error.code === "cancelled") throw error;
      failure ??= error;
    }
    // A format that names its own columns has recognised the file. A known line may also be a cell of a table.
    if (table === file.tables[0] && table.names && !table.delimiter && !table.program?.line) break;
  }
  return { header: namesOnly, trials, failure };
}

/** The other sheets of a workbook that could have been read in the place of this one. */
export function otherSheets(file: OpenFile, { table }: Header, options: TraceOptions): string[] {
  if (table.sheet === undefined || options.sheet !== undefined) return [];
  return file.tables
    .filter(
      (other) => other !== table && trialsOf(other, options).some((trial) => usableColumns(trial)),
    )
    .map(({ sheet = "" }) => sheet);
}

function chosenSheet(tables: readonly Table[], wanted: string | undefined): readonly Table[] {
  if (wanted === undefined) return tables;
  const chosen = tables.filter(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase());
  if (chosen.length > 0) return chosen;
  const sheets = tables.flatMap(({ sheet }) => sheet ?? []).map(describeValue);
  const advice =
    sheets.length > 0 ? `The workbook has ${sheets.join(", ")}` : "The file is no workbook";
  throw new BadInputError(`There is no \`sheet\` ${describeValue(wanted)}. ${advice}.`, "sheet");
}

function trialsOf(table: Table, options: TraceOptions): Trial[] {
  const start: { cells: readonly string[]; line: number }[] = [];
  let batches = 0;
  for (const batch of table.batches(new Remarks("skip"))) {
    const wantsMore = batch(
      (cells, line) => isBlank(cells) || start.push({ cells: [...cells], line }) <= SEARCH_ROWS,
    );
    if (!wantsMore || (++batches >= SEARCH_BATCHES && start.length > 1)) break;
  }
  const isItem = ({ cells }: (typeof start)[number]) =>
    !cells[0].startsWith("#") || cells.slice(1).some(looksLikeValue);
  function trial(names: readonly string[], line: number, next?: readonly string[]): Trial {
    const program = table.program ?? programOf(names, start);
    return { table, names, line, program, wanted: wantedColumns(options, program, names), next };
  }
  const first = start.find(isItem)?.cells;
  if (table.names) return [trial(table.names, 0, first)];
  if (options.noHeader) return [trial(first?.map((_, i) => String(i + 1)) ?? [], 0, first)];
  let next: readonly string[] | undefined;
  const lastFirst = start.reverse().map((row) => {
    const above = trial(row.cells.map(nameOf), row.line, next);
    if (isItem(row)) next = row.cells;
    return above;
  });
  return lastFirst.reverse();
}

function nameOf(cell: string, index: number): string {
  return bare(index === 0 ? cell.replace(/^\s*#+\s*(?=\S)/, "") : cell);
}

/** The columns that could give a time, if a row names all that an item needs. */
function usableColumns(trial: Trial): Column[] | undefined {
  const found = ROLES.map((role) => columnsFor(trial, role));
  if (ROLES.some((role, i) => trial.wanted[role] !== undefined && found[i].length === 0))
    return undefined;
  const [arrivals, departures, durations, works] = found;
  const apart = (times: Column[], sizes: Column[]) =>
    times.some((time) => sizes.some(({ index }) => index !== time.index));
  if (!apart(arrivals, [...departures, ...durations, ...works]) && !apart(departures, durations))
    return undefined;
  // Column numbers are found in any row, but a header has words in them.
  const hasWords = found.flat().some(({ name }) => /\p{L}/u.test(name) && !looksLikeValue(name));
  return hasWords || trial.line === 0 ? [...arrivals, ...departures] : undefined;
}

/** Whether the row under a header looks like one of its items. */
function fits({ table, names, next, line }: Trial, times: readonly Column[]): boolean {
  if (table.names && !table.delimiter) return true;
  if (!next) return false;
  // Between spaces, an item that has not ended is one cell short.
  const lacksEnd =
    next.length === names.length - 1 &&
    times.some(({ role, index }) => role === "departure" && index === next.length);
  if (table.delimiter === " " ? next.length !== names.length && !lacksEnd : next.length < 2)
    return false;
  const cells = times.map(({ index }) => bare(next[index]));
  return cells.some(looksLikeValue) || (line > 0 && cells.every(looksMissing));
}
