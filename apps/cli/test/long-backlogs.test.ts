import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

// A burst brings 1666.7 requests a second to a server that can do 1000.
const server = "--arrival-rate 600 --mean-service 1ms --burst-factor 5 --burst-share 20%";
const hours = `${server} --burst-length 10h`;
/** The share of arrivals that meet the backlog of a fluid. */
const FLUID_OVERFLOW = 2 / 3;

test("solve turns to `scaled` past the exact solver's budget, and shows two digits", () => {
  const answer = json(`solve ${hours} --m 32`);
  expect(answer).toMatchObject({ solver: "scaled", rows: null, overload: { processors: 2 } });
  expect(answer.measures.overflowProbability / FLUID_OVERFLOW).toBeCloseTo(1, 2);
  const { stdout } = run(`solve ${hours} --m 32`);
  expect(stdout).toMatch(/^67% of arrivals/m);
  expect(stdout).toMatch(/1\.67× the capacity.*2 processors would keep up/s);
  expect(run(`solve ${hours} --m 32 --tolerance 1e-6`).stderr).toMatch(/misses --tolerance/);
});

test("solve refuses CSV and a plot that would have no cells, and says how to get the measures", () => {
  const solve = `solve ${hours} --m 32`;
  expectRefusal(`${solve} --format csv`, /--processors to 2.*ρ = 0\.6.*--format to json/s);
  expectRefusal(`${solve} --plot never.svg`, /--processors to 2.*leave out --plot/s);
  expectRefusal(`${solve} --solver scaled --plot never.svg`, /does not give.*leave out --plot/s);
});

test("solve gives exact measures without a table that is slow, or over the limit", () => {
  const slow = run(`solve ${server} --burst-length 15s --m 3000`).stdout;
  expect(slow).toMatch(/left out.*Set --r-max to 10.*Solver: phases/s);
  const answer = json(`solve ${server} --burst-length 100s --m 3000`);
  expect(answer).toMatchObject({ solver: "phases", rows: null, tailMass: null });
  expect(answer.rowsMissing).toMatch(/over the limit/);
  expect(answer.relativeError).toBeLessThan(1e-9);
});

test("a size past the exact search is approximate, and one past the limit names the processors", () => {
  const question = `size ${server} --burst-length 20s --max-overflow 1%`;
  expect(run(question).stdout).toMatch(/about \d\d,\d00 primary slots.*scaled solver/s);
  expectRefusal(`size ${hours} --max-overflow 1%`, /limit on m.*1\.67×.*Set --processors to 2/s);
  expect(json(`size ${hours} --max-overflow 1% --processors 2`)).toMatchObject({
    solver: "phases",
    overload: null,
  });
});

test("a sweep marks the rows that are approximate, wherever they come", () => {
  const sweep = `sweep ${hours} --m 32 --processors 2,1`;
  const [names, exact, rough] = run(`${sweep} --format csv`).stdout.split("\n");
  const field = (row, name) => row.split(",")[names.split(",").indexOf(name)];
  expect([field(exact, "solver"), field(rough, "solver")]).toEqual(["", "scaled"]);
  expect(field(rough, "overflowProbability") / FLUID_OVERFLOW).toBeCloseTo(1, 2);
  expect(run(sweep).stderr).toMatch(/busiest load .* 1 processor\..*2 processors would keep up/s);
});

test("the other questions of size say when bursts are over capacity", () => {
  const short = `size ${server} --burst-length 100ms`;
  expect(run(`${short} --max-waiting 1%`).stdout).toMatch(/1\.67× .*2 processors would keep up/s);
  expect(json(`${short} --max-response 2s`)).toMatchObject({
    processors: 1,
    overload: { processors: 2 },
  });
  expectRefusal(
    `size ${server} --burst-length 1h --max-waiting 1%`,
    /No pool.*2 processors would keep up/s,
  );
  expectRefusal(
    `size ${server} --burst-length 100s --primary-cost 1 --secondary-cost 50`,
    /Set --processors to 2/,
  );
});
