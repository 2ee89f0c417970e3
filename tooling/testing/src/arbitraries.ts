import fc from "fast-check";

/** A share of capacity, from 1e-9 to within 1e-9 of 1, evenly spread in its log-odds. */
export const anyUtilisation = fc
  .integer({ min: -9000, max: 9000 })
  .map((step) => 1 / (1 + 10 ** (step / 1000)));

/** The input of a stable model with one, several or infinitely many processors. */
export function anyModel(maxM: number, processors: readonly number[] = [1, 1, 2, 7, 64, Infinity]) {
  return fc
    .tuple(fc.integer({ min: 0, max: maxM }), fc.constantFrom(...processors), anyUtilisation)
    .map(([m, c, busy]) => ({ m, processors: c, rho: busy * (c === Infinity ? 150 : c) }));
}
