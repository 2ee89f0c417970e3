import { latticeSolver } from "@firstfit/lattice-solver";
import { createModel, formatNumber, SMALLEST_NORMAL, type Solution } from "@firstfit/model";
import { builtInSolvers } from "@firstfit/sizing";
import {
  type GivenModel,
  Precise,
  preciseError,
  preciseLogError,
  preciseRows,
} from "@firstfit/testing";
import { wastedSpaceFrom, wastedSpaceSolver } from "@firstfit/wasted-space";
import type Decimal from "decimal.js";
import { preciseWaste } from "./precise-waste";

type GivenLoad = Omit<GivenModel, "m">;

const SLOTS = [0, 1, 2, 3, 10, 40, 100];
const UTILISATIONS = [1e-6, 0.05, 0.5, 0.9, 0.99, 0.9999, 1 - 1e-9];
const PROCESSORS = [1, 4, Infinity];
const ROWS = [0, 1, 2, 7, 40, 200];
const SIMULATED = { tolerance: undefined, events: 2e5 };
/** The phases solver sweeps the whole tail, which nearer to capacity is slow, and then over its limit. */
const MOST_BUSY_FOR_PHASES = 0.995;
/** Loads whose ρ no double holds. */
const ROUNDED_LOADS: readonly GivenLoad[] = [
  ...[0.3, 1e-3, 1.7e-11].flatMap((epsilon) => [{ epsilon }, { epsilon, processors: 7 }]),
  { arrivalRate: 1, serviceRate: 3 },
  { arrivalRate: 999_999_999_999, serviceRate: 1e12 },
  { arrivalRate: 14.2857, meanService: 0.07 },
  { arrivalRate: 57.142857, meanService: 0.07, processors: 4 },
  { arrivalRate: 100, serviceRate: 3, processors: Infinity },
];
/** The size of a long table, as m and its last row. */
const TABLES = [
  [3, 5000],
  [30, 1200],
];
/** Loads for wasted space, each with the last M that its sums need. */
const WASTE_LOADS: readonly (readonly [GivenLoad, number])[] = [
  [{ rho: 0.01 }, 300],
  [{ arrivalRate: 1, serviceRate: 3 }, 340],
  [{ epsilon: 0.3 }, 520],
  [{ rho: 2.6, processors: 4 }, 480],
  [{ rho: 12, processors: Infinity }, 310],
];
const HOLES = [0, 1, 5, 29, 60, 130, 260];

/** The errors of one kind of value. */
class Tally {
  values = 0;
  inRange = 0;
  worst = 0;
  exceeded = 0;

  /** @param log Asked for only where the value underflows. */
  add(
    exact: Decimal,
    value: number,
    log: () => number,
    estimate: number,
    outsideRange = false,
  ): void {
    const fits = exact.gte(SMALLEST_NORMAL);
    const error = fits ? preciseError(value, exact) : preciseLogError(log(), exact);
    this.values++;
    if (error > estimate) this.exceeded++;
    if (!fits || outsideRange) return;
    this.inRange++;
    this.worst = Math.max(this.worst, error);
  }
}

const tallies = new Map<string, Tally>();

function tally(name: string): Tally {
  const found = tallies.get(name) ?? new Tally();
  tallies.set(name, found);
  return found;
}

function addCell(
  name: string,
  solution: Solution,
  k: number,
  r: number,
  value: number,
  exact: Decimal,
): void {
  const log = () => solution.logProbability(k, r);
  tally(name).add(exact, value, log, solution.relativeError(k, r), solution.outsideRange?.(k, r));
}

function checkCells(model: GivenModel): void {
  const exact = preciseRows(model, Math.max(...ROWS));
  const { rho, processors } = createModel(model);
  for (const solver of builtInSolvers.filter((each) => each.supports(createModel(model)).ok)) {
    if (solver.name === "phases" && rho / processors > MOST_BUSY_FOR_PHASES) continue;
    const solution = solver.solve(createModel(model), SIMULATED);
    for (const r of ROWS) {
      for (const k of new Set([0, model.m >> 1, model.m])) {
        if (solution.covers?.(k, r).ok === false) continue;
        addCell(solver.name, solution, k, r, solution.probability(k, r), exact[r][k]);
      }
    }
  }
}

function checkTable(model: GivenModel, rMax: number): void {
  const solution = latticeSolver.solve(model);
  const table = solution.table(rMax);
  preciseRows(model, rMax).forEach((row, r) => {
    row.forEach((exact, k) => {
      if (exact.gte(SMALLEST_NORMAL))
        addCell("lattice tables", solution, k, r, table[r * (model.m + 1) + k], exact);
    });
  });
}

function checkWaste(load: GivenLoad, lastSlots: number): void {
  const exceedances = preciseWaste(load, lastSlots);
  const mean = Precise.sum(...exceedances);
  const variance = Precise.sum(...exceedances.map((p, holes) => p.times(2 * holes + 1))).minus(
    mean.pow(2),
  );
  for (const solver of [wastedSpaceSolver, wastedSpaceFrom(latticeSolver)]) {
    const waste = solver.solve(load);
    const found = tally(solver.name);
    found.add(mean, waste.mean, () => waste.logMean, waste.relativeError);
    found.add(variance, waste.variance, () => waste.logVariance, waste.relativeError);
    for (const holes of HOLES) {
      const estimate = waste.exceedanceError(holes);
      found.add(
        exceedances[holes],
        waste.exceedance(holes),
        () => waste.logExceedance(holes),
        estimate,
        !(estimate < 1),
      );
    }
  }
}

/** Each solver's worst error over a grid, and how often that was over its own estimate. */
export function benchAccuracy(): void {
  const loads = PROCESSORS.flatMap((processors) =>
    UTILISATIONS.map((busy) => ({ processors, rho: busy * Math.min(processors, 60) })),
  );
  for (const { name } of builtInSolvers) tally(name);
  for (const load of [...loads, ...ROUNDED_LOADS])
    for (const m of SLOTS) checkCells({ ...load, m });
  for (const load of [{ rho: 0.999 }, { rho: 1 - 1.7e-11 }, ...ROUNDED_LOADS]) {
    for (const [m, rMax] of TABLES) checkTable({ ...load, m }, rMax);
  }
  for (const [load, lastSlots] of WASTE_LOADS) checkWaste(load, lastSlots);

  console.log(
    "accuracy: values, those in range that fit a double, worst error among those, estimate exceeded",
  );
  for (const [name, { values, inRange, worst, exceeded }] of tallies) {
    const figures = [values, inRange, formatNumber(worst, 2), exceeded].map((figure) =>
      `${figure}`.padEnd(12),
    );
    console.log(`  ${name.padEnd(28)}${figures.join("")}`.trimEnd());
    if (exceeded > 0) process.exitCode = 1;
  }
}
