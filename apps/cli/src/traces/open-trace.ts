import { closeSync, fstatSync, openSync } from "node:fs";
import { BadInputError, counted } from "@firstfit/model";
import { sampleLog } from "@firstfit/planning";
import { readTrace, type TraceFile } from "@firstfit/traces";
import { withFile } from "../failure";
import type { TraceFlags } from "../flags/trace-flags";
import { onProgress } from "../output/progress";
import { readAhead } from "./read-ahead";
import { spool } from "./spool";

const STDIN = 0;

/** The name by which the output calls a log. */
export function traceName(files: readonly string[]): string {
  if (files.length === 0) return "The sample log";
  const first = files[0] === "-" ? "Standard input" : files[0];
  return files.length === 1 ? first : `${first} and ${counted(files.length - 1, "other file")}`;
}

/** Reads the sample, or the one log that is in some files or on standard input, a piece at a time. */
export function openTrace(files: readonly string[], flags: TraceFlags): TraceFile {
  const options = { ...flags, rate: flags.rate?.values[0], onProgress };
  if (flags.sample && files.length > 0)
    throw new BadInputError(
      `\`sample\` takes the place of a file, and ${files[0]} is given too. Keep one.`,
      "sample",
    );
  if (flags.sample) return readTrace(sampleLog(), options);
  if (files.length === 0)
    throw new BadInputError("The log file is missing. Name one, or try `sample`.");
  const sources = new Map<string, ReturnType<typeof openSource>>();
  try {
    for (const file of files) {
      const source = openSource(file);
      if (sources.has(source.identity)) {
        source.close();
        throw new BadInputError(
          `${source.name} is given twice, so its items would be counted twice. Name it once.`,
        );
      }
      sources.set(source.identity, source);
    }
    return readTrace([...sources.values()], options);
  } finally {
    for (const source of sources.values()) source.close();
  }
}

function openSource(file: string) {
  const name = traceName([file]);
  const reading = <T>(action: () => T) => withFile("read", name, action);
  const descriptor = file === "-" ? STDIN : reading(() => openSync(file, "r"));
  const status = reading(() => fstatSync(descriptor, { bigint: true }));
  // Standard input may be a file that is partly read already, so it is taken as it comes.
  const pipe = file !== "-" && status.isFile() ? undefined : spool(descriptor);
  const read = pipe?.read ?? readAhead(descriptor);
  return {
    name,
    // Some file systems give every file the number 0.
    identity: status.ino ? `${status.dev} ${status.ino}` : file,
    size: pipe ? undefined : Number(status.size),
    read: (offset: number, length: number) => reading(() => read(offset, length)),
    close() {
      pipe?.close();
      if (descriptor !== STDIN) closeSync(descriptor);
    },
  };
}
