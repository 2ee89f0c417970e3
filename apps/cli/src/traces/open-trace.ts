import { closeSync, fstatSync, openSync } from "node:fs";
import { BadInputError } from "@firstfit/model";
import { sampleLog } from "@firstfit/planning";
import { readTrace, type TraceFile } from "@firstfit/traces";
import { withFile } from "../failure";
import type { TraceFlags } from "../flags/trace-flags";
import { onProgress } from "../output/progress";
import { readAhead } from "./read-ahead";
import { spool } from "./spool";

const STDIN = 0;

/** The name by which the output calls a file argument. */
export function traceName(file = "The sample log"): string {
  return file === "-" ? "Standard input" : file;
}

/** Reads the sample, or the trace in a file or on standard input, a piece at a time. */
export function openTrace(file: string | undefined, flags: TraceFlags): TraceFile {
  const options = { ...flags, rate: flags.rate?.values[0], onProgress };
  if (flags.sample && file !== undefined)
    throw new BadInputError(
      `\`sample\` takes the place of a file, and ${file} is given too. Keep one.`,
      "sample",
    );
  if (flags.sample) return readTrace(sampleLog(), options);
  if (file === undefined)
    throw new BadInputError("The log file is missing. Name one, or try `sample`.");
  const reading = <T>(action: () => T) => withFile("read", traceName(file), action);
  const descriptor = file === "-" ? STDIN : reading(() => openSync(file, "r"));
  const status = reading(() => fstatSync(descriptor));
  // Standard input may be a file that is partly read already, so it is taken as it comes.
  const pipe = file !== "-" && status.isFile() ? undefined : spool(descriptor);
  const read = pipe?.read ?? readAhead(descriptor);
  const source = {
    size: pipe ? undefined : status.size,
    read: (offset: number, length: number) => reading(() => read(offset, length)),
  };
  try {
    return readTrace(source, options);
  } finally {
    pipe?.close();
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}
