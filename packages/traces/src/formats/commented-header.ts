import { lineBatches } from "./lines";
import { splitStamps, splitWords } from "./spaces";
import type { Table, TextFile } from "./table";

/** The names are in one of the last few comments above the rows. */
const LAST_COMMENTS = 10;
const FIELDS = /^#\s*fields[:\s]\s*(.*)$/im;

/** The names in a `#Fields:` line, as IIS, CloudFront and Zeek write them. */
export function fieldsDirective({ start, text }: TextFile): Table[] {
  const directive = FIELDS.exec(start)?.[1];
  if (directive === undefined) return [];
  const commas = directive.includes(",");
  const namesIn = (list: string) => list.trim().split(commas ? /\s*,\s*/ : /\s+/);
  const names = namesIn(directive);
  const first = firstRow(start);
  const delimiter = ["\t", ...(commas ? [","] : [])].find((mark) => first.includes(mark)) ?? " ";
  const split =
    delimiter === " " ? splitterFor(first, names) : (line: string) => line.split(delimiter);

  function batches() {
    // A server that restarts may go on with other fields. They are put in the order of the first.
    let places: number[] | undefined;
    const inOrder = (cells: string[]) => places?.map((place) => cells[place] ?? "") ?? cells;
    return lineBatches(
      text(),
      (line) => inOrder(split(line)),
      (comment) => {
        const list = FIELDS.exec(comment)?.[1];
        if (list === undefined) return;
        const now = namesIn(list);
        places = now.join() === names.join() ? undefined : names.map((name) => now.indexOf(name));
      },
    );
  }
  return [{ format: "log with a #Fields line", names, delimiter, batches }];
}

/** Columns parted by spaces, whose names are in a comment above them. */
export function commentedHeader({ start, text }: TextFile): Table[] {
  const first = firstRow(start);
  const comments = start.slice(0, start.indexOf(first)).match(/(?<=^#+)[^#\n].*/gm) ?? [];
  return comments
    .slice(-LAST_COMMENTS)
    .reverse()
    .flatMap((comment) => {
      const names = splitWords(comment);
      const split = splitterFor(first, names);
      if (split(first).length !== names.length) return [];
      const batches = () => lineBatches(text(), split);
      return [{ format: "columns split by spaces", names, delimiter: " ", batches }];
    });
}

function firstRow(start: string): string {
  return start.split("\n").find((line) => /^\s*[^#\s]/.test(line)) ?? "";
}

function splitterFor(row: string, names: readonly string[]): (line: string) => string[] {
  return splitWords(row).length > names.length ? splitStamps : splitWords;
}
