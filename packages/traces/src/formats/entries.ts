import { BadInputError, describeValue } from "@firstfit/model";
import { ROLES } from "../columns/names";
import type { ColumnNames, TraceOptions } from "../options";
import { PROGRAMS } from "../programs/known";
import type { Remarks } from "../remarks";
import { wholeLines } from "./lines";
import type { Batch, Table, TextFile } from "./table";

const GROUPS =
  "(?<arrival>…) and one of (?<duration>…), (?<departure>…) and (?<work>…), or else (?<departure>…) and (?<duration>…)";

/** A text log in which each item is a line of one form. */
export interface EntryForm {
  /** The cells of a line, or nothing if it is no entry. */
  read(line: string): string[] | undefined;
  /** Lines that are no entries and no fault either. Those above the first entry never are. */
  readonly messages: RegExp | undefined;
  /** Why those are left out. */
  readonly reason: string;
}

/** The entries of a text log as rows. Its other lines go to `remarks`. */
export function* entryBatches(
  file: Iterable<string>,
  { read, messages, reason }: EntryForm,
  remarks: Remarks,
): Generator<Batch> {
  let hasBegun = false;
  for (const { text, line } of wholeLines(file)) {
    yield (visit) =>
      text.split("\n").every((written, i) => {
        const row = written.trimEnd();
        const cells = row && read(row);
        if (cells) {
          hasBegun = true;
          return visit(cells, line + i);
        }
        if (!row) return true;
        if (row.startsWith("#")) remarks.leaveOut("with a comment");
        else if (!hasBegun || messages?.test(row)) remarks.leaveOut(reason);
        else {
          const problem = `Line ${line + i} is not an entry like the others: ${describeValue(row)}.`;
          remarks.badRow(new BadInputError(`${problem} Mend it or remove it.`));
        }
        return true;
      });
  }
}

/** The logs of the known programs whose pattern some line matches. */
export function programLogs({ start, text, options }: TextFile): Table[] {
  if (options.noHeader) return [];
  const lines = start.split("\n").flatMap((line) => line.trimEnd() || []);
  return PROGRAMS.flatMap((program) => {
    const { line: pattern, messages } = program;
    if (!pattern) return [];
    const isEntry = (line: string) => pattern.test(line);
    if (!(messages ? lines : lines.slice(0, 1)).some(isEntry)) return [];
    const { names, read } = groupsOf(pattern);
    const form = { read, messages, reason: "with other messages" };
    const batches = (remarks: Remarks) => entryBatches(text(), form, remarks);
    return { format: `a log of ${program.name}`, names, program, isEntry, batches };
  });
}

/** The lines that match the caller's pattern. Its named groups are the columns. */
export function patternLog({ text }: TextFile, pattern: string | RegExp): Table {
  const { names, read } = groupsOf(compile(pattern));
  const form = { read, messages: /^/, reason: "not matching `pattern`" };
  const batches = (remarks: Remarks) => entryBatches(text(), form, remarks);
  return { format: "lines that match the pattern", names, batches };
}

/**
 * The columns to read in a log that has a pattern: those that the options name, and else its groups.
 * @throws {BadInputError} if it is no regular expression, or its groups cannot give an item.
 */
export function patternColumns(options: TraceOptions): ColumnNames {
  const { pattern } = options;
  if (pattern === undefined) return {};
  const { names } = groupsOf(compile(pattern));
  const roles = ROLES.filter((role) => names.includes(role) || options[role] !== undefined);
  const givesItem = roles.includes("arrival")
    ? roles.length > 1
    : roles.includes("departure") && roles.includes("duration");
  if (givesItem) return Object.fromEntries(roles.map((role) => [role, options[role] ?? role]));
  throw new BadInputError(
    `\`pattern\` needs the named groups ${GROUPS}. It has ${names.join(", ") || "none"}.`,
    "pattern",
  );
}

function compile(pattern: string | RegExp): RegExp {
  if (pattern instanceof RegExp) return new RegExp(pattern, pattern.flags.replace(/[gy]/g, ""));
  try {
    // Python and Go write a named group as (?P<name>…).
    return new RegExp(String(pattern).replaceAll("(?P<", "(?<"));
  } catch (error) {
    const cause = (error as Error).message.split(": ").at(-1);
    throw new BadInputError(
      `\`pattern\` is not a regular expression (${cause}); received ${describeValue(pattern)}.`,
      "pattern",
    );
  }
}

function groupsOf(pattern: RegExp): { names: string[]; read: EntryForm["read"] } {
  // With an empty alternative the pattern matches anything, and so shows the names of its groups.
  const names = Object.keys(new RegExp(`${pattern.source}|`, pattern.flags).exec("")?.groups ?? {});
  function read(line: string): string[] | undefined {
    const groups = pattern.exec(line)?.groups;
    return groups && names.map((name) => groups[name] ?? "");
  }
  return { names, read };
}
