import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** This much of a pipe is kept in memory, and the rest in a temporary file. */
const MEMORY_BYTES = 2 ** 24;
const PIECE_BYTES = 2 ** 16;
const EMPTY_PIPE_WAIT_MS = 2;

/** Keeps what a pipe has given, so that it can be read again. It takes no more than is asked for. */
export function spool(pipe: number): {
  read(offset: number, length: number): Uint8Array;
  close(): void;
} {
  const memory = Buffer.allocUnsafe(MEMORY_BYTES);
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let overflow: number | undefined;
  let [size, ended] = [0, false];

  function takePiece(): void {
    const count = readWaiting(pipe, piece);
    const kept = size < MEMORY_BYTES ? piece.copy(memory, size, 0, count) : 0;
    if (kept < count) {
      overflow ??= namelessFile();
      writeFileSync(overflow, piece.subarray(kept, count));
    }
    size += count;
    ended = count === 0;
  }

  return {
    read(offset, length) {
      while (!ended && size < offset + length) takePiece();
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
      const kept = offset < MEMORY_BYTES ? memory.copy(bytes, 0, offset) : 0;
      if (overflow !== undefined && kept < bytes.length)
        readSync(overflow, bytes, kept, bytes.length - kept, offset + kept - MEMORY_BYTES);
      return bytes;
    },
    close: () => overflow !== undefined && closeSync(overflow),
  };
}

/** It lasts only while it is open, so that nothing is left behind after Ctrl-C. */
function namelessFile(): number {
  const path = join(tmpdir(), `firstfit-${randomUUID()}`);
  const descriptor = openSync(path, "ax+", 0o600);
  unlinkSync(path);
  return descriptor;
}

function readWaiting(pipe: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(pipe, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, EMPTY_PIPE_WAIT_MS);
    }
  }
}
