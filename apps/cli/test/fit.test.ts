import {
  copyFileSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, json, root, run } from "./run";

const log = "examples/bursts.csv";
const folder = () => mkdtempSync(join(tmpdir(), "firstfit-"));

test("fit saves a workload that size reads, and the same one each time", () => {
  const file = join(folder(), "workload.json");
  const { workload, check } = json(`fit ${log} --output ${file}`);
  const saved = readFileSync(file, "utf8");
  expect(JSON.parse(saved)).toEqual(workload);
  const { m } = json(`size --workload ${file} --max-overflow 1%`);
  const { leastM } = json(`replay ${log} --m 3 --max-overflow 1%`);
  expect(check[1]).toMatchObject({ target: 0.01, workloadM: m, traceM: leastM });
  expect(Math.max(m / leastM, leastM / m)).toBeLessThan(1.5);

  expect(run(`fit ${log} --output ${file}`).stdout).toMatch(
    /\d+% of the time, [\d.]+ arrivals a second, for [\d.]+ s on average/,
  );
  expect(readFileSync(file, "utf8")).toBe(saved);
});

test("a fit that fails leaves the files as they were", () => {
  const place = folder();
  const [copy, file] = ["log.csv", "workload.json"].map((name) => join(place, name));
  copyFileSync(join(root, log), copy);
  writeFileSync(file, "earlier");
  expectRefusal(`fit ${copy} --rate 0.1 --output ${file}`, /overloaded.*--rate above/);
  expectRefusal(`fit ${copy} --rate 0.1 --output ${place}/no/x.json`, /Cannot write/);
  expectRefusal(`fit ${copy} --rate 1,2,3 --output ${file}`, /--rate is a list/);
  expectRefusal(`fit ${copy} --output ${copy}`, /names the log itself/);
  expectRefusal(`fit - --output ${copy}`, /names the log itself/, {
    stdio: [openSync(copy), "pipe", "pipe"],
  });
  expect(readFileSync(file, "utf8")).toBe("earlier");
  expect(readFileSync(copy, "utf8")).toBe(readFileSync(join(root, log), "utf8"));
  expect(readdirSync(place)).toEqual(["log.csv", "workload.json"]);
});

test("a log that is too short is said to be, in JSON too", () => {
  const { fit, warnings } = json("fit examples/trace.csv");
  expect(fit).toBe("too-short");
  expect(warnings.join()).toMatch(/too short to fit/);
});
