import type { LoadInput } from "../queue/load";
import { arrivalPhases } from "./phases";

/** A row's own bookkeeping costs about as much as this many cells. */
const CELLS_PER_ROW = 20;

/**
 * The work of one row of a sweep with bursts or a cap, in the unit of `limits.maxPhaseWork`.
 * @example phaseRowWork({ rho: 0.5, secondarySlots: 9 }, 5) // 200
 */
export function phaseRowWork(load: LoadInput, m: number): number {
  return (m + CELLS_PER_ROW) * (arrivalPhases(load).count + 1) ** 3;
}
