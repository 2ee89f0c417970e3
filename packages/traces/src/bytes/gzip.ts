import crc32 from "crc-32";
import { Gunzip } from "fflate/browser";
import { damaged, inflate, MOST_PACKING } from "./inflate";
import { checkSize, littleEndian, pieces, type TraceSource } from "./source";

/** RFC 1952: each member of a file ends with its CRC-32 and its length, of four bytes each. */
const TRAILER_BYTES = 8;
/** fflate takes four bytes after a member for the start of another. */
const HARMLESS_ZEROS = 3;
/** A member that holds nothing ends in this many zeros. */
const MOST_OWN_ZEROS = 9;
const KIND = "gzip file";

/** Whether a source is packed with gzip. */
export function isGzip(source: TraceSource): boolean {
  return littleEndian(source.read(0, 2), 0, 2) === 0x8b1f;
}

/** The unpacked bytes of a gzip file, which may be several files joined, and padded with zeros. */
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
  function hasChecksum(end: number): boolean {
    const trailer = trailerBefore(end);
    return trailer.length === TRAILER_BYTES && littleEndian(trailer, 0, 4) === checksum >>> 0;
  }
  /** The bytes up to the last that is not 0. */
  let length = 0;
  /** Zeros are held back until more data follows them, since tapes and tar pad a file with them. */
  function* unpadded(): Generator<Uint8Array> {
    let offset = 0;
    for (const piece of pieces(source)) {
      offset += piece.length;
      const zeros = piece.length - 1 - piece.findLastIndex((byte) => byte !== 0);
      if (zeros === piece.length) continue;
      yield* pieces(source, length, offset - piece.length);
      yield piece.subarray(0, piece.length - zeros);
      length = offset - zeros;
    }
    yield* pieces(source, length, length + HARMLESS_ZEROS);
  }
  return inflate(unpadded(), KIND, (emit) => {
    const stream = new Gunzip((bytes) => {
      checksum = crc32.buf(bytes, checksum);
      emit(bytes);
    });
    stream.onmember = (end) => {
      if (!hasChecksum(end)) throw damaged(KIND);
      checksum = 0;
    };
    return {
      push(bytes, final) {
        stream.push(bytes, final);
        if (!final) return;
        const ends = Array.from({ length: MOST_OWN_ZEROS + 1 }, (_, zeros) => length + zeros);
        if (!ends.some(hasChecksum)) throw damaged(KIND);
      },
    };
  });
}
