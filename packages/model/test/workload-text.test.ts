import fc from "fast-check";
import { expect, test } from "vitest";
import { parseWorkload } from "../src";
import { jsonFaultLine } from "../src/text/json-fault";

const text = `{
  "format": "firstfit-workload",
  "version": 1,
  "serviceRate": 8,
  "arrivalRates": [2, 1.4e1],
  "switchRates": [[0, 0.01], [0.1, 0]]
}
`;

test("a workload is read from its text", () => {
  expect(parseWorkload(text).arrivalRates).toEqual([2, 14]);
});

test.each([
  ["a missing comma", text.replace("1,", "1"), 4],
  ["a comma too many", text.replace("1.4e1", "14,"), 5],
  ["a decimal comma", text.replace("8", "8,5"), 4],
  ["no digit before the point", text.replace("0.01", ".01"), 6],
  ["single quotes", text.replace('"version"', "'version'"), 3],
  ["an open string", text.replace('workload"', "workload"), 2],
  ["a comment", text.replace("8,", "8, // a second"), 4],
  ["NaN, in lines from Windows", text.replace("8", "NaN").replaceAll("\n", "\r\n"), 4],
  ["the wrong bracket", text.replace("1.4e1]", "14}"), 5],
  ["no end", text.replace("}", ""), 6],
  ["two objects", text + text, 8],
  ["a log", "arrival,work\n0,1\n", 1],
  ["nothing", "", 1],
])("text with %s is refused at its line", (_, damaged, line) => {
  expect(() => parseWorkload(damaged)).toThrow(`not valid JSON at line ${line}.`);
});

test("no fault is found in what is JSON, and a stray character is found on its own line", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.nat(), (value, pick) => {
      const lines = JSON.stringify(value, null, 1).split("\n");
      const at = pick % (lines.length + 1);
      expect(jsonFaultLine(lines.toSpliced(at, 0, "?").join("\n"))).toBe(at + 1);
    }),
  );
});
