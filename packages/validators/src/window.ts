import { type Model, readRows, type Solution } from "@firstfit/model";

/** Under this a cell may have lost digits to underflow, so no relative check can use it. */
export const LEAST_CHECKED = 1e-290;

/** Consecutive rows of a solution, read once for all the checks. */
export interface Window {
  readonly model: Model;
  readonly rMin: number;
  readonly rMax: number;
  /** π(k,r): 0 off the lattice, and NaN in a row that the window does not hold. */
  at(k: number, r: number): number;
}

/** Reads rows `rMin` to `rMax`, less any at the start that the solver does not cover. */
export function readWindow(solution: Solution, from: number, rMax: number): Window {
  const { model } = solution;
  let rMin = from;
  while (rMin < rMax && solution.covers?.(0, rMin).ok === false) rMin++;
  const table = readRows(solution, rMin, rMax);
  function at(k: number, r: number): number {
    if (k < 0 || k > model.m || r < 0) return 0;
    return r < rMin || r > rMax ? Number.NaN : table[(r - rMin) * (model.m + 1) + k];
  }
  return { model, rMin, rMax, at };
}
