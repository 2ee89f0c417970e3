import { type Model, partOfWork, totalLaw, type WorkOptions } from "@firstfit/model";
import { gregoryWeights, growingPanels, leastInteger, type Scaled } from "@firstfit/numerics";
import { leadInForSums, SHORTER_LEAD_IN, TAIL_DECAY } from "../rows/lead-in";
import type { Row } from "../rows/row";
import { sharingOf } from "../rows/sharing";
import { sweep } from "../rows/sweep";

/** Quadrature costs about as much as this many lead-ins, so fewer rows are simply added. */
const DIRECT_LEAD_INS = 40;
/** The start of quadrature is put off by this factor at a time, while adding rows is the cheaper. */
const SMOOTH_STEP = 1.25;

/** How hard a sum is worked. */
export interface Effort {
  /** Scales the lead-in. */
  readonly leadIn: number;
  readonly gaussPoints: number;
  readonly gregoryPoints: number;
}

export const FULL_EFFORT: Effort = { leadIn: 1, gaussPoints: 16, gregoryPoints: 11 };
/** Less in every respect, so that the difference from the full effort measures the error. */
export const LESSER_EFFORT: Effort = {
  leadIn: SHORTER_LEAD_IN,
  gaussPoints: 13,
  gregoryPoints: 9,
};

/** Receives row r, where π(k,r) = weight × row.cell(m − k), and the times that it is to count. */
export type RowVisitor<Kind extends Row> = (
  r: number,
  row: Kind,
  weight: Scaled,
  times: number,
) => void;

/** The row from which π is smooth in r: past the boundary layer and the last rise in speed. */
function smoothFrom(model: Model): number {
  return Math.ceil(256 + 8 * Math.sqrt(model.m)) + sharingOf(model).curve.levelFrom;
}

/**
 * Visits rows, so that a smooth function summed over the visits is its sum over all r ≥ `from` ≥ 1.
 * In heavy traffic the far rows are integrated over real r, with Gregory's end correction, and the
 * cost is O(log 1/ε) short sweeps.
 */
export function sumRows<Kind extends Row>(
  model: Model,
  from: number,
  effort: Effort,
  work: WorkOptions,
  createRow: () => Kind,
  visit: RowVisitor<Kind>,
): void {
  const stretch = (bottom: number, top: number, times: (r: number) => number) => {
    const leadIn = leadInForSums(model, top, effort.leadIn);
    // A band is about as wide as its lead-in is long.
    return { bottom, top, times, leadIn, cost: (top - bottom + leadIn) * leadIn };
  };
  function add(stretches: readonly ReturnType<typeof stretch>[]): void {
    const total = stretches.reduce((sum, { cost }) => sum + cost, 0);
    let done = 0;
    for (const { bottom, top, times, leadIn, cost } of stretches) {
      const row = createRow();
      const part = partOfWork(work, done / total, (done + cost) / total);
      // A spread of `part` would take a tenth as long as a short sweep does.
      const span = { onProgress: part.onProgress, signal: part.signal, bottom, top, leadIn };
      sweep(model, row, span, (r, weight) => visit(r, row, weight, times(r)));
      done += cost;
    }
  }

  const last = lastRow(model, from);
  let smooth = Math.max(from, smoothFrom(model));
  // A panel that spans as many rows as it starts from takes a lead-in at each of its points.
  while (smooth < last && smooth < effort.gaussPoints * leadInForSums(model, smooth))
    smooth = Math.ceil(SMOOTH_STEP * smooth);
  if (last - smooth <= DIRECT_LEAD_INS * leadInForSums(model, last)) {
    add([stretch(from, last, () => 1)]);
    return;
  }
  const nodes = growingPanels(smooth, last, model.epsilon, effort.gaussPoints);
  const ends = gregoryWeights(effort.gregoryPoints);
  add([
    stretch(from, smooth + ends.length - 1, (r) => (r < smooth ? 1 : ends[r - smooth])),
    ...nodes.map(({ x, weight }) => stretch(x, x, () => weight)),
  ]);
}

function lastRow(model: Model, from: number): number {
  const law = totalLaw(model);
  const negligible = law.logTail(model.m + from) - TAIL_DECAY;
  const beyond = (rows: number) => law.logTail(model.m + from + rows) <= negligible;
  return from + leastInteger(1, Infinity, beyond);
}
