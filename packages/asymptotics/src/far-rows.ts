import {
  type CellShare,
  cellSolution,
  checkNumber,
  defineSolver,
  logUtilisation,
  type Model,
  type ModelInput,
  oneProcessor,
  type Solution,
  type SolveOptions,
  type Solver,
} from "@firstfit/model";
import { approximate, type Enclosure } from "./approximation";

/** Under this ε, −log(1 − ε) − ε is taken from its series. */
const SERIES_EPSILON = 1e-3;

export interface ExpansionOptions extends SolveOptions {
  /** 1 or 2. The default is 2. */
  readonly terms?: number;
}

type Expansion = (
  model: Model,
  k: number,
  r: number,
  twoTerms: boolean,
  truth: Enclosure,
) => CellShare;

/** c₁/r, the relative size of the tail's second term. */
function tailCorrection({ m, rho }: Model, k: number, r: number): number {
  const holes = m - k;
  return ((holes * (m + k + 1)) / 2 + rho * (m + (holes * (holes + 1)) / 2)) / r;
}

/** Encloses π(k,r) about the leading term ε ρ^(m+r) r^(k−m) m!/k! of Sohn–Knessl (3.5). */
function tailEnclosure(model: Model): (k: number, r: number) => Enclosure {
  const { m } = model;
  let row = 0;
  let logProducts = [0];
  return (k, r) => {
    if (r !== row) [row, logProducts] = [r, [0]];
    for (let h = logProducts.length; h <= m - k; h++)
      logProducts[h] = logProducts[h - 1] + Math.log((m + 1 - h) / r);
    const logPower = (m - k) * logUtilisation(model);
    const z = tailCorrection(model, k, r);
    // The third term is of the order of z × next. The factors on it are margins, held by tests.
    const next = z + (m + 3) / r;
    return {
      logBase: logProducts[m - k] + logPower,
      low: -z * (1 + Math.min(1, next) / 4),
      high: Math.min(0, Math.log1p(z * (1.5 * next - 1))),
      rounding:
        Number.EPSILON * (4 + Math.sqrt(m - k)) * (m - k + Math.abs(logProducts[m - k]) - logPower),
    };
  };
}

function expansionSolver(
  name: string,
  description: string,
  expansion: Expansion,
): Solver<ModelInput, Solution, ExpansionOptions> {
  const solver: Solver<Model, Solution, ExpansionOptions> = {
    name,
    kind: "asymptotic",
    description,
    options: [
      { name: "terms", type: "number", description: "terms of an expansion: 1 or 2 (default: 2)" },
    ],
    supports: (model) => oneProcessor(model),
    solve(model, options = {}) {
      const terms = checkNumber(options.terms ?? 2, "terms", "1 or 2", (n) => n === 1 || n === 2);
      const enclose = tailEnclosure(model);
      return cellSolution(solver, model, options, {
        covers: (_, r) =>
          r > 0
            ? { ok: true }
            : { ok: false, reason: "it is an expansion for large r, with no value at r = 0" },
        share: (k, r) => expansion(model, k, r, terms === 2, enclose(k, r)),
      });
    },
  };
  return defineSolver(solver);
}

/**
 * The limit r → ∞ at a fixed load: Sohn–Knessl (3.5), and the factor 1 − c₁/r as a second term.
 * @example tailSolver.solve(createModel({ m: 3, rho: 0.5 }), { terms: 1 }).probability(2, 50)
 */
export const tailSolver = expansionSolver(
  "tail",
  "Large r, in one or two terms. One processor, r well above m².",
  (model, k, r, twoTerms, truth) =>
    approximate(truth, 0, twoTerms ? tailCorrection(model, k, r) : 0),
);

/**
 * The limit ε → 0 at a fixed Y = εr > 0: Sohn–Knessl (3.4). Two terms can come out negative.
 * @example heavyTrafficSolver.solve(createModel({ m: 3, epsilon: 0.01 })).probability(3, 100)
 */
export const heavyTrafficSolver = expansionSolver(
  "heavy-traffic",
  "Small ε at a fixed εr, in one or two terms. One processor, m² ≪ r ≪ 1/ε².",
  (model, k, r, twoTerms, truth) => {
    const { m, epsilon: e } = model;
    const logRho = logUtilisation(model);
    // Its leading term is the tail's, with exp(−εr) in the place of ρ^(m+r).
    const excess =
      e < SERIES_EPSILON
        ? e * e * (1 / 2 + e * (1 / 3 + e * (1 / 4 + e * (1 / 5 + e / 6))))
        : -logRho - e;
    const correction = (e * e * r) / 2 + e * m + (m * m + (2 - k) * m - k) / r;
    return approximate(truth, r * excess - m * logRho, twoTerms ? correction : 0);
  },
);
