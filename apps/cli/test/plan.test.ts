import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const PLAN = "plan examples/access.log.gz";
const scratch = (name) => join(mkdtempSync(join(tmpdir(), "firstfit-")), name);

test("the answer comes first, in plain words, and how the log was read comes last", async () => {
  const { stdout } = await run(PLAN);
  expect(stdout).toMatch(
    /^Today it takes 7 slots to keep overflow at or under 1% .*\nThe server saturates at about/,
  );
  expect(stdout).toMatch(/may be overloaded.*give --utilisation.*has 1 processor.*4,313 items/s);
  expect(stdout).not.toMatch(/ρ|model|\bm\b/);
});

test("JSON and CSV have the forecasts, and no slots for a server that is overloaded", async () => {
  const line = `${PLAN} --utilisation 39% --growth 1.5x,4 --try-processors infinite`;
  const { capacity, forecasts, understood } = await json(line);
  expect(understood.items).toBe(4313);
  expect(capacity.value * 0.39).toBeCloseTo(understood.arrivalRate, 9);
  expect(forecasts).toMatchObject([
    {
      growth: 1.5,
      processors: 1,
      overloaded: false,
      m: expect.any(Number),
      percentiles: { p99: expect.any(Number) },
    },
    { growth: 4, processors: 1, overloaded: true, m: null, high: null, processorsToCope: 2 },
    { growth: 1.5, processors: "infinite" },
    { growth: 4, processors: "infinite", overloaded: false },
  ]);
  expect((await run(`${line} --format csv`)).stdout).toMatch(
    /^growth,processors,overloaded,m,.*\n.*\n4,1,true,,/,
  );
});

test("the size command that it prints has about the log's own mean response time", async () => {
  const { sizeCommand, understood } = await json(PLAN);
  const { service } = await json(sizeCommand.replace("firstfit ", ""));
  expect(Math.abs(service.meanResponseTime / understood.meanHoldingTime - 1)).toBeLessThan(0.05);
});

test("a target for the response time takes a unit, as a log's times are in seconds", async () => {
  const { maxResponse, forecasts } = await json(
    `${PLAN} --max-response 150ms --percentile 99 --growth 2`,
  );
  expect(maxResponse).toBe(0.15);
  expect(forecasts[0].processors).toBe(2);
});

test("a utilisation stands in for a rate in the reader's warnings about units", async () => {
  const log = scratch("tokens.csv");
  const rows = Array.from({ length: 300 }, (_, i) => `${1003 * i},${100 + (i % 7)}`);
  writeFileSync(log, `timestamp,work\n${rows.join("\n")}`);
  const line = `plan ${log} --utilisation 40%`;
  expect((await json(line)).warnings.join()).toMatch(/often milliseconds/);
  expect((await json(`${line} --time-unit ms`)).warnings).toEqual([]);
});

test("uneven traffic is named in the answer, and in each row that it may overload", async () => {
  const log = scratch("day.csv");
  // 1000 items a second apart, and then 1000 that are 9 s apart.
  const rows = Array.from({ length: 2000 }, (_, i) => `${i < 1000 ? i : 9 * i - 8000}.5,1`);
  writeFileSync(log, `arrival,work\n${rows.join("\n")}`);
  const { stdout } = await run(`plan ${log} --rate 2 --growth 1,3`);
  expect(stdout).toMatch(/traffic is uneven.*peak times saturate.*\n +3× .*at peak times/s);
  expect(stdout).not.toMatch(/\n +1× .*at peak times/);
});

test("a report is one file with its charts, in which text from the log stays text", async () => {
  const [log, report] = [scratch("<i>.csv"), scratch("plan.html")];
  const rows = Array.from({ length: 300 }, (_, i) => `${i},${1 + ((i * i) % 5)}`);
  writeFileSync(log, `start,<script>x</script>\n${rows.join("\n")}`);
  await run(`plan ${log} --duration <script>x</script> -o ${report}`);
  const page = readFileSync(report, "utf8");
  for (const part of [
    "Today it takes",
    "as traffic grows</text>",
    "as it fills</text>",
    "over time</text>",
    "How the log was read",
    "firstfit plan",
  ])
    expect(page).toContain(part);
  expect(page).toContain("&#60;script&#62;x");
  expect(page).not.toMatch(/<script|<i>|\b(src|href)=|url\(http/);
});

test.each(["solve --m 3 --rho 0.5", "sweep --m 1:2 --rho 0.5 --jobs 1"])(
  "%s writes a page too, with its chart",
  async (line) => {
    const report = scratch("out.html");
    await run(`${line} -o ${report} --plot ${scratch("out.svg")}`);
    expect(readFileSync(report, "utf8")).toMatch(
      new RegExp(`^<!doctype html>.*<pre>.*0\\.5.*</pre>.*firstfit ${line}.*<svg`, "s"),
    );
  },
);

test("another command's page has its warnings, and sentences that fit its width", async () => {
  const report = scratch("out.html");
  await run(`replay examples/trace.csv --m 1 --time-unit ms -o ${report}`);
  const [, before, text] = /<\/h1>(.*?)<pre>(.*?)<\/pre>/s.exec(readFileSync(report, "utf8"));
  expect(before).toContain('class="warning"');
  const sentences = text
    .replace(/&#\d+;/g, "'")
    .split("\n")
    .filter((line) => !/\S {2}/.test(line));
  expect(Math.max(...sentences.map((line) => line.length))).toBeLessThanOrEqual(100);
});

test("a log of work is asked for a rate, and an overloaded one gets no size", async () => {
  await expectRefusal("plan examples/trace.csv", /--rate.*--utilisation/);
  expect((await run("plan examples/trace.csv --rate 0.5")).stdout).toMatch(
    /^The server is overloaded already.*2 processors/,
  );
  await expectRefusal(`${PLAN} --processors 1,2`, "--processors is a list");
});
