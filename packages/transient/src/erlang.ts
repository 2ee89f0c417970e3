import { type Model, speedCurve } from "@firstfit/model";
import { CELL_ERROR, type Chain } from "./chain";
import { Mass } from "./mass";

/** Whether every item has a processor to itself. The primary slots then do not feel the secondary ones. */
export function isUnshared({ m, processors, secondarySlots = Infinity, speeds }: Model): boolean {
  return !speeds && processors >= m + secondarySlots;
}

/** Erlang's B formula, from 1/B = Σⱼ m (m − 1) … (m − j + 1)/aʲ for the offered load a. */
export function erlangB(m: number, offered: number): number {
  let sum = 1;
  for (let k = m, term = k / offered; k > 0 && sum + term !== sum; term *= --k / offered)
    sum += term;
  return 1 / sum;
}

/** Erlang's loss chain: the number taken among the first m slots, of a model that {@link isUnshared}. */
export function erlangChain(model: Model, m: number): Chain {
  const curve = speedCurve(model);
  const each = curve.each(1);
  return {
    m,
    cap: 0,
    curve,
    overflow: erlangB(m, model.rho / each),
    error: CELL_ERROR,
    spillLeaves: each,
    longRun: (rho, least) => cutPoisson(m, rho / each, least),
  };
}

/** The Poisson law, given that it is at most m. It is taken outward from its mode, and then scaled. */
function cutPoisson(m: number, mean: number, least: number): Mass {
  const cells = new Float64Array(m + 1);
  const mode = Math.min(m, Math.floor(mean));
  let [low, high] = [mode, mode];
  cells[mode] = 1;
  for (; low > 0 && cells[low] >= least; low--) cells[low - 1] = (cells[low] * low) / mean;
  for (; high < m && cells[high] >= least; high++)
    cells[high + 1] = (cells[high] * mean) / (high + 1);
  const mass = new Mass(m);
  mass.addCells(0, { cells, low, high }, 1 / cells.reduce((a, b) => a + b));
  // Each tail falls faster than the whole law is wide.
  mass.dropped = mean > 0 ? 2 * least : 0;
  mass.trim(least);
  return mass;
}
