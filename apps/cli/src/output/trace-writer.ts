import { closeSync, openSync, readSync } from "node:fs";
import { BadInputError, type Model } from "@firstfit/model";
import { withFile } from "../failure";
import { destinationOf, identityOf } from "./paths";
import { fileWriter } from "./replace-file";

const HEADER = "arrival,work\n";
const FLUSH_CHARACTERS = 2 ** 20;

/**
 * Writes arrivals as a trace, with times in the unit of the rates if there are any.
 * @param field The flag that names the file.
 * @throws {BadInputError} if the file holds something other than such a trace, as it may be somebody's log.
 */
export function traceWriter(path: string, field: string, model: Model) {
  if (!withFile("read", path, () => isReplaceable(path))) {
    throw new BadInputError(
      `\`${field}\` writes a new trace, and ${path} holds something else, which would be lost. ` +
        "Name another file. To read a log, use firstfit replay.",
      field,
    );
  }
  const serviceRate = model.serviceRate ?? model.workload?.serviceRate ?? 1;
  const write = fileWriter(path);
  let pending = HEADER;
  function flush(): void {
    write(pending);
    pending = "";
  }
  function add(time: number, work: number): void {
    pending += `${time / serviceRate},${work / serviceRate}\n`;
    if (pending.length > FLUSH_CHARACTERS) flush();
  }
  return { add, flush };
}

/** Whether a path leads to a stream, to nothing, to an empty file, or to one that begins as our traces do. */
function isReplaceable(path: string): boolean {
  if ("stream" in destinationOf(path) || identityOf(path) === undefined) return true;
  const start = Buffer.alloc(HEADER.length);
  const descriptor = openSync(path, "r");
  const count = readSync(descriptor, start);
  closeSync(descriptor);
  return count === 0 || start.toString() === HEADER;
}
