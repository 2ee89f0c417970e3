import { gzipSync } from "node:zlib";
import { LimitError } from "@firstfit/model";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { previewTrace, readTrace } from "../src";
import { items, warnings } from "./read";
import { date, elapsed, inline, labelled, workbook } from "./workbook";

const latin = (text) => Buffer.from(text, "latin1");
const entry = (second, tail) =>
  `::1 - - [20/Jan/2025:10:00:${second} +0100] "GET / HTTP/1.1" 200 5 "-" "a \\"b\\" 7"${tail}\n`;
const header = [inline("start"), inline("duration")];

// In each, one item stays 3 s, and another comes 2 s later and stays 5 s.
test.each([
  ["nginx, stamped at the end", entry("03", " 3.000") + entry("07", " 5.000")],
  ["nginx with labels", entry("03", ' rt=3.000 urt="1.0"') + entry("07", ' rt=5.000 urt="-"')],
  ["nginx behind a proxy", entry("03", ' "10.0.0.1" 3.000 0.5') + entry("07", ' "-" 5.000 -')],
  ["Apache, stamped at the start", entry("00", " 3000000") + entry("02", " 5000000")],
  [
    "IIS, whose fields change",
    "#Fields: date time time-taken\n2025-01-20 10:00:03 3000\n#Fields: time-taken s-ip date time\n5000 ::1 2025-01-20 10:00:07",
  ],
  ["Zeek", "#separator \\x09\n#fields\tts\tuid\tduration\n0\ta b\t3\n2\tc\t5\n#close\t2025-01-20"],
  ["spaces under a title", "The start and end of visits\nstart  end\n0  3\n# later\n2  7"],
  ["spaces under a comment", "# start and end\n# start end\n0 3\n2 7"],
  [
    "spaces around a date and its time",
    "start duration\n2025-01-20 10:00:00 3\n2025-01-20 10:00:02 5",
  ],
  [
    "aligned names",
    "Start date           End date\n2025-01-20 10:00:00  2025-01-20 10:00:03\n2025-01-20 10:00:02  2025-01-20 10:00:07",
  ],
  ["sacct's columns, one empty", "Part Start End\n---- ----- ---\n         0   3\n cpu     2   7"],
  ["an SQL shell's table", " start | end\n-------+----\n 0 | 3\n 2 | 7\n(2 rows)"],
  ["rows quoted whole", 'start,note,end\n"0,""a, b"",3"\n"2,c,7"'],
  [
    "JSON with brackets in its strings",
    '{"ts":0,"m":"}\\"{\\\\","a":{"took":3}}\n{"a":{"took":5},"ts":2}',
  ],
  [
    "a JSON array inside an object",
    '{"n":2,"data":{"rows":[{"start":0,"end":3},{"start":2,"end":7}]}}',
  ],
  ["a JSON array of arrays", '[["start","end"],[0,3],[2,7]]'],
  ["two gzip files joined", Buffer.concat([gzipSync("start,end\n0,3\n"), gzipSync("2,7\n")])],
  [
    "a workbook with a format in words",
    workbook({ a: [header, [labelled(0), labelled(3)], [labelled(2), labelled(5)]] }),
  ],
])("%s is read", (_, content) => expect(items(content).flat()).toEqual([0, 3, 2, 5]));

test("the server that was assumed is stated, and can be overruled", () => {
  const nginx = entry("03", " 3.000") + entry("07", " 5.000");
  expect(readTrace(nginx).understood.notes[0]).toMatch(/end of each item, as nginx writes it/);
  expect(items(nginx, { arrival: "time" })[1][0]).toBe(4);
  expect(warnings(entry("00", " 3000"))).toMatch(/microseconds, as Apache's %D/);
});

test("nanoseconds in JSON keep every digit", () => {
  expect(items('{"start":1742342393100000001,"end":1742342393100000004}')).toEqual([[0, 3e-9]]);
});

test("a workbook's shared strings, empty cells, sheets and calendar are followed", () => {
  const strings =
    "<si><r><t>st</t></r><r><t>art</t></r><rPh><t>x</t></rPh></si><si><t>duration</t></si>";
  const names = ['<c r="B1" t="s"><v>0</v></c>', '<c r="AA1" t="s"><v>1</v></c>'];
  const row = [date(44328.75).replace("<c", '<c r="B2"'), elapsed(1.5).replace("<c", '<c r="AA2"')];
  const sheets = {
    notes: [[inline("Hello")]],
    may: [names, row],
    june: [header, [date(2), elapsed(0.5)]],
  };
  const content = workbook(sheets, { strings, from1904: true });
  expect(readTrace(content).understood).toMatchObject({
    firstTime: "2025-05-13T18:00:00",
    meanHoldingTime: 129_600,
  });
  expect(warnings(content)).toContain('not "june"');
  expect(items(content, { sheet: "June" })).toEqual([[0, 43_200]]);
});

test("the bytes 0x80 to 0x9F are those of Windows-1252, not of Latin-1", () => {
  const content = latin("start;\x80 \x96 \x8a\n0;10\x92260");
  expect(items(content, { work: "€ – Š" })).toEqual([[0, 10_260]]);
  expect(readTrace(content, { work: "2" }).columns.work).toBe("€ – Š");
});

test("characters, line ends and quotes that straddle the pieces of a file are kept whole", () => {
  const rows = Array.from({ length: 9000 }, (_, i) => `${i},1,é€,"a\r\nb"\r\n`).join("");
  const text = `time,work,place,note\r\n${rows}`;
  for (const encoding of ["utf8", "utf16le"] as const) {
    expect(items(Buffer.from(text, encoding), { where: ["place=é€"] }).length).toBe(9000);
    expect(() => items(Buffer.from(`${text}x,1`, encoding))).toThrow("Line 18002,");
  }
});

const damage = (bytes, at) => bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));
const stored = gzipSync("start,end\n0,3\n", { level: 0 });

test.each([
  [latin("PAR1\x15\x04"), /Parquet/],
  [latin("\xd0\xcf\x11\xe0\xa1\xb1"), /\.xls workbook/],
  [latin("BZh91AY&SY"), /bzip2/],
  [gzipSync(latin("%PDF-1.7")), /PDF/],
  [latin("\x02\x03\x04 start,end \x05\x06"), /binary data/],
  [zipSync({ "content.xml": strToU8("<a/>") }), /OpenDocument/],
  [zipSync({ "log.csv": strToU8("start,end") }), /zip archive/],
  ['<?xml version="1.0"?>\n<testResults/>', /is XML/],
  ["time=1 level=info took=3", /logfmt/],
  [entry("00", ""), /must end in the request time/],
  [`${entry("00", " 1.000")}oops`, /Line 2 is not an entry/],
  ['{"start":0,"end":3}\n{"start":2,', /Line 2 is not a whole JSON record/],
  ['[{"start":0,"end":3},{"start":"x","end":3}]', /Record 2, column "start"/],
  ["id start end\n1 0 3\n2", /Line 3 has fewer cells/],
  [stored.subarray(0, -10), /damaged or cut short/],
  [damage(stored, stored.indexOf("0,3")), /damaged or cut short/],
  [workbook({ a: [header] }).subarray(0, -30), /damaged or cut short/],
  ['Starting up\n{"start":0,"end":3}\n', /Line 1 is not a whole JSON record: "Starting up"/],
  ["", /empty/],
])("a file that cannot be read is refused by name (%#)", (content, message) => {
  expect(() => readTrace(content)).toThrow(message);
  expect(() => readTrace(content)).not.toThrow(/\\u00|\uFFFD/);
});

test("a size past the limit is refused before the data is read", () => {
  const unread = { size: 3e9, read: () => expect.unreachable() };
  expect(() => readTrace(unread)).toThrow(LimitError);

  const packed = Buffer.concat([gzipSync("start,end\n"), Buffer.alloc(3e6)]);
  packed.writeUInt32LE(3e9, packed.length - 4);
  expect(() => readTrace(packed)).toThrow(LimitError);

  const book = Buffer.from(workbook({ a: [header] }));
  book.writeUInt32LE(3e9, book.lastIndexOf("PK\x01\x02") + 24);
  expect(() => readTrace(book)).toThrow(LimitError);
});

test.each([
  ["A title\nfoo;bar\n1;2\n3;4", ["foo", "bar"]],
  ['{"a":{"b":1},"c":2}\n{"a":{"b":3},"c":4}', ["a.b", "c"]],
  ["1,2\n3,4", ["1", "2"]],
  ["start,end\n1,2\n3,4", ["start", "end"]],
])("%j has a preview, whether or not its columns are known", (content, columns) => {
  expect(previewTrace(content)).toMatchObject({
    columns,
    rows: [
      ["1", "2"],
      ["3", "4"],
    ],
  });
});

test("a workbook's CDATA, escapes, doubled values and odd sheet names are read", () => {
  const names = [inline("<![CDATA[st]]>art"), inline("dur_x0061_tion")];
  const doubled = (type, value, text) =>
    `<c t="${type}"><v>${value}</v><is><t>${text}</t></is></c>`;
  const content = workbook({
    other: [header, [labelled(0), labelled(9)]],
    "A&lt;B": [names, [doubled("n", 0, 7), doubled("inlineStr", 8, 3)], [labelled(2), labelled(5)]],
  });
  expect(items(content, { sheet: "A<B" }).flat()).toEqual([0, 3, 2, 5]);
});

test.each([1, 3, 4, 512, 70_000])(
  "gzip that is padded with %d zeros is read, and still checked",
  (zeros) => {
    const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(zeros)]);
    expect(items(padded(stored))).toEqual([[0, 3]]);
    expect(items(padded(Buffer.concat([stored, gzipSync("")])))).toEqual([[0, 3]]);
    expect(() => items(padded(damage(stored, stored.indexOf("0,3"))))).toThrow(/damaged/);
  },
);

test("a long run of zeros inside a gzip file is kept", () => {
  const comment = Buffer.from(stored.subarray(0, 10));
  comment[3] = 4;
  const extra = Buffer.concat([Buffer.from([0x40, 0x9c]), Buffer.alloc(40_000)]);
  expect(items(Buffer.concat([comment, extra, stored.subarray(10)]))).toEqual([[0, 3]]);
});

test("NaN and Infinity in JSON are no fault, and NaN for an end means that there is none", () => {
  const text =
    '{"start":0,"end":3,"loss":NaN,"note":"NaN"}\n{"start":2,"end":NaN,"loss":-Infinity}';
  expect(items(text, { unfinished: "skip", where: ["note!=x"] })).toEqual([[0, 3]]);
});

test("key=value in a quoted name does not make a CSV logfmt", () => {
  expect(() => items('"tags a=b c=d",foo\n1,2')).toThrow(/It has "tags a=b c=d", "foo"/);
});
