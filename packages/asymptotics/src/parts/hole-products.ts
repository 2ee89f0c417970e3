/**
 * log Π_{j<holes} factor(j, r). The products of the last row are kept, so that a whole row costs
 * O(m) and not O(m²).
 */
export function logHoleProducts(
  factor: (j: number, r: number) => number,
): (holes: number, r: number) => number {
  let row = 0;
  let logs = [0];
  return (holes, r) => {
    if (r !== row) [row, logs] = [r, [0]];
    for (let h = logs.length; h <= holes; h++) logs[h] = logs[h - 1] + Math.log(factor(h - 1, r));
    return logs[holes];
  };
}

/** The absolute rounding error of such a logarithm, where the logarithms in play add up to `size`. */
export function productRounding(holes: number, size: number): number {
  return Number.EPSILON * (4 + Math.sqrt(holes)) * (holes + size);
}
