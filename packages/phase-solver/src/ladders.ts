import type { Model, WorkOptions } from "@firstfit/model";
import { cutOffForRows } from "./cut-off";
import { depthForCells } from "./rows/band";
import { checkRowsWork } from "./rows/work";
import { buildLadder, type Ladder } from "./sums/ladder";

/** A ladder reaches past the row that is asked for by this share of its lead-in. That takes in the rows with any mass. */
const AHEAD = 0.25;

/** The sweeps that all the rows of one solution come from. See `cutOffForRows` for `effort` and `deep`. */
export interface Ladders {
  /**
   * A ladder that reaches row `last`.
   * @throws {LimitError} if that row is over the limit on work.
   */
  to(last: number, effort?: number, deep?: boolean): Ladder;
  /** Whether that needs no new sweep. */
  reaches(last: number, deep: boolean): boolean;
}

/** For ρ > 0. The last ladder of each kind is kept. */
export function createLadders(model: Model, work: WorkOptions): Ladders {
  const kept = new Map<string, Ladder>();
  const keyOf = (effort: number, deep: boolean) => `${effort} ${deep}`;
  return {
    reaches: (last, deep) => last <= (kept.get(keyOf(1, deep))?.reach ?? -1),
    to(last, effort = 1, deep = false) {
      const before = kept.get(keyOf(effort, deep));
      if (before && last <= before.reach) return before;
      const depth = depthForCells(deep);
      // The limit is on what the row needs, so that its error is never refused once it has been found.
      checkRowsWork(model, { depth, top: cutOffForRows(model, last, 1, deep).top });
      const leadIn = cutOffForRows(model, last, effort, deep).top - last;
      // A walk up the rows doubles the reach each time, so that it costs few sweeps.
      const reach = last + Math.floor(AHEAD * leadIn) + (before?.reach ?? 0);
      const { top, isCut } = cutOffForRows(model, reach, effort, deep);
      const ladder = buildLadder(model, { ...work, top, depth }, isCut ? reach : top);
      kept.set(keyOf(effort, deep), ladder);
      return ladder;
    },
  };
}
