import { BadInputError, checkWorkload } from "@firstfit/model";
import { uniformSource } from "@firstfit/simulation";
import { leastSlots } from "@firstfit/sizing";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { fitWorkload } from "../src";

/** Arrivals at two rates in turn, each for an exponential time, with exponential sizes of mean 1. */
function made(items, rates, lengths = [1, 1], held = false) {
  const uniform = uniformSource(7);
  const draw = (mean) => -mean * Math.log(uniform());
  const arrivals = new Float64Array(items);
  for (let i = 1, time = 0, phase = 0; i < items; ) {
    const events = rates[phase] + 1 / lengths[phase];
    time += draw(1 / events);
    if (uniform() * events < rates[phase]) arrivals[i++] = time;
    else phase = 1 - phase;
  }
  return { arrivals, sizes: arrivals.map(() => draw(1)), held };
}

test("the phases that made a trace are found again, and Poisson arrivals ask for too few slots", () => {
  const fit = fitWorkload(made(40000, [1, 10], [90, 10]), { rate: 5 });
  expect(fit.fit).toBe("good");
  expect(checkWorkload(fit.workload)).toEqual(fit.workload);
  expectClose(fit.workload.serviceRate, 5, 0.02);
  const bursts = fit.phases.filter(({ arrivalRate }) => arrivalRate > 5);
  expectClose(
    bursts.reduce((sum, { share }) => sum + share, 0),
    0.1,
    0.3,
  );
  expectClose(Math.max(...bursts.map(({ arrivalRate }) => arrivalRate)), 10, 0.2);
  const { traceM, workloadM, poissonM } = fit.check[1];
  expectClose(workloadM, traceM, 0.3);
  expect(poissonM).toBeLessThan(traceM / 10);
});

test("Poisson holding times get one phase, and Erlang B's slots at each speed", () => {
  const fit = fitWorkload(made(20000, [10, 10], [1, 1], true));
  expect([fit.phases.length, fit.processors, fit.fit]).toEqual([1, Infinity, "good"]);
  // Erlang B at 10, 15 and 6.67 erlangs, for 10% and 1%.
  const erlang = [13, 18, 18, 24, 10, 14];
  fit.check.forEach(({ traceM, workloadM }, i) => {
    expect(Math.abs(workloadM - erlang[i])).toBeLessThanOrEqual(1);
    expect(Math.abs(traceM - erlang[i])).toBeLessThanOrEqual(2);
  });
});

test("a log drawn from two phases is matched at other rates too", () => {
  const { check, phases } = fitWorkload(made(30_000, [1, 4], [300, 100]), { rate: 4.5 });
  expect(phases).toHaveLength(2);
  for (const { settles, traceM, workloadM } of check) {
    expect(settles).toBe(true);
    expect(Math.abs(Math.log((workloadM + 1) / (traceM + 1)))).toBeLessThan(Math.log(1.25));
  }
});

test("the halves of a log are sized apart", () => {
  // Items come singly in the first half, and in fours in the second.
  const arrivals = Float64Array.from({ length: 2000 }, (_, i) => (i < 1000 ? i : i - (i % 4)));
  expect(fitWorkload({ arrivals, sizes: arrivals.map(() => 0.5), held: true }).halves).toEqual([
    1, 4,
  ]);
});

test("a log with one long rush is sized near its own m, and the check says the same", () => {
  // The middle third runs at 1.2 times capacity, and leaves a backlog of about 700.
  const uniform = uniformSource(3);
  const arrivals = new Float64Array(12_000);
  for (let i = 1; i < arrivals.length; i++)
    arrivals[i] = arrivals[i - 1] - Math.log(uniform()) / (i > 4000 && i < 8000 ? 1.2 : 0.75);
  const { workload, check } = fitWorkload({ arrivals, sizes: arrivals.map(() => 1), held: false });
  const { m } = leastSlots({ workload }, { maxOverflow: 0.01 });
  expect(check[1]).toMatchObject({ settles: false, estimated: true });
  expect(check[1].traceM).toBeGreaterThan(400);
  expectClose(m, check[1].traceM, 0.45);
  expectClose(check[1].workloadM, m, 0.03);
});

test("a daily cycle that peaks just over capacity is sized near its own m", () => {
  const uniform = uniformSource(5);
  const times = [0];
  for (let time = 0; time < 4 * 86_400; time += Math.log(1 / uniform()) / 0.54)
    if (1.8 * uniform() < 1 + 0.8 * Math.sin((2 * Math.PI * time) / 86_400)) times.push(time);
  const arrivals = Float64Array.from(times);
  const sizes = arrivals.map(() => -Math.log(uniform()));
  const { workload, check } = fitWorkload({ arrivals, sizes, held: false }, { rate: 0.5 });
  for (const { target, traceM, workloadM } of check.slice(0, 2)) {
    const { m } = leastSlots({ workload }, { maxOverflow: target });
    expect(Math.abs(Math.log(m / traceM))).toBeLessThan(Math.log(1.5));
    expectClose(workloadM, m, 0.05);
  }
});

test("near capacity a trace must be longer, for the slots to settle", () => {
  const arrivals = Float64Array.from({ length: 2000 }, (_, i) => i);
  const fit = fitWorkload({ arrivals, sizes: arrivals.map(() => 0.9801), held: false });
  expect(fit.fit).toBe("too-short");
  // u/(1 − √u)², with √u = 0.99.
  expectClose(fit.itemsNeeded, 9801, 1e-3);
});

test("a short trace is called so, and has no m where it is overloaded", () => {
  const fit = fitWorkload(made(300, [0.9, 0.9]));
  expect(fit.fit).toBe("too-short");
  expect(fit.check.map(({ workloadM }) => workloadM === null)).toEqual([
    false,
    false,
    true,
    true,
    false,
    false,
  ]);
});

test("a fit is poor when no phases can stand in for the trace", () => {
  // Evenly spaced items never meet, but random ones at this load do.
  const arrivals = Float64Array.from({ length: 2000 }, (_, i) => i);
  const fit = fitWorkload({ arrivals, sizes: arrivals.map(() => 0.9), held: false });
  expect(fit.fit).toBe("poor");
  // The factor is the one that the check shows: one slot in the trace, and 33 for ρ = 0.9.
  expect(fit.worstFactor).toBe(33);
});

test("an overloaded trace, or one with no span, is refused with the way out", () => {
  expect(() => fitWorkload(made(2000, [2, 2]))).toThrow(/overloaded.*`rate` above (1\.9|2)/);
  const once = { arrivals: new Float64Array(3), sizes: Float64Array.of(1, 1, 1), held: false };
  expect(() => fitWorkload(once)).toThrow(BadInputError);
});

test("at a light load, clumps that are shorter than any window are found", () => {
  const fit = fitWorkload(made(8000, [1, 2000], [3, 0.001]), { rate: 500 });
  const { traceM, workloadM, poissonM } = fit.check[1];
  expect(poissonM).toBeLessThan(traceM / 3);
  expectClose(workloadM, traceM, 0.3);
});

test("batches of one size are fitted by clumps at a tuned pace", () => {
  const { arrivals: starts, sizes } = made(3000, [1, 1]);
  const arrivals = starts.map((_, i) => starts[Math.floor(i / 10)]);
  const fit = fitWorkload({ arrivals, sizes, held: false }, { rate: 100 });
  expect([fit.tuned, fit.phases.length]).toEqual([true, 2]);
  expect(fit.worstFactor).toBeLessThan(1.6);
});
