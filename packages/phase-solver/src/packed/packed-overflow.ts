// If items could move down into holes, N items would leave (N − m)⁺ in secondary slots. The overflow of
// such a packed system is a lower bound on the true one, and needs only the distribution of N:
//
//     packed(m) = Σ_{n ≥ m} T(n) m/(n(n + 1)),      T(n) = P(an arrival finds n or more items).

import { leastInteger } from "@firstfit/numerics";

/** T(n) at some whole n, which rise from 1. It falls geometrically between them, and is 0 after the last. */
export interface ArrivalTail {
  readonly counts: readonly number[];
  readonly tails: readonly number[];
}

/** Packed overflow as a smooth function of the primary slots. */
export interface PackedOverflow {
  at(m: number): number;
  /** The m, not always whole, at which it is this share. */
  slotsFor(overflow: number): number;
}

/**
 * The packed overflow of a model or a log, from what its arrivals find.
 * @example packedOverflow({ counts: [1], tails: [0.5] }).at(1) // 0.25
 */
export function packedOverflow({ counts, tails }: ArrivalTail): PackedOverflow {
  const terms = counts.map((n, i) => tails[i] / (n * (n + 1)));
  // With no slots every arrival overflows, and past the last count none does.
  const slots = [0, ...counts, (counts.at(-1) ?? 0) + 1];
  const values = slots.map((m): number => (m === 0 ? 1 : 0));
  for (let i = counts.length - 1, sum = 0; i >= 0; i--) {
    const [steps, fall] = [slots[i + 2] - counts[i], Math.log(terms[i + 1] / terms[i])];
    // Past 2⁵³, the step after the last count rounds to 0.
    sum += steps <= 1 ? terms[i] : (terms[i] * Math.expm1(fall)) / Math.expm1(fall / steps);
    values[i + 1] = counts[i] * sum;
  }
  // Between two points it falls geometrically, but to 0 in a straight line.
  return {
    at(m) {
      const i = leastInteger(1, slots.length, (j) => slots[j] >= m);
      if (i === slots.length) return 0;
      const part = (m - slots[i - 1]) / (slots[i] - slots[i - 1]);
      return values[i - 1] * (values[i] > 0 ? (values[i] / values[i - 1]) ** part : 1 - part);
    },
    slotsFor(overflow) {
      const i = leastInteger(1, slots.length - 1, (j) => values[j] <= overflow);
      const left = overflow / values[i - 1];
      const part = values[i] > 0 ? Math.log(left) / Math.log(values[i] / values[i - 1]) : 1 - left;
      return slots[i - 1] + part * (slots[i] - slots[i - 1]);
    },
  };
}
