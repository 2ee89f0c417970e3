import { formatPercent, formatTiny } from "@firstfit/model";

/** Under this share, a percentage is harder to read than the number itself. */
const LEAST_PERCENT = 1e-6;

/** A share as people give a target: as a percentage, unless it is tiny. */
export function shareText(share: number, digits = 12, log = Math.log(share)): string {
  return share >= LEAST_PERCENT ? formatPercent(share, digits) : formatTiny(share, log, digits);
}
