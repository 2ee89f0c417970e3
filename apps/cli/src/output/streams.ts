import { fstatSync, writeSync } from "node:fs";
import { wrap } from "@firstfit/model";

export const STDOUT = 1;
export const STDERR = 2;
const NARROWEST = 20;
const FULL_PIPE_WAIT_MS = 2;

const terminals = new Map<number, boolean>();
const closed = new Set<number>();
const warnings = new Set<string>();

let output = STDOUT;
let isForFile = false;

export function writeOutput(text: string): void {
  write(output, text);
}

export const isOutputOnScreen = (): boolean => isTerminal(output);

/** Sends results to an open file in the place of stdout, and lays them out with no limit on their width. */
export function redirectOutput(descriptor: number): void {
  isForFile = true;
  output = descriptor;
}

/** The characters that fit a line of results: the terminal's, or those of the COLUMNS setting. */
export function outputWidth(descriptor = STDOUT): number {
  if (descriptor === STDOUT && isForFile) return Infinity;
  const terminal = isTerminal(descriptor) ? streamOf(descriptor).columns : 0;
  return Math.max(NARROWEST, terminal || Number(process.env.COLUMNS) || Infinity);
}

/** Writes a message for people to stderr, in lines that fit. */
export function tell(message: string): void {
  const lines = message.split("\n").flatMap((line) => wrap(line, outputWidth(STDERR)));
  writeError(`${lines.join("\n")}\n`);
}

export function warn(warning: string): void {
  warnings.add(warning);
  tell(`firstfit: warning: ${warning}`);
}

export const warningsSoFar = (): string[] => [...warnings];

export function writeError(text: string): void {
  write(STDERR, text);
}

/** Whether the reader of stdout has gone, as `head` does. Files that were asked for are still written. */
export function isOutputClosed(): boolean {
  return isClosed(output);
}

export const isClosed = (descriptor: number): boolean => closed.has(descriptor);

const streamOf = (descriptor: number) => (descriptor === STDOUT ? process.stdout : process.stderr);

/** Node's stream is not touched for a pipe, as that would slow the start and make the pipe non-blocking. */
export function isTerminal(descriptor: number): boolean {
  const known =
    terminals.get(descriptor) ??
    (descriptor <= STDERR &&
      fstatSync(descriptor).isCharacterDevice() &&
      streamOf(descriptor).isTTY === true);
  terminals.set(descriptor, known);
  return known;
}

export function write(descriptor: number, text: string): void {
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
