import { arrivalPhases, type Model } from "@firstfit/model";
import { type BlockRow, rowAboveCap, saveRow } from "../rows/block-row";
import { descend } from "../rows/sweep";
import type { Plan } from "../rows/work";
import { type Corner, Steps } from "./steps";
import { type Totals, totals, type Visitor } from "./totals";
import { UpperRows } from "./upper-rows";

/** The rungs hold about this many numbers in all, and are within these bounds. */
const NUMBERS_KEPT = 2 ** 21;
const MOST_RUNGS = 256;
const LEAST_SPACING = 64;

/** A sweep that can be taken up again part of the way down, so that any of its rows is quick to reach. */
export interface Ladder {
  readonly model: Model;
  readonly totals: Totals;
  /** The last row that may be asked for. */
  readonly reach: number;
  /** The rows between one rung and the next. */
  readonly spacing: number;
  /** Visits the rows from `last` down to `first` ≥ 1 again, and gives π(m, first − 1). */
  revisit(first: number, last: number, visit: Visitor): Corner;
}

/** The state of a sweep that has come down to just over some row. */
interface Rung {
  readonly restore: (fresh: BlockRow) => void;
  readonly upper: UpperRows;
}

/**
 * Sweeps a model once, and keeps its state at evenly spaced rows. The sweep runs down, but
 * π(m,r) = π(m,0) T[1] ⋯ T[r] is known only at its end, so the T between rungs are multiplied up too.
 */
export function buildLadder(model: Model, plan: Plan, reach: number): Ladder {
  const p = arrivalPhases(model).count;
  const fitting = Math.floor(NUMBERS_KEPT / ((model.m + 1) * (p * p + 1)));
  const spacing = Math.max(
    LEAST_SPACING,
    Math.ceil(reach / Math.max(1, Math.min(MOST_RUNGS, fitting))),
  );
  // Rung i stands over the rows i × spacing + 1 to (i + 1) × spacing. One over the top is left out.
  const rungOf = (r: number) => Math.floor((r - 1) / spacing);
  const steps = Array.from({ length: rungOf(reach) + 1 }, () => new Steps(p));
  const rungs: (Rung | undefined)[] = [];
  const found = totals(model, plan, (r, row, upper) => {
    const i = rungOf(r);
    if (i < steps.length) steps[i].add(row.T);
    if (i > 0 && i <= steps.length && rungOf(r - 1) < i)
      rungs[i - 1] = { restore: saveRow(row), upper: upper.copy() };
  });
  const corners = [found.corner];
  for (const each of steps) corners.push(each.climb(corners[corners.length - 1]));

  function revisit(first: number, last: number, visit: Visitor): Corner {
    const [lowest, highest] = [rungOf(first), rungOf(last)];
    const row = rowAboveCap(model, plan.top);
    rungs[highest]?.restore(row);
    const upper = rungs[highest]?.upper.copy() ?? new UpperRows(p, Infinity);
    const below = new Steps(p);
    const rows = [Math.min(plan.top, (highest + 1) * spacing), lowest * spacing + 1] as const;
    // A short way down is no step of its own, in the progress of a job.
    const onProgress = highest > lowest + 1 ? plan.onProgress : undefined;
    descend(model, { ...plan, onProgress }, row, rows, (r) => {
      upper.add(r, row);
      if (r < first) below.add(row.T);
      else if (r <= last) visit(r, row, upper);
    });
    return below.climb(corners[lowest]);
  }
  return { model, totals: found, reach, spacing, revisit };
}
