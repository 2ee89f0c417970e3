import {
  cellSolution,
  checkCount,
  checkModel,
  defineSolver,
  logUtilisation,
  type ModelInput,
  oneProcessor,
  partOfWork,
  requireSupport,
  type Solver,
  type Support,
  totalLaw,
} from "@firstfit/model";
import { type Recursion, recur } from "./cells";

/** The recursion always runs down to 0, on numbers whose length grows with m. */
const MOST_M = 150;
const MOST_R = 4096;
/** Rows in the first recursion, and their growth in each later one, so that a table needs few. */
const FEWEST_ROWS = 64;
const ROW_GROWTH = 4;
/** A second recursion with less effort, whose difference measures the error. */
const LESSER_EFFORT = 0.8;

function covers(_: number, r: number): Support {
  return r <= MOST_R
    ? { ok: true }
    : { ok: false, reason: `it goes up to r = ${MOST_R}, and lattice goes further` };
}

/**
 * The semi-numerical method of Sohn and Knessl's section 5, in big-integer arithmetic.
 * @example recurrenceSolver.solve({ m: 3, rho: 0.5 }).probability(3, 5) // 0.00165…
 * @throws {UnsupportedError} past m = 150 or r = 4096, or for several processors.
 */
export const recurrenceSolver: Solver<ModelInput> = defineSolver({
  name: "recurrence",
  kind: "exact",
  description: `The paper's semi-numerical method. One processor, m ≤ ${MOST_M}, r ≤ ${MOST_R}.`,
  supports(model) {
    const support = oneProcessor(model, 0, MOST_M);
    return support.ok ? support : { ok: false, reason: `${support.reason}, which lattice can do` };
  },
  solve(model, options = {}) {
    let top = -1;
    let recursions: Recursion[] = [];
    const solveBy = (method: "logCell" | "logTableCell") =>
      cellSolution(recurrenceSolver, model, options, {
        covers,
        share(k, r) {
          if (k + r === 0) return { logShare: 0, error: 0 };
          if (r > top) {
            top = Math.min(MOST_R, Math.max(FEWEST_ROWS, r, ROW_GROWTH * top));
            recursions = [1, LESSER_EFFORT].map((effort, i) =>
              recur(model, top, effort, partOfWork(options, i / 2, (i + 1) / 2)),
            );
          }
          const [log, lesser] = recursions.map((recursion) => recursion[method](k, r));
          const logPower = (model.m - k - r) * logUtilisation(model);
          const rounding = 2 * Number.EPSILON * (8 + Math.abs(log) + Math.abs(logPower));
          return { logShare: log + logPower, error: Math.abs(log - lesser) + rounding };
        },
      });
    const { table, rows } = solveBy("logTableCell");
    return { ...solveBy("logCell"), table, rows };
  },
});

/**
 * d(0) to d(rMax) of Sohn–Knessl (5.7). For r ≥ 1, d(r) is π(0,r), by (5.4); d(0) is not π(0,0).
 * @example sequenceD({ m: 1, rho: 0.5 }, 3)[0] // (0.5 * (1 − 0.5)) / (1 + 0.5)
 * @throws {UnsupportedError} outside the range of the recurrence solver.
 */
export function sequenceD(input: ModelInput, rMax: number): Float64Array {
  const model = checkModel(input);
  requireSupport(recurrenceSolver.name, recurrenceSolver.supports(model));
  requireSupport(recurrenceSolver.name, covers(0, checkCount(rMax, "rMax")));
  const logUnit = totalLaw(model).logProbability(model.m);
  const logD =
    model.rho > 0 ? recur(model, rMax, 1, {}).logD : (r: number) => (r === 0 ? 0 : -Infinity);
  return Float64Array.from({ length: rMax + 1 }, (_, r) => Math.exp(logUnit + logD(r)));
}
