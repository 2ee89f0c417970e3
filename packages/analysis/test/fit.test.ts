import { BadInputError, checkWorkload } from "@firstfit/model";
import { uniformSource } from "@firstfit/simulation";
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
  expect(fitWorkload({ arrivals, sizes: arrivals.map(() => 0.9), held: false }).fit).toBe("poor");
});

test("an overloaded trace, or one with no span, is refused with the way out", () => {
  expect(() => fitWorkload(made(2000, [2, 2]))).toThrow(/overloaded.*`rate` above (1\.9|2)/);
  const once = { arrivals: new Float64Array(3), sizes: Float64Array.of(1, 1, 1), held: false };
  expect(() => fitWorkload(once)).toThrow(BadInputError);
});
