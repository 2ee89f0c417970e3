import { writeSync } from "node:fs";

const STDOUT = 1;
export const STDERR = 2;
const FULL_PIPE_WAIT_MS = 2;

export function writeOutput(text: string): void {
  write(STDOUT, text);
}

export function writeError(text: string): void {
  write(STDERR, text);
}

/** Blocks until the text is written, so that a slow reader holds the work back and nothing piles up. */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET") process.exit();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }
}
