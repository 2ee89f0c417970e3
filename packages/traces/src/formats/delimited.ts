import { BadInputError } from "@firstfit/model";
import Papa from "papaparse";
import { countNewlines, wholeLines } from "./lines";
import { type Batch, batchOf, checkRowLength, type Table, type TextFile } from "./table";

/** The comma is last, since it also turns up inside the numbers and dates of the others. */
const DELIMITERS = {
  "\t": "columns split by tabs",
  ";": "CSV with semicolons",
  "|": "columns split by bars",
  ",": "CSV",
};
const NEWLINE = "\n".charCodeAt(0);
/** A spreadsheet that opens CSV with the wrong delimiter saves each line as one quoted cell. */
const QUOTED_LINE = /^"([^"\n]*(?:""[^"\n]*)*)"[;,]*$/gm;

/** CSV and its kin: cells parted by one character, and quoted where they hold it. */
export function delimited({ start, text }: TextFile): Table[] {
  const readings = (suffix: string, prepare: (piece: string) => string) =>
    Object.entries(DELIMITERS)
      .filter(([delimiter]) => start.includes(delimiter))
      .map(([delimiter, name]) => ({
        format: name + suffix,
        delimiter,
        batches: () => batches(text(), delimiter, prepare),
      }));
  const unquote = (piece: string) =>
    piece.replace(QUOTED_LINE, (_, line: string) => line.replaceAll('""', '"'));
  return [
    ...readings("", (piece) => piece),
    ...(start.search(QUOTED_LINE) < 0 ? [] : readings(", each line in quotes", unquote)),
  ];
}

function* batches(
  file: Iterable<string>,
  delimiter: string,
  prepare: (piece: string) => string,
): Generator<Batch> {
  const parser = new Papa.Parser({ delimiter, newline: "\n", fastMode: false });
  /** A row whose quote is still open at the end of a piece. */
  let open = "";
  let line = 1;
  function parse(text: string, more: boolean): Batch {
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, more);

    const lines = data.map((cells, row) => {
      const breaks = cells.reduce((sum, cell) => sum + countNewlines(cell), 0);
      if (breaks > 0 && errors.some((error) => error.row === row)) {
        throw new BadInputError(
          `Line ${line} has a quote that is not closed, and would swallow the rows after it. Close it.`,
        );
      }
      line += 1 + breaks;
      return line - 1 - breaks;
    });
    open = text.slice(meta.cursor);
    checkRowLength(open.length, line, "Look for a quote that is not closed");
    return batchOf(data, lines);
  }

  for (const piece of wholeLines(file)) {
    if (!open) line = piece.line;
    const text = open + prepare(piece.text);
    yield text.includes('"') ? parse(text, true) : unquoted(text, delimiter, line);
  }
  // A quote left open on the last line swallows nothing.
  if (open) yield parse(open.trimEnd(), false);
}

/**
 * Whole lines with no quote in them. Each row is made only as it is visited: rows that are kept for a
 * whole piece can lead V8 to take them for long-lived, which triples the time of a long file.
 */
function unquoted(text: string, delimiter: string, firstLine: number): Batch {
  return (visit) => {
    let cut = text.indexOf(delimiter);
    let width = 0;
    for (let from = 0, line = firstLine; from < text.length; line++) {
      const end = text.charCodeAt(from) === NEWLINE ? from : text.indexOf("\n", from);
      if (end > from) {
        // An array that is grown from nothing takes room for 17 cells.
        const cells = new Array<string>(width);
        let count = 0;
        for (; cut >= 0 && cut < end; cut = text.indexOf(delimiter, from)) {
          cells[count++] = text.slice(from, cut);
          from = cut + 1;
        }
        cells[count++] = text.slice(from, end);
        if (count < width) cells.length = count;
        width = count;
        if (!visit(cells, line)) return false;
      }
      from = end + 1;
    }
    return true;
  };
}
