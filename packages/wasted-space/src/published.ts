import { checkLoad, featuresOf, type LoadInput } from "@firstfit/model";

/** The Coffman–Mitrani lower bound passes under the exact mean between ρ = 0.945 and this. */
const BOUNDS_FROM = 0.946;
/** log log ρ is only a sensible factor once it has reached 1. */
const ALDOUS_FROM = Math.E ** Math.E;

/** A result from the literature on E[W], evaluated at one load. */
export interface PublishedResult {
  readonly source: string;
  readonly kind: "lower bound" | "upper bound" | "order of growth" | "limit";
  readonly formula: string;
  readonly value: number;
}

/**
 * The published bounds and growth laws for E[W] that apply to a load, as Sohn and Knessl quote them.
 * @example publishedResults(createLoad({ rho: 0.99 }))
 */
export function publishedResults(load: LoadInput): PublishedResult[] {
  const { rho, epsilon, processors } = checkLoad(load);
  if (featuresOf(load).length > 0) return [];
  if (processors === Infinity && rho >= ALDOUS_FROM) {
    const value = Math.sqrt(2 * rho * Math.log(Math.log(rho)));
    return [{ source: "Aldous", kind: "limit", formula: "√(2ρ log log ρ)", value }];
  }
  if (processors !== 1 || rho < BOUNDS_FROM) return [];
  const source = "Coffman and Mitrani";
  return [
    { source, kind: "lower bound", formula: "½√(π/ε)", value: Math.sqrt(Math.PI / epsilon) / 2 },
    {
      source,
      kind: "upper bound",
      formula: "(π²/6 − 1)/ε",
      value: (Math.PI ** 2 / 6 - 1) / epsilon,
    },
    {
      source: "Coffman, Flatto and Leighton",
      kind: "order of growth",
      formula: "√(log(1/ε)/ε)",
      value: Math.sqrt(-Math.log(epsilon) / epsilon),
    },
  ];
}

/**
 * Our own conjecture for the limit of E[W] as ε → 0 on one processor, where the published bounds
 * apply. It comes from a heuristic argument, and is not a theorem.
 * @example conjecturedLimit(createLoad({ epsilon: 1e-4 }))?.value // 214.59…
 */
export function conjecturedLimit(
  load: LoadInput,
): Pick<PublishedResult, "formula" | "value"> | null {
  const { rho, epsilon, processors } = checkLoad(load);
  if (processors !== 1 || rho < BOUNDS_FROM || featuresOf(load).length > 0) return null;
  return { formula: "√(log(1/ε)/(2ε))", value: Math.sqrt(-Math.log(epsilon) / (2 * epsilon)) };
}
