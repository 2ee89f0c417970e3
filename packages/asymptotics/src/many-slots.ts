// The limit m → ∞ with mε fixed. It is not in the paper, and it is a heuristic, not a theorem: with
// r of the order of m, the holes h = m − k settle far faster than N moves, as a queue that grows at
// rate m/(m + r) and shrinks at rate 1.
import {
  cellSolution,
  checkModel,
  defineSolver,
  logUtilisation,
  type Model,
  type ModelInput,
  oneProcessor,
  requireSupport,
  type Solver,
} from "@firstfit/model";
import { tanhSinh } from "@firstfit/numerics";
import { type Enclosure, withError } from "./parts/enclosure";
import { pastRowZero } from "./parts/far-rows";
import { logHoleProducts, productRounding } from "./parts/hole-products";

/** A margin, held by tests, on the two terms that bound the enclosure. */
const MARGIN = 1.1;
/** Nodes to a unit of the tanh-sinh rule, enough for E₂ from 0 to where it underflows. */
const DENSITY = 48;

/**
 * Encloses a cell's share about a finer form of the same queue, in which the rate of new holes falls
 * as the primary slots empty, and π falls by ρ a row:
 *
 *     ρ^h (r + εm)/(m + r) × Π_{j<h} (m − j)/(m − j + r).
 *
 * With D = r + εm, the logarithm of the truth is lower by at most ρ h(h + 1)/(2D), and higher by at
 * most 3ρm/D². The first is the rest of the tail's second term, and the second was found by trial.
 */
function manySlotsEnclosure(model: Model): (holes: number, r: number) => Enclosure {
  const { m, rho, epsilon } = model;
  const logProducts = logHoleProducts((j, r) => (m - j) / (m - j + r));
  return (holes, r) => {
    const D = r + epsilon * m;
    const logBase = holes * logUtilisation(model) + Math.log(D / (m + r)) + logProducts(holes, r);
    return {
      logBase,
      low: (-MARGIN * rho * holes * (holes + 1)) / (2 * D),
      high: (MARGIN * 3 * rho * m) / (D * D),
      rounding: productRounding(holes, 1 - logBase),
    };
  };
}

/**
 * The limit of many slots near capacity. With h = m − k holes, for r well above √m and εm,
 *
 *     π(m − h, r) ≈ ε ρ^(m−h+r) × r/(m + r) × (m/(m + r))^h.
 *
 * @example manySlotsSolver.solve({ m: 1000, epsilon: 0.001 }).probability(1000, 1000) // 0.001 * 0.999 ** 2000 / 2
 * @throws {UnsupportedError} for several processors, or for a cell of row 0.
 */
export const manySlotsSolver: Solver<ModelInput> = defineSolver({
  name: "many-slots",
  kind: "asymptotic",
  description: "Large m at a fixed εm. One processor, few holes, r well above √m and εm.",
  supports: (model) => oneProcessor(model),
  solve(model, options = {}) {
    const { m } = model;
    const enclose = manySlotsEnclosure(model);
    return cellSolution(manySlotsSolver, model, options, {
      covers: pastRowZero,
      share(k, r) {
        const holes = m - k;
        const logShare = -Math.log1p(m / r) - (holes > 0 ? holes * Math.log1p(r / m) : 0);
        const truth = enclose(holes, r);
        const { error } = withError({ shift: logShare - truth.logBase, correction: 0 }, truth);
        return { logShare, error };
      },
    });
  },
});

/**
 * A rule of thumb for the overflow probability of many slots near capacity. It sums the cells of
 * {@link manySlotsSolver} that have no hole, which gives an exponential integral:
 *
 *     overflow ≈ E₂(mε) = ∫₀¹ exp(−mε/t) dt.
 *
 * It carries no error estimate, and is 0 past mε ≈ 740. The larger mε is, the larger m must be.
 * @example manySlotsOverflow({ m: 1000, epsilon: 0.001 }) // 0.148495506775…
 * @throws {UnsupportedError} for several processors.
 */
export function manySlotsOverflow(input: ModelInput): number {
  const model = checkModel(input);
  requireSupport(manySlotsSolver.name, manySlotsSolver.supports(model));
  const spareSlots = model.m * model.epsilon;
  if (spareSlots === 0) return 1;
  const integral = tanhSinh(DENSITY).reduce(
    (sum, { x: t, rest, weight }) => sum + weight * Math.exp((-spareSlots * rest) / t),
    0,
  );
  return Math.exp(-spareSlots) * integral;
}
