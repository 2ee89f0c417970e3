import { readTrace, uniformSource } from "@firstfit/simulation";
import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { assessTrace, slotsOverTime } from "../src";

/** A trace whose gaps and sizes are made from exponential numbers of mean 1, and the item's place from 0 to 1. */
function made({ items = 5000, seed = 1, held = false, gap = (x, _) => x, size }) {
  const uniform = uniformSource(seed);
  const [arrivals, sizes] = [new Float64Array(items), new Float64Array(items)];
  for (let i = 0; i < items; i++) {
    if (i > 0) arrivals[i] = arrivals[i - 1] + gap(-Math.log(uniform()), i / items);
    sizes[i] = size(-Math.log(uniform()), i / items);
  }
  return { arrivals, sizes, held };
}
const seeds = (count) => Array.from({ length: count }, (_, i) => 1000 + i);

test("the fitted load counts the n − 1 gaps between n arrivals", () => {
  // Two gaps in 8 s, and a mean work of 3 at rate 2.
  expect(assessTrace(readTrace("arrival,work\n0,2\n3,3\n8,4"), { m: 1, rate: 2 }).rho).toBe(0.375);
});

test.each([
  [300, 0.5, false],
  [1000, 0.8, false],
  [300, 40, true],
])("%d Poisson arrivals at a load of %d are found to fit", (items, rho, held) => {
  const fits = seeds(10).map(
    (seed) => assessTrace(made({ items, seed, held, size: (x) => rho * x }), { m: 5 }).fit,
  );
  expect(fits).toEqual(fits.map(() => "plausible"));
});

test.each([
  ["regular", { gap: () => 1, size: () => 0.8 }],
  ["regular", { items: 60, gap: () => 1, size: () => 0.8 }],
  ["bursty", { gap: (x) => x ** 3 / 6, size: (x) => 0.5 * x }],
  ["drifting", { size: (x, place) => x * (place < 0.5 ? 0.4 : 0.9) }],
])(
  "a trace that the model misses is called %s, even at an m where the two agree",
  (fit, recipe) => {
    for (const m of [0, 2, 500]) expect(assessTrace(made(recipe), { m }).fit).toBe(fit);
  },
);

test("an overloaded trace gives the least stable rate, and holding times are never overloaded", () => {
  const text = (name) => `arrival,${name}\n0,6e6\n2,6e6`;
  expect(assessTrace(readTrace(text("work")), { m: 1, rate: 5, processors: 4 })).toMatchObject({
    fit: "overloaded",
    leastStableRate: 750_000,
    verdict: expect.stringContaining("`rate` above 750000"),
  });
  expect(assessTrace(readTrace(text("duration")), { m: 1 }).fit).toBe("over-limit");
});

test("a clock is coarse only if items tie, and its tick is long beside their stays", () => {
  const warned = (rows, rate) =>
    assessTrace(readTrace(`time,work\n${rows}`), { m: 1, rate }).warnings.length > 0;
  expect(warned("1,1\n1,1\n2,1", 10)).toBe(true);
  expect(warned("1,1\n1,1\n2,1", 0.1)).toBe(false);
  expect(warned("1,1\n2,1\n3,1", 10)).toBe(false);
});

test("the interval for the least m covers Erlang's answer, and is narrow", () => {
  // With a load of 20, Erlang's B is 0.0128 at 29 slots and 0.0085 at 30.
  const results = seeds(20).map((seed) =>
    assessTrace(made({ items: 20_000, seed, held: true, size: (x) => 20 * x }), {
      maxOverflow: 0.01,
    }),
  );
  const intervals = results.map(({ leastMInterval }) => leastMInterval);
  expect(
    intervals.filter(({ low, high }) => low <= 30 && 30 <= high).length,
  ).toBeGreaterThanOrEqual(18);
  expect(Math.max(...intervals.map(({ low, high }) => high - low))).toBeLessThanOrEqual(4);
  expect(results[0]).toMatchObject({ modelM: 30, leastMCaution: undefined });
});

test("the interval is wide where one burst decides the answer", () => {
  // Each item is alone, but for 100 that come at once. Without them 1 slot does, and with them 80.
  const trace = made({
    items: 2000,
    held: true,
    gap: (_, place) => (place > 0.5 && place < 0.55 ? 0 : 1),
    size: () => 0.5,
  });
  const { leastM, leastMInterval } = assessTrace(trace, { maxOverflow: 0.01 });
  expect([leastM, leastMInterval.low]).toEqual([80, 1]);
  expect(leastMInterval.high).toBeGreaterThan(80);
});

test.each([
  [0.001, 0.5, /so rare an overflow/],
  [0.1, 0.9, /to settle/],
])("a short trace is cautioned at a target of %d and a load of %d", (maxOverflow, rho, words) => {
  expect(assessTrace(made({ size: (x) => rho * x }), { maxOverflow }).leastMCaution).toMatch(words);
});

test("slots over time give the mean and the most of each window", () => {
  // The windows are 1 s wide.
  const windows = slotsOverTime(readTrace("arrival,duration\n0,2\n1.25,0.5\n199,1"));
  expect(windows.slice(0, 3).flatMap(({ time, most }) => [time, most])).toEqual([
    0.5, 1, 1.5, 2, 2.5, 0,
  ]);
  expectClose(windows[1].mean, 1.5, 1e-14);
});

test("a trace that is over before an item leaves is not said to fit", () => {
  const trace = made({ items: 400, held: true, size: (x) => 3000 * x });
  const { fit, verdict } = assessTrace(trace, { maxOverflow: 0.01 });
  expect(fit).toBe("too-short");
  expect(verdict).toMatch(/arrivals span \d+ s.*`durationUnit`/);
});

test("a wide gap that chance explains is not called a fit", () => {
  const results = seeds(10)
    .map((seed) => assessTrace(made({ items: 300, seed, size: (x) => 0.97 * x }), { m: 25 }))
    .filter(
      ({ predicted, observed }) =>
        predicted?.overflowProbability > 0.2 + 3 * observed.overflowProbability,
    );
  expect(results.length).toBeGreaterThan(0);
  expect(results.map(({ fit }) => fit)).not.toContain("plausible");
});
