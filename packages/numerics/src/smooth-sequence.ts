import { interpolate } from "./interpolate";

/** This many terms are always computed, and then one in each step of this ratio. */
const FIRST_TERMS = 32;
const FIRST_RATIO = 1.15;
/** The order of interpolation, and others whose distance from it measures the error. One alone may agree by chance. */
const ORDER = 12;
const OTHER_ORDERS = [10, 14];
/** Units of rounding in a term, which no more of them would take away. */
const ROUNDING_UNITS = 4;

/**
 * term(1) to term(count), of a sequence that is slow to compute and mostly smooth in log n. Terms are
 * computed until three orders of interpolation agree within an absolute `tolerance` in the middle of every
 * gap, and the rest are interpolated. Where the sequence is rough or infinite, every term is computed.
 * @example smoothSequence(1000, Math.sqrt, 1e-12)[899] // 30
 * @internal
 */
export function smoothSequence(
  count: number,
  term: (n: number) => number,
  tolerance: number,
): number[] {
  const known: number[] = [];
  for (let n = 1; n < count; n = n < FIRST_TERMS ? n + 1 : Math.round(FIRST_RATIO * n))
    known.push(n);
  if (count > 0) known.push(count);
  const xs = known.map(Math.log);
  const ys = known.map((n) => term(n));
  const between = (n: number, order: number) => interpolate(xs, ys, Math.log(n), order);

  // A new term changes the stencils of the gaps before it, so the passes go on until one adds none.
  for (let before = 0; before < known.length; ) {
    before = known.length;
    for (let i = known.length - 1; i > 0; i--) {
      const middle = (known[i - 1] + known[i]) >> 1;
      if (middle === known[i - 1]) continue;
      const guess = between(middle, ORDER);
      const doubt = Math.max(
        ...OTHER_ORDERS.map((order) => Math.abs(guess - between(middle, order))),
      );
      if (doubt - ROUNDING_UNITS * Number.EPSILON * Math.abs(guess) <= tolerance) continue;
      known.splice(i, 0, middle);
      xs.splice(i, 0, Math.log(middle));
      ys.splice(i, 0, term(middle));
    }
  }
  const computed = new Map(known.map((n, i) => [n, ys[i]]));
  return Array.from({ length: count }, (_, i) => computed.get(i + 1) ?? between(i + 1, ORDER));
}
