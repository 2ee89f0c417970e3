import type { Table } from "../formats/table";
import type { Layout } from "./layouts";

/** A table, and the names of its columns. */
export interface Header {
  readonly table: Table;
  readonly names: readonly string[];
  /** The line of the header row, or 0 if there is none. */
  readonly line: number;
  readonly layout: Layout | undefined;
}

/** A row that might be the header, and the row after it. */
export interface Trial extends Header {
  readonly next: readonly string[] | undefined;
}
