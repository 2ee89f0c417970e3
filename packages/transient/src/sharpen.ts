import { LimitError, type SolveOptions } from "@firstfit/model";
import type { SurgePoint } from "./answer";
import { pointsAt } from "./follow";
import type { Method } from "./method";
import { likelyRecovery } from "./work-estimate";

/** Under this, products of cells would be subnormal. */
export const LOWEST_LEAST = 1e-295;
/** The most that the dropped mass should be of any figure. */
const WANTED_ERROR = 1e-10;
/** A further run keeps cells this much smaller than the last one's error says that it must. */
const MARGIN = 1e-3;
/** Work that nobody waits for: a few hundredths of a second. */
const QUICK_WORK = 2e7;

/**
 * Solves again, with less let go, the points that have a figure too small for the first run. Those
 * are mostly early ones, so this is much less work than that run. A loss of which nothing was seen
 * may lie any way off at every time, so it is left as a bound unless the whole surge is quick at any depth.
 * @param rounding The part of a point's error that keeping more cells would not mend.
 */
export function sharpen(
  method: Method,
  first: {
    readonly points: readonly SurgePoint[];
    readonly least: number;
    readonly rounding: number;
  },
  options: SolveOptions,
): readonly SurgePoint[] {
  const wanted = Math.min(WANTED_ERROR, (options.tolerance ?? 1) / 2);
  let { points, least } = first;
  const seeksLoss = points.some(({ lossBound }) => lossBound) && isQuick(method);
  const errorOf = (point: SurgePoint) =>
    seeksLoss && point.lossBound ? Infinity : point.relativeError;
  for (let lastError = Infinity; least > LOWEST_LEAST; ) {
    const blurred = points.filter((point) => errorOf(point) > first.rounding + wanted);
    if (blurred.length === 0) break;
    const error = blurred.reduce((most, point) => Math.max(most, errorOf(point)), 0);
    // An error that hardly changed comes from a difference that cancels, which more cells will not mend.
    if (error < 1 && error > lastError / 2 && error < 2 * lastError) break;
    lastError = error;
    least = Math.max(LOWEST_LEAST, error < 1 ? (MARGIN * least * wanted) / error : least ** 2);
    try {
      const sharper = pointsAt(
        method,
        least,
        blurred.map(({ time }) => time),
        options,
      );
      points = points.map((point) => sharper.get(point.time) ?? point);
    } catch (problem) {
      // The points stand as they are, each with its estimate.
      if (problem instanceof LimitError) break;
      throw problem;
    }
  }
  return points;
}

function isQuick({ schedule, likelyWork }: Method): boolean {
  return likelyWork(likelyRecovery(schedule), LOWEST_LEAST) <= QUICK_WORK;
}
