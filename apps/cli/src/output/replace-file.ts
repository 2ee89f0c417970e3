// Every file is written whole or not at all. Its text gathers in a file with no name, which the system
// removes however the process ends. So Ctrl-C needs no handler, which could not run during a solve.

import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  createReadStream,
  existsSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { open, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileError, withFile } from "../failure";
import { destinationOf } from "./paths";
import { isClosed, write } from "./streams";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const COPY_BYTES = 2 ** 20;
const PERMISSION_BITS = 0o777;
const OWNER_ONLY = 0o600;

/** The new text of a file. */
interface Draft {
  /** The path as the user gave it, and the file that it leads to. */
  readonly path: string;
  readonly file: string;
  readonly descriptor: number;
  /** The name beside that file under which the text is made ready. */
  readonly partial: string;
}

const drafts: Draft[] = [];

/** A descriptor for the new text of a file, which `commitFiles` puts in place. A stream gets its text at once. */
export function openReplacement(path: string): number {
  return withFile("write", path, () => {
    const destination = destinationOf(path);
    if ("stream" in destination) {
      const { stream } = destination;
      return typeof stream === "number" ? stream : openSync(stream, "a");
    }
    const { file } = destination;
    const partial = join(dirname(file), `firstfit-${randomUUID()}.partial`);
    const descriptor = openSync(partial, "wx+", OWNER_ONLY);
    unlinkSync(partial);
    drafts.push({ path, file, descriptor, partial });
    return descriptor;
  });
}

/** The same, as a function that takes each piece of the text. */
export function fileWriter(path: string): (text: string) => void {
  const descriptor = openReplacement(path);
  return (text) =>
    withFile("write", path, () => {
      write(descriptor, text);
      if (isClosed(descriptor)) throw new Error("its reader has gone");
    });
}

export function replaceFile(path: string, text: string): void {
  fileWriter(path)(text);
}

/** Puts the new files in the place of the old ones, once the command has run to its end and all are on disk. */
export async function commitFiles(): Promise<void> {
  if (drafts.length === 0) return;
  function removePartials(): void {
    for (const { partial } of drafts) rmSync(partial, { force: true });
  }
  for (const signal of STOP_SIGNALS) {
    process.once(signal, () => {
      removePartials();
      process.kill(process.pid, signal);
    });
  }
  try {
    for (const draft of drafts) {
      await makeReady(draft).catch((error) => {
        throw fileError("write", draft.path, error);
      });
    }
    for (const { path, partial, file } of drafts)
      withFile("write", path, () => renameSync(partial, file));
  } finally {
    removePartials();
  }
}

/** Copies a draft to its partial name, with the old file's owner and mode. It waits for the disk, so that signals are heard. */
async function makeReady({ file, descriptor, partial }: Draft): Promise<void> {
  const old = statSync(file, { throwIfNoEntry: false });
  // Made at once, so that it cannot appear just after a signal has cleared up.
  closeSync(openSync(partial, "wx", old && OWNER_ONLY));
  const copy = await open(partial, "r+");
  try {
    const text = createReadStream("", { fd: descriptor, start: 0, highWaterMark: COPY_BYTES });
    await writeFile(copy, text);
    if (old) {
      // Only root may give a file away, and some file systems have no owners or modes.
      await copy
        .chown(old.uid, old.gid)
        .catch(() => copy.chown(-1, old.gid))
        .catch(() => {});
      await copy.chmod(old.mode & PERMISSION_BITS).catch(() => {});
    }
    await copy.sync();
  } finally {
    await copy.close();
  }
}

/** Refuses a path that cannot be written to, before the work whose result it is to hold. */
export function requireWritable(path: string): void {
  withFile("write", path, () => {
    const destination = destinationOf(path);
    if ("stream" in destination) return;
    const { file } = destination;
    if (existsSync(file)) accessSync(file, constants.W_OK);
    accessSync(dirname(file), constants.W_OK);
  });
}
