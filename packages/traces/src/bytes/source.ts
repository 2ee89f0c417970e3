import { LimitError, limits, reportProgress, type WorkOptions } from "@firstfit/model";

/** Small enough that the rows of a piece are garbage before the collector has to move them. */
const PIECE_BYTES = 2 ** 14;

/** A file that is read a piece at a time, so that it need not fit in memory. A piece may be asked for again. */
export interface TraceSource {
  /** What messages call it, when it is one of several files. */
  readonly name?: string;
  /** The length in bytes, if it is known before reading. */
  readonly size?: number;
  /** The bytes from `offset` on: `length` of them, or fewer only where the file ends. */
  read(offset: number, length: number): Uint8Array;
}

/** A file's bytes or text, or a source from which they are read in pieces. */
export type TraceContent = Uint8Array | string | TraceSource;

/** Any content as a source. */
export function toSource(content: TraceContent): TraceSource {
  if (typeof content === "string") return toSource(new TextEncoder().encode(content));
  if (!ArrayBuffer.isView(content)) return content;
  return {
    size: content.length,
    read: (offset, length) => content.subarray(offset, offset + length),
  };
}

/** The same sources, which report how much of them all has been read, and can be cancelled. */
export function watched(sources: readonly TraceSource[], work: WorkOptions): TraceSource[] {
  const total = sources.reduce((sum, { size = Infinity }) => sum + size, 0);
  let done = 0;
  return sources.map((source) => {
    let reached = 0;
    return {
      name: source.name,
      size: source.size,
      read(offset, length) {
        [done, reached] = [done + offset - reached, offset];
        reportProgress(work, total ? Math.min(1, done / total) : 0);
        return source.read(offset, length);
      },
    };
  });
}

/** The bytes of a source from `start` to `end`, in pieces. */
export function* pieces(source: TraceSource, start = 0, end = Infinity): Generator<Uint8Array> {
  for (let offset = start; offset < end; offset += PIECE_BYTES) {
    const piece = source.read(offset, Math.min(PIECE_BYTES, end - offset));
    if (piece.length === 0) return;
    checkSize(offset + piece.length);
    yield piece;
  }
}

/** @throws {LimitError} if a trace of so many bytes is too large. */
export function checkSize(bytes: number, subject = "The trace is"): void {
  if (bytes <= limits.maxTraceBytes) return;
  throw new LimitError(
    `${subject} over the limit of ${limits.maxTraceBytes / 1e9} GB. Keep only the columns needed, or replay it in parts.`,
  );
}

/** The whole number in `length` bytes, lowest byte first. Bytes past the end count as 0. */
export function littleEndian(bytes: Uint8Array, offset: number, length: number): number {
  return bytes.subarray(offset, offset + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
}
