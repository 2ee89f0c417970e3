import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const server = "size --arrival-rate 1200 --mean-service 12ms --mean-delay 40ms";
const p99 = `${server} --max-response 200ms --percentile 99`;

test.each(["--max-overflow 0.1%", "--max-waiting 1%", "--primary-cost 1 --secondary-cost 3"])(
  "%s beside a response time is the same question on the processors found",
  (question) => {
    const { response, ...both } = json(`${p99} ${question}`);
    expect(both).toEqual({ processors: 16, ...json(`${server} --cores 16 ${question}`) });
    expect([response.responseTime < 0.2, response.previous.responseTime > 0.2]).toEqual([
      true,
      true,
    ]);
  },
);

test("an answer says whether its target is the mean or a percentile", () => {
  expect(run(`${server} --max-response 200ms`).stdout).toMatch(
    /15 processors to keep the mean response time at or under 200 ms/,
  );
  expect(run(`${server} --max-response 200ms --percentile p99.9 --max-waiting 1%`).stdout).toMatch(
    /keep the p99.9 response time.*Waiting for a slot is not in it/s,
  );
});

test("a pool in which more arrivals wait than the percentile allows is said to put it at risk", () => {
  expect(run(`${p99} --max-waiting 90%`).stdout).toMatch(/may well miss.*for 1% waiting, or less/);
  expect(run(`${p99} --max-waiting 1%`).stdout).not.toMatch(/may well miss/);
});

test("a response time does not ignore a solver or a tolerance", () => {
  expectRefusal(`${p99} --solver lattice`, /--max-response and --solver conflict/);
  expect(run(`${p99} --tolerance 1e-12`).stderr).toMatch(/over --tolerance/);
  expect(json(`${p99} --tolerance 1e-6`).processors).toBe(16);
});

test("solve and sweep give percentiles in seconds, and say where they are the limit or left out", () => {
  expectClose(
    json("solve --m 3 --rho 0.9 --mean-service 10ms").service.percentiles.p99,
    0.78332563,
    1e-7,
  );
  const [row, near] = json("sweep --m 3 --rho 0.9,0.999999 --mean-service 10ms --jobs 1");
  expectClose(row.p50, 0.043361056, 1e-7);
  expect([row.percentilesMethod, near.percentilesMethod]).toEqual(["exact", "heavy-traffic"]);
  expect(run("solve --m 3 --rho 0.999999").stdout).toMatch(/heavy-traffic limit/);
  expect(run("sweep --m 1 --rho 0:0.11:0.0001 --jobs 1").stderr).toMatch(
    /p50 and p99 are left out/,
  );
});

test.each([
  [`${server} --percentile 99`, /Give that too/],
  [`${server} --max-response 200ms --percentile 0.99`, /such as 99/],
  [`${p99} --cores 16`, /--max-response and --(processors|cores) conflict/],
  [`${p99} --m 16`, /does not depend on m/],
  [`${p99} --max-overflow 1% --max-waiting 1%`, /--max-overflow and --max-waiting conflict/],
  [`${p99} --max-overflow 1% --secondary-slots 5`, /one after the other/],
  [`${p99} --max-loss 1%`, /--max-response and --max-loss conflict/],
  ["size --rho 3 --max-response 200ms", /has a unit, but the load has none/],
  ["size --rho 0.5 --max-waiting 1% --secondary-slots 5", /has no secondary slots/],
  ["size --rho 0.5 --max-waiting 1% --m 5", /m is what is to be found/],
  ["size --rho 0.5 --primary-cost 1", /needs both/],
  ["size --rho 0.5 --primary-cost 1 --secondary-cost 2 --max-overflow 1%", /conflict/],
  [
    "size --rho 0.5 --primary-cost 1 --secondary-cost 2 --secondary-slots 5",
    /a lost arrival has no price/,
  ],
])("%s is refused", (line, message) => expectRefusal(line, message));
