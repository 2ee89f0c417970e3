import { arrivalPhases, type Load, type Measures, speedCurve } from "@firstfit/model";
import { leastInteger } from "@firstfit/numerics";
import { arrivalTail } from "./arrival-tail";
import { type ArrivalTail, packedOverflow } from "./packed-overflow";

/** Tails are followed almost to the end of a double's range, which takes only a few hundred points. */
const LEAST_TAIL = 1e-250;
/** Under this, 1 − P(N₂ > 0) has too few digits, and this stands in for it. */
const LEAST_COMPLEMENT = 1e-9;

/** The measures, with P(N₂ > 0) beside its complement, so that whichever is small keeps its digits. */
export type Figures = Record<keyof Measures | "anySecondary", number>;

/** A system in which items move down into holes, so that N₂ = (N − m)⁺. The load has no cap, and a finite capacity. */
export function packedSystem(load: Load) {
  const [phases, curve] = [arrivalPhases(load), speedCurve(load)];
  const overflow = packedOverflow(arrivalTail(phases, curve, LEAST_TAIL));
  const tail = arrivalTail(phases, curve, LEAST_TAIL, new Float64Array(phases.count).fill(1));

  function figures(m: number): Figures {
    const above = sumsOver(tail, m + 1, Infinity);
    const anySecondary = sumsOver(tail, m + 1, m + 2).plain;
    return {
      overflowProbability: overflow.at(m),
      meanPrimary: sumsOver(tail, 1, m + 1).plain,
      meanSecondary: above.plain,
      // E[X²] = Σ (2j + 1) P(X > j), over j from 0.
      varianceSecondary: 2 * above.weighted + above.plain - above.plain ** 2,
      noSecondaryProbability: Math.max(LEAST_COMPLEMENT, 1 - anySecondary),
      anySecondary,
    };
  }
  return { figures, slotsFor: overflow.slotsFor, meanItems: sumsOver(tail, 1, Infinity).plain };
}

/** Σ T(n) and Σ (n − from) T(n), over from ≤ n < to. */
function sumsOver({ counts, tails }: ArrivalTail, from: number, to: number) {
  let [plain, weighted] = [0, 0];
  const first = leastInteger(0, counts.length - 1, (i) => counts[i + 1] > from);
  for (let i = first; i < counts.length - 1 && counts[i] < to && tails[i + 1] > 0; i++) {
    const [start, end] = [Math.max(from, counts[i]), Math.min(to, counts[i + 1])];
    const slope = Math.log(tails[i + 1] / tails[i]) / (counts[i + 1] - counts[i]);
    const length = end - start;
    const series = slope === 0 ? length : Math.expm1(slope * length) / Math.expm1(slope);
    const sum = tails[i] * Math.exp(slope * (start - counts[i])) * series;
    plain += sum;
    // The centre of a stretch's weight is its middle, moved toward its heavier end.
    weighted += sum * (start - from + (length - 1) / 2 + (slope * (length ** 2 - 1)) / 12);
  }
  return { plain, weighted };
}
