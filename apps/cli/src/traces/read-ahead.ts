import { readSync } from "node:fs";

const BLOCK_BYTES = 2 ** 19;

/** Reads pieces of a file out of larger blocks, since each call on the system costs more than copying a piece. */
export function readAhead(descriptor: number): (offset: number, length: number) => Uint8Array {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let [start, end] = [0, 0];
  return (offset, length) => {
    if (offset < start || offset + length > end) {
      if (length > block.length) block = Buffer.allocUnsafe(length);
      [start, end] = [offset, offset + readSync(descriptor, block, 0, block.length, offset)];
    }
    return Buffer.from(block.subarray(offset - start, Math.min(offset + length, end) - start));
  };
}
