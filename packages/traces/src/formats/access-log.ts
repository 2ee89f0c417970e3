import { APACHE, COMMON_ENTRY, NGINX } from "../programs/known";
import type { Program } from "../programs/program";
import { entryBatches } from "./entries";
import { splitWords } from "./spaces";
import type { Table, TextFile } from "./table";

const ENTRY = new RegExp(`${COMMON_ENTRY}(?: (?<rest>.*))?$`);
const NAMES = ["host", "time", "method", "path", "status", "bytes"];
/** The lines of nginx's and Apache's error logs, which a container sends to the same stream. */
const ERROR_LINE = /^\d{4}\/\d\d\/\d\d [\d:]+ \[\w+\]|^\[\w{3} \w{3} [ \d]\d /;

const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const LABELLED = /^(?:rt|request_time)[=:]"?([\d.]+)/;
const NUMBER = /^\d+(?:\.\d+)?$/;
/** nginx writes $request_time and $msec to the millisecond. */
const SECONDS = /^\d{1,9}\.\d{3,}$/;
const MSEC = /^(?:msec[=:]"?)?(\d{10}\.\d{3})\b/;

const EXAMPLE = String.raw`'\[(?<departure>[^\]]+)\].* "?(?<duration>[\d.]+)"?$'`;
const UNTIMED = `An access log must end in the request time: nginx's $request_time, or Apache's %D. If it is elsewhere in the line, give a \`pattern\``;
const UNSURE = `The last number of this access log may be something other than the request time. Say which number it is with a \`pattern\`, such as ${EXAMPLE} for the last, and give its \`durationUnit\``;

/** Where the request time is among the fields after the byte count, and which server writes it so. */
interface Timing {
  read(fields: readonly string[]): string;
  readonly program: Program;
  /** Whether its form shows that it is the request time. */
  readonly isSure: boolean;
}

/** The common and combined log formats of web servers, with the request time after them. */
export function accessLog({ start, text, options }: TextFile): Table[] {
  const sample = start.split("\n").flatMap((line) => {
    const groups = ENTRY.exec(line.trim())?.groups;
    return groups ? [fieldsOf(groups.rest)] : [];
  });
  if (sample.length === 0) return [];
  const found = findTiming(sample);
  const isVouchedFor = options.duration !== undefined || options.durationUnit !== undefined;
  const timing = found?.isSure || isVouchedFor ? found : undefined;
  const hasMsec = isUsual(sample, (fields) => captured(MSEC, fields) !== "");

  function read(line: string): string[] | undefined {
    const groups = ENTRY.exec(line.trimStart())?.groups;
    if (!groups) return undefined;
    const { host, time, method, path, status, bytes, rest } = groups;
    const cells = [host, time, method, path, status, bytes === "-" ? "0" : bytes];
    if (!timing) return cells;
    const fields = fieldsOf(rest);
    cells.push(timing.read(fields));
    if (hasMsec) cells.push(captured(MSEC, fields));
    return cells;
  }
  const form = { read, messages: ERROR_LINE, reason: "with other messages" };
  return [
    {
      format: "access log",
      names: timing ? [...NAMES, "request_time", ...(hasMsec ? ["msec"] : [])] : NAMES,
      program: timing?.program,
      advice: timing ? undefined : found ? UNSURE : UNTIMED,
      batches: (remarks) => entryBatches(text(), form, remarks),
    },
  ];
}

/** The fields after the byte count. A quoted one matters only if it is a number. */
function fieldsOf(rest = ""): string[] {
  const numberOrDash = (quoted: string) =>
    NUMBER.test(quoted.slice(1, -1)) ? quoted.slice(1, -1) : "-";
  return splitWords(rest.replace(QUOTED, numberOrDash));
}

function captured(pattern: RegExp, fields: readonly string[]): string {
  return pattern.exec(fields.find((field) => pattern.test(field)) ?? "")?.[1] ?? "";
}

function isUsual(sample: readonly string[][], test: (fields: string[]) => boolean): boolean {
  return 2 * sample.filter(test).length > sample.length;
}

function findTiming(sample: readonly string[][]): Timing | undefined {
  function timing(read: Timing["read"], isSure: boolean): Timing {
    const hasDecimals = sample.some((fields) => read(fields).includes("."));
    return { read, program: hasDecimals ? NGINX : APACHE, isSure };
  }
  const labelled = (fields: readonly string[]) => captured(LABELLED, fields);
  if (isUsual(sample, (fields) => labelled(fields) !== "")) return timing(labelled, true);

  const at = (place: number) => (fields: readonly string[]) => fields[place] ?? "";
  const width = Math.max(...sample.map((fields) => fields.length));
  const placesOf = (form: RegExp) =>
    Array.from({ length: width }, (_, place) => place).filter((place) =>
      isUsual(sample, (fields) => form.test(at(place)(fields))),
    );
  const [first, ...others] = placesOf(SECONDS);
  if (first !== undefined) {
    // nginx's own time comes before that of its upstream server, in the formats that it suggests.
    const doubt = `from the first of ${others.length + 1} such numbers at the end of each entry (for another, give a \`pattern\`)`;
    return {
      read: at(first),
      program: others.length > 0 ? { ...NGINX, doubt } : NGINX,
      isSure: true,
    };
  }
  const numbers = placesOf(NUMBER).filter((place) => !placesOf(MSEC).includes(place));
  if (numbers.length === 0) return undefined;
  const last = timing(at(numbers[numbers.length - 1]), false);
  return { ...last, isSure: numbers.length === 1 && last.program === APACHE };
}
