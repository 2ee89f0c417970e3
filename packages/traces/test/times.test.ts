import { expect, test } from "vitest";
import { readTrace } from "../src";
import { gap, items, warnings } from "./read";

test.each([
  "2025-01-20T10:00:00Z",
  "2025-01-20 11:00:00+01:00",
  "2025-01-20T04:30:00-05:30",
  "2025-01-20T09:00:00-01",
  "20250120T100000Z",
  "20250120T1100+0100",
  "20/Jan/2025:11:00:00 +0100",
  "[20/Jan/2025:03:00:00 -0700]",
  "Mon Jan 20 11:00:00 CET 2025",
  "Mon, 20 Jan 2025 05:00:00 EST",
  "2025-01-20 10:00:00 +0000 UTC",
  "Mon Jan 20 2025 11:00:00 GMT+0100 (Central European Standard Time)",
])("%s is ten hours after midnight in Greenwich", (time) => {
  expect(gap("2025-01-20T00:00:00Z", time)).toBe(36_000);
});

test.each([
  ["Mon Jan 20 10:00:00 2025", 36_000],
  ["Mon Feb  3 00:00:00.5 2025", 14 * 86_400 + 0.5],
  ["20250120 10:00", 36_000],
  ["20250120-100001", 36_001],
  ["20.1.2025 10.00.01", 36_001],
  ["1/20/2025 12:00:01 AM", 1],
  ["20-Jan-25 1:00 PM", 46_800],
  ["2025-01-20 24:00", 86_400],
])("%s is %d s after the start of 20 January 2025", (time, seconds) => {
  expect(gap("2025-01-20", time)).toBe(seconds);
});

test.each([
  ["20250131235959", "20250201000001", 2],
  ["202501312359", "202502010001", 120],
  ["20250131235959900", "20250201000000100", 0.2],
  ["20250131", "20250201", 86_400],
  ["1742342393", "1742342395", 2],
  ["1742342393100", "1742342393350", 0.25],
  ["1742342393100000", "1742342393100001", 1e-6],
  ["1742342393100000001", "1742342393100000004", 3e-9],
  ["1.7423423931e12", "1.7423423936e12", 0.5],
  ["1742342393.900", "1742342393.901", 0.001],
  ["2025-01-20T10:00:00.000000001", "2025-01-20T10:00:00.000000003", 2e-9],
  ["250ms", "1.5s", 1.25],
])("from %s to %s is %d s", (first, second, seconds) => expect(gap(first, second)).toBe(seconds));

test.each([
  ["min", "1.5", "3", 90],
  ["d", "-1", "0.5", 129_600],
  ["ms", "20250131", "20250201", 0.07],
  // 18:36:00 and 18:37:01, cut to the digits that a spreadsheet shows.
  ["excel", "45790.775", "45790.775706", 61],
])("in the unit %s, from %s to %s is %d s", (timeUnit, first, second, seconds) => {
  expect(gap(first, second, { timeUnit })).toBe(seconds);
});

test.each([
  ["dmy", 31 * 86_400],
  ["mdy", 86_400],
  ["ymd", 31 * 86_400],
])("a two-digit year is refused until the order is given, as %s", (dateOrder, seconds) => {
  expect(() => gap("01/01/03", "01/02/03")).toThrow(/`dateOrder` to dmy or mdy or ymd/);
  expect(gap("01/01/03", "01/02/03", { dateOrder })).toBe(seconds);
});

test("a date that only one order can read settles the dates before it", () => {
  expect(gap("05/12/25", "05/13/25")).toBe(86_400);
  expect(() => gap("13/05/2025", "05/14/2025")).toThrow(/Line 3.*is written as `dateOrder` mdy/);
});

test.each([
  ["2025-01-20T10:00:00+99:99", /time zone/],
  ["2025-01-20T10:00:00+01:60", /time zone/],
  ["2025-01-20 10:00:00 CST", /time zone/],
  ["2025-01-20 10:00:61", /is not a time/],
  ["2025-01-20 25:00:00", /is not a time/],
  ["Jan 20 10:00:00", /has no year/],
  ["2025-01-20T10:00:01Z", /is a date with a zone, but the first time is a date with no zone/],
])("%s is refused", (time, message) =>
  expect(() => gap("2025-01-20 10:00:00", time)).toThrow(message),
);

test.each([
  "date,time,duration\n2025-01-20,23:59,120\n2025-01-22,00:01,60",
  "time,duration,date\n11:59 PM,120,1/20/2025\n12:01 AM,60,1/22/2025",
  "date,time,duration\n20250120,2359,120\n20250122,1,60",
  "date,time,duration\n45677,0.999305556,120\n45679,0.000694444,60",
  "Date,Time In,Time Out\n2025-01-20,23:59,00:01\n2025-01-22,00:01,00:02",
  "Start Date,Start Time,End Date,End Time\n2025-01-20,23:59,2025-01-21,00:01\n2025-01-22,00:01,2025-01-22,00:02",
  "date,end_time,duration\n2025-01-21,00:01,120\n2025-01-22,00:02,60",
])("a date in its own column is joined to its time in %j", (text) => {
  expect(items(text)).toEqual([
    [0, 120],
    [86_520, 60],
  ]);
});

test("a date that is not joined is named, with the way to join it", () => {
  const text = "visited,time,work\n2025-01-20,10:00,1\n2025-01-22,10:00,1";
  expect(warnings(text)).toContain('set `arrival` to "visited+time"');
  expect(items(text, { arrival: "visited+time" })[1][0]).toBe(172_800);
});

test.each([
  ["in order", "23:00 23:30 00:30", [0, 0.5, 1.5], false],
  ["a little out of order at midnight", "23:30 00:00 23:45 00:30", [0, 0.25, 0.5, 1], false],
  ["newest first", "01:00 00:30 00:00 23:30 23:00", [0, 0.5, 1, 1.5, 2], false],
  ["with a long gap in one day", "06:00 20:00", [0, 14], false],
  ["over two midnights", "22:00 02:00 21:00 01:00", [0, 4, 23, 27], false],
  ["in no order", "22:00 08:00 15:00 09:00 20:00 12:00", [0, 1, 4, 7, 12, 14], true],
  ["in no order in one night", "23:00 21:00 02:00 00:00 03:00 01:00", [0, 2, 3, 4, 5, 6], true],
  ["going back by hours", "08:00 17:00 09:00", [0, 1, 9], true],
])("times of day %s fall on the right days", (_, times, hours, warns) => {
  const trace = readTrace(`time,work\n${times.replaceAll(" ", ",1\n")},1`);
  expect(Array.from(trace.arrivals, (time) => time / 3600)).toEqual(hours);
  expect(trace.warnings.length > 0).toBe(warns);
});

test("the tick of a clock is the longest that divides its times", () => {
  const clock = (times) => readTrace(`time,work\n${times.replaceAll(" ", ",1\n")},1`).clock;
  expect(clock("10:00 10:00 10:07 10:07")).toEqual({ tick: 60, tiedShare: 0.5 });
  expect(clock("10:00:07 10:01:07")).toEqual({ tick: 1, tiedShare: 0 });
  expect(clock("0.125 0.25")?.tick).toBe(0.001);
});

test("a spread puts items evenly within their tick, and keeps their sizes", () => {
  const { arrivals, sizes } = readTrace(`time,duration\n${"10:01,2\n".repeat(6000)}`, {
    spread: true,
  });
  const counts = [0, 20, 40, 60].map(
    (from) => arrivals.filter((time) => time >= from && time < from + 20).length,
  );
  // Each of the first three is binomial, with a mean of 2000 and a deviation of 37.
  expect(counts.map((count) => Math.round(count / 400))).toEqual([5, 5, 5, 0]);
  expect(new Set(sizes)).toEqual(new Set([2]));
});

test("hours and minutes parted by a point are a time of day beside a date, and that is said", () => {
  const log = "Date;Time;Duration\n20.01.2025;23.31;60\n21.01.2025;0.05;60";
  expect(items(log)[1][0]).toBe(34 * 60);
  expect(warnings(log)).toMatch(/hours\.minutes.*`timeUnit` to h/);
  expect(items(log, { timeUnit: "h" })[1][0]).toBeCloseTo(0.74 * 3600, 6);
});

test.each(["", "2025-01-20 "])("a 12-hour clock with no AM or PM is named, after %j", (date) => {
  const log = (...times) => `time,work\n${times.map((time) => `${date}${time},1`).join("\n")}`;
  expect(warnings(log("11:58:00", "12:59:00", "01:02:00"))).toMatch(/add AM and PM/);
  expect(warnings(log("01:02:00", "11:58:00", "12:59:00"))).toBe("");
  expect(warnings(log("12:59:00", "01:02:00", "13:00:00"))).not.toMatch(/AM and PM/);
});

test("a time of day just before its arrival is no stay of a day", () => {
  expect(() => items("start,end\n09:00:00,09:00:05\n10:00:02,10:00:00")).toThrow(
    /Line 3.*before its arrival/,
  );
  expect(warnings("start,end\n09:00,09:05\n10:00,09:00")).toMatch(/12 hours, the first on line 3/);
});
