import type { Table } from "../formats/table";
import type { ColumnNames } from "../options";
import type { Program } from "../programs/program";

/** A table, and the names of its columns. */
export interface Header {
  readonly table: Table;
  readonly names: readonly string[];
  /** The line of the header row, or 0 if there is none. */
  readonly line: number;
  readonly program: Program | undefined;
  /** The columns that the options or the program name. The others are chosen by their names. */
  readonly wanted: ColumnNames;
}

/** A row that might be the header, and the row after it. */
export interface Trial extends Header {
  readonly next: readonly string[] | undefined;
}
