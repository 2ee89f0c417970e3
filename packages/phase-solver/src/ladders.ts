import type { Model, WorkOptions } from "@firstfit/model";
import { type Scaled, scaledLog } from "@firstfit/numerics";
import { cutOffForRows } from "./cut-off";
import { DEPTH_MARGIN, FULL_DEPTH } from "./rows/band";
import { checkWork } from "./rows/work";
import { buildLadder, type Ladder } from "./sums/ladder";

/** A ladder reaches past the row that is asked for by this share of its lead-in. That takes in the rows with any mass. */
const AHEAD = 0.25;

/**
 * A ladder that reaches row `last`. See `cutOffForRows` for the other two arguments.
 * @throws {LimitError} if that row is too dear.
 */
export type Ladders = (last: number, effort?: number, deep?: boolean) => Ladder;

/** The sweeps that all the rows of one solution come from, for ρ > 0. The last of each kind is kept. */
export function createLadders(model: Model, work: WorkOptions): Ladders {
  const kept = new Map<string, Ladder>();
  return (last, effort = 1, deep = false) => {
    const key = `${effort} ${deep}`;
    const before = kept.get(key);
    if (before && last <= before.reach) return before;
    const depth = deep ? Infinity : FULL_DEPTH;
    // The limit is on what the row needs, so that its error is never refused once it has been found.
    checkWork(model, { depth, top: cutOffForRows(model, last, 1, deep).top });
    const leadIn = cutOffForRows(model, last, effort, deep).top - last;
    // A walk up the rows doubles the reach each time, so that it costs few sweeps.
    const reach = last + Math.floor(AHEAD * leadIn) + (before?.reach ?? 0);
    const { top, isCut } = cutOffForRows(model, reach, effort, deep);
    const ladder = buildLadder(model, { ...work, top, depth }, isCut ? reach : top);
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
