import { UnsupportedError } from "../errors";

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
