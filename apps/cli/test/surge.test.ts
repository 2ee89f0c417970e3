import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectClose, reference } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

const surge = "surge --m 20 --rho 0.8";

test("surge gives the reference points, whether times are in mean service times or in seconds", () => {
  const { points: expected } = reference("surge")[2];
  for (const line of [
    "--rho 5 --lasting 10,3,20 --at 5,12,33,60",
    "--arrival-rate 50 --mean-service 0.1 --lasting 1,0.3,2 --at 0.5,1.2,3.3,6",
  ]) {
    const { points, recoveryTime } = json(`surge --m 30 --processors 8 --peak 2,0,1.5 ${line}`);
    expected.forEach(({ time, ...figures }, i) => {
      for (const [name, value] of Object.entries(figures))
        expectClose(points[i][name], value, 1e-10, name);
    });
    expect(recoveryTime).toBeGreaterThan(points[3].time);
  }
});

test("the answer comes first, and the plot has three panels", () => {
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "surge.svg");
  const { stdout } = run(`${surge} --peak 1.5 --lasting 100 --plot ${file}`);
  expect(stdout).toMatch(/^Overflow peaks at 36.09% after 100 mean service times/);
  const svg = readFileSync(file, "utf8");
  expect(svg.match(/<svg/g).length).toBe(4);
  for (const text of [
    "Load, ρ",
    "Overflow probability",
    "Mean slots in use",
    "Time, in mean service times",
  ])
    expect(svg).toContain(text);
  expect(svg).not.toContain("NaN");
});

test("one length serves all steps, and a peak over capacity is pointed out", () => {
  const line = `${surge} --peak 2.5,1.25 --lasting 30 --at 60`;
  const { lasting, overload } = json(line);
  expect(lasting).toEqual([30, 30]);
  // From 0.8 items, one processor is full after log 1.2. The second step is at capacity.
  expectClose(overload.backlog, 31 - Math.log(1.2), 1e-12);
  expect(run(line).stdout).toContain(
    "The peak is 2× the capacity, so the backlog grows to about 31 items and the response time to about 31 mean service times; 3 processors would keep up.",
  );
});

test("a surge past the limit on work is answered roughly, and marked so", () => {
  const line =
    "surge --arrival-rate 360 --mean-service 5ms --cores 2 --peak 2 --lasting 10min -m 32";
  const file = join(mkdtempSync(join(tmpdir(), "firstfit-")), "surge.svg");
  const { stdout } = run(`${line} --plot ${file}`);
  // 320 items a second pile up for 600 s, and then 40 a second drain.
  expect(stdout).toMatch(/^The peak is 1.8× the capacity, so the backlog grows to about 190,000/);
  expect(stdout).toContain("The backlog has drained after about 90 min");
  expect(stdout).toContain("Approximate:");
  expect(readFileSync(file, "utf8")).toContain("approximately");
  expect(readFileSync(file, "utf8")).not.toContain("NaN");
  expect(json(`${line} --at 5min,2h`)).toMatchObject({
    solver: "fluid",
    approximate: true,
    recoveryTime: null,
    points: [{ meanTotal: 96_000 }, { meanTotal: null, overflowProbability: null }],
  });
});

test("a long peak just at capacity is said to be so, with no figure made up", () => {
  expect(run(`${surge} --peak 1.25 --lasting 1e8`).stdout).toMatch(
    /^The peak takes 100% of the capacity.* 1 +\? +\? +\? +\?\n/s,
  );
});

test("a tolerance refuses the rough answer, and names the cause", () => {
  const { stdout, stderr } = run(`${surge} --peak 2 --lasting 1e8 --tolerance 0.5`);
  expect(stdout).toBe("");
  expect(stderr).toMatch(/1.6× the capacity.*--tolerance.\s+Leave\s+that\s+out/s);
});

test("an overflow too small for a double is shown as under a bound, and not as 0", () => {
  expect(run("surge --m 3000 --rho 0.5 --peak 3 --lasting 10 --at 10").stdout).toMatch(
    /10 +1.5 +< \de-29\d +7.171 /,
  );
});

test.each([
  [`${surge} --peak 2,3,4 --lasting 5,6`, /--peak and --lasting must list equally many/],
  [`${surge} --peak 2 --lasting -5`, /--lasting must be/],
  [`${surge} --peak 2 --lasting 5 --at -1`, /--at must be/],
  [surge, /Nothing would change/],
  [
    `${surge} --peak 2 --lasting 5 --burst-factor 2 --burst-share 0.1 --burst-length 1`,
    /bursts.*--peak/,
  ],
  [`${surge} --peak 1.1 --lasting 10 --at 1e14`, /over the limit.*earlier times with --at/s],
])("%s is refused", (line, message) => expectRefusal(line, message));

test("an overflow too small to find is not given digits, or said not to rise", () => {
  const { stdout } = run("surge --m 1100 --rho 0.5 --peak 4 --lasting 1 --at 0,1");
  expect(stdout).toMatch(/^Overflow stays too small to measure/);
  expect(stdout).not.toMatch(/e-3\d\d|unbounded/);
});

test("the loss under a cap that is never reached is shown as under a bound", () => {
  const line =
    "surge -m 64 --rho 20 --cores infinite --peak 1.5 --lasting 10 --at 10 --secondary-slots 10000";
  const [{ lossBound }] = json(line).points;
  expect(run(line).stdout).toContain(`  < ${lossBound}  `);
});
