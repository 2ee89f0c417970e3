import { builtInSolvers } from "@firstfit/analysis";
import { createModel, formatNumber, SMALLEST_NORMAL } from "@firstfit/model";
import { preciseRows } from "./precise-rows";

const SLOTS = [0, 1, 2, 3, 10, 40, 100];
const UTILISATIONS = [1e-6, 0.05, 0.5, 0.9, 0.99, 0.9999, 1 - 1e-9];
const PROCESSORS = [1, 4, Infinity];
const ROWS = [0, 1, 2, 7, 40, 200];
const SIMULATED = { tolerance: undefined, events: 2e5 };

/** Each solver's worst error over a grid, and how often that was over its own estimate. */
export function benchAccuracy(): void {
  const tallies = builtInSolvers.map((solver) => ({
    solver,
    cells: 0,
    inRange: 0,
    worst: 0,
    exceeded: 0,
  }));
  const models = SLOTS.flatMap((m) =>
    PROCESSORS.flatMap((processors) =>
      UTILISATIONS.map((busy) =>
        createModel({ m, processors, rho: busy * Math.min(processors, 60) }),
      ),
    ),
  );
  for (const model of models) {
    const exact = preciseRows(model, Math.max(...ROWS));
    for (const tally of tallies.filter(({ solver }) => solver.supports(model).ok)) {
      const solution = tally.solver.solve(model, SIMULATED);
      for (const [k, r] of ROWS.flatMap((row) =>
        [...new Set([0, model.m >> 1, model.m])].map((column) => [column, row]),
      )) {
        if (solution.covers?.(k, r).ok === false) continue;
        const value = solution.probability(k, r);
        const fits = exact[r][k].gte(SMALLEST_NORMAL);
        const error = fits
          ? exact[r][k].minus(value.toPrecision(30)).div(exact[r][k]).abs().toNumber()
          : Math.abs(
              Math.expm1(
                exact[r][k]
                  .ln()
                  .neg()
                  .plus(solution.logProbability(k, r).toPrecision(30))
                  .toNumber(),
              ),
            );
        tally.cells++;
        if (error > solution.relativeError(k, r)) tally.exceeded++;
        if (!fits || solution.outsideRange?.(k, r)) continue;
        tally.inRange++;
        tally.worst = Math.max(tally.worst, error);
      }
    }
  }
  console.log(
    "accuracy: solver, cells, cells in range that fit a double, worst error among those, estimate exceeded",
  );
  for (const { solver, cells, inRange, worst, exceeded } of tallies) {
    console.log(
      `  ${[solver.name, cells, inRange, formatNumber(worst, 2), exceeded].map((cell) => `${cell}`.padEnd(16)).join("")}`.trimEnd(),
    );
    if (exceeded > 0) process.exitCode = 1;
  }
}
