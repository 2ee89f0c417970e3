import crc32 from "crc-32";
import { Inflate } from "fflate/browser";
import { damaged, inflate } from "./inflate";
import { checkSize, littleEndian, pieces, type TraceSource } from "./source";

// The signatures and offsets are those of PKWARE's APPNOTE, section 4.3. The directory is read here
// since fflate either unpacks a part whole, or guesses where it ends.
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64 = 0x06064b50;
/** A field with this value stands in the entry's zip64 extension. */
const EXTENDED = 0xffffffff;
const STORED = 0;
/** The end record and the longest comment that may follow it. */
const TAIL_BYTES = 2 ** 16 + 100;
/** Room for ten thousand parts. */
const DIRECTORY_BYTES = 2 ** 20;
const KIND = "workbook or zip file";

/** One file of a zip archive. */
export interface ZipPart {
  /** Its unpacked length in bytes. */
  readonly size: number;
  bytes(): Iterable<Uint8Array>;
}

/** Whether a source is a zip archive. */
export function isZip(source: TraceSource): boolean {
  return littleEndian(source.read(0, 4), 0, 4) === LOCAL_HEADER;
}

/** The parts of a zip archive, by their paths in lower case. */
export function zipParts(source: TraceSource): Map<string, ZipPart> {
  const directory = source.read(directoryOffset(source), DIRECTORY_BYTES);
  const parts = new Map<string, ZipPart>();
  for (let at = 0; littleEndian(directory, at, 4) === DIRECTORY_ENTRY; ) {
    const entry = directory.subarray(at);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) =>
      littleEndian(entry, field, 2),
    );
    const name = new TextDecoder().decode(entry.subarray(46, 46 + nameLength));
    const extra = entry.subarray(46 + nameLength, 46 + nameLength + extraLength);
    parts.set(name.toLowerCase().replaceAll("\\", "/"), part(source, entry, extra));
    at += 46 + nameLength + extraLength + commentLength;
  }
  if (parts.size === 0) throw damaged(KIND);
  return parts;
}

function directoryOffset(source: TraceSource): number {
  let size = source.size ?? 0;
  if (source.size === undefined) for (const piece of pieces(source)) size += piece.length;
  const tail = source.read(Math.max(0, size - TAIL_BYTES), TAIL_BYTES);
  const last = (signature: number) =>
    tail.findLastIndex((_, at) => littleEndian(tail, at, 4) === signature);
  const end = last(DIRECTORY_END);
  if (end < 0) throw damaged(KIND);
  const short = littleEndian(tail, end + 16, 4);
  const offset = short === EXTENDED ? littleEndian(tail, last(DIRECTORY_END_64) + 48, 8) : short;
  return Math.min(size, offset);
}

function part(source: TraceSource, entry: Uint8Array, extra: Uint8Array): ZipPart {
  let extension = 0;
  while (extension < extra.length && littleEndian(extra, extension, 2) !== 1)
    extension += 4 + littleEndian(extra, extension + 2, 2);
  let extended = 0;
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = littleEndian(entry, field, 4);
    return value === EXTENDED ? littleEndian(extra, extension + 4 + 8 * extended++, 8) : value;
  });

  function* bytes(): Generator<Uint8Array> {
    checkSize(Math.max(size, offset), "Unpacked, the trace is");
    const header = source.read(offset, 30);
    const start = offset + 30 + littleEndian(header, 26, 2) + littleEndian(header, 28, 2);
    const packed = pieces(source, start, start + packedSize);
    const stored = littleEndian(entry, 10, 2) === STORED;
    let [checksum, length] = [0, 0];
    for (const piece of stored ? packed : inflate(packed, KIND, (emit) => new Inflate(emit))) {
      checksum = crc32.buf(piece, checksum);
      length += piece.length;
      if (length > size) throw damaged(KIND);
      yield piece;
    }
    if (checksum >>> 0 !== littleEndian(entry, 16, 4)) throw damaged(KIND);
  }
  return { size, bytes };
}
