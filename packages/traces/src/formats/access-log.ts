import { BadInputError, describeValue } from "@firstfit/model";
import type { Layout } from "../columns/layouts";
import { lineBatches } from "./lines";
import { splitWords } from "./spaces";
import type { Table, TextFile } from "./table";

/** host ident user [time] "request" status bytes, and whatever the server adds. */
const ENTRY =
  /^(\S+) [^[]*\[(\d\d?\/\w{3}\/\d{4}:[^\]]*)\] "([^"\\]*(?:\\.[^"\\]*)*)" (\d{3}|-) (\d+|-)(?: (.*))?$/;
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const LABELLED = /(?:^|[\s"])(?:rt|request_time)[=:]"?([\d.]+)/;
const NUMBER = /^\d+(?:\.\d+)?$/;
const NAMES = ["host", "time", "method", "path", "status", "bytes"];
const TIMED = "request_time";
/** The lines that are looked at to tell which server wrote the log. */
const SAMPLE_LINES = 20;

/** nginx writes a line, and takes its $time_local, when the request ends. $request_time is like 0.123. */
const NGINX: Layout = { name: "nginx", endStamp: ["time"], durations: [TIMED], unit: "s" };
/** Apache's mod_log_config: %t is when the request was received, and %D is in microseconds. */
const APACHE: Layout = {
  name: "Apache",
  startStamp: "time",
  durations: [TIMED],
  unit: "us",
  unitDoubt: "as Apache's %D writes it, but %T gives seconds and %{ms}T milliseconds",
};

/** The common and combined log formats of web servers, with the request time after them. */
export function accessLog({ start, text }: TextFile): Table[] {
  const lines = start.split("\n").filter((line) => /^[^#\s]/.test(line));
  const entries = lines.slice(0, SAMPLE_LINES).flatMap((line) => ENTRY.exec(line)?.[6] ?? []);
  if (!ENTRY.test(lines[0] ?? "")) return [];
  const timing = findTiming(entries);

  function split(row: string, line: number): string[] {
    const match = ENTRY.exec(row.trim());
    if (!match) {
      throw new BadInputError(
        `Line ${line} is not an entry of an access log: ${describeValue(row)}. Mend it or remove it.`,
      );
    }
    const [, host, time, request, status, bytes, rest = ""] = match;
    const [method, path = ""] = request.split(" ");
    const cells = [host, time, method, path, status, bytes === "-" ? "0" : bytes];
    return timing ? [...cells, timing.read(rest)] : cells;
  }
  const untimed =
    "An access log must end in the request time: nginx's $request_time, or Apache's %D";
  return [
    {
      format: "access log",
      names: timing ? [...NAMES, TIMED] : NAMES,
      layout: timing?.layout ?? { name: "the server", durations: [], advice: untimed },
      batches: () => lineBatches(text(), split),
    },
  ];
}

/** Finds the request time among what follows the byte count, from a few entries. */
function findTiming(rests: readonly string[]) {
  const serverOf = (time: string) => (time.includes(".") ? NGINX : APACHE);
  const labelled = (rest: string) => LABELLED.exec(rest.replace(QUOTED, numberOrDash))?.[1] ?? "";
  const [first = ""] = rests;
  if (labelled(first)) return { read: labelled, layout: serverOf(labelled(first)) };

  const fields = (rest: string) => splitWords(rest.replace(QUOTED, numberOrDash));
  const numeric = fields(first).flatMap((field, i) => (NUMBER.test(field) ? [i] : []));
  // nginx's own time has decimals, and comes before that of its upstream server.
  const place = numeric.find((i) => fields(first)[i].includes(".")) ?? numeric.at(-1);
  if (place === undefined) return undefined;
  const read = (rest: string) => fields(rest)[place] ?? "";
  const server = serverOf(rests.map(read).join());
  const warning = `The entries end in several numbers. Number ${numeric.indexOf(place) + 1} of them (${read(first)} in the first entry) is taken for the request time.`;
  return { read, layout: numeric.length > 1 ? { ...server, warning } : server };
}

/** A quoted field matters only if it is a number. */
function numberOrDash(quoted: string): string {
  const inner = quoted.slice(1, -1);
  return NUMBER.test(inner) ? inner : "-";
}
