import { type Load, rhoRemainder } from "@firstfit/model";
import Decimal from "decimal.js";

/** Enough digits of a double that its difference from 1 is kept. */
const INPUT_DIGITS = 50;

/**
 * 1, as a number whose arithmetic keeps `precision` digits. Every other setting is decimal.js's
 * default, so that a host's `Decimal.set` changes nothing. All decimals here descend from this one.
 */
export function decimalOne(precision: number): Decimal {
  return new (Decimal.clone({ defaults: true, precision }))(1);
}

/** A double's binary value. decimal.js would take the shortest decimal that rounds to it. */
export function fromDouble(one: Decimal, x: number): Decimal {
  return one.times(x.toPrecision(INPUT_DIGITS));
}

/** ρ as it was given, before it was rounded to a double. */
export function decimalRho(one: Decimal, load: Load): Decimal {
  return fromDouble(one, load.rho).plus(fromDouble(one, rhoRemainder(load)));
}
