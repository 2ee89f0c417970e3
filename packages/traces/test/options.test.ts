import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { previewTrace, readTrace } from "../src";
import { items, warnings } from "./read";

describe("a pattern", () => {
  const text = "boot\n10:00:03 a done in 3s\n# idle\n10:00:07 b done in 5000ms\n";
  const pattern = String.raw`^(?<departure>\S+) (?<worker>\w) done in (?P<duration>\S+)`;

  test("finds items in lines, counts the others, and offers its other groups to `where`", () => {
    expect(items(text, { pattern }).flat()).toEqual([0, 3, 2, 5]);
    expect(readTrace(text, { pattern }).understood.leftOut[0]).toEqual({
      reason: "not matching `pattern`",
      rows: 1,
    });
    expect(items(text, { pattern, where: ["worker!=a"] })).toEqual([[0, 5]]);
    expect(previewTrace(text, { pattern }).rows[0]).toEqual(["10:00:03", "a", "3s"]);
  });

  test("may be a RegExp, and may give work", () => {
    expect(items(text, { pattern: /^(?<arrival>\S+) .* IN (?<work>\d)/gi }).flat()).toEqual([
      0, 3, 4, 5,
    ]);
  });

  test.each([
    ["(?<arrival>", /not a regular expression/],
    ["(?<arrival>.)(?<took>.)", /needs the named groups.*It has arrival, took/],
    ["(?<arrival>x)(?<duration>y)", /No line matches `pattern`/],
  ])("%s is refused", (bad, message) =>
    expect(() => items(text, { pattern: bad })).toThrow(message),
  );
});

describe("several files", () => {
  const file = (name, text) => {
    const bytes = Buffer.from(text);
    return {
      name,
      size: bytes.length,
      read: (offset, length) => bytes.subarray(offset, offset + length),
    };
  };
  const first = "start,duration\n2,5";

  test("are one log, in any order, packing and order of columns, and some may be empty", () => {
    const files = ["", "start,duration\n", first, gzipSync("note;duration;start\nx;3;0")];
    expect(items(files).flat()).toEqual([0, 3, 2, 5]);
    expect(items(files.toReversed()).flat()).toEqual([0, 3, 2, 5]);
  });

  test("share one way of writing dates", () => {
    const files = ["start,duration_s\n01/02/2025 10:00,1", "start,duration_s\n01/13/2025 10:00,1"];
    expect(items(files)[1][0]).toBe(11 * 86_400);
  });

  test.each([
    ["start,duration\n0,x", /^b.csv: Line 2, column "duration"/],
    ["start,duration\n0,1,2", /^b.csv: Line 2 has more cells/],
    ["start,end\n0,1", /^b.csv: It lacks the column "duration"/],
    ["timeStamp,elapsed\n0,1", /^b.csv: It is a log of JMeter/],
    ["%PDF-1.7", /^b.csv: The file is a PDF/],
  ])("name the file at fault (%#)", (second, message) =>
    expect(() => items([file("a.csv", first), file("b.csv", second)])).toThrow(message),
  );

  test("get a warning if one seems to be a copy", () => {
    expect(warnings([first, gzipSync(first)])).toMatch(/^File 2: .*counted twice/);
  });
});

test("`where` with != leaves rows out, beside conditions with =", () => {
  const text = "start,work,host,path\n0,1,a,/\n1,2,a,/health\n2,3,b,/\n3,4,a,/ping\n4,5,a,/x";
  expect(items(text, { where: ["path!=/health", "path!=/ping", "host=a"] }).flat()).toEqual([
    0, 1, 4, 5,
  ]);
});

test.each([
  "start,duration\n0,3\nTotal,8\n2,5",
  "start,duration\n0,3\n1,-4\n2,5",
  "start,duration\n0,3\n1,1,1\n2,5",
  "start,end\n0,3\n9,8\n2,7",
  "start,end,duration\n0,3,3\n1,x,1\n2,7,5",
  '{"start":0,"end":3}\n{"start":1,"en\n{"start":2,"end":7}\n',
  'npm start\n{"start":0,"end":3}\n{"start":2,"end":7}\n',
  'a - - [14/Apr/2025:09:30:03 +0000] "GET /" 200 5 3.000\na - - [14/Ap\na - - [14/Apr/2025:09:30:07 +0000] "GET /" 200 5 5.000',
])("a bad row is refused, naming `badRows`, which leaves it out and counts it (%#)", (text) => {
  expect(() => items(text)).toThrow("`badRows`");
  expect(items(text, { badRows: "skip" }).flat()).toEqual([0, 3, 2, 5]);
  const { leftOut, notes } = readTrace(text, { badRows: "skip" }).understood;
  expect(leftOut).toEqual([{ reason: "that cannot be read", rows: 1 }]);
  expect(notes.join()).toMatch(/first row that cannot be read: Line \d/);
});

test("skipping bad rows does not hide a log that is mostly unread, or one with two readings", () => {
  const skip = { badRows: "skip" };
  expect(warnings("start,duration\n0,1\n1,x\n2,y", skip)).toContain("Most rows cannot be read");
  expect(() => items("start,duration\n1,x", skip)).toThrow(/No row can be read. Line 2/);
  expect(() => items("start,duration\n01/02/2025 10:00,1", skip)).toThrow("`dateOrder`");
});

test("a duration may add columns, each in its own unit", () => {
  const text = "end,queue_ms,run_s\n3,500,2.5\n7,1000,4";
  expect(items(text, { duration: "queue_ms+run_s" }).flat()).toEqual([0, 3, 2, 5]);
  expect(() => items(`${text}\n9,-5,1`, { duration: "queue_ms+run_s" })).toThrow(
    /"queue_ms".*negative/,
  );
});

test("rows with an end and no start are left out with a warning", () => {
  const text = "start,end\n10:00,10:01\n,10:02\n,";
  expect(warnings(`${text}\n10:03,10:04`, { unfinished: "skip" })).toContain(
    "1 row with an end and no start",
  );
});

test("the rows of a file that gives no item are counted too", () => {
  const files = ["start,duration\n0,3", "start,duration\n2,5,x\n4,1,x"];
  expect(readTrace(files, { badRows: "skip" }).understood.leftOut).toEqual([
    { reason: "that cannot be read", rows: 2 },
  ]);
});
