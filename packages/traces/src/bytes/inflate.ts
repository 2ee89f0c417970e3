import { BadInputError, FirstfitError } from "@firstfit/model";
import { checkSize, pieces, toSource } from "./source";

/** Deflate packs by at most this factor. */
export const MOST_PACKING = 1032;
/** So a step of this many packed bytes never unpacks to more than 9 MB. */
const STEP_BYTES = 2 ** 13;

/** One of fflate's streams. */
interface Unpacker {
  push(bytes: Uint8Array, final: boolean): void;
}

/** The refusal of a packed file that does not unpack as it should. */
export function damaged(kind: string): BadInputError {
  return new BadInputError(`The ${kind} is damaged or cut short. Copy or save it again.`);
}

/**
 * Unpacks in small steps, so that memory stays small however well the data is packed.
 * @param start Makes the stream, given the function that takes its output.
 */
export function* inflate(
  packed: Iterable<Uint8Array>,
  kind: string,
  start: (emit: (bytes: Uint8Array) => void) => Unpacker,
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  let size = 0;
  const unpacker = start((bytes) => {
    size += bytes.length;
    checkSize(size, "Unpacked, the trace is");
    ready.push(bytes);
  });
  function* step(bytes: Uint8Array, final: boolean): Generator<Uint8Array> {
    try {
      unpacker.push(bytes, final);
    } catch (error) {
      throw error instanceof FirstfitError ? error : damaged(kind);
    }
    for (const output of ready.splice(0)) yield* pieces(toSource(output));
  }
  for (const piece of packed) {
    for (let at = 0; at < piece.length; at += STEP_BYTES)
      yield* step(piece.subarray(at, at + STEP_BYTES), false);
  }
  yield* step(new Uint8Array(), true);
}
