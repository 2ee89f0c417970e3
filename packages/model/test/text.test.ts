import { expect, test } from "vitest";
import {
  counted,
  csvLines,
  describeLoad,
  describeOverflow,
  describeValue,
  describeWaste,
  formatCount,
  formatEstimate,
  formatFromLog,
  formatMeasure,
  formatNumber,
  parseNumber,
  parseProcessors,
} from "../src";

const log = Math.log;

test.each([
  [() => formatNumber(0.000123456789), "0.000123457"],
  [() => formatNumber(-0.0000123456789, 2), "-1.2e-5"],
  [() => formatNumber(999_999_999), "1e9"],
  [() => formatNumber(0), "0"],
  [() => formatCount(12_345_678), "12,345,678"],
  [() => formatCount(1e9), "1e9"],
  [() => formatFromLog(log(9.9999999) - 400 * Math.LN10), "1e-399"],
  [() => formatFromLog(log(1.23456789) - 1e11 * Math.LN10), "1.23e-100000000000"],
  [() => formatEstimate(0.123456789, 0, 0), "0.123457"],
  [() => formatEstimate(0.123456789, 0, 2e-3), "0.12"],
  [() => formatEstimate(0.123456789, 0, 5), "0.1"],
  [() => formatEstimate(0.123456789, 0, Number.NaN), "0.1"],
  [() => formatEstimate(0, () => log(1.234) - 400 * Math.LN10, 2e-3), "1.2e-400"],
  [() => formatEstimate(-0, Number.NaN, 3), "negative"],
  [() => formatEstimate(-0.25, Number.NaN, 1e-3), "-0.25"],
  [() => formatEstimate(0, -Infinity, Infinity), "unknown"],
  [() => formatMeasure(1 - 1e-9, 0), "0.999999999"],
  [() => formatMeasure(1 - 1e-9, 0, 1e-3), "1"],
  [() => formatMeasure(1 + 1e-9, 0), "1"],
  [() => counted(1200, "slot"), "1,200 slots"],
  [() => describeValue("x".repeat(41)), `"${"x".repeat(40)}…"`],
  [() => describeLoad({ rho: 0.5, processors: 2 }), "2 processors, load ρ = 0.5, utilisation 25%"],
])("text %# reads as it should", (write, text) => expect(write()).toBe(text));

test.each([
  [describeOverflow(0.54141, log(0.54141)), "54.14% of arrivals find"],
  [describeOverflow(0.54141, log(0.54141), 0.005), "54% of arrivals find"],
  [describeOverflow(0, log(1.2345) - 400 * Math.LN10, 0.005), "1 in 8.1e399 arrivals find every "],
  [describeOverflow(0, -Infinity), "No arrivals find"],
  [describeOverflow(0, -Infinity, Infinity), "Overflow is too rare"],
  [describeWaste(2.19488), "On average 2.195 slots"],
])("%s", (sentence, start) => expect(sentence.slice(0, start.length)).toBe(start));

test("CSV has every digit, quotes what needs it, and leaves empty what does not exist", () => {
  const records = [
    { "a,b": 0.1 + 0.2, processors: Infinity, note: 'say "x"\n', ok: true },
    { "a,b": -Infinity, processors: 2, note: "@cmd", ok: null },
  ];
  expect([...csvLines(records)]).toEqual([
    '"a,b",processors,note,ok\n',
    '0.30000000000000004,infinite,"say ""x""\n",true\n',
    ",2,'@cmd,\n",
  ]);
});

test("signs, exponents and counts of processors are read", () => {
  const typed = {
    "−2": -2,
    "+1.5E2": 150,
    "5.": 5,
    "2e1 %": 0.2,
    "1234,567": 1234.567,
    "0e5": 0,
    "1e-10": 1e-10,
  };
  for (const [text, value] of Object.entries(typed))
    expect(parseNumber(text, "x"), text).toBe(value);
  expect(["8", " Inf", "infinite", "∞"].map(parseProcessors)).toEqual([
    8,
    Infinity,
    Infinity,
    Infinity,
  ]);
  for (const text of ["many", "info", "not inf"])
    expect(() => parseProcessors(text)).toThrow(/"infinite"/);
  for (const text of ["12,345", "-1,000,000"])
    expect(() => parseNumber(text, "x")).toThrow(/thousands/);
});
