import { BadInputError, describeValue } from "@firstfit/model";
import { bare } from "../cells/looks";
import type { Remarks } from "../remarks";
import { indicesOf, listed } from "./names";
import type { Header } from "./trial";

/** So many values of a column are kept to show, if no row meets a condition. */
const MOST_SEEN = 21;
const UNMET = "not meeting `where`";

/** What a row must have in one column to be an item. */
export interface Condition {
  readonly name: string;
  readonly index: number;
  keeps(value: string): boolean;
  readonly reason: string;
  /** Some of the values that failed it. */
  readonly seen: Set<string>;
}

/**
 * The conditions of the program and of `where`. Choosing a column's values with `where` takes the
 * place of the program's rule for that column.
 */
export function conditionsOf({ names, program }: Header, where: readonly string[]): Condition[] {
  const condition = (index: number, keeps: Condition["keeps"], reason: string): Condition => ({
    name: names[index],
    index,
    keeps,
    reason,
    seen: new Set(),
  });
  const given = [where].flat().map((text) => parse(text, names));
  const valuesOf = (index: number, negated: boolean) =>
    given
      .filter((each) => each.index === index && each.negated === negated)
      .map(({ value }) => value);

  const ofProgram = (program?.leaveOut ?? []).flatMap(({ column, like, reason }) => {
    const index = names.indexOf(column);
    if (index < 0 || valuesOf(index, false).length > 0) return [];
    return condition(index, (value) => !like.test(value), reason);
  });
  const ofWhere = [...new Set(given.map(({ index }) => index))].map((index) => {
    const [allowed, barred] = [valuesOf(index, false), valuesOf(index, true)];
    const keeps = (value: string) =>
      (allowed.length === 0 || allowed.includes(value)) && !barred.includes(value);
    return condition(index, keeps, UNMET);
  });
  return [...ofProgram, ...ofWhere];
}

function parse(text: string, names: readonly string[]) {
  const [, name, not, value] = /^([^=]+?)(!?)=(.*)$/s.exec(text) ?? [];
  const indices = name === undefined ? undefined : indicesOf(names, name.trim());
  if (indices?.length === 1) return { index: indices[0], negated: not === "!", value: bare(value) };
  const problem = indices
    ? `must name one column of ${listed(names)}`
    : "must be COLUMN=VALUE or COLUMN!=VALUE";
  throw new BadInputError(`\`where\` ${problem}; received ${describeValue(text)}.`, "where");
}

/** The reason to leave a row out, if it fails a condition. */
export function unmet(
  conditions: readonly Condition[],
  cells: readonly string[],
): string | undefined {
  for (const { index, keeps, reason, seen } of conditions) {
    const value = bare(cells[index]);
    if (keeps(value)) continue;
    if (seen.size < MOST_SEEN) seen.add(value);
    return reason;
  }
  return undefined;
}

/** The refusal of a file in which no row is an item. */
export function noRows(conditions: readonly Condition[], remarks: Remarks): BadInputError {
  const failed = conditions.findLast(({ seen, reason }) => reason === UNMET && seen.size > 0);
  if (failed) {
    return new BadInputError(
      `No row meets \`where\`. Column ${describeValue(failed.name)} has ${listed([...failed.seen])}.`,
      "where",
    );
  }
  if (remarks.firstBadRow) return new BadInputError(`No row can be read. ${remarks.firstBadRow}`);
  if ([...remarks.leftOut.keys()].some((reason) => reason.includes("`pattern`"))) {
    return new BadInputError(
      "No line matches `pattern`. Put it in single quotes, so that the shell leaves it as it is, and try it on one line.",
      "pattern",
    );
  }
  return new BadInputError("The trace has a header but no rows. Add at least one item.");
}
