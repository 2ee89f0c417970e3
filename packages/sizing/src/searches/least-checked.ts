import { LimitError } from "@firstfit/model";
import { findRoot, type RootSearch } from "@firstfit/numerics";

/**
 * `findRoot` for a count of servers. Too few of those make a queue so long that its figure may be over a
 * limit on work. Such a trial counts as a miss, which is harmless unless it is next to the answer.
 * @param meets Says, as a clause, that a count meets the target.
 * @throws {LimitError} if no count is found, or one fewer than the answer could not be tried.
 */
export function leastChecked(
  excess: (count: number) => number,
  search: RootSearch,
  meets: (count: number) => string,
): number {
  const refusals = new Map<number, LimitError>();
  const least = findRoot((count) => {
    try {
      return excess(count);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      refusals.set(count, error);
      return Infinity;
    }
  }, search);
  if (least === Infinity)
    throw (
      [...refusals.values()][0] ??
      new LimitError("No size within the limits meets this target. Raise it.")
    );
  if (!refusals.has(least - 1)) return least;
  throw new LimitError(
    `${meets(least)}. Fewer may do, but their queue is so long that checking them is over the limit on work. ` +
      "Use that many, or tighten the target.",
  );
}
