import crc32 from "crc-32";
import { Gunzip } from "fflate/browser";
import { damaged, inflate, MOST_PACKING } from "./inflate";
import { checkSize, littleEndian, pieces, type TraceSource } from "./source";

/** RFC 1952: each member of a file ends with its CRC-32 and its length, of four bytes each. */
const TRAILER_BYTES = 8;
const KIND = "gzip file";

/** Whether a source is packed with gzip. */
export function isGzip(source: TraceSource): boolean {
  return littleEndian(source.read(0, 2), 0, 2) === 0x8b1f;
}

/** The unpacked bytes of a gzip file, which may be several files joined. */
export function gunzip(source: TraceSource): Iterable<Uint8Array> {
  const trailerBefore = (end: number) =>
    source.read(Math.max(0, end - TRAILER_BYTES), TRAILER_BYTES);
  if (source.size !== undefined) {
    const declared = littleEndian(trailerBefore(source.size), 4, 4);
    if (declared <= MOST_PACKING * source.size)
      checkSize(declared, "Unless the gzip file is cut short, it unpacks to a size");
  }

  // fflate skips the checksums, and a damaged digit would pass for a time.
  let checksum = 0;
  function endMember(end: number): void {
    if (littleEndian(trailerBefore(end), 0, 4) !== checksum >>> 0) throw damaged(KIND);
    checksum = 0;
  }
  return inflate(pieces(source), KIND, (emit) => {
    const stream = new Gunzip((bytes) => {
      checksum = crc32.buf(bytes, checksum);
      emit(bytes);
    });
    stream.onmember = endMember;
    let consumed = 0;
    return {
      push(bytes, final) {
        consumed += bytes.length;
        stream.push(bytes, final);
        if (final) endMember(consumed);
      },
    };
  });
}
