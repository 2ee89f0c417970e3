import { APACHE, COMMON_ENTRY, NGINX } from "../programs/known";
import type { Program } from "../programs/program";
import { entryBatches } from "./entries";
import { splitWords } from "./spaces";
import type { Table, TextFile } from "./table";

const ENTRY = new RegExp(`${COMMON_ENTRY}(?: (?<rest>.*))?$`);
const NAMES = ["host", "time", "method", "path", "status", "bytes"];
/** The lines of nginx's and Apache's error logs, which a container sends to the same stream. */
const ERROR_LINE = /^\d{4}\/\d\d\/\d\d [\d:]+ \[\w+\]|^\[\w{3} \w{3} [ \d]\d /;

/** A quote that is never closed matches too, so that the search does not start again inside it. */
const QUOTED = /"([^"\\]*(?:\\.[^"\\]*)*)("?)/g;
const LABELLED = /^(?:rt|request_time)[=:]"?([\d.]+)/;
const NUMBER = /^\d+(?:\.\d+)?$/;
/** nginx writes $request_time and $msec to the millisecond. */
const SECONDS = /^\d{1,9}\.\d{3,}$/;
const MSEC = /^(?:msec[=:]"?)?(\d{10}\.\d{3})\b/;
/** After a number, it shows that the server is neither nginx nor Apache. */
const SMALL_UNIT = /^[mnuµ]s$/;

const EXAMPLE = String.raw`'\[(?<departure>[^\]]+)\].* "?(?<duration>[\d.]+)"?$'`;
const UNTIMED = `An access log must end in the request time: nginx's $request_time, or Apache's %D. If it is elsewhere in the line, give a \`pattern\``;
const unsure = (number: string) =>
  `It is not clear which number of this access log is the request time. If it is the ${number} in the first entry, give its \`durationUnit\`. ` +
  `If not, give a \`pattern\`, such as ${EXAMPLE} for the last number, with arrival in the place of departure if the server stamps the start, as Apache does`;

/** Where the request time is among the fields after the byte count, and which server writes it so. */
interface Timing {
  read(fields: readonly string[]): string;
  readonly program: Program;
  /** Whether its form shows that it is the request time. */
  readonly isSure: boolean;
  /** Said if other numbers could be it as well. */
  readonly warning?: string;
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
      isEntry: (line) => ENTRY.test(line.trimStart()),
      warning: timing?.warning,
      advice: timing ? undefined : found ? unsure(found.read(sample[0])) : UNTIMED,
      batches: (remarks) => entryBatches(text(), form, remarks),
    },
  ];
}

/** The fields after the byte count. A quoted one matters only if it is a number. */
function fieldsOf(rest = ""): string[] {
  function numberOrDash(whole: string, inside: string, closing: string): string {
    if (!closing) return whole;
    return NUMBER.test(inside) ? inside : "-";
  }
  return splitWords(rest.replace(QUOTED, numberOrDash));
}

function captured(pattern: RegExp, fields: readonly string[]): string {
  return pattern.exec(fields.find((field) => pattern.test(field)) ?? "")?.[1] ?? "";
}

function isUsual(sample: readonly string[][], test: (fields: string[]) => boolean): boolean {
  return 2 * sample.filter(test).length > sample.length;
}

function findTiming(sample: readonly string[][]): Timing | undefined {
  const serverOf = (read: Timing["read"]) =>
    sample.some((fields) => read(fields).includes(".")) ? NGINX : APACHE;
  const labelled = (fields: readonly string[]) => captured(LABELLED, fields);
  if (isUsual(sample, (fields) => labelled(fields) !== ""))
    return { read: labelled, program: serverOf(labelled), isSure: true };

  const at = (place: number) => (fields: readonly string[]) => fields[place] ?? "";
  const holds = (form: RegExp) => (place: number) =>
    isUsual(sample, (fields) => form.test(at(place)(fields)));
  const width = Math.max(...sample.map((fields) => fields.length));
  const numbers = Array.from({ length: width }, (_, place) => place).filter(
    (place) => holds(NUMBER)(place) && !holds(MSEC)(place),
  );
  const seconds = numbers.filter(holds(SECONDS));
  const candidates = seconds.length > 0 ? seconds : numbers;
  // nginx's own time comes before that of its upstream server, and Apache's %D mostly comes last.
  const place = candidates.find(holds(/\./)) ?? candidates.at(-1);
  if (place === undefined) return undefined;
  const read = at(place);
  const program = serverOf(read);
  const hasKnownForm = seconds.length > 0 || (numbers.length === 1 && program === APACHE);
  const warning = `The entries end in several numbers. The ${read(sample[0])} in the first entry is taken for the request time. For another number, give a \`pattern\`.`;
  return {
    read,
    program,
    isSure: hasKnownForm && !holds(SMALL_UNIT)(place + 1),
    warning: candidates.length > 1 ? warning : undefined,
  };
}
