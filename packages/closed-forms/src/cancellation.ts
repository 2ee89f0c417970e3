// Common to the forms that cancel: they are summed in as many digits as they lose.
import { type CellShare, type Model, UnsupportedError } from "@firstfit/model";
import type Decimal from "decimal.js";
import { decimalOne, decimalRho } from "./decimals";
import { SUM_ROUNDING } from "./form";

/** Digits carried beyond those that cancel. */
const GUARD_DIGITS = 30;
/** Past these a cell takes too long, and the form refuses. */
const MOST_DIGITS = 900;
const MOST_TERMS = 30_000;

function refuse(r: number): never {
  throw new UnsupportedError(
    `At r = ${r} and this load, that \`form\` needs over ${MOST_DIGITS} digits or ${MOST_TERMS} terms ` +
      "to outlast its cancellation. Leave it out to use the stable form.",
    "form",
  );
}

/**
 * Evaluates a cell's share in extended precision.
 * @param logLoss The natural logarithm of the largest term over the sum.
 */
export function outlastCancellation(
  model: Model,
  r: number,
  logLoss: number,
  share: (rho: Decimal, one: Decimal) => Decimal,
): CellShare {
  const precision = Math.ceil(logLoss / Math.LN10) + GUARD_DIGITS;
  if (precision > MOST_DIGITS) refuse(r);
  const one = decimalOne(precision);
  const value = share(decimalRho(one, model), one);
  // The logarithm is costly, and needs few digits.
  return { logShare: decimalOne(GUARD_DIGITS).times(value).ln().toNumber(), error: SUM_ROUNDING };
}

/**
 * The length and the loss of an alternating series that behaves like the binomial one,
 *
 *     Σ_L (−ρ)^L C(L + r + 2, L) = (1 + ρ)^−(r+3).
 */
export function planSeries({ rho }: Model, r: number): { terms: number; logLoss: number } {
  const logSum = -(r + 3) * Math.log1p(rho);
  let [terms, logTerm, logPeak] = [0, 0, 0];
  while (logTerm > logSum - GUARD_DIGITS * Math.LN10) {
    if (++terms > MOST_TERMS) refuse(r);
    logTerm += Math.log((rho * (terms + r + 2)) / terms);
    logPeak = Math.max(logPeak, logTerm);
  }
  return { terms, logLoss: logPeak - logSum };
}
