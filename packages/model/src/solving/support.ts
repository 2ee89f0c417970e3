import { UnsupportedError } from "../errors";
import { type Feature, featuresOf } from "../phases/phases";
import type { LoadInput } from "../queue/load";

/** Whether a method applies, and why not. A reason is a clause with no capital and no full stop. */
export type Support = { readonly ok: true } | { readonly ok: false; readonly reason: string };

/**
 * Turns a refusal into an error.
 * @example requireSupport(solver.name, solver.supports(model))
 * @throws {UnsupportedError} unless `support.ok`.
 */
export function requireSupport(solverName: string, support: Support): void {
  if (support.ok) return;
  throw new UnsupportedError(
    `The ${solverName} solver cannot do this: ${support.reason}.`,
    "solver",
    support.reason,
  );
}

const FEATURE_WORDS: Record<Feature, string> = {
  bursts: "bursts",
  cap: "a cap on the secondary slots",
  curve: "a delay or a list of speeds",
};

/**
 * Whether a method handles all that a load has beyond the paper's model.
 * @param instead Ends the reason, naming what can do it.
 * @example featureSupport({ rho: 0.5, secondarySlots: 3 }, ["bursts"]).ok // false
 * @internal
 */
export function featureSupport(
  load: LoadInput,
  handles: readonly Feature[] = [],
  instead?: string,
): Support {
  const missing = featuresOf(load).filter((feature) => !handles.includes(feature));
  if (missing.length === 0) return { ok: true };
  const able = featuresOf(load).every((feature) => feature === "curve") ? "lattice" : "phases";
  return {
    ok: false,
    reason: `it does not handle ${missing.map((feature) => FEATURE_WORDS[feature]).join(" or ")}; ${instead ?? `the ${able} solver does`}`,
  };
}
