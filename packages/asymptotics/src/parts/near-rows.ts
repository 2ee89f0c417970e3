// Common to the expansions built on Q⁰ and Q¹: their range, their rows, and an enclosure of π.
import {
  cellSolution,
  defineSolver,
  logUtilisation,
  type Model,
  type ModelInput,
  oneProcessor,
  type Solver,
  type WorkOptions,
} from "@firstfit/model";
import { memoized, scaledLog } from "@firstfit/numerics";
import { type Approximation, withError } from "./enclosure";
import { type LimitCells, limitRows } from "./limit-sweep";

/** The sweep for Q costs O(m²), and the expansions need ε far under 1/m. */
export const MOST_M = 5000;
/** Rows found by one sweep, so that one lead-in serves them all. */
const BLOCK_ROWS = 64;
/** A batch of rows that is read twice may lie in two blocks. */
const BLOCKS_KEPT = 2;
/** The sweep's rounding error, for each √m. */
const SWEEP_ROUNDING = 1e-13;

interface Expansion {
  readonly name: string;
  readonly description: string;
  /**
   * The approximation, relative to ε ρ^r Q⁰.
   * @param slope −(Q¹ + rQ⁰)/Q⁰.
   */
  twoTerms(model: Model, r: number, slope: number): Approximation;
}

function limitCells(m: number, work: WorkOptions): LimitCells {
  const rowsFrom = (first: number) => limitRows(m, first, first + BLOCK_ROWS - 1, work);
  const block = memoized(rowsFrom, Number, BLOCKS_KEPT);
  return (k, r) => block(r - (r % BLOCK_ROWS))(k, r);
}

/** The solver of an expansion. It encloses log(π/ρ^r) about its tangent in log ρ, at ρ = 1. */
export function nearRowsSolver({ name, description, twoTerms }: Expansion): Solver<ModelInput> {
  const solver: Solver = {
    name,
    kind: "asymptotic",
    description,
    supports: (model) => oneProcessor(model, 0, MOST_M),
    solve(model, options = {}) {
      const cell = limitCells(model.m, options);
      const logRho = logUtilisation(model);
      // A margin, held by tests, for the curve's distance from its tangent.
      const curvature = (logRho ** 2 * (model.m + 2) ** 1.5) / 2;
      return cellSolution(solver, model, options, {
        share(k, r) {
          const { value, slope } = cell(k, r);
          const spread = k + r === 0 ? 0 : curvature;
          return withError(twoTerms(model, r, slope), {
            logBase: scaledLog(value) - k * logRho,
            low: slope * logRho - spread,
            high: slope * logRho + spread,
            rounding: SWEEP_ROUNDING * Math.sqrt(model.m + 1),
          });
        },
      });
    },
  };
  return defineSolver(solver);
}
