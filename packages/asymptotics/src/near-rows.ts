import {
  cellSolution,
  checkCell,
  checkCount,
  defineSolver,
  logUtilisation,
  type Model,
  type ModelInput,
  oneProcessor,
  type Solver,
  type WorkOptions,
} from "@firstfit/model";
import { scaledLog, scaledValue } from "@firstfit/numerics";
import { approximate } from "./approximation";
import { limitRows, type Sloped } from "./limit-sweep";

/** The sweep for Q costs O(m²), and the expansions need ε far under 1/m. */
const MOST_M = 5000;
const BLOCK_ROWS = 64;
const SWEEP_ROUNDING = 1e-13;

/**
 * Q⁰(k,r) and Q¹(k,r) in π = ε (Q⁰ + εQ¹ + …), the expansion at a fixed r of Sohn and Knessl's section 6.2.
 * @example boundaryLayerTerms(1, 1, 0) // { q0: ln 2, q1: −1/2 }
 * @throws {BadInputError | LimitError} unless (k, r) is a state, and m is at most 5000.
 */
export function boundaryLayerTerms(m: number, k: number, r: number): { q0: number; q1: number } {
  checkCell({ m: checkCount(m, "m", MOST_M) }, k, r);
  const { value, slope } = limitRows(m, r, r, {})[0][k];
  const q0 = scaledValue(value);
  return { q0, q1: 0 - q0 * (r + slope) };
}

function limitCells(m: number, work: WorkOptions): (k: number, r: number) => Sloped {
  let first = -1;
  let rows: Sloped[][] = [];
  return (k, r) => {
    const wanted = r - (r % BLOCK_ROWS);
    if (wanted !== first)
      [first, rows] = [wanted, limitRows(m, wanted, wanted + BLOCK_ROWS - 1, work)];
    return rows[r - first][k];
  };
}

/** @param keepsPower Whether ρ^r is kept whole, or expanded in ε with the rest. */
function limitSolver(name: string, description: string, keepsPower: boolean): Solver<ModelInput> {
  const solver: Solver = {
    name,
    kind: "asymptotic",
    description,
    supports: (model: Model) => oneProcessor(model, 0, MOST_M),
    solve(model, options = {}) {
      const cell = limitCells(model.m, options);
      const logRho = logUtilisation(model);
      // A margin, held by tests, on the curvature of log(π/ρ^r) as a function of log ρ.
      const curvature = (logRho ** 2 * (model.m + 2) ** 1.5) / 2;
      return cellSolution(solver, model, options, {
        share(k, r) {
          const { value, slope } = cell(k, r);
          const spread = k + r === 0 ? 0 : curvature;
          const truth = {
            logBase: scaledLog(value) - k * logRho,
            low: slope * logRho - spread,
            high: slope * logRho + spread,
            rounding: SWEEP_ROUNDING * Math.sqrt(model.m + 1),
          };
          return keepsPower
            ? approximate(truth, 0, model.epsilon * slope)
            : approximate(truth, -r * logRho, model.epsilon * (slope + r));
        },
      });
    },
  };
  return defineSolver(solver);
}

/**
 * π ≈ ε (Q⁰ + εQ¹), for ε → 0 at a fixed r.
 * @example boundaryLayerSolver.solve(createModel({ m: 3, epsilon: 0.001 })).probability(2, 0)
 */
export const boundaryLayerSolver = limitSolver(
  "boundary-layer",
  "Small ε at a fixed r. One processor, ε(m + r) ≪ 1.",
  false,
);

/**
 * π ≈ ε ρ^r [Q⁰ + ε(Q¹ + rQ⁰)], whose error is O(ε²) on both scales of r.
 * @example uniformSolver.solve(createModel({ m: 3, epsilon: 0.01 })).probability(2, 5000)
 */
export const uniformSolver = limitSolver(
  "uniform",
  "Small ε at any r. One processor, εm ≪ 1.",
  true,
);
