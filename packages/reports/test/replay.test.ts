import { assessTrace } from "@firstfit/planning";
import { readTrace } from "@firstfit/traces";
import { expect, test } from "vitest";
import { replaySentences, replayTable, understoodTable, whatIfTable } from "../src";

const trace = readTrace("Log\ntime,work\n10:00,90\n10:01,90\n10:10,90");

test("what was understood is put in units that suit it", () => {
  expect(understoodTable(trace.understood, "a.csv")).toMatchObject({
    caption: "a.csv: 3 items, read as CSV",
    rows: [
      ["Arrival", '"time": times of day'],
      ["Work", '"work": units of work'],
      ["First and last arrival", "10:00:00 to 10:10:00 (10 min)"],
      ["Arrival rate", "12 an hour"],
      ["Mean work", "90"],
      ["Rows left out", "1 above the header"],
    ],
  });
});

// The items hold their slots from 0 to 120 s, 60 to 180 s and 600 to 690 s.
test("a replay's table and sentences give its figures", () => {
  const result = assessTrace(trace, { m: 1, maxOverflow: 0.2 });
  const { caption, rows } = replayTable(result, false);
  expect(caption).toBe("1 primary slot, 1 processor at rate 1, fitted load ρ = 0.3");
  expect(rows.map((row) => row[1])).toEqual([
    "0.333333",
    "0.304348",
    "0.173913",
    "0.0869565",
    "2",
    "110 s",
    "2 min",
    "2 min",
  ]);
  expect(replaySentences(result)[1]).toMatch(
    /takes 2 primary slots.*interval: 1 to 2\)\. The model asks for 2\./,
  );
});

test("the table of several replays has a row for each", () => {
  const { rows } = whatIfTable([1, 2].map((rate) => assessTrace(trace, { m: 1, rate })));
  expect(rows.map((row) => row.slice(0, 4))).toEqual([
    ["1", "1", "0.3", "0.333"],
    ["2", "1", "0.15", "0"],
  ]);
});
