import { arrivalPhases, type Model } from "@firstfit/model";
import { type Scaled, scaled, scaledSum, timesPowerOfTwo } from "@firstfit/numerics";
import type { BlockRow } from "../rows/block-row";
import type { Plan } from "../rows/work";
import { Steps } from "./steps";
import { totals } from "./totals";
import { dot, isNearOne, rescale } from "./vectors";

/** The mass in each column k. Each is carried down the sweep as S ← Z[k]·1 + T S, with its own exponent. */
export function columnMasses(model: Model, plan: Plan): Scaled[] {
  const { m } = model;
  const p = arrivalPhases(model).count;
  const [sums, exponents] = [new Float64Array((m + 1) * p), new Float64Array(m + 1)];
  const [stepAbove, next] = [new Float64Array(p * p), new Float64Array(p)];
  let begunFrom = m + 1;

  function add(row: BlockRow): void {
    const { Z, low } = row;
    exponents.set(row.exponents.subarray(low, begunFrom), low);
    begunFrom = low;
    for (let k = low; k <= m; k++) {
      const shift = row.exponents[k] - exponents[k];
      let size = 0;
      for (let i = 0; i < p; i++) {
        let own = 0;
        let carried = 0;
        for (let j = 0; j < p; j++) {
          own += Z[(k * p + i) * p + j];
          carried += stepAbove[i * p + j] * sums[k * p + j];
        }
        next[i] = timesPowerOfTwo(own, shift) + carried;
        size += next[i];
      }
      if (!isNearOne(size)) exponents[k] += rescale(next);
      for (let i = 0; i < p; i++) sums[k * p + i] = next[i];
    }
    stepAbove.set(row.T);
  }

  const { corner, rowZero } = totals(model, plan, (_, row) => add(row));
  const firstStep = new Steps(p);
  firstStep.add(stepAbove);
  const { values, exponent } = firstStep.climb(corner);
  return rowZero.map((cell, k) =>
    scaledSum(cell, scaled(dot(values, sums, k * p), exponent + exponents[k])),
  );
}
