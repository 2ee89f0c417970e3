import { BadInputError } from "@firstfit/model";
import { gunzip, isGzip } from "../bytes/gzip";
import { checkSize, pieces, type TraceSource } from "../bytes/source";
import { decode } from "../bytes/text";
import { isZip, zipParts } from "../bytes/zip";
import { accessLog } from "./access-log";
import { commentedHeader, fieldsDirective } from "./commented-header";
import { delimited } from "./delimited";
import { foreignArchive, foreignText, refuseBinary } from "./foreign";
import { json } from "./json";
import { spaces } from "./spaces";
import type { Table, TextFormat } from "./table";
import { xlsx } from "./xlsx";

/** Every format of text, the most distinctive first. A new format is one more entry. */
const TEXT_FORMATS: readonly TextFormat[] = [
  json,
  accessLog,
  fieldsDirective,
  delimited,
  spaces,
  commentedHeader,
];
/** A format is told from this many characters. */
const START_LENGTH = 2 ** 16;

/** The ways to see a file as rows. */
export interface OpenFile {
  readonly tables: readonly Table[];
  readonly gzipped: boolean;
  /** The reason to give if none of them has the columns, where the file looks like another format. */
  readonly foreign?: BadInputError;
}

/**
 * Unpacks and decodes the start of a file, and asks each format how it would read it.
 * @throws {BadInputError} for an empty file, or a format that is not read.
 */
export function openFile(source: TraceSource): OpenFile {
  checkSize(source.size ?? 0);
  if (isZip(source)) {
    const parts = zipParts(source);
    const tables = xlsx(parts);
    if (tables.length === 0) throw foreignArchive(parts);
    return { tables, gzipped: false };
  }
  const gzipped = isGzip(source);
  const bytes = () => (gzipped ? gunzip(source) : pieces(source));
  const text = () => decode(bytes());
  let start = "";
  for (const piece of text()) {
    start += piece;
    if (start.length >= START_LENGTH) break;
  }
  const [firstBytes = new Uint8Array()] = bytes();
  refuseBinary(firstBytes, start);
  if (!start.trim()) throw new BadInputError("The trace is empty. Give a header and some rows.");
  const tables = TEXT_FORMATS.flatMap((format) => format({ start, text }));
  return { tables, gzipped, foreign: foreignText(start) };
}
