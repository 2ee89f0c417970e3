import {
  accessSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { withFile } from "../failure";

/** Writes a file whole or not at all: the text goes to a file beside it, which then takes its place. */
export function replaceFile(file: string, text: string): void {
  withFile("write", file, () => {
    const exists = existsSync(file);
    // A device or a pipe cannot be replaced, and has no old content to lose.
    if (exists && !statSync(file).isFile()) return writeFileSync(file, text);
    const target = exists ? realpathSync(file) : file;
    const partial = `${target}.${process.pid}.partial`;
    try {
      writeFileSync(partial, text, { flush: true });
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** Refuses a path that cannot be written to, before the work whose result it is to hold. */
export function requireWritable(file: string): void {
  withFile("write", file, () => {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  });
}
