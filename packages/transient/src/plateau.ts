// A step that outlasts its own relaxation ends on a plateau, where nothing is left to compute.

import type { Mass } from "./mass";

export function totalOf({ rows }: Mass): number {
  return rows.reduce((sum, { cells }) => sum + cells.reduce((a, b) => a + b), 0);
}

/**
 * The mass by which a law exceeds a multiple of another: Σ max(0, π(k,r) − f σ(k,r)).
 * It cannot grow as both move on under one load, since the chain has no negative rates.
 */
export function surplus(mass: Mass, other: Mass, factor: number): number {
  let sum = 0;
  mass.rows.forEach(({ cells, low, high }, i) => {
    for (let k = low; k <= high; k++)
      sum += Math.max(0, cells[k] - factor * other.cell(k, mass.first + i));
  });
  return sum;
}

/** The mass by which it falls short: Σ max(0, f σ(k,r) − π(k,r)). That cannot grow either. */
export function shortfall(mass: Mass, other: Mass, factor: number): number {
  return factor && factor * surplus(other, mass, 1 / factor);
}

/** The mass by which it differs either way, beyond a relative error in each cell. */
export function excessOver(mass: Mass, other: Mass, factor: number, relative: number): number {
  return (
    surplus(mass, other, factor * (1 + relative)) + shortfall(mass, other, factor * (1 - relative))
  );
}
