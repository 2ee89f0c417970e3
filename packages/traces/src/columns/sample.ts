import { BadInputError } from "@firstfit/model";
import { bare, looksMissing } from "../cells/looks";

/** The first items of a log, not yet read. */
export type Sample = readonly { readonly cells: readonly string[]; readonly line: number }[];

/** What can be read of a sample. Its bad rows are passed over here, and met when the log is read. */
export function readSample<Value>(
  sample: Sample,
  read: (cells: readonly string[], line: number) => Value | undefined,
): Value[] {
  return sample.flatMap(({ cells, line }) => {
    try {
      const value = read(cells, line);
      return value === undefined ? [] : [value];
    } catch (error) {
      if (error instanceof BadInputError) return [];
      throw error;
    }
  });
}

/** The cells of a column that hold something. */
export function cellsOf(sample: Sample, { index }: { readonly index: number }): string[] {
  return sample.map(({ cells }) => bare(cells[index])).filter((cell) => !looksMissing(cell));
}

/** Whether most cells of a column pass a test. A few bad ones are for the reading to refuse, by line. */
export function mostly(
  sample: Sample,
  column: { readonly index: number },
  test: (cell: string) => boolean,
): boolean {
  const cells = cellsOf(sample, column);
  return 2 * cells.filter(test).length > cells.length;
}
