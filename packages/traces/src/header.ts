import { BadInputError, describeValue } from "@firstfit/model";
import Papa from "papaparse";

/** How far into a file the header may be. */
export const HEADER_SEARCH_ROWS = 100;
const HEADER_SEARCH_CHARACTERS = 2 ** 18;
const DELIMITERS = [",", ";", "\t", "|"];

/** Names that need no flag, once case, spaces and punctuation are gone. */
const OBVIOUS = {
  arrival:
    /^(arriv(al|ed)|start(ed)?|begin|entry|submit(ted)?|timestamp|datetime|time)(at|time|timestamp)?(s|sec|seconds)?$/,
  work: /^(work(units)?|size|demand|service(time|demand)?)(s|sec|seconds)?$/,
  duration: /^(duration|held|hold(ing)?time|elapsed)(s|sec|seconds)?$/,
  departure: /^(depart(ure|ed)|end(ed)?|finish(ed)?|exit)(at|time|timestamp)?(s|sec|seconds)?$/,
};
const SIZE_ROLES = ["work", "duration", "departure"] as const;

type Role = keyof typeof OBVIOUS;

/** The names of the columns to read. Give at most one of `work`, `duration` and `departure`. */
export type ColumnNames = { readonly [role in Role]?: string };

export interface Column {
  readonly role: Role;
  readonly index: number;
  readonly name: string;
}

export interface Header {
  readonly delimiter: string;
  readonly row: number;
  readonly width: number;
  readonly arrival: Column;
  readonly size: Column;
}

const plain = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/**
 * Finds the delimiter and the header together: the first row that has the columns wanted.
 * @param preferWork Settles a file that has both work and holding times.
 */
export function findHeader(text: string, names: ColumnNames, preferWork: boolean): Header {
  const named = SIZE_ROLES.filter((role) => names[role] !== undefined);
  if (named.length > 1)
    throw new BadInputError(
      `\`${named[0]}\` and \`${named[1]}\` conflict. Name one of them.`,
      named[1],
    );
  const find = (cells: readonly string[], role: Role): Column[] =>
    cells.flatMap((cell, index) => {
      const wanted = names[role];
      const matches =
        wanted === undefined ? OBVIOUS[role].test(plain(cell)) : plain(cell) === plain(wanted);
      return matches && cell.trim() ? [{ role, index, name: cell.trim() }] : [];
    });

  let widest: string[] = [];
  for (const delimiter of DELIMITERS) {
    const config = { delimiter, newline: "\n", preview: HEADER_SEARCH_ROWS } as const;
    for (const [row, cells] of Papa.parse<string[]>(
      text.slice(0, HEADER_SEARCH_CHARACTERS),
      config,
    ).data.entries()) {
      const words = cells.filter((cell) => /^\s*\p{L}/u.test(cell));
      if (words.length > widest.length) widest = words;
      const arrivals = find(cells, "arrival");
      let sizes = (named.length > 0 ? named : SIZE_ROLES).flatMap((role) => find(cells, role));
      if (arrivals.length === 0 || sizes.length === 0) continue;
      // A duration and a departure say the same thing, so only work against either is a real choice.
      const kept =
        preferWork && sizes[0].role === "work"
          ? "work"
          : sizes[0].role === "duration"
            ? "duration"
            : undefined;
      sizes = sizes.filter(({ role }) => role === (kept ?? role));
      return {
        delimiter,
        row,
        width: cells.length,
        arrival: only(arrivals, row),
        size: only(sizes, row),
      };
    }
  }
  const field = find(widest, "arrival").length === 0 ? "arrival" : (named[0] ?? "work");
  const wanted =
    names[field] === undefined
      ? `an obvious ${field} column`
      : `the column ${describeValue(names[field])}`;
  throw new BadInputError(
    `The trace has no header with ${wanted}. It has ${widest.slice(0, 20).map(describeValue).join(", ") || "no column names"}. ` +
      "Name the columns with `arrival`, and `work`, `duration` or `departure`.",
    field,
  );
}

function only(columns: readonly Column[], row: number): Column {
  if (columns.length === 1) return columns[0];
  const choices = columns
    .map(({ role, name }) => `\`${role}\` ${describeValue(name)}`)
    .join(" or ");
  throw new BadInputError(
    `Line ${row + 1}: more than one column could serve. Give ${choices}, with a name used once.`,
    columns[0].role,
  );
}
