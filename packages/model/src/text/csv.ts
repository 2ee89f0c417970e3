import Papa from "papaparse";

type CsvValue = string | number | boolean | null | undefined;
/** One row of CSV, by column name. */
export type CsvRecord = Readonly<Record<string, CsvValue>>;

/** A spreadsheet runs text that starts with one of these as a formula. */
const FORMULA_START = /^[=+\-@\t\r]/;

/**
 * CSV lines for records that all have the fields of the first.
 * @example [...csvLines([{ m: 3, rho: 0.9 }])][1].trim() // "3,0.9"
 */
export function* csvLines(records: Iterable<CsvRecord>): Generator<string> {
  let names: string[] | undefined;
  for (const record of records) {
    if (!names) {
      names = Object.keys(record);
      yield `${names.map((name) => csvField("", name)).join(",")}\n`;
    }
    yield `${names.map((name) => csvField(name, record[name])).join(",")}\n`;
  }
}

function csvField(name: string, value: CsvValue): string {
  if (name === "processors" && value === Infinity) return "infinite";
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "";
  return typeof value === "string"
    ? Papa.unparse([[value.replace(FORMULA_START, "'$&")]])
    : String(value ?? "");
}
