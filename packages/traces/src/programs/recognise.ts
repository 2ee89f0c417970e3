import { bare } from "../cells/looks";
import { indicesOf } from "../columns/names";
import type { ColumnNames } from "../options";
import { PROGRAMS } from "./known";
import type { Program } from "./program";

/** The first of some choices whose columns a log has. A choice may join columns with +. */
function firstPresent(names: readonly string[], choices: readonly string[] = []) {
  return choices.find((choice) => choice.split("+").every((name) => names.includes(name)));
}

/** The program that writes a table with these columns and first rows, if it is a known one. */
export function programOf(
  names: readonly string[],
  rows: readonly { readonly cells: readonly string[] }[],
): Program | undefined {
  return PROGRAMS.find(({ columns, start, end, shows = [] }) => {
    if (!columns?.every((name) => names.includes(name))) return false;
    if ((start ?? end) && !firstPresent(names, start ?? end)) return false;
    return shows.every(({ column, like }) =>
      rows.some(({ cells }) => like.test(bare(cells[names.indexOf(column)]))),
    );
  });
}

/** The columns to read: those that the caller names, and the program's own for the rest. */
export function wantedColumns(
  { arrival, departure, duration, work }: ColumnNames,
  program: Program | undefined,
  names: readonly string[],
): ColumnNames {
  const [start, end] = [program?.start, program?.end].map((list) => firstPresent(names, list));
  if (arrival === undefined && departure === undefined) {
    const isSized = duration !== undefined || work !== undefined;
    [arrival, departure] = [start, start && isSized ? undefined : end];
  } else if (departure !== undefined && duration === undefined && start) {
    // The program's start still holds, unless it is the very column that is called the end.
    if (!indicesOf(names, departure).includes(names.indexOf(start))) arrival ??= start;
  }
  if (arrival === undefined || departure === undefined) duration ??= program?.duration;
  return { arrival, departure, duration, work };
}

/** The unit in which a program writes a column of durations, if it is known. */
export function programUnit(program: Program | undefined, column: string) {
  const known = [program?.duration?.split("+") ?? [], program?.otherDurations ?? []].flat();
  return known.includes(column) ? program?.unit : undefined;
}
