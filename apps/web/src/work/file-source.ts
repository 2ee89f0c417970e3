import type { TraceSource } from "@firstfit/traces";

/** Each read from a file is slow to start, so it takes this much at once. */
const BLOCK_BYTES = 2 ** 22;

/** Only workers have it, so the types of the page leave it out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A file that the worker reads a block at a time, and never holds whole. */
export function fileSource(file: Blob): TraceSource {
  let start = 0;
  let block = new Uint8Array();
  return {
    size: file.size,
    read(offset, length) {
      if (offset < start || Math.min(file.size, offset + length) > start + block.length) {
        const slice = file.slice(offset, offset + Math.max(length, BLOCK_BYTES));
        [start, block] = [offset, new Uint8Array(new FileReaderSync().readAsArrayBuffer(slice))];
      }
      return block.subarray(offset - start, offset - start + length);
    },
  };
}
