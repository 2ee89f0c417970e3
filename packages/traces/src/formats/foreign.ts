// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures of binary formats are made of them

import { BadInputError } from "@firstfit/model";

const UNPACK = "Unpack it first";
const BY_PATTERN = "Give a `pattern` that finds the times in a line";
const EXPORT = "Export it as CSV";

/** Formats that are not read, by how their bytes start when taken as Latin-1. */
const BINARY: readonly [start: RegExp, name: string, advice: string][] = [
  [/^\xd0\xcf\x11\xe0/, "an old .xls workbook, or one with a password", "Save it as .xlsx or CSV"],
  [/^PAR1/, "a Parquet file", EXPORT],
  [/^(ARROW1|FEA1)/, "an Arrow or Feather file", EXPORT],
  [/^Obj\x01/, "an Avro file", EXPORT],
  [/^ORC[^ -~]/, "an ORC file", EXPORT],
  [/^SQLite format 3/, "an SQLite database", EXPORT],
  [/^\x89HDF/, "an HDF5 file", EXPORT],
  [/^\x93NUMPY/, "a NumPy array", EXPORT],
  [/^(\xd4\xc3\xb2\xa1|\xa1\xb2\xc3\xd4|\n\r\r\n\S\0)/, "a pcap packet capture", EXPORT],
  [/^%PDF/, "a PDF document", "Export the data as CSV"],
  [/^\x89PNG/, "a PNG image", "Give the log itself"],
  [/^\xff\xd8\xff/, "a JPEG image", "Give the log itself"],
  [/^GIF8[79]a/, "a GIF image", "Give the log itself"],
  [/^BZh\d/, "packed with bzip2", UNPACK],
  [/^\xfd7zXZ/, "packed with xz", UNPACK],
  [/^\x28\xb5\x2f\xfd/, "packed with Zstandard (zstd)", UNPACK],
  [/^\x04\x22\x4d\x18/, "packed with LZ4", UNPACK],
  [/^\x1f\x8b/, "packed with gzip twice", UNPACK],
  [/^7z\xbc\xaf/, "a 7z archive", UNPACK],
  [/^Rar!/, "a RAR archive", UNPACK],
  [/^PK(\x03\x04|\x05\x06)/, "a zip archive", UNPACK],
  [/^.{257}ustar/s, "a tar archive", UNPACK],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, "in UTF-32", "Save it as UTF-8"],
];
const LONGEST_SIGNATURE = 262;

/** Text that no format could read, by its look. */
const TEXTUAL: readonly [look: RegExp, name: string, advice: string][] = [
  [/^\s*<(!doctype html|html|table)/i, "an HTML page", "Save its table as CSV"],
  [/^\s*<[?!a-z]/i, "XML", EXPORT],
  [/^\{\\rtf/, "an RTF document", "Save it as plain text"],
  [/^(<\d+>)?[A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \S+ \S+:/, "a syslog", BY_PATTERN],
  [/^([^\s"]+ +){0,3}(\w+=("[^"\n]*"|\S*) +)+\w+=/, "logfmt (key=value)", BY_PATTERN],
];

/** Zip archives that are no .xlsx workbook, by a part that they hold. */
const ARCHIVES: readonly [part: string, name: string, advice: string][] = [
  ["content.xml", "an OpenDocument (.ods) file", "Save it as .xlsx or CSV"],
  ["xl/workbook.bin", "a binary .xlsb workbook", "Save it as .xlsx or CSV"],
  ["index/document.iwa", "a Numbers document", EXPORT],
  ["word/document.xml", "a Word document", "Save its table as CSV"],
];

/** Text has a control character here and there at most. Random bytes have one in ten. */
const MOST_CONTROLS = 0.02;
/** Tabs, line ends and the escape that starts a colour are at home in a log. */
const CONTROL = /[^\P{Cc}\s\x1b]|[\uFFFD\p{Co}]/gu;

function refusal(name: string, advice: string): BadInputError {
  return new BadInputError(
    `The file is ${name}, which is not read. ${advice}. A trace is CSV or other columns of text, ` +
      "JSON, an access log or an .xlsx workbook, and text may be packed with gzip.",
  );
}

/** @throws {BadInputError} naming the format, if the start of a file is not text. */
export function refuseBinary(bytes: Uint8Array, text: string): void {
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SIGNATURE));
  const known = BINARY.find(([signature]) => signature.test(start));
  if (known) throw refusal(known[1], known[2]);
  if ((text.match(CONTROL)?.length ?? 0) > MOST_CONTROLS * text.length)
    throw refusal("binary data of an unknown format", EXPORT);
}

/** The refusal of a text in which no columns were found, if its format has a name. */
export function foreignText(text: string): BadInputError | undefined {
  const known = TEXTUAL.find(([look]) => look.test(text.slice(0, LONGEST_SIGNATURE)));
  return known && refusal(known[1], known[2]);
}

/** The refusal of a zip archive that is no workbook. */
export function foreignArchive(parts: ReadonlyMap<string, unknown>): BadInputError {
  const known = ARCHIVES.find(([part]) => parts.has(part));
  return known ? refusal(known[1], known[2]) : refusal("a zip archive", UNPACK);
}
