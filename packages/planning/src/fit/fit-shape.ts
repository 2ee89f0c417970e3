// Phases are fitted to the queue itself, at several rates at once. A fit to the arrivals alone misses the
// rare burst that fills the slots, and one to a single rate goes wrong at every other.

import { reportProgress, type WorkOptions } from "@firstfit/model";
import { leastSquares } from "@firstfit/numerics";
import type { Observation, Service } from "./observe";
import { packedSlotsOf, phasesOf, type Shape, shapeOf, unknownsOf } from "./shape";
import { burstsFor, fitsToCounts, POISSON } from "./starts";

/** The rate that was given counts this many times as much as each other. */
const GIVEN_WEIGHT = 1.5;
/** For each target. Where phases cannot match both, the rarer one, which people size for, goes first. */
const TARGET_WEIGHTS = [0.6, 1];
/** A weak pull toward the start keeps the rates that the slots do not fix from drifting. */
const WEAK_PULL = 0.01;
/** A strong one moves a fit to the counts only as far as the slots need. */
const STRONG_PULL = 0.3;
/** Each phase must take this much off the root mean square of the errors, which are logarithms. */
const PHASE_CHARGE = 0.02;
/** A log that drifts seems very noisy. So a fit to its counts may be worse than the best by at most this. */
const MOST_NOISE = 0.05;
/** Nor may any of its weighted errors be over this. */
const MOST_KEPT_ERROR = Math.log(1.25);
const SEARCH = { leastGain: 0.01, mostSteps: 40 };
/** The phases and the peak of each start that is not a fit to the counts. */
const STARTS = [
  [2, 1.5],
  [2, 6],
  [3, 1.5],
  [3, 6],
  [4, 6],
];

const rootMeanSquare = (values: readonly number[]) =>
  Math.hypot(...values) / Math.sqrt(values.length);

/**
 * The phases whose packed slots best match those observed, and whether they had to be adjusted to that.
 * @param observed The first is at the rate that was given.
 * @param noise The error that chance alone gives in a log of this length.
 */
export function fitShape(
  arrivals: Float64Array,
  { rho, processors }: Service,
  observed: readonly Observation[],
  noise: number,
  work: WorkOptions,
): { shape: Shape; tuned: boolean } {
  const errorsOf = (shape: Shape) =>
    observed.flatMap(({ factor, packedSlots, peak }) => {
      // Processors far beyond what the log ever used would change nothing, and each is a level to solve.
      const used = Math.min(processors, 2 * Math.ceil(Math.max(peak, rho / factor)) + 2);
      const slots = packedSlotsOf(phasesOf(shape, rho, factor), used);
      return slots.map(
        (m, i) =>
          (factor === 1 ? GIVEN_WEIGHT : 1) *
          TARGET_WEIGHTS[i] *
          Math.log((m + 1) / (packedSlots[i] + 1)),
      );
    });
  const scoreOf = (shape: Shape) =>
    rootMeanSquare(errorsOf(shape)) + PHASE_CHARGE * shape.levels.length || Infinity;
  const bestOf = (shapes: readonly Shape[]) =>
    shapes.toSorted((a, b) => scoreOf(a) - scoreOf(b)).slice(0, 1);
  function adjusted(shape: Shape, pull: number): Shape {
    const start = unknownsOf(shape);
    const residuals = (x: readonly number[]) => [
      ...errorsOf(shapeOf(x)),
      ...x.map((log, j) => pull * (log - start[j])),
    ];
    return shapeOf(leastSquares(residuals, start, SEARCH));
  }

  const byCounts = [2, 3].flatMap((phases) => bestOf(fitsToCounts(arrivals, rho, phases)));
  const slots = observed[0].packedSlots[1];
  const starts = [
    ...byCounts,
    ...STARTS.map(([phases, peak]) => burstsFor(slots, rho, processors, phases, peak)),
  ];
  let best = POISSON;
  starts.forEach((shape, i) => {
    reportProgress(work, i / starts.length);
    // Even a perfect fit of so many phases would not win.
    if (PHASE_CHARGE * shape.levels.length >= scoreOf(best)) return;
    [best] = bestOf([best, adjusted(shape, WEAK_PULL)]);
  });

  // Phases that the arrivals themselves show are preferred, where the log cannot tell that they are worse.
  const isAsGood = (shape: Shape) =>
    scoreOf(shape) <= scoreOf(best) + Math.min(noise, MOST_NOISE) &&
    errorsOf(shape).every((error) => Math.abs(error) <= MOST_KEPT_ERROR);
  const kept = [POISSON, ...byCounts].find(isAsGood);
  const shape = kept ?? byCounts.map((each) => adjusted(each, STRONG_PULL)).find(isAsGood) ?? best;
  return { shape, tuned: !kept && shape !== POISSON };
}
