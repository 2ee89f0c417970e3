import { gzipSync } from "node:zlib";
import { FirstfitError } from "@firstfit/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTrace } from "../src";
import { items } from "./read";
import { date, elapsed, inline, workbook } from "./workbook";

/** In seconds since 1970: five minutes before the end of January 2025. */
const ORIGIN = Date.UTC(2025, 0, 31, 23, 55) / 1000;
const iso = (time, hours = 0) =>
  new Date(1000 * (ORIGIN + time + 3600 * hours)).toISOString().slice(0, 19);
const words = (time) => new Date(1000 * (ORIGIN + time)).toUTCString().split(/,? /);
const common = (time) => `${words(time).slice(1, 4).join("/")}:${words(time)[4]} +0000`;
const serial = (time) => (ORIGIN + time) / 86_400 + 25_569;

const TIMES = [
  (time) => iso(time),
  (time) => `${iso(time, -8)}-08:00`,
  (time) => iso(time).replace(/\D/g, ""),
  (time) => `${iso(time).replace(/[-:]/g, "")}Z`,
  (time) => iso(time).slice(11),
  (time) => [0, 2, 1, 4, 3].map((i) => words(time)[i]).join(" "),
  common,
  ...["", "000", "000000", "000000000"].map((zeros) => (time) => `${ORIGIN + time}${zeros}`),
];
const SIZES = [
  ["duration_s", (stay) => stay],
  ["Duration (ms)", (stay) => 1000 * stay],
  ["elapsedNanos", (stay) => 1e9 * stay],
  ["duration", (stay) => `${Math.floor(stay / 60)}m${stay % 60}s`],
  ["duration", (stay) => `0-${new Date(1000 * stay).toISOString().slice(11, 19)}`],
];
const quoted = (cell) => `"${cell}"`;
const records = ([names, ...rows]) =>
  rows.map((row) => ({ item: Object.fromEntries(names.map((name, i) => [name, row[i]])) }));
const lines = (write) => (rows) => rows.map(write).join("\r\n");
const LAYOUTS = [
  ...[",", ";", "\t", "|"].map((mark) => lines((row) => row.join(mark))),
  lines((row) => row.map(quoted).join(" ")),
  lines((row) => quoted(row.join(","))),
  (rows) => lines((record) => JSON.stringify(record))(records(rows)),
  (rows) => JSON.stringify(records(rows), null, 1),
];
const PACKINGS = [
  (text) => text,
  (text) => gzipSync(text),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
];

/** Items in order of arrival, as whole seconds of arrival and stay. */
const visits = fc
  .array(fc.tuple(fc.nat(60), fc.integer({ min: 1, max: 900 })), { minLength: 1, maxLength: 30 })
  .map((pairs) =>
    pairs.map(([, stay], i) => [pairs.slice(0, i).reduce((sum, [gap]) => sum + gap, 0), stay]),
  );

const tabular = fc
  .tuple(
    ...[TIMES, SIZES, LAYOUTS, PACKINGS].map((choices) => fc.constantFrom(...choices)),
    fc.subarray([0, 1, 2], { minLength: 2 }),
  )
  .map(([time, [name, size], layout, pack, kept]) => (all) => {
    const rows = all.map(([arrival, stay]) => [time(arrival), time(arrival + stay), size(stay)]);
    return pack(layout([["start", "end", name], ...rows].map((row) => kept.map((i) => row[i]))));
  });
const ownFormats = fc.constantFrom(
  lines(
    ([arrival, stay]) => `::1 - - [${common(arrival + stay)}] "GET /" 200 1 "-" "-" ${stay}.000`,
  ),
  lines(([arrival, stay]) => `::1 - - [${common(arrival)}] "GET /" 200 1 "-" "-" ${stay}000000`),
  (all) =>
    `#Fields: date time time-taken\n${lines(([arrival, stay]) => `${iso(arrival + stay).replace("T", " ")} ${stay}000`)(all)}`,
  (all) =>
    workbook({
      log: [
        [inline("Start date"), inline("Duration")],
        ...all.map(([arrival, stay]) => [date(serial(arrival)), elapsed(stay / 86_400)]),
      ],
    }),
);
const forms = fc.oneof({ arbitrary: tabular, weight: 5 }, ownFormats);

test("one set of items reads exactly alike in every form", () => {
  fc.assert(
    fc.property(visits, forms, (all, write) => {
      expect(items(write(all))).toEqual(all);
    }),
    { numRuns: 1000 },
  );
});

test("a decimal is read as the nearest double, however long it is", () => {
  const decimals = fc.array(fc.stringMatching(/^\d{1,9}(\.\d{1,12})?$/), { minLength: 1 });
  fc.assert(
    fc.property(decimals, (cells) => {
      const log = `arrival,work\n${cells.map((cell, i) => `${i},${cell}`).join("\n")}`;
      expect([...readTrace(log, { decimal: "point" }).sizes]).toEqual(cells.map(Number));
    }),
  );
});

test.each(["1.2.3", "1..2", ".", "1-2"])("%s is no number", (cell) => {
  expect(() => readTrace(`arrival,work\n0,0.5\n1,0.25\n2,${cell}`)).toThrow(/Line 4/);
});

test("rows in any order are sorted as a stable sort would", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { minLength: 1, maxLength: 200, size: "max" }), (times) => {
      const rows = times.map((time, i) => [time, i]);
      const expected = rows
        .toSorted((a, b) => a[0] - b[0])
        .map(([time, i]) => [time - Math.min(...times), i]);
      expect(items(`arrival,work\n${rows.join("\n")}`)).toEqual(expected);
    }),
  );
});

test("a file with any bytes changed gives sound items or a typed error", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0159,.:-"\n #[]{}e')));
  const changes = fc.array(fc.tuple(fc.nat(5000), byte), { minLength: 1, maxLength: 4 });
  const options = fc.record(
    {
      unfinished: fc.constantFrom("skip", "hold"),
      spread: fc.boolean(),
      timeUnit: fc.constantFrom("ns", "d", "excel"),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(visits, forms, changes, options, (all, write, edits, settings) => {
      const bytes = Buffer.from(write(all));
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        const { arrivals, sizes } = readTrace(bytes, settings);
        return arrivals.every(
          (time, i) =>
            time >= (arrivals[i - 1] ?? 0) && sizes[i] >= 0 && time + sizes[i] < Infinity,
        );
      } catch (error) {
        if (error instanceof FirstfitError) return true;
        throw error;
      }
    }),
    { numRuns: 3000 },
  );
});
