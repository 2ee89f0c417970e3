import { mkdtempSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectRefusal, json, root, run } from "./run";

const LOGS = "apps/cli/test/logs";
const cases = [LOGS, `${LOGS}/producers`].flatMap((folder) =>
  JSON.parse(readFileSync(join(root, folder, "cases.json"), "utf8")).map((each) => {
    const files = (each.files ?? [each.file]).map((file) => `${folder}/${file}`);
    // A line is split at its spaces, so a pattern has them as escapes.
    const flags = each.flags.map((flag) => flag.replaceAll(" ", "\\x20"));
    return { ...each, line: ["replay", ...files, ...flags].join(" ") };
  }),
);
const scratch = (name) => join(mkdtempSync(join(tmpdir(), "firstfit-")), name);
/** Two items of one unit of work each, half a second apart. */
const pair = { input: "arrival,work\n0,1\n0.5,1\n" };

describe("logs as users bring them", () => {
  test.each(cases.filter(({ items, rightOrRefusedNaming }) => items && !rightOrRefusedNaming))(
    "$line gives the brute-force figures, with no warning but of a neutral stamp",
    ({ line, items, overflowProbability, peakSlot }) => {
      const result = json(line);
      expect(result).toMatchObject({ items, observed: { overflowProbability, peakSlot } });
      const isKnown = line.includes("producers");
      expect(result.warnings.filter((text) => isKnown || !text.includes("--stamp"))).toEqual([]);
    },
  );

  test.each(cases.filter((each) => each.refusedNaming ?? each.rightOrRefusedNaming))(
    "$line is refused",
    (each) => expectRefusal(each.line, each.refusedNaming ?? each.rightOrRefusedNaming),
  );

  test.each(cases.filter(({ warns }) => warns))(
    "$line names the flag that settles it, on stderr and in any JSON",
    ({ line, warns }) => {
      const { status, stdout, stderr } = run(`${line} --format json`);
      expect(stderr).toContain(warns);
      // The wrong unit of this one makes its stays dwarf the log, so it is refused.
      if (line.includes("serial-date")) expect(status).toBe(2);
      else expect(JSON.parse(stdout).warnings.join()).toContain(warns);
    },
  );
});

test("what was understood comes first in every format", () => {
  const line = `replay ${LOGS}/unfinished.csv --m 3 --unfinished skip`;
  expect(run(line).stdout).toMatch(
    /^\S+: 37 items, read as CSV\n(.*\n)+ {2}Rows left out +3 unfinished\n\n3 primary slots/,
  );
  expect(Object.entries(json(line))[0]).toMatchObject([
    "understood",
    { firstTime: "2025-05-13T18:36:00" },
  ]);
  const { stdout, stderr } = run(`${line} --format csv`);
  expect(stdout).toMatch(/^measure,observed,predicted\noverflowProbability,0.189/);
  expect(stderr).toContain("37 items, read as CSV");
});

test("a file that is given twice is refused, under any name", () => {
  expectRefusal(`replay ${LOGS}/epoch.csv ${LOGS}/../logs/epoch.csv --m 3`, "is given twice");
});

test("a spread is seeded, and undoes the piling up of a coarse clock", () => {
  const line = `replay ${LOGS}/whole-seconds.csv --stamp start --max-overflow 1%`;
  expect(json(line)).toMatchObject({
    fit: "coarse-clock",
    leastM: expect.toSatisfy((m) => m > 40),
  });
  const [first, again, other] = ["", " --seed 1", " --seed 2"].map((seed) =>
    json(`${line} --spread${seed}`),
  );
  expect(first).toMatchObject({
    fit: "plausible",
    warnings: [],
    leastM: expect.toSatisfy((m) => m === 4 || m === 5),
  });
  expect(again.observed).toEqual(first.observed);
  expect(other.observed).not.toEqual(first.observed);
});

test("lists of rates and processors give a replay for each pair", () => {
  const results = json("replay - --m 1 --rate 1.0,4 --processors 1,infinite", pair);
  expect(
    results.map(({ rate, processors, meanHoldingTime }) => [rate, processors, meanHoldingTime]),
  ).toEqual([
    [1, 1, 1.5],
    [1, "infinite", 1],
    [4, 1, 0.25],
    [4, "infinite", 0.25],
  ]);
  expect(run("replay - --m 1 --rate 1.0,4 --format csv", pair).stdout).toMatch(
    /^rate,processors,measure,observed,predicted\n1,1,overflowProbability,0.5,\n/,
  );
});

test("a comma in a rate is a decimal mark only where no list could be meant", () => {
  expect(json("replay - --m 1 --rate 0,5", pair).rate).toBe(0.5);
  expect(run("replay - --m 1 --rate 1,2", pair).stderr).toContain("--rate 1,2 is read as a list");
  for (const [text, rate] of [
    ["1,5", 1.5],
    ["12,4", 12.4],
  ]) {
    const warnings = expect.arrayContaining([expect.stringContaining("is read as the one number")]);
    expect(json(`replay - --m 1 --rate ${text}`, pair)).toMatchObject({ rate, warnings });
  }
});

test("an overloaded trace names the least stable rate", () => {
  expect(run("replay - --m 1", pair).stdout).toContain("stable at a --rate above 2.");
});

test.each([
  ["", "and as predicted"],
  [" --rate 3.0,4", "1 processor at rate 4"],
  [" --chart time", "Slots in use over time"],
])("--plot with %j draws its chart", (flags, words) => {
  const file = scratch("plot.svg");
  run(`replay - --m 1 --plot ${file}${flags}`, pair);
  expect(readFileSync(file, "utf8")).toContain(words);
});

test("a workbook, and a log too long to keep in memory, are read from standard input", () => {
  expect(
    json("replay - --m 3", { input: readFileSync(join(root, LOGS, "workbook.xlsx")) }).items,
  ).toBe(40);
  // Only the last date shows that the month comes first, so the whole log is read twice.
  const rows = `05/12/2025 10:00,0,${"x".repeat(1000)}\n`.repeat(20_000);
  const { understood } = json("replay - --m 3", {
    input: `start,duration_s,note\n${rows}05/13/2025 10:00,1,x\n`,
  });
  expect(understood).toMatchObject({ items: 20_001, span: 86_400 });
});

describe("past a limit, a file is refused with little memory", () => {
  const capped = { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=64" } };
  const packed = (head, piece, times) => {
    const file = scratch("log.gz");
    writeFileSync(file, Buffer.concat([gzipSync(head), ...Array(times).fill(gzipSync(piece))]));
    return file;
  };

  test("too many rows", () => {
    const file = packed("arrival,work\n", "1,1\n".repeat(1e6), 1000);
    expectRefusal(`replay ${file} --m 3`, "limit of 10,000,000", capped);
  });
  test("one endless row", () => {
    const file = packed("arrival,work\n1,1\n", "1".repeat(1e7), 100);
    expectRefusal(`replay ${file} --m 3`, "Line 3 starts a row that is over the limit", capped);
  });
  test("too many bytes", () => {
    const file = scratch("log.csv");
    writeFileSync(file, "arrival,work\n1,1\n");
    truncateSync(file, 2e9 + 1);
    expectRefusal(`replay ${file} --m 3`, "limit of 2 GB", capped);
  });
});

test.each([
  ["--chart time", /--plot/],
  ["--time-unit weeks", /--time-unit.*excel/],
  ["--rate 1:2000", /limit of 1,000/],
  ["--where colour=red", /--where.*"arrival", "work"/],
])("replay with %s is refused", (flags, message) =>
  expectRefusal(`replay - --m 1 ${flags}`, message, pair),
);
