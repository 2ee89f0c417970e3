import { BadInputError, describeValue } from "@firstfit/model";
import type { Column } from "../columns/names";
import type { Table } from "../formats/table";
import type { TraceOptions } from "../options";
import { Convention } from "./convention";
import { bare, LONGEST_CELL } from "./looks";

/** Where the reading has come to, for messages, and what the cells so far have shown of the file's habits. */
export class Cursor {
  /** Goes before a message, to name the file among several. */
  label = "";
  /** What the file's line numbers count. */
  counts = "Line";
  line = 0;
  cell = "";
  /** The first line with a bare number among durations that otherwise carry their units. */
  bareAmongSpelled: number | undefined;
  readonly decimal: Convention<"point" | "comma">;
  readonly dateOrder: Convention<"dmy" | "mdy" | "ymd">;
  /** Semicolon files come from where 1.234 may well be a thousand and more. */
  readonly semicolons: boolean;
  private column: Column | undefined;

  constructor({ decimal, dateOrder }: TraceOptions, { delimiter }: Table) {
    const complaint = (problem: string) => this.complaint(problem);
    this.decimal = new Convention("decimal", decimal ? [decimal] : ["point", "comma"], complaint);
    this.dateOrder = new Convention(
      "dateOrder",
      dateOrder ? [dateOrder] : ["dmy", "mdy", "ymd"],
      complaint,
    );
    this.semicolons = delimiter === ";";
  }

  /** Moves to a cell of the row, and returns its text. */
  take(cells: readonly string[], column: Column): string {
    this.column = column;
    this.cell = bare(cells[column.index]);
    if (this.cell.length > LONGEST_CELL) throw this.badCell("is not a value");
    return this.cell;
  }

  /** The refusal of the present cell. */
  complaint(problem: string, field: string | undefined = this.column?.role): BadInputError {
    const place = `${this.label}${this.counts} ${this.line}, column ${describeValue(this.column?.name)} (\`${this.column?.role}\`)`;
    return new BadInputError(`${place}: ${describeValue(this.cell)} ${problem}.`, field);
  }

  /** The same, where no option would help. */
  badCell(problem: string): BadInputError {
    return this.complaint(`${problem}. Mend the cell or remove the row`);
  }
}
