import { BadInputError, describeValue } from "@firstfit/model";
import { bare, looksLikeValue } from "../cells/looks";
import type { TraceOptions } from "../options";
import { columnsFor, listed, ROLES, type Role } from "./names";
import type { Trial } from "./trial";

const OPTIONS = "`arrival`, and `work`, `duration` or `departure`";

/** The refusal of a file in which no row names the columns wanted. It shows what the file has. */
export function noHeader(trials: readonly Trial[], options: TraceOptions): BadInputError {
  if (options.noHeader) {
    const { next } = likeliestHeader(trials, true) ?? {};
    if (!next)
      return new BadInputError(
        "The first row holds no time. If it names the columns, leave out `noHeader`.",
        "noHeader",
      );
    return new BadInputError(
      `With \`noHeader\`, give the numbers of the columns, from 1, as ${OPTIONS}. The first row is ${listed(next)}.`,
      "arrival",
    );
  }
  const header = likeliestHeader(trials);
  if (header) return missingColumn(header, options);
  const item = best(trials, (trial) => countValues(trial.names));
  return new BadInputError(
    `The trace has no header${item ? `, but rows such as ${listed(item.names)}` : ""}. Set \`noHeader\`, and give the numbers of the columns as ${OPTIONS}. For lines of free text, give a \`pattern\`.`,
    "noHeader",
  );
}

/** The trial that is most like the header of some items, or with `numbered` the best split of the first item. */
export function likeliestHeader(trials: readonly Trial[], numbered = false): Trial | undefined {
  return best(trials, numbered ? (trial) => countValues(trial.next) : likeHeader);
}

function missingColumn(header: Trial, options: TraceOptions): BadInputError {
  const lacks = (role: Role) => columnsFor(header, role).length === 0;
  const misnamed = ROLES.find((role) => options[role] !== undefined && lacks(role));
  if (header.table.advice && !misnamed)
    return new BadInputError(`${header.table.advice}.`, "pattern");
  const timeless = lacks("arrival") && header.wanted.departure === undefined;
  const obvious = timeless
    ? "an obvious arrival column"
    : "an obvious column of work, durations or departures";
  // Any sentence splits into words, so these may not be columns at all.
  const advice = header.table.delimiter === " " ? " For lines of free text, give a `pattern`." : "";
  const wanted = misnamed ? `the column ${describeValue(options[misnamed])}` : obvious;
  return new BadInputError(
    `The trace has no header with ${wanted}. It has ${listed(header.names)}. Name the columns with ${OPTIONS}.${advice}`,
    misnamed ?? (timeless ? "arrival" : "work"),
  );
}

/** The likeliest header is a row of many words, above a row as wide that holds many values. */
function likeHeader({ table, names, next }: Trial): number {
  const words = names.filter((name) => /\p{L}/u.test(name)).length;
  if (table.names) return table.delimiter ? words : Infinity;
  // A row of values is an item, however it is split.
  if (names.some((name) => /\d[-/:.]\d|^\W*\d+$/.test(name))) return 0;
  const aligned = next?.length === names.length && names.length > 1;
  return aligned
    ? words * (2 + countValues(next))
    : table.delimiter === " "
      ? Math.min(words, 1)
      : words;
}

function countValues(cells: readonly string[] = []): number {
  return cells.filter((cell) => looksLikeValue(bare(cell))).length;
}

/** The first trial with the highest score, if any scores at all. */
function best(trials: readonly Trial[], score: (trial: Trial) => number): Trial | undefined {
  const scores = trials.map(score);
  const highest = scores.reduce((most, each) => Math.max(most, each), 0);
  return highest > 0 ? trials[scores.indexOf(highest)] : undefined;
}
