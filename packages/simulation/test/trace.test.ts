import { FirstfitError } from "@firstfit/model";
import { expectClose } from "@firstfit/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTrace, replayTrace } from "../src";

const observe = (content, options = {}) =>
  replayTrace(readTrace(content, options), { m: 1, ...options }).observed;
const clean = "arrival,work\n0,1\n0.5,1.5\n";

// The first item has half its work left at 0.5, and leaves at 1.5. The second leaves at 2.5.
test.each([
  ["clean", clean],
  ["semicolons and decimal commas", "Arrival ; WORK\r\n0;1\r\n\r\n;\r\n0,5;1,5"],
  [
    "a title, tabs, quotes and disorder",
    'Café log\n\n"work"\t"arrival time"\n"1.5"\t"0.5"\n1\t0\n',
  ],
  ["UTF-16", new Uint8Array(Buffer.from(`\uFEFF${clean}`, "utf16le"))],
  ["a Windows code page", new Uint8Array(Buffer.from(`Café\n${clean}`, "latin1"))],
  [
    "ISO times in two zones",
    "time,work\n2024-04-03T23:59:59.75Z,1\n2024-04-04T02:00:00.25+02:00,1.5",
  ],
  [
    "a zone west of Greenwich",
    "time,work\n2024-04-04T00:00:00Z,1\n2024-04-03T19:00:00.5-05:00,1.5",
  ],
  [
    "a late sign of month-first dates",
    "time,work\n04/12/2024 11:59:59.75 PM,1\n04/13/2024 12:00:00.25 AM,1.5",
  ],
  ["month names", 'time,work\n3 Apr 2024 10:00:00,1\n"April 3, 2024 10:00:00.5",1.5'],
  ["epoch seconds", "time,work\n1700000000.1,1\n1700000000.6,1.5"],
  ["holding times", "start,duration\n0,1.5\n0.5,00:00:02"],
  ["departures", "start,end\n0,1.5\n0.5,2.5"],
])("%s gives the figures worked out by hand", (_, content) => {
  const expected = {
    overflowProbability: 0.5,
    meanPrimary: 0.6,
    meanSecondary: 0.8,
    meanWaste: 0.4,
    peakSlot: 2,
  };
  for (const [name, value] of Object.entries(expected))
    expectClose(observe(content)[name], value, 1e-14, name);
});

test("rounding does not split an instant, and microseconds are kept", () => {
  expect(observe("arrival,work\n0,0\n0.1,0.2\n0.3,1").overflowProbability).toBe(0);
  expect(observe("arrival,work\n1700000000.902,0.001\n1700000000.903,1").peakSlot).toBe(1);
  expect(
    observe("arrival,work\n2024-01-01 00:00:00,0.0000021\n2024-01-01 00:00:00.000002,1").peakSlot,
  ).toBe(2);
});

test.each([
  ["time,work\n03/04/2024 10:00,1", /Line 2, column "time".*`dateOrder`/, { dateOrder: "mdy" }],
  ['time,work\n1,"1,234"', /Line 2, column "work".*`decimal`/, { decimal: "comma" }],
  ["at,cost\n1,2", /"at", "cost".*`arrival`/, { arrival: "AT", work: "cost" }],
  ["time,work,duration\n1,2,3", /`work` "work" or `duration`/, { rate: 2 }],
])("%j is ambiguous until an option settles it", (text, message, options) => {
  expect(() => readTrace(text)).toThrow(message);
  expect(readTrace(text, options).arrivals.length).toBe(1);
});

test.each([
  ["time,work\n\n1,1\n2,", /Line 4, column "work"/],
  ["time,work\n1,-1", /Line 2.*negative/],
  ["time,work\n2024-02-30,1", /calendar/],
  ["time,work\n1,5,2", /Line 2 has more cells/],
  ['time,work,note\n1,1,"oops\n2,1,x', /Line 2 has a quote/],
  ["time,work\n", /no rows/],
])("%j is refused", (text, message) => expect(() => readTrace(text)).toThrow(message));

test("any text or bytes give a result or a typed error", () => {
  const pieces = fc.constantFrom(
    ...'0 1 13 2024 , , ; . : / - " e999 e308 T Z Nov'.split(" "),
    "\n",
    "\n",
    " ",
  );
  const rows = fc.string({ unit: pieces, maxLength: 14 }).map((body) => `time,work\n${body}`);
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" }), rows, rows), (content) => {
      try {
        return Object.values(observe(content)).every(Number.isFinite);
      } catch (error) {
        return error instanceof FirstfitError;
      }
    }),
    { numRuns: 5000 },
  );
});
