import { CancelledError } from "@firstfit/model";
import { expect, test } from "vitest";
import { readTrace } from "../src";
import { items, warnings } from "./read";

test("rows are put in order of arrival, and those at one instant keep theirs", () => {
  expect(items("arrival,work\n7,1\n5,3\n7,0\n5,2").flat()).toEqual([0, 3, 0, 2, 2, 1, 2, 0]);
});

test("a row must meet a condition on each column, and any one on the same column", () => {
  const text = "time,work,host,status\n0,1,a,200\n1,2,b,200\n2,oops,c,200\n3,4,a,500";
  const where = ["host=a", "Host=b", "4=200"];
  expect(items(text, { where }).flat()).toEqual([0, 1, 1, 2]);
  expect(readTrace(text, { where }).understood.leftOut).toEqual([
    { reason: "not meeting `where`", rows: 2 },
  ]);
  expect(() => items(text, { where: ["host=d"] })).toThrow('Column "host" has "a", "b", "c"');
  expect(() => items(text, { where: ["host"] })).toThrow("COLUMN=VALUE");
});

test.each(["", "Unknown", "None", "NULL", "-1", "−1", "9999-12-31 23:59:59", "0001-01-01"])(
  "an end of %j is unfinished",
  (end) => {
    const text = `start,end\n2025-01-20 10:00,${end}\n2025-01-20 10:01,2025-01-20 10:03`;
    expect(() => items(text)).toThrow(/Line 2.*`unfinished`/);
    expect(items(text, { unfinished: "skip" })).toEqual([[0, 120]]);
    expect(items(text, { unfinished: "hold" }).flat()).toEqual([0, 180, 60, 120]);
  },
);

test.each([
  "start,duration\n0,-1\n1,2",
  "start,end\n1742342393,0\n1742342394,1742342396",
  "start,end,elapsed\n0,Unknown,1\n1,3,2",
  "start end\n0\n1 3",
  '{"start":0,"end":null}\n{"start":1,"end":3}',
])("the first item of %j is unfinished", (text) => {
  expect(items(text, { unfinished: "hold" }).flat()).toEqual([0, 3, 1, 2]);
});

test("an item held to the end is still there when the last one arrives", () => {
  const [[, held], [last]] = items("start,end\n0,\n5,", { unfinished: "hold" });
  expect(held).toBeGreaterThan(last);
});

test("a job that never started is left out only on request", () => {
  const text = "Start|End\nNone|Unknown\n10:00|10:01";
  expect(() => items(text)).toThrow(/Line 2.*`unfinished`/);
  expect(readTrace(text, { unfinished: "hold" }).understood.leftOut).toEqual([
    { reason: "never started", rows: 1 },
  ]);
});

test("items above the header are read, with a warning", () => {
  const text = "Report\n0,1\nstart,duration\n2,3\nstart,duration\n# a restart, at 3\n4,5";
  expect(items(text).flat()).toEqual([0, 1, 2, 3, 4, 5]);
  expect(warnings(text)).toContain("Rows above the header, on line 3");
  expect(readTrace(text).understood.leftOut.map(({ rows }) => rows)).toEqual([1, 1, 1]);
});

test("an identifier or an error that starts with # is no comment", () => {
  expect(items("id,start,duration\n#1,0,1\n#2,2,3").length).toBe(2);
  expect(() => items("start,duration\n0,1\n#VALUE!,3")).toThrow(/Line 3/);
});

test("columns are given by number, and work may add them", () => {
  expect(items("x;0,5;1;2\nx;1;3;4", { noHeader: true, arrival: "2", work: "3+4" }).flat()).toEqual(
    [0, 3, 0.5, 7],
  );
  expect(items("at,in,out,in+out\n0,1,2,9", { arrival: "1", work: "in+out" })).toEqual([[0, 9]]);
  expect(items("0 1 ok\n2 3 timed out", { noHeader: true, arrival: "1", work: "2" }).length).toBe(
    2,
  );
  expect(() => items("0,1\n2,3", { arrival: "1", work: "2" })).toThrow("`noHeader`");
});

test.each([
  [
    "tpep_pickup_datetime,tpep_dropoff_datetime\n10:00,10:01",
    { arrival: "tpep_pickup_datetime", departure: "tpep_dropoff_datetime" },
  ],
  [
    "Start date,Start station,End date\n10:00,7,10:01",
    { arrival: "Start date", departure: "End date" },
  ],
  ["time,from,to,timeout,latency\n1,2,3,4,5", { arrival: "time", duration: "latency" }],
  ["start,duration,exit\n1742342393,5,0", { arrival: "start", duration: "duration" }],
  ["start,end,latency\n1,5,2", { arrival: "start", departure: "end" }],
  ["time,size,duration\n1,512,2", { arrival: "time", duration: "duration" }],
  ["time,work,latency\n1,512,2", { arrival: "time", work: "work" }],
  ["Submit,Start,Elapsed\n1,2,3", { arrival: "Start", duration: "Elapsed" }],
])("the columns of %j are found", (text, columns) =>
  expect(readTrace(text).columns).toEqual(columns),
);

test("a column that is passed over gets a warning", () => {
  expect(warnings("Submit,Start,Elapsed\n1,2,00:00:03")).toContain('not from "Submit"');
  expect(warnings("time,work,latency\n1,512,2")).toContain('`duration` "latency"');
});

test("a table of several metrics is refused until one is chosen", () => {
  const text = "metric_name,timestamp,metric_value\nvus,1,5\nhttp_req_duration,2,250";
  expect(() => items(text)).toThrow('`where` "metric_name=http_req_duration"');
  expect(items(text, { where: ["metric_name=http_req_duration"] })).toEqual([[0, 250]]);
});

test("reading can be cancelled", () => {
  expect(() => readTrace("time,work\n0,1", { signal: { aborted: true } })).toThrow(CancelledError);
});
