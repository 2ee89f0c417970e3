import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const CAR_PARK = "size --schedule 0,20/h,120/h,35/h --mean-service 2h --cores infinite";

test("a constant schedule and a steady simulation both find the exact solver's m", () => {
  const target = "--mean-service 1min --cores 2 --max-overflow 2%";
  const { m } = json(`size --arrival-rate 80/h ${target}`);
  const steady = json(`simulate --arrival-rate 80/h ${target} --events 1e6`);
  expect(json(`size --schedule 80/h,80/h --period 1d ${target} --events 1e6`).m).toBe(m);
  expect(steady).toMatchObject({ m, model: { m }, mInterval: { low: m, high: m } });
  expect(Object.keys(steady.percentiles)).toEqual(["p50", "p90", "p95", "p99"]);
});

test("a day names its worst part, is drawn, and depends on the seed alone", () => {
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "day.svg");
  const line = `${CAR_PARK} --max-overflow 1% --events 2e5`;
  const { stdout } = run(`${line} --plot ${file}`);
  expect(stdout).toMatch(/The worst part of the day is 12:00 to 18:00/);
  expect(readFileSync(file, "utf8")).toMatch(/Arrivals per hour/);
  expect(run(`${line} --seed 1`).stdout).toBe(stdout);
  expect(run(`${line} --seed 2`).stdout.split("Simulated")[0]).not.toBe(
    stdout.split("Simulated")[0],
  );
});

test.each([
  [CAR_PARK, /needs a target/],
  [`${CAR_PARK} --max-mean-secondary 1`, /--schedule and --max-mean-secondary conflict/],
  [`${CAR_PARK} --max-waiting 1%`, /sized only for --max-overflow/],
  [`${CAR_PARK} --max-overflow 1% --solver lattice`, /leave out --solver/],
  [`${CAR_PARK} --max-overflow 1% --m 5`, /leave out --m/],
  ["size --schedule 20,35/h --mean-service 2h --max-overflow 1%", /20 with no unit/],
  ["size --rho 0.5 --work deterministic --max-overflow 1%", /firstfit simulate/],
  ["simulate --rho 0.5 --max-overflow 1% --precision 1%", /conflict/],
])("%s is refused", (line, message) => expectRefusal(line, message));
