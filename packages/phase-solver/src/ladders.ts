import type { Model } from "@firstfit/model";
import { type Scaled, scaledLog } from "@firstfit/numerics";
import { cutOffForRows } from "./cut-off";
import { DEPTH_MARGIN, FULL_DEPTH } from "./rows/band";
import { checkWork, mostRows, type Work } from "./rows/sweep";
import { buildLadder, type Ladder } from "./sums/ladder";

/** A ladder reaches past the row that is asked for by this share of its lead-in. That takes in the rows with any mass. */
const AHEAD = 0.25;

/**
 * A ladder that reaches row `last`. See `cutOffForRows` for the other two arguments.
 * @throws {LimitError} if that row is too dear.
 */
export type Ladders = (last: number, effort?: number, deep?: boolean) => Ladder;

/** The sweeps that all the rows of one solution come from, for ρ > 0. The last of each kind is kept. */
export function createLadders(model: Model, work: Work): Ladders {
  const kept = new Map<string, Ladder>();
  return (last, effort = 1, deep = false) => {
    const key = `${effort} ${deep}`;
    const before = kept.get(key);
    if (before && last <= before.reach) return before;
    checkWork(model, cutOffForRows(model, last, 1, deep).top, work);
    const needed = cutOffForRows(model, last, effort, deep).top;
    // A walk up the rows doubles the reach each time, so that it costs few sweeps.
    const ahead = Math.floor(AHEAD * (needed - last)) + (before?.reach ?? 0);
    const reach = last + Math.max(0, Math.min(ahead, mostRows(model, work) - needed));
    const { top, isCut } = cutOffForRows(model, reach, effort, deep);
    const plan = { ...work, top, depth: deep ? Infinity : FULL_DEPTH };
    const ladder = buildLadder(model, plan, isCut ? reach : top);
    kept.set(key, ladder);
    return ladder;
  };
}

/**
 * Whether a value from banded rows is clear of what they drop. That is small beside the mass of the
 * rows above, which far under the mode of N is much more than that of the value's own row.
 */
export function isClear(value: Scaled, massAbove: Scaled): boolean {
  return scaledLog(value) - scaledLog(massAbove) > (DEPTH_MARGIN - FULL_DEPTH) * Math.LN2;
}
