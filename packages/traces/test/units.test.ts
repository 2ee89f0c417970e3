import { expect, test } from "vitest";
import { readTrace } from "../src";
import { items, warnings } from "./read";

const START = "2025-01-20 10:00:00";
const stay = (name, cell, options = {}) =>
  items(`start\t${name}\n${START}\t${cell}`, options)[0][1];

test.each([
  ["duration_ms", 0.003],
  ["durationms", 0.003],
  ["Duration (µs)", 3e-6],
  ["latency_ns", 3e-9],
  ["Duration (min)", 180],
  ["Duration in minutes", 180],
  ["chargeTimeHrs", 10_800],
  ["hours_parked", 10_800],
  ["stay_days", 259_200],
  ["time_ms", 0.003],
  ["min_duration", 3],
  ["response_time", 3],
])("3 under %s is %d s", (name, seconds) => expect(stay(name, 3)).toBe(seconds));

test.each([
  ["250ms", 0.25],
  ["1.5 s", 1.5],
  ["1h30m5s", 5405],
  ["2 hours, 5 min", 7500],
  ["PT1H0.5S", 3600.5],
  ["26:00:00", 93_600],
  ["1-02:00:00", 93_600],
  ["1-02:30", 95_400],
  ["1.02:00:00", 93_600],
  ["1 day, 2:00:00", 93_600],
  ["03:20.5", 200.5],
  ["03:20", 200],
])("the cell %s is %d s, whatever the header says", (cell, seconds) => {
  expect(stay("duration_ms", cell)).toBe(seconds);
});

test("an option goes before the header, and settles a short clock", () => {
  expect(stay("duration_ms", 3, { durationUnit: "min" })).toBe(180);
  expect(stay("duration", "03:20", { durationUnit: "h" })).toBe(12_000);
  expect(stay("Duration (hh:mm)", "03:20")).toBe(12_000);
  expect(() => stay("duration", 3, { durationUnit: "weeks" })).toThrow(
    /`durationUnit` must be one of/,
  );
});

test.each([
  ["90000", "120000"],
  ["1.5", "2"],
  ["0.025", "0.0333"],
  ["1:30", "2:00"],
])(
  "a departure shows the unit of the durations %s and %s, and undoes their rounding",
  (first, second) => {
    const text = `start,end,duration\n10:00:00,10:01:30,${first}\n10:00:01,10:02:01,${second}`;
    expect(items(text).map(([, size]) => size)).toEqual([90, 120]);
    expect(warnings(text)).toBe("");
  },
);

test("a duration finer than the stamps is kept, and one with a unit shows that of the times", () => {
  expect(items("start,end,duration\n10:00:00,10:00:01,830\n10:00:02,10:00:03,1210").flat()).toEqual(
    [0, 0.83, 2, 1.21],
  );
  expect(items("start,end,duration_s\n0,1500,1.5\n500,2500,2").flat()).toEqual([0, 1.5, 0.5, 2]);
});

test("where neither has a unit, the two that agree are found", () => {
  expect(items("start,end,duration\n45790.75,45790.875,180")).toEqual([[0, 10_800]]);
  expect(items("start,end,duration\n0,1500,1.5")).toEqual([[0, 1.5]]);
});

test("columns that disagree are refused until one is named", () => {
  const text = "start,end,duration\n10:00:00,10:01:40,700\n10:00:01,10:00:21,140";
  expect(() => items(text)).toThrow(/in every unit, disagrees.*line 2 has 700 s against 100 s/);
  expect(items(text, { departure: "end" })[0][1]).toBe(100);
  expect(items(text, { duration: "duration" })[0][1]).toBe(700);
  expect(warnings(text, { duration: "duration" })).toContain("do not agree");
});

test("a disagreement past the first rows is found: one stray is a warning, and many a refusal", () => {
  const text = (strays) =>
    `start,end,duration\n${"1,11,10\n".repeat(1500)}${"1,11,50\n".repeat(strays)}`;
  expect(warnings(text(1))).toContain("in 1 of 1,501 rows: line 1502");
  expect(() => items(text(100))).toThrow(/disagrees/);
});

/** Twenty items, with the cells that a function gives for each. */
const log = (header, cells) =>
  `${header}\n${Array.from({ length: 20 }, (_, i) => cells(i + 10)).join("\n")}`;

test.each([
  [
    "an epoch in milliseconds",
    log("time,duration", (i) => `17423423${i}000,900`),
    "`durationUnit`",
  ],
  ["a latency", log("time,latency", (i) => `10:00:${i},2`), "`durationUnit`"],
  [
    "whole numbers beside a finer clock",
    log("time,duration", (i) => `10:00:${i}.25,2`),
    "`durationUnit`",
  ],
  [
    "odd seconds beside a clock of minutes",
    log("time,duration", (i) => `10:${i},95`),
    "`durationUnit`",
  ],
  ["a tiny load", log("time,duration", (i) => `10:${i}:07,1.5`), "`durationUnit`"],
  ["a huge load", log("time,duration", (i) => `10:00:${i},2000`), "`durationUnit`"],
  ["a short clock", log("time,duration", (i) => `10:${i}:07,03:20`), "`durationUnit`"],
  [
    "a bare number among units",
    log("time,duration", (i) => `10:00:${i},${i > 10 ? "5ms" : 5}`),
    "Line 2",
  ],
  ["a spreadsheet's days", log("time,work", (i) => `45790.${i},1`), "`timeUnit`"],
  [
    "seconds by name but milliseconds by size",
    log("time_s,work", (i) => `17423423${i}000,1`),
    "`timeUnit`",
  ],
  ["bare times beside milliseconds", log("time,duration_ms", (i) => `${i},5`), "`timeUnit`"],
])("%s is in doubt", (_, text, named) => expect(warnings(text)).toContain(named));

test.each([
  log("time,duration", (i) => `10:00:${i},2`),
  log("time,duration", (i) => `${i},2000`),
  log("timeStamp,elapsed,Latency,Connect", (i) => `17423423${i}000,900,1,1`),
])("an ordinary log gives no warning (%#)", (text) => expect(warnings(text)).toBe(""));

test("a bare duration is in the unit of a numeric time", () => {
  expect(items("time,duration\n1742342393100,830")[0][1]).toBe(0.83);
});

test("work in a unit of time is turned into seconds, unless a rate is given in that unit", () => {
  expect(items("time,service_ms\n0,250")[0][1]).toBe(0.25);
  expect(items("time,service_ms\n0,250", { rate: 1000 })[0][1]).toBe(250);
});

test("what was understood gives the columns, the ends and the means", () => {
  const text = "Visits\nend,duration_ms\n1742342395000,1000\n1742342393000,3000";
  expect(readTrace(text).understood).toMatchObject({
    format: "CSV",
    columns: [
      { role: "departure", name: "end", unit: "ms" },
      { role: "duration", name: "duration_ms", unit: "ms" },
    ],
    firstTime: "2025-03-18T23:59:50Z",
    lastTime: "2025-03-18T23:59:54Z",
    arrivalRate: 0.25,
    meanHoldingTime: 2,
    leftOut: [{ reason: "above the header", rows: 1 }],
  });
});
