import { fstatSync, writeSync } from "node:fs";

const STDOUT = 1;
export const STDERR = 2;
const FULL_PIPE_WAIT_MS = 2;

const terminals = new Map<number, boolean>();
const closed = new Set<number>();

export function writeOutput(text: string): void {
  write(STDOUT, text);
}

export function writeError(text: string): void {
  write(STDERR, text);
}

/** Whether the reader of stdout has gone, as `head` does. Files that were asked for are still written. */
export function isOutputClosed(): boolean {
  return closed.has(STDOUT);
}

const streamOf = (descriptor: number) => (descriptor === STDOUT ? process.stdout : process.stderr);

/** Node's stream is not touched for a pipe, as that would slow the start and make the pipe non-blocking. */
export function isTerminal(descriptor: number): boolean {
  const known =
    terminals.get(descriptor) ??
    (fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY === true);
  terminals.set(descriptor, known);
  return known;
}

function write(descriptor: number, text: string): void {
  // A Windows console reads raw bytes in its own code page, and only Node's stream gives it Unicode.
  if (isTerminal(descriptor)) streamOf(descriptor).write(text);
  else writeBytes(descriptor, Buffer.from(text));
}

/** Blocks until the bytes are written, so that a slow reader holds the work back and nothing piles up. */
function writeBytes(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length && !closed.has(descriptor); ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports a closed pipe as EOF.
      if (code === "EPIPE" || code === "ECONNRESET" || code === "EOF") closed.add(descriptor);
      else if (code === "EAGAIN")
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
      else throw error;
    }
  }
}
