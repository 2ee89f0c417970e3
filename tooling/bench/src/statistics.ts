import { createModel, formatNumber } from "@firstfit/model";
import { type Estimates, simulate, sizeForSchedule } from "@firstfit/simulation";
import { leastSlots, predict } from "@firstfit/sizing";
import { show } from "./measure";

const SEEDS = 200;
const WORK = [
  "exponential",
  "deterministic",
  "erlang:4",
  "hyperexponential:2",
  "lognormal:2",
  "pareto:2.5",
];

/** How often the simulator's intervals cover the truth, and how much the law of the work matters. */
export function benchStatistics(): void {
  const model = createModel({ m: 3, rho: 0.8 });
  const exact = predict(model);
  console.log(`coverage over ${SEEDS} seeds of a million events, at m = 3, ρ = 0.8`);
  const runs = Array.from({ length: SEEDS }, (_, i) => simulate(model, { seed: i + 1 }).estimates);
  for (const name of Object.keys(runs[0]) as Exclude<keyof Estimates, "lossProbability">[]) {
    const truth = exact[name] ?? Number.NaN;
    const percent =
      (100 * runs.filter((run) => run[name].low <= truth && truth <= run[name].high).length) /
      SEEDS;
    show(name, percent, "%", percent < 95 ? { atLeast: 90 } : { atMost: 99 });
  }
  console.log("mean total, overflow and mean waste by the law of the work, over 2e7 events");
  for (const work of WORK) {
    const { meanTotal, overflowProbability, meanWaste } = simulate(model, {
      work,
      events: 2e7,
    }).estimates;
    const cells = [meanTotal, overflowProbability, meanWaste].map(
      ({ value, high }) => `${formatNumber(value, 4)} ± ${formatNumber(high - value, 1)}`,
    );
    console.log(`  ${[work, ...cells].join(" | ")}`);
  }
}

/** How often the interval for m covers the exact m, in short runs of a constant schedule. */
export function benchIntervals(): void {
  console.log(`coverage of m over ${SEEDS} seeds of 400,000 events`);
  for (const [rho, processors, maxOverflow] of [
    [200, Infinity, 0.01],
    [200, Infinity, 0.001],
    [0.9, 1, 0.01],
    [0.9, 1, 0.001],
  ]) {
    const { m } = leastSlots({ rho, processors }, { maxOverflow });
    const input = { schedule: [rho, rho], period: 12, meanService: 1, processors };
    const runs = Array.from({ length: SEEDS }, (_, seed) =>
      sizeForSchedule(input, { maxOverflow, seed, events: 4e5 }),
    );
    const percent = (test: (run: (typeof runs)[number]) => boolean) =>
      (100 * runs.filter(test).length) / SEEDS;
    const label = `ρ = ${rho} on ${processors}, for ${maxOverflow}`;
    show(
      `${label}: covered`,
      percent(({ mInterval: { low, high } }) => low <= m && m <= high),
      "%",
    );
    show(
      `${label}: warned`,
      percent(({ warnings }) => warnings.length > 0),
      "%",
    );
  }
}
