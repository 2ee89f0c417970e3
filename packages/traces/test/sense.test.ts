import { expect, test } from "vitest";
import { readTrace } from "../src";
import { items, warnings } from "./read";

const EPOCH = 1744623000;
/** Forty items, three seconds apart, with stays of 1 to 23 s. */
const VISITS = Array.from({ length: 40 }, (_, i) => [3 * i, 1 + ((7 * i * i + i) % 23)]);
const byEnd = VISITS.toSorted(([a, b], [c, d]) => a + b - c - d);
const log = (header, row, visits = VISITS) =>
  `${header}\n${visits.map(([at, stay], i) => row(EPOCH + at, stay, i)).join("\n")}`;
const day = (i) => `2025-05-${10 + (i >> 2)}`;

test.each([
  ["a second stamp", log("start,seconds", (at, stay) => `${at},${at + stay}`), /stay 20,?200 d/],
  ["microseconds", log("start,latency", (at, stay) => `${at},${stay}000000`), /in a log of 117 s/],
  ["a counter", log("start,took", (at, _, i) => `${at},${i + 1}`, byEnd), /counts upward/],
  [
    "a running total",
    log("start,elapsed", (at, stay) => `${at},${at - EPOCH + stay / 10}`),
    /counts upward/,
  ],
  [
    "a counter in an access log",
    VISITS.map((_, i) => `a - - [14/Apr/2025:09:30:00 +0000] "GET /" 200 5 ${i + 1}`).join("\n"),
    /counts upward.*`pattern`/,
  ],
])("%s is not taken for the duration", (_, text, problem) => {
  expect(() => items(text)).toThrow(problem);
  expect(() => items(text)).toThrow("`duration`");
});

test("a column that is named is read as it is", () => {
  const text = log("start,took", (at, _, i) => `${at},${i + 1}`);
  expect(items(text, { duration: "took" })[39]).toEqual([117, 40]);
});

test("a log sorted by duration, and a batch of long jobs, make sense", () => {
  const distinct = VISITS.map(([at], i) => [at, 1 + ((17 * i) % 40) ** 2]);
  const sorted = distinct.toSorted((a, b) => a[1] - b[1]);
  expect(items(log("start,duration", (at, stay) => `${at},${stay}`, sorted))).toEqual(distinct);
  expect(items(log("start,duration_h", (at, stay) => `${at},${100 * stay}`))).toHaveLength(40);
});

test("a batch that starts at once and is logged as it ends is no counter", () => {
  const text = log("start,duration_s", (_, __, i) => `${EPOCH},${1 + i * i}`);
  expect(items(text)[39]).toEqual([0, 1522]);
});

test("an hour of the day is not taken for the arrival beside real dates", () => {
  const text = log("day,startTime,duration_h", (_, stay, i) => `${day(i)},${7 + (i % 4)},${stay}`);
  expect(() => items(text)).toThrow(/hour of the day.*"day".*`arrival`/);
  expect(items(text, { arrival: "day+startTime", timeUnit: "h" })[5][0]).toBe(25 * 3600);
});

test.each([
  "Inter-arrival time",
  "interarrival_s",
  "IAT",
  "time_between_arrivals",
  "arrival_interval",
])("the gaps in %j are added up, also across rows that are left out", (name) => {
  const text = `kind,${name},duration\na,,5\nb,2,6\na,0.5,7`;
  expect(items(text).flat()).toEqual([0, 5, 2, 6, 2.5, 7]);
  expect(items(text, { where: ["kind=a"] }).flat()).toEqual([0, 5, 2.5, 7]);
  expect(() => items(`${text}\na,-2,1`)).toThrow(/negative gap/);
});

test.each([
  ["end,duration,gap", (at, stay) => `${at + stay},${stay},7`],
  ["request.start,duration,gap", (at, stay) => `${at},${stay},7`],
  ["event_timestamp,duration,interarrival", (at, stay) => `${at},${stay},7`],
  ["cumulative_interarrival,duration", (at, stay) => `${at},${stay}`],
])("times go before gaps in %s", (header, row) => expect(items(log(header, row))).toEqual(VISITS));

test("the form of the times is that of most rows, not of the first", () => {
  const text = log("start,duration_s", (at, stay) => `${at}000,${stay}`).replace(
    "\n",
    "\nsoon,1\n",
  );
  expect(() => items(text)).toThrow(/Line 2/);
  expect(items(text, { badRows: "skip" })).toEqual(VISITS);
  expect(items(text.replace("soon", "0"), { unfinished: "skip" })).toEqual(VISITS);
  const dates = "start,duration\n7,1\n2025-01-20 10:00:00,1\n2025-01-20 10:00:02,1";
  expect(items(dates, { badRows: "skip" }).flat()).toEqual([0, 1, 2, 1]);
});

test("a neutral stamp is the start, with a warning, until `stamp` says which end it is", () => {
  const text = log("ts,duration_s", (at, stay) => `${at + stay},${stay}`, byEnd);
  expect(warnings(text)).toContain("`stamp`");
  expect(readTrace(text).columns.arrival).toBe("ts");
  expect(warnings(text, { stamp: "start" })).toBe("");
  for (const options of [{ stamp: "end" }, { stamp: "end", arrival: "ts" }, { departure: "ts" }]) {
    expect(items(text, options)).toEqual(VISITS);
    expect(warnings(text, options)).toBe("");
  }
});

test("rows in the order of their ends show that a neutral stamp is the start", () => {
  const row = (at, stay) => `${at},${stay}`;
  expect(warnings(log("time,duration_s", row, byEnd))).toBe("");
  expect(warnings(log("time,duration_s", row))).toContain("`stamp`");
  expect(warnings(log("time,duration_s", row, byEnd.toReversed()))).toContain("`stamp`");
  expect(warnings(log("started,duration_s", row))).toBe("");
});

test.each(["start,end\n0,1", "time,work\n0,1"])("`stamp` end is refused for %j", (text) =>
  expect(() => items(text, { stamp: "end" })).toThrow("`stamp` is for a log with one time"),
);

test("a clock that moves in nearly equal steps is coarse, and a fine one with ties is not", () => {
  const tickOf = (time) =>
    readTrace(log("start_ms,duration_ms", (_, stay, i) => `${time(i >> 1)},${stay}`)).clock.tick;
  expect(tickOf((step) => 3000 * (step + (step >> 2)) - Number(step % 3 === 2))).toBe(3);
  expect(tickOf((step) => 3000 * step + ((step * step * 761) % 2003))).toBe(0.001);
});

test("items that a timer starts, with one tie among them, do not make the clock coarse", () => {
  const row = (_, stay, i) => `${60_000 * Math.max(1, i) + (i > 1 ? (i * i) % 97 : 0)},${stay}`;
  expect(readTrace(log("start_ms,duration_ms", row)).clock.tick).toBe(0.001);
});
