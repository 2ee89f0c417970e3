// Common to the expansions for large r: their option, their range, and an enclosure of π.
import {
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
  type Support,
} from "@firstfit/model";
import { type Approximation, type Enclosure, withError } from "./enclosure";
import { logHoleProducts, productRounding } from "./hole-products";

/** The options of `heavy-traffic` and `tail`. */
export interface ExpansionOptions extends SolveOptions {
  /** 1 or 2. The default is 2. */
  readonly terms?: number;
}

interface Expansion {
  readonly name: string;
  readonly description: string;
  /** Both terms, relative to the leading term of (3.5), ε ρ^(m+r) r^(k−m) m!/k!. */
  twoTerms(model: Model, k: number, r: number): Approximation;
}

/** The cells that an expansion for large r has a value for. */
export function pastRowZero(_: number, r: number): Support {
  return r > 0
    ? { ok: true }
    : { ok: false, reason: "it is an expansion for large r, with no value at r = 0" };
}

/**
 * The relative size of the term after (3.5), which the paper leaves open. With h = m − k holes,
 *
 *     c₁/r,   c₁ = h(m + k + 1)/2 + ρ (m + h(h + 1)/2).
 */
export function tailCorrection({ m, rho }: Model, k: number, r: number): number {
  const holes = m - k;
  return ((holes * (m + k + 1)) / 2 + rho * (m + (holes * (holes + 1)) / 2)) / r;
}

/** Encloses π(k,r) about the leading term of (3.5), whose share of its line is (ρ/r)^h m!/k!. */
function tailEnclosure(model: Model): (k: number, r: number) => Enclosure {
  const { m } = model;
  const logProducts = logHoleProducts((j, r) => (m - j) / r);
  return (k, r) => {
    const holes = m - k;
    const logProduct = logProducts(holes, r);
    const logPower = holes * logUtilisation(model);
    const second = tailCorrection(model, k, r);
    // The third term is of the order of second × ratio. The factors on it are margins, held by tests.
    const ratio = second + (m + 3) / r;
    return {
      logBase: logProduct + logPower,
      low: -second * (1 + Math.min(1, ratio) / 4),
      high: Math.min(0, Math.log1p(second * (1.5 * ratio - 1))),
      rounding: productRounding(holes, Math.abs(logProduct) - logPower),
    };
  };
}

/** The solver of an expansion in one or two terms. */
export function farRowsSolver({
  name,
  description,
  twoTerms,
}: Expansion): Solver<ModelInput, Solution, ExpansionOptions> {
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
        covers: pastRowZero,
        share(k, r) {
          const { shift, correction } = twoTerms(model, k, r);
          return withError({ shift, correction: terms === 2 ? correction : 0 }, enclose(k, r));
        },
      });
    },
  };
  return defineSolver(solver);
}
