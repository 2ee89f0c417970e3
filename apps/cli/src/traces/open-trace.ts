import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { readTrace, type TraceFile } from "@firstfit/traces";
import { withFile } from "../failure";
import type { TraceFlags } from "../flags/trace-flags";
import { onProgress } from "../output/progress";
import { spool } from "./spool";

const STDIN = 0;

/** The name by which the output calls a file argument. */
export function traceName(file: string): string {
  return file === "-" ? "Standard input" : file;
}

/** Reads the trace in a file, or on standard input, a piece at a time. */
export function openTrace(file: string, flags: TraceFlags): TraceFile {
  const reading = <T>(action: () => T) => withFile("read", traceName(file), action);
  const descriptor = file === "-" ? STDIN : reading(() => openSync(file, "r"));
  const status = reading(() => fstatSync(descriptor));
  // Standard input may be a file that is partly read already, so it is taken as it comes.
  const pipe = file !== "-" && status.isFile() ? undefined : spool(descriptor);
  function readFile(offset: number, length: number): Uint8Array {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  }
  const read = pipe?.read ?? readFile;
  const source = {
    size: pipe ? undefined : status.size,
    read: (offset: number, length: number) => reading(() => read(offset, length)),
  };
  try {
    return readTrace(source, { ...flags, rate: flags.rate?.values[0], onProgress });
  } finally {
    pipe?.close();
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}
