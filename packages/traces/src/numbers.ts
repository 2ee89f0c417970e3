import { CellProblem, type Conventions } from "./conventions";

const WHOLE = /^[+-]?\d+$/;
const PLAIN = /^\d+\.\d+$/;
const WITH_POINT = /^[+-]?(?:\d+\.?\d*|\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:\d+,?\d*|,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?)(?:e[+-]?\d+)?$/i;
const SPACED_THOUSANDS = /(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))/g;

/** The number in a cell as JavaScript writes it, or nothing if the cell is not a number. */
export function plainNumber(
  cell: string,
  { decimal, semicolons }: Conventions,
): string | undefined {
  if (WHOLE.test(cell)) return cell;
  if (decimal.known === "point" && PLAIN.test(cell)) return cell;
  const text = cell.replace(SPACED_THOUSANDS, "").replace("−", "-");
  const [point, comma] = [WITH_POINT.test(text), WITH_COMMA.test(text)];
  if (!point && !comma) return undefined;
  if (point && comma && !/[.,]/.test(text)) return text;
  const mark =
    point && comma
      ? decimal.choose(semicolons || text.includes(","))
      : decimal.show(point ? "point" : "comma");
  return mark === "point" ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", ".");
}

/** @throws {CellProblem} unless the text is a number that a double can hold. */
export function finite(text: string | undefined): number {
  const value = Number(text);
  if (Number.isFinite(value)) return value;
  throw new CellProblem("is not a number. Mend the cell or remove the row");
}
