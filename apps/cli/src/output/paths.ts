import {
  type BigIntStats,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const STANDARD_NAMES = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];

/**
 * Where a write to a path lands, past any symbolic links: in a file that can be replaced, which need
 * not exist yet, or else in a stream. That is a device or a pipe, or a descriptor that is open already.
 */
export function destinationOf(path: string): { file: string } | { stream: string | number } {
  const descriptor = Number(
    /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1] ?? STANDARD_NAMES.indexOf(path),
  );
  if (descriptor >= 0) return { stream: descriptor };
  // This also refuses links that run in a circle.
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory() || path.endsWith(sep)) throw new Error("it is a folder");
  const folder = realpathSync.native(dirname(path));
  // Another process's output, as /proc/1/fd/1 is in a container, must not be replaced under it.
  if (folder.startsWith("/proc/")) return { stream: path };
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    const target = readlinkSync(path);
    return destinationOf(isAbsolute(target) ? target : `${folder}${sep}${target}`);
  }
  return !status || status.isFile() ? { file: join(folder, basename(path)) } : { stream: path };
}

/** What all the names and descriptors of one regular file have in common. Anything else has no identity. */
export function identityOf(file: string | number): string | undefined {
  let status: BigIntStats;
  try {
    status =
      typeof file === "number"
        ? fstatSync(file, { bigint: true })
        : statSync(file, { bigint: true });
  } catch {
    // Whoever reads or writes it says what is wrong.
    return undefined;
  }
  return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
}
