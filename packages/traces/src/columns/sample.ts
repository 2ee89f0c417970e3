import { bare, looksMissing } from "../cells/looks";
import type { TraceOptions } from "../options";
import { Remarks } from "../remarks";
import { visitRows } from "./rows";
import type { Header } from "./trial";

/** Columns and units are chosen from this many rows. Every row is then held to the choice. */
const SAMPLE_ROWS = 1000;
/** Fewer rows are taken if they are so long that memory would suffer. */
const SAMPLE_CHARACTERS = 4e6;

/** The first items of a file, not yet read. */
export type Sample = readonly { readonly cells: readonly string[]; readonly line: number }[];

/** Reads the first items of a file, as far as they are needed to choose its columns and units. */
export function takeSample(header: Header, options: TraceOptions): Sample {
  const sample: Sample[number][] = [];
  let characters = 0;
  visitRows(header, options, new Remarks(), (cells, line) => {
    characters += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    return sample.push({ cells: [...cells], line }) < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS;
  });
  return sample;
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
