import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { withFile } from "../failure";

/**
 * Opens a file to be written whole or not at all: the text goes to a file beside it, which takes its
 * place at `commit`, and is otherwise removed at exit.
 */
export function openReplacement(file: string): { descriptor: number; commit(): void } {
  return withFile("write", file, () => {
    const exists = existsSync(file);
    // A device or a pipe cannot be replaced, and neither must the file that /dev/stdout leads to.
    if (exists && (!statSync(file).isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(file)))
      return { descriptor: openSync(file, "a"), commit() {} };
    const target = exists ? realpathSync(file) : file;
    const partial = `${target}.${process.pid}.partial`;
    const descriptor = openSync(partial, "w", exists ? statSync(target).mode : undefined);
    process.on("exit", () => rmSync(partial, { force: true }));
    const commit = () =>
      withFile("write", file, () => {
        fsyncSync(descriptor);
        closeSync(descriptor);
        renameSync(partial, target);
      });
    return { descriptor, commit };
  });
}

export function replaceFile(file: string, text: string): void {
  const { descriptor, commit } = openReplacement(file);
  withFile("write", file, () => writeFileSync(descriptor, text));
  commit();
}

/** Refuses a path that cannot be written to, before the work whose result it is to hold. */
export function requireWritable(file: string): void {
  withFile("write", file, () => {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  });
}

/** Whether two paths lead to one file. The first may be - for standard input. */
export function isSameFile(input: string, output: string): boolean {
  const status = (file: string) => statSync(file, { throwIfNoEntry: false });
  const [first, second] = [input === "-" ? fstatSync(0) : status(input), status(output)];
  return first?.isFile() === true && first.ino === second?.ino && first.dev === second.dev;
}
