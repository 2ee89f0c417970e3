import { LimitError, limits } from "@firstfit/model";
import { damaged } from "../bytes/inflate";
import type { ZipPart } from "../bytes/zip";
import { type Batch, batchOf, type Table } from "./table";
import { daysAsText, type NumberStyle, numberStyle } from "./xlsx-dates";
import { scanXml, type XmlListener } from "./xml";

/** Excel's last column is XFD. */
const MOST_COLUMNS = 16_384;

/** What the cells of every sheet refer to. */
interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly from1904: boolean;
}

/** The sheets of an .xlsx workbook, in their order. None, if the archive is no workbook. */
export function xlsx(parts: ReadonlyMap<string, ZipPart>): Table[] {
  if (!parts.has("xl/workbook.xml")) return [];
  const paths = new Map<string | undefined, string>();
  readWhole(parts.get("xl/_rels/workbook.xml.rels"), {
    open(_, attributes) {
      const { Id, Target = "" } = attributes();
      paths.set(Id, (Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`).toLowerCase());
    },
  });
  const sheets: { name: string; part: ZipPart }[] = [];
  let from1904 = false;
  readWhole(parts.get("xl/workbook.xml"), {
    open(tag, attributes) {
      const { name = "", date1904 = "", ...others } = attributes();
      if (tag === "workbookPr") from1904 ||= ["1", "true"].includes(date1904);
      const link = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      const part = parts.get(paths.get(link) ?? "");
      if (tag === "sheet" && part) sheets.push({ name: unescaped(name), part });
    },
  });
  if (sheets.length === 0) throw damaged("workbook");
  const workbook = {
    strings: readStrings(parts.get("xl/sharedstrings.xml")),
    styles: readStyles(parts.get("xl/styles.xml")),
    from1904,
  };
  return sheets.map(({ name, part }) => ({
    format: `Excel workbook, sheet ${JSON.stringify(name)}`,
    sheet: name,
    counts: "Row",
    batches: () => readSheet(part, workbook),
  }));
}

function readWhole(part: ZipPart | undefined, listener: XmlListener): void {
  if (!part) return;
  if (part.size > limits.maxWorkbookText) {
    throw new LimitError(
      `Unpacked, the workbook's text is over the limit of ${limits.maxWorkbookText / 1e6} MB. Save the sheet as CSV.`,
    );
  }
  Array.from(scanXml(part, listener));
}

/** A workbook writes a character that XML cannot hold as _x000D_ (ECMA-376, part 1, 22.9.2.19). */
function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** Gathers the text of a cell or a shared string, without its formula and its phonetic guide. */
function textGatherer() {
  /** A cell may hold both a value, in <v>, and a string of its own, in <t>. */
  let texts = { v: "", t: "" };
  let wanted: "v" | "t" | undefined;
  let phonetic = false;
  return {
    open(tag: string) {
      phonetic ||= tag === "rPh";
      wanted = !phonetic && (tag === "t" || tag === "v") ? tag : undefined;
    },
    text(more: string) {
      if (wanted && texts[wanted].length < limits.maxTraceRowLength) texts[wanted] += more;
    },
    close(tag: string) {
      wanted = undefined;
      phonetic &&= tag !== "rPh";
    },
    take(isInline = true): string {
      const { v, t } = texts;
      texts = { v: "", t: "" };
      return unescaped(isInline ? t || v : v || t);
    },
  };
}

function readStrings(part: ZipPart | undefined): string[] {
  const strings: string[] = [];
  const gatherer = textGatherer();
  readWhole(part, {
    ...gatherer,
    close(tag) {
      gatherer.close(tag);
      if (tag === "si") strings.push(gatherer.take());
    },
  });
  return strings;
}

function readStyles(part: ZipPart | undefined): NumberStyle[] {
  const codes = new Map<string, string | undefined>();
  const styles: NumberStyle[] = [];
  let ofCells = false;
  readWhole(part, {
    open(tag, attributes) {
      const { numFmtId = "0", formatCode } = attributes();
      if (tag === "numFmt") codes.set(numFmtId, formatCode);
      if (tag === "xf" && ofCells) styles.push(numberStyle(Number(numFmtId), codes.get(numFmtId)));
      ofCells ||= tag === "cellXfs";
    },
  });
  return styles;
}

function* readSheet(part: ZipPart, { strings, styles, from1904 }: Workbook): Generator<Batch> {
  const [rows, lines]: [string[][], number[]] = [[], []];
  const gatherer = textGatherer();
  let cells: string[] = [];
  let cell: Record<string, string | undefined> = {};
  let [line, column] = [0, 0];

  function cellText(value: string): string {
    const { t: type = "n", s: styleIndex = 0 } = cell;
    if (value === "") return value;
    if (type === "s") return strings[Number(value)] ?? "";
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "n") return value;
    const style = styles[Number(styleIndex)] ?? "number";
    // Excel writes 0.83 as 0.82999999999999996.
    return style === "number" ? String(Number(value)) : daysAsText(Number(value), style, from1904);
  }

  const scan = scanXml(part, {
    text: gatherer.text,
    open(tag, attributes) {
      gatherer.open(tag);
      if (tag === "row") [cells, column, line] = [[], -1, Number(attributes().r) || line + 1];
      if (tag !== "c") return;
      cell = attributes();
      column = cell.r ? columnIndex(cell.r) : column + 1;
      if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged("workbook");
    },
    close(tag) {
      gatherer.close(tag);
      const text = tag === "c" && cellText(gatherer.take(cell.t === "inlineStr"));
      while (text && cells.length < column) cells.push("");
      if (text) cells[column] = text;
      if (tag !== "row") return;
      rows.push(cells);
      lines.push(line);
    },
  });
  for (const _ of scan) yield batchOf(rows.splice(0), lines.splice(0));
}

/** The column of a reference such as AB12, counted from 0. */
function columnIndex(reference: string): number {
  const letters = [...reference.replace(/\d+$/, "").toUpperCase()];
  return letters.reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}
