// The logs that need no options. Each entry follows the program's own documentation, whose section is
// named above it. A test holds the table in docs/traces.md to this list.

import type { Program } from "./program";

const ANY = /^/;
const EMPTY = /^$/;
const pattern = (...parts: string[]) => new RegExp(parts.join(""));

/** The inside of a quoted field. */
const QUOTED = String.raw`[^"\\]*(?:\\.[^"\\]*)*`;
const ISO_TIME = String.raw`\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-][\d:]+)?`;
/** The common log format: host ident user [time] "request" status bytes. */
export const COMMON_ENTRY = [
  String.raw`^(?<host>\S+) [^[]*(?:\[[\w.:]*\] [^[]*)?\[(?<time>\d\d?/\w{3}/\d{4}:[^\]]*)\] `,
  String.raw`"(?=(?<method>[^ "]*) ?(?<path>[^ "]*))${QUOTED}" (?<status>\d{3}|-) (?<bytes>\d+|-)`,
].join("");
/** The three parts of a request's time in the logs of AWS, and its status. */
const AWS_TIMES = String.raw`(?<request_processing_time>[\d.-]+) (?<target_processing_time>[\d.-]+) (?<response_processing_time>[\d.-]+) (?<status>\d+|-)`;
const AWS_PARTS = ["request_processing_time", "target_processing_time", "response_processing_time"];
const NOT_REQUESTS = "with other messages";

/** ngx_http_log_module: the times are those of writing the line, when the request has ended. */
export const NGINX: Program = {
  name: "nginx",
  log: "access log",
  end: ["msec", "time"],
  duration: "request_time",
  unit: "s",
};

/** mod_log_config: %t is when the request was received. */
export const APACHE: Program = {
  name: "Apache",
  log: "access log",
  start: ["time"],
  duration: "request_time",
  unit: "us",
  doubt: "as Apache's %D writes it, but %T gives seconds and %{ms}T milliseconds",
};

/** The first entry that fits a log applies. `access-log.ts` chooses between the two above. */
export const PROGRAMS: readonly Program[] = [
  NGINX,
  {
    ...NGINX,
    log: "named variables",
    columns: ["request_time"],
    end: ["msec", "time_iso8601", "time_local"],
    otherDurations: ["upstream_response_time"],
  },
  // "Log format". Lines of the controller itself come between the requests.
  {
    ...NGINX,
    name: "ingress-nginx",
    line: pattern(
      COMMON_ENTRY,
      String.raw`(?: "${QUOTED}"){2,3} \d+ (?<request_time>\d+\.\d{3}) \[(?<upstream>[^\]]*)\]`,
    ),
    messages: ANY,
    end: ["time"],
  },
  APACHE,
  // The W3C's "Extended log file format" gives seconds. IIS writes whole milliseconds.
  {
    name: "the W3C's format",
    log: "time-taken with decimals",
    columns: ["time-taken"],
    shows: [{ column: "time-taken", like: /\./ }],
    end: ["date+time"],
    duration: "time-taken",
    unit: "s",
  },
  {
    name: "IIS",
    log: "W3C log",
    columns: ["time-taken"],
    end: ["date+time"],
    duration: "time-taken",
    unit: "ms",
  },
  // "Access logs". The number before the router's name counts the requests.
  {
    name: "Traefik",
    log: "access log",
    line: pattern(
      COMMON_ENTRY,
      String.raw` "${QUOTED}" "${QUOTED}" \d+ "?(?<router>[^"]*?)"? (?:"[^"]*"|-) (?<request_time>\d+)ms$`,
    ),
    messages: ANY,
    start: ["time"],
    duration: "request_time",
    unit: "ms",
  },
  {
    name: "Traefik",
    log: "JSON",
    columns: ["Duration", "RequestMethod"],
    start: ["StartUTC", "StartLocal"],
    duration: "Duration",
    otherDurations: ["OriginDuration", "Overhead"],
    unit: "ns",
    leaveOut: [{ column: "Duration", like: EMPTY, reason: NOT_REQUESTS }],
  },
  // "How logging works". Large whole numbers are nanoseconds, from another duration_format.
  {
    name: "Caddy",
    log: "JSON",
    columns: ["duration"],
    shows: [
      { column: "logger", like: /^http\.log\.access/ },
      { column: "duration", like: /^(?!\d{5,}$)./ },
    ],
    end: ["ts"],
    duration: "duration",
    unit: "s",
    leaveOut: [{ column: "logger", like: /^(?!http\.log\.access)/, reason: NOT_REQUESTS }],
  },
  // Configuration manual, 8.2.2 and 8.2.3. The last timer is the total: Ta for HTTP, and Tt for TCP.
  {
    name: "HAProxy",
    log: "HTTP or TCP log",
    line: pattern(
      String.raw`(?:^| )(?<host>\S+):\d+ \[(?<time>\d\d/\w{3}/\d{4}:[\d:.]+)\] `,
      String.raw`(?<frontend>\S+) (?<backend>[^ /]+)/(?<server>\S+) (?:-?\d+/){2,4}(?<duration>\d+) `,
      String.raw`(?:(?<status>-?\d+) \d+ )?`,
    ),
    // With "option logasap", a request is logged before it ends, and its total is written as +12.
    messages: /^(?!.*\d\/\+\d+ )/,
    start: ["time"],
    duration: "duration",
    unit: "ms",
  },
  // "Access logging", the default format. Istio adds fields after the status.
  {
    name: "Envoy",
    log: "access log",
    line: pattern(
      String.raw`^\[(?<start_time>${ISO_TIME})\] "(?<method>\S+) (?<path>\S+) \S+" (?<status>\d+) `,
      String.raw`.*? \d+ \d+ (?<duration>\d+) (?:\d+|-) "`,
    ),
    messages: ANY,
    start: ["start_time"],
    duration: "duration",
    unit: "ms",
  },
  {
    name: "Envoy",
    log: "JSON",
    columns: ["duration", "response_flags"],
    start: ["start_time"],
    duration: "duration",
    otherDurations: ["upstream_service_time"],
    unit: "ms",
  },
  // "Access log entries". The two stamps also cover a request that timed out, whose three times are -1.
  {
    name: "AWS",
    log: "Application Load Balancer",
    line: pattern(
      String.raw`^[a-z2]+ (?<time>${ISO_TIME}) (?<elb>\S+) \S+ \S+ ${AWS_TIMES} \S+ \S+ \S+ `,
      `"(?<method>\\S+) (?<path>\\S+) .* (?<request_creation_time>${ISO_TIME})(?: |$)`,
    ),
    start: ["request_creation_time"],
    end: ["time"],
    otherDurations: AWS_PARTS,
    unit: "s",
  },
  {
    name: "AWS",
    log: "Classic Load Balancer",
    line: pattern(String.raw`^(?<time>${ISO_TIME}) (?<elb>\S+) \S+:\d+ \S+ ${AWS_TIMES} `),
    start: ["time"],
    duration: AWS_PARTS.join("+"),
    unit: "s",
    leaveOut: [{ column: AWS_PARTS[1], like: /^-1$/, reason: "that no server answered" }],
  },
  {
    name: "AWS",
    log: "Network Load Balancer",
    line: pattern(
      String.raw`^tls [\d.]+ (?<time>${ISO_TIME}) (?<elb>\S+) \S+ \S+ \S+ (?<connection_time>\d+) `,
    ),
    end: ["time"],
    duration: "connection_time",
    unit: "ms",
  },
  // pino-http and Fastify write the line when the response has been sent.
  {
    name: "pino",
    log: "JSON",
    columns: ["level", "responseTime"],
    end: ["time"],
    duration: "responseTime",
    unit: "ms",
    leaveOut: [{ column: "responseTime", like: EMPTY, reason: NOT_REQUESTS }],
  },
  // "Error reporting and logging". A zone whose name has several meanings, such as CST, is not read.
  {
    name: "PostgreSQL",
    log: "duration: lines",
    line: pattern(
      String.raw`(?<time>\d{4}-\d\d-\d\d \d\d:\d\d:[\d.]+(?: (?:UTC|GMT|BST|[CEW]ES?T|(?:AE|[EMP])[SD]T|[+-]\d+)\b)?)`,
      String.raw`.{0,200}?\bLOG(?:: +(?:00000: )?|,00000,")duration: (?<duration>[\d.]+) ms(?: +(?<step>\w+))?`,
    ),
    messages: ANY,
    end: ["time"],
    duration: "duration",
    unit: "ms",
    leaveOut: [
      { column: "step", like: /^(parse|bind|plan)$/, reason: "parse, bind or plan lines" },
    ],
  },
  // "Per-transaction logging". With --rate, the time counts from when the transaction was due.
  {
    name: "pgbench",
    log: "--log",
    line: pattern(
      String.raw`^(?<client_id>\d+) \d+ (?<time>\d+|skipped|failed|serialization|deadlock) (?<script_no>\d+) `,
      String.raw`(?<time_epoch>\d{10}) (?<time_us>\d{1,6})(?: \d+){0,2}$`,
    ),
    end: ["time_epoch+time_us"],
    duration: "time",
    unit: "us",
    leaveOut: [{ column: "time", like: /^\D/, reason: "skipped or failed" }],
  },
  // "Listeners", the CSV log format. A transaction's row covers requests that have rows of their own.
  {
    name: "JMeter",
    log: "CSV",
    columns: ["elapsed"],
    start: ["timeStamp"],
    duration: "elapsed",
    otherDurations: ["Latency", "Connect", "IdleTime"],
    unit: "ms",
    leaveOut: [
      {
        column: "responseMessage",
        like: /^Number of samples in transaction/,
        reason: "transaction totals",
      },
    ],
  },
  // "Results output". A request's metrics are stamped when it ends.
  {
    name: "k6",
    log: "CSV",
    columns: ["metric_name", "metric_value", "subproto"],
    end: ["timestamp"],
    duration: "metric_value",
    unit: "ms",
    metric: "metric_name",
    leaveOut: [
      { column: "metric_name", like: /^(?!http_req_duration$)/, reason: "of other metrics" },
    ],
  },
  {
    name: "k6",
    log: "JSON",
    columns: ["metric", "type", "data.value"],
    end: ["data.time"],
    duration: "data.value",
    unit: "ms",
    metric: "metric",
    leaveOut: [
      { column: "metric", like: /^(?!http_req_duration$)/, reason: "of other metrics" },
      { column: "type", like: /^Metric$/, reason: "defining a metric" },
    ],
  },
  {
    name: "a table of metrics",
    log: "any",
    columns: ["metric_name", "metric_value"],
    duration: "metric_value",
    metric: "metric_name",
  },
  // The "encode" command.
  {
    name: "vegeta",
    log: "JSON",
    columns: ["attack", "seq", "latency"],
    start: ["timestamp"],
    duration: "latency",
    unit: "ns",
  },
  {
    name: "vegeta",
    log: "CSV",
    line: /^(?<timestamp>\d{19}),(?<code>\d{1,3}),(?<latency>\d+),\d+,\d+,/,
    start: ["timestamp"],
    duration: "latency",
    unit: "ns",
  },
  // The file of `ab -g`. Its column "seconds" is the start once more, and its rows are sorted by ttime.
  {
    name: "ApacheBench",
    log: "-g",
    columns: ["seconds", "ctime", "dtime", "ttime"],
    start: ["starttime"],
    duration: "ttime",
    otherDurations: ["ctime", "dtime", "wait"],
    unit: "ms",
  },
  // sacct lists the steps of job 12 as 12.batch, 12.0 and so on, each within the job's own time.
  ...["JobID", "JobIDRaw", "ElapsedRaw"].map(
    (column): Program => ({
      name: "Slurm",
      log: "sacct",
      columns: [column],
      otherDurations: ["ElapsedRaw"],
      unit: "s",
      leaveOut: ["JobID", "JobIDRaw"].map((id) => ({
        column: id,
        like: /^[\d_+]+\.\w/,
        reason: "job steps",
      })),
    }),
  ),
];
