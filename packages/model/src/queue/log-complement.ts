/**
 * log(1 − p) from log p, with every digit whether p is near 0 or near 1.
 * @example logComplement(-1e-20) // -46.05…
 * @internal
 */
export function logComplement(log: number): number {
  return log > -Math.LN2 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log)) + 0;
}
