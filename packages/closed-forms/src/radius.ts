import { checkNumber, featureSupport, type Load, requireSupport } from "@firstfit/model";
import { decimalOne, decimalRho, fromDouble } from "./decimals";

/** A product of two doubles has 32 digits, and a double's worth must outlast their cancelling. */
const GAP_DIGITS = 50;

/** 1 − ρy, which in doubles would lose its digits near the pole at y = 1/ρ. */
export function gapToPole(load: Load, y: number): number {
  const one = decimalOne(GAP_DIGITS);
  return one.minus(decimalRho(one, load).times(fromDouble(one, y))).toNumber();
}

/**
 * @throws {BadInputError} unless a power series in y with the rows of π converges there.
 * @throws {UnsupportedError} with bursts or a cap, where the radius is another.
 */
export function checkInsideRadius(load: Load, y: number): void {
  requireSupport("closed-form", featureSupport(load));
  checkNumber(
    y,
    "y",
    "inside the radius of convergence, |y| < processors/ρ",
    (value) => Number.isFinite(value) && gapToPole(load, Math.abs(value) / load.processors) > 0,
  );
}
