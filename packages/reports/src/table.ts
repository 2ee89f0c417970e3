/** A table in words, which each app lays out in its own way. The first cell of a row names it. */
export interface Table {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}
