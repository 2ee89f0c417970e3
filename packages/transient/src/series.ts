import type { Sums } from "./mass";
import type { Figures } from "./point";
import type { PoissonWeights } from "./poisson-weights";

/** The numbers that are kept for each tick. */
export const FIGURES = 6;

/** The figures after each tick of a leg. */
export class Series {
  private readonly values: Float64Array;
  private length = 0;

  constructor(ticks: number) {
    this.values = new Float64Array(FIGURES * ticks);
  }

  push(sums: Sums, spilt: number, anyOverflow: number, overflows: number): void {
    const { values } = this;
    values[this.length++] = sums.full;
    values[this.length++] = sums.primary;
    values[this.length++] = sums.secondary + spilt;
    values[this.length++] = sums.lost;
    values[this.length++] = anyOverflow;
    values[this.length++] = overflows;
  }

  mixture({ first, weights }: PoissonWeights): Figures {
    const { values } = this;
    const count = Math.min(weights.length, this.length / FIGURES - first);
    const sums = { full: 0, primary: 0, secondary: 0, lost: 0, anyOverflow: 0, overflows: 0 };
    for (let i = 0, at = FIGURES * first; i < count; i++, at += FIGURES) {
      const weight = weights[i];
      sums.full += weight * values[at];
      sums.primary += weight * values[at + 1];
      sums.secondary += weight * values[at + 2];
      sums.lost += weight * values[at + 3];
      sums.anyOverflow += weight * values[at + 4];
      sums.overflows += weight * values[at + 5];
    }
    return sums;
  }
}
