import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTrace } from "../src";
import { PROGRAMS } from "../src/programs/known";
import { items, warnings } from "./read";

/** In every log here, one item stays 3 s, and another comes 2 s later and stays 5 s. */
const VISITS = [
  [0, 3],
  [2, 5],
];
const EPOCH = 1744623000;
const iso = (time) => new Date(1000 * (EPOCH + time)).toISOString();
const local = (time) => `14/Apr/2025:09:30:0${time}`;
const combined = (time) =>
  `::1 - - [${local(time)} +0000] "GET /a HTTP/1.1" 200 5 "-" "a \\"b\\" 7"`;
const log = (row, head = "") =>
  `${head}${VISITS.map(([at, stay]) => row(at, stay, at + stay)).join("\n")}\n`;
const json = (record, head?) =>
  log((...times) => JSON.stringify(record(...times)), head && `${JSON.stringify(head)}\n`);
const haproxy = (at) => `lb haproxy[7]: ::1:4000 [${local(at)}.000] fe~ be/<NOSRV>`;
const postgres = (end) => `${iso(end).replace("T", " ").slice(0, -1)}`;

const LOGS = [
  [
    "nginx",
    log((_, stay, end) => `${combined(end)} 412 ${stay}.000`, "/docker-entrypoint.sh: ready\n"),
    1,
  ],
  ["nginx", log((_, stay, end) => `${combined(0)} ${EPOCH + end}.000 ${stay}.000`)],
  [
    "nginx",
    json((_, stay, end) => ({
      time_local: `${local(0)} +0000`,
      msec: `${EPOCH + end}.000`,
      request_time: stay,
    })),
  ],
  [
    "ingress-nginx",
    log(
      (_, stay, end) =>
        `${combined(end)} 400 ${stay}.000 [web-80] [] ::2:80 5 0.001 200 id\nI0414 reloaded`,
    ),
    2,
  ],
  [
    "Traefik",
    log((at, stay) => `${combined(at)} ${at + 1} "web@docker" "-" ${stay}000ms`, "INF Starting\n"),
    1,
  ],
  [
    "Traefik",
    json(
      (at, stay, end) => ({
        Duration: stay * 1e9,
        RequestMethod: "GET",
        StartUTC: iso(at),
        time: iso(end),
      }),
      { msg: "Starting" },
    ),
    1,
  ],
  [
    "Caddy",
    json(
      (_, stay, end) => ({
        ts: EPOCH + end,
        logger: "http.log.access.log0",
        duration: stay,
        size: 9,
      }),
      { ts: EPOCH, logger: "http.log.error", duration: 1 },
    ),
    1,
  ],
  [
    "HAProxy",
    log(
      (at, stay) =>
        `${haproxy(at)} 0/-1/-1/-1/${stay}000 503 9 - - SC-- 1/1/0/0/0 0/0 "GET / HTTP/1.1"`,
      "Proxy fe started.\n",
    ),
    1,
  ],
  ["HAProxy", log((at, stay) => `${haproxy(at)} 0/0/${stay}000 212 -- 0/0/0/0/3 0/0`)],
  [
    "Envoy",
    log(
      (at, stay) =>
        `[${iso(at)}] "GET /a HTTP/2" 200 - via_upstream - "-" 7 9 ${stay}000 - "-" "a 1 2 3 4 " "id"`,
    ),
  ],
  [
    "Envoy",
    json((at, stay) => ({ start_time: iso(at), duration: 1000 * stay, response_flags: "-" })),
  ],
  [
    "AWS",
    log(
      (at, stay, end) =>
        `${iso(at)} lb ::1:40 ::2:80 0.5 ${stay - 1} 0.5 200 200 0 9 "GET / HTTP/1.1"\n${iso(end)} lb ::1:40 - -1 -1 -1 503 0 0 0 "GET / HTTP/1.1"`,
    ),
    2,
  ],
  [
    "AWS",
    log(
      (_, stay, end) =>
        `tls 2.0 ${iso(end).slice(0, 19)} net/lb g3 ::1:40 ::2:443 ${stay}000 2 98 246 -`,
    ),
  ],
  [
    "pino",
    json((_, stay, end) => ({ level: 30, time: 1000 * (EPOCH + end), responseTime: 1000 * stay }), {
      level: 30,
      time: 1000 * EPOCH,
      msg: "incoming request",
    }),
    1,
  ],
  [
    "PostgreSQL",
    log(
      (_, stay, end) =>
        `${postgres(end)} CST [7] me@db LOG:  duration: 0.1 ms  bind a: SELECT\n${postgres(end)} CST [7] me@db LOG:  duration: ${stay}000.0 ms  execute a: SELECT start,\n\tduration FROM t`,
    ),
    4,
  ],
  [
    "PostgreSQL",
    log(
      (_, stay, end) =>
        `${postgres(end)} UTC,"me","db",7,"SELECT",LOG,00000,"duration: ${stay}000.000 ms",,`,
    ),
  ],
  [
    "pgbench",
    log((_, stay, end) => `0 1 ${stay}000000 0 ${EPOCH + end} 42\n0 1 skipped 0 ${EPOCH} 5`),
    2,
  ],
  [
    "JMeter",
    log(
      (at, stay) =>
        `${EPOCH + at}000,${stay}000,OK\n${EPOCH}000,9,"Number of samples in transaction : 1"`,
      "timeStamp,elapsed,responseMessage\n",
    ),
    2,
  ],
  [
    "JMeter",
    log(
      (at, stay) => `${EPOCH + at}000,${stay}000,"Number of samples in transaction : 1"`,
      "timeStamp,elapsed,responseMessage\n",
    ),
  ],
  [
    "k6",
    log(
      (_, stay, end) => `vus,${EPOCH},1,\nhttp_req_duration,${EPOCH + end},${stay}000,`,
      "metric_name,timestamp,metric_value,subproto\n",
    ),
    2,
  ],
  [
    "k6",
    json(
      (_, stay, end) => ({
        type: "Point",
        metric: "http_req_duration",
        data: { time: iso(end), value: 1000 * stay },
      }),
      { type: "Metric", metric: "http_req_duration", data: {} },
    ),
    1,
  ],
  [
    "vegeta",
    json((at, stay) => ({ attack: "", seq: at, timestamp: iso(at), latency: stay * 1e9 })),
  ],
  ["vegeta", log((at, stay) => `${EPOCH + at}000000000,200,${stay}000000000,0,5,,,,0,GET,a,`)],
  [
    "ApacheBench",
    log(
      (at, stay) => `Mon Apr 14 09:30:0${at} 2025\t${EPOCH + at}\t1\t1\t${stay}000\t1`,
      "starttime\tseconds\tctime\tdtime\tttime\twait\n",
    ),
  ],
  [
    "Slurm",
    log(
      (at, stay) => `7${at}|${iso(at)}|${stay}\n7${at}.batch|${iso(at)}|${stay}`,
      "JobID|Start|ElapsedRaw\n",
    ),
    2,
  ],
];

test.each(LOGS.map(([name, text, leftOut = 0]) => ({ name, text, leftOut })))(
  "a log of $name is read with no option and no warning, and its other rows are counted (%#)",
  ({ name, text, leftOut }) => {
    const { understood, warnings } = readTrace(text);
    expect(items(text)).toEqual(VISITS);
    expect(warnings).toEqual([]);
    expect(understood.columns.at(-1).readAs).toContain(`as ${name} writes it`);
    expect(understood.leftOut.reduce((sum, { rows }) => sum + rows, 0)).toBe(leftOut);
  },
);

test.each(LOGS.filter(([, text]) => !/^\w+[,|\t]/.test(text)))(
  "a log of %s reads alike from Docker Compose (%#)",
  (_, text) => {
    for (const prefix of ["web-1  | ", "\x1b[36mproxy  |\x1b[0m "])
      expect(items(`Attaching to web-1\n${text.replace(/^(?=.)/gm, prefix)}`)).toEqual(VISITS);
  },
);

test("a table with bars is not taken for the output of Docker Compose", () => {
  const text = "job | start | end\na | 0 | 3\nb | 2 | 7";
  expect(items(text, { where: ["job=b"] })).toEqual([[0, 5]]);
  expect(items("Job ID | start | end | cpus\njob-1 | 0 | 3 | 8\njob-2 | 2 | 7 | 8")).toEqual(
    VISITS,
  );
});

test("a request that an Application Load Balancer gave up on still held its slot", () => {
  const text = log(
    (at, _, end) =>
      `https ${iso(end)} app/a ::1:4 - -1 -1 -1 504 - 9 9 "GET /a HTTP/1.1" "a b" - - arn "Root=1" "-" "-" 0 ${iso(at)} "forward" "-"`,
  );
  expect(items(text)).toEqual(VISITS);
});

test("the unit of a W3C log shows in any row, not just the first", () => {
  const text = (taken) =>
    `#Fields: date time time-taken\n2025-01-20 10:00:00 0\n2025-01-20 10:00:09 ${taken}`;
  expect(items(text("2.5"))[1]).toEqual([6.5, 2.5]);
  expect(items(text("2500"))[1]).toEqual([6.5, 2.5]);
});

test("options go before what is known of a program", () => {
  const k6 = `metric_name,timestamp,metric_value,subproto\nhttp_req_duration,1,9,\n${log((_, stay, end) => `iteration_duration,${end},${stay}000,`)}`;
  const where = ["metric_name=iteration_duration"];
  expect(items(k6, { where })).toEqual(VISITS);
  expect(items(k6, { where, stamp: "start" })[1]).toEqual([4, 5]);
  expect(items(k6, { where, arrival: "timestamp" })[1]).toEqual([4, 5]);
  const nginx = log((_, stay, end) => `${combined(end)} ${stay}.000`);
  expect(items(nginx, { work: "bytes" })[1]).toEqual([2, 5]);
});

test.each([' "2.33"', " 412 3000000", " 3ms"])(
  "an access log that ends in %j is refused, naming the pattern",
  (tail) => expect(() => items(log((at) => combined(at) + tail))).toThrow("`pattern`"),
);

test("the pattern that a refusal suggests reads the log, and so does a stated unit", () => {
  const text = log((_, stay, end) => `${combined(end)} "${stay}.00"`);
  let pattern = "";
  try {
    readTrace(text);
  } catch (error) {
    pattern = /'(.*)'/.exec(error.message)[1];
  }
  expect(items(text, { pattern, durationUnit: "s" })).toEqual(VISITS);
  expect(items(text, { durationUnit: "s" })).toEqual(VISITS);
});

test.each([
  [(stay) => `${stay}.000 0.500`, {}],
  [(stay) => `${stay}.000 0.500`, { durationUnit: "s" }],
  [(stay) => `${stay}.00 400`, { durationUnit: "s" }],
])("a choice among several numbers of an access log gets a warning (%#)", (tail, options) => {
  const text = log((_, stay, end) => `${combined(end)} ${tail(stay)}`);
  expect(items(text, options)).toEqual(VISITS);
  expect(warnings(text, options)).toContain("several numbers. The 3.0");
});

test("a number that is followed by ms is not taken for nginx's seconds", () => {
  const text = log((_, stay, end) => `${combined(end)} - ${stay}000.000 ms`);
  expect(() => items(text)).toThrow(/the 3000.000 in the first entry.*`durationUnit`/);
  expect(items(text, { durationUnit: "ms" })).toEqual(VISITS);
});

test.each(["LOG:  duration: 0.1 ms", `saw ${combined(0)} 0.123`])(
  "a table stays a table, though its cells quote a log: %s",
  (note) => {
    const text = log((at, stay) => `${postgres(at)},${stay},${note}`, "start,duration_s,note\n");
    expect(items(text)).toEqual(VISITS);
  },
);

test("a stray line of one program does not hide the log of another", () => {
  const stray = `${postgres(0)} UTC [7] LOG:  duration: 0.1 ms\n`;
  const text = log((_, stay, end) => `${combined(end)} ${stay}.000`, stray);
  expect(items(text)).toEqual(VISITS);
});

test("a request that HAProxy logged before it ended is refused, not taken for a message", () => {
  const text = `${haproxy(0)} 0/0/0/1/3000 200 9 -\n${haproxy(2)} 0/0/0/1/+1 200 +9 -`;
  expect(() => items(text)).toThrow(/Line 2/);
});

test("a table that only resembles a program's log is not given its unit", () => {
  const caddy = json((_, stay, end) => ({
    ts: EPOCH + end,
    logger: "http.log.access",
    duration: stay * 1e9,
  }));
  expect(() => items(caddy)).toThrow("`durationUnit`");
  expect(items(log((at, stay) => `${at},${stay}`, "time,time-taken\n"))).toEqual(VISITS);
});

test("a departure that is named is joined to the program's start, unless it is that column", () => {
  const text = (row) => log(row, "timeStamp,elapsed,done\n");
  const withEnds = text((at, _, end) => `${EPOCH + at}000,1,${EPOCH + end}000`);
  expect(items(withEnds, { departure: "done" })).toEqual(VISITS);
  const stampedAtEnd = text((_, stay, end) => `${EPOCH + end}000,${stay}000,`);
  expect(items(stampedAtEnd, { departure: "timestamp" })).toEqual(VISITS);
});

test("a rate makes the sizes in a program's log its work", () => {
  const text = json((_, stay, end) => ({ msec: EPOCH + end, request_time: stay, size: 9 }));
  expect(items(text, { rate: 10 }).flat()).toEqual([0, 9, 2, 9]);
});

test("the manual's table of programs says what the entries do", () => {
  const code = (names = []) => names.map((name) => `\`${name}\``).join(", ");
  const rows = PROGRAMS.map(
    ({ name, log, start, end, duration, otherDurations, unit, leaveOut }) => [
      name,
      log,
      code(start),
      code(end),
      unit && (duration || !start)
        ? `${code([duration ?? otherDurations[0]])} in ${unit}`
        : code(duration && [duration]),
      [...new Set(leaveOut?.map(({ reason }) => reason))].join("; "),
    ],
  );
  const page = readFileSync(new URL("../../../docs/traces.md", import.meta.url), "utf8");
  const table = /^\| Program .*\n.*\n((?:\|.*\n)+)/m.exec(page)[1].trim().split("\n");
  expect(
    table.map((line) =>
      line
        .slice(1, -1)
        .split("|")
        .map((cell) => cell.trim())
        .join("|"),
    ),
  ).toEqual([...new Set(rows.map((row) => row.join("|")))]);
});
