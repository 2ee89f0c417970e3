import { arrivalPhases, featuresOf, type Model } from "@firstfit/model";
import { type BlockRow, HEADROOM, type Kernel } from "./block-row";
import { plainKernel } from "./plain-kernel";
import { unrolledKernel } from "./unrolled-kernel";

/** A band this many bits deep drops nothing that shows in a double. */
export const FULL_DEPTH = 1200;
/** The depth of a sweep for cells, which is `deep` if they are wanted however small. */
export const depthForCells = (deep: boolean) => (deep ? Infinity : FULL_DEPTH);
/** What a band drops is this many bits nearer, at most, once it has added up over a sweep and has to pass for rounding. */
export const DEPTH_MARGIN = 120;
/** A band that is too narrow grows by this share, and by these few cells more. */
const GROWTH = { share: 1 / 8, cells: 2 };

/**
 * The kernel for a model that leaves out the cells more than `depth` bits under k = m. Far above
 * row m, holes open so slowly that few are left. An infinite depth keeps every cell, however small.
 */
export function bandedKernel(model: Model, depth: number): Kernel {
  const isWhole = depth === Infinity;
  const kernel = unrolledKernel(
    arrivalPhases(model).count,
    isWhole,
    featuresOf(model).includes("curve"),
  );
  if (!kernel) return plainKernel;
  const negligible = 2 ** (HEADROOM - depth);
  return (row, r) => {
    const { Z, above } = row;
    row.above = Z;
    row.Z = above;
    if (isWhole) row.low = 0;
    for (kernel(row, r); row.low > 0 && edge(row) > negligible; kernel(row, r)) {
      const more = Math.ceil(GROWTH.share * (row.m - row.low)) + GROWTH.cells;
      row.low = Math.max(0, row.low - more);
    }
  };
}

/** The time at the band's last cell, where the departures of primary items are held back. */
function edge({ Z, T, low }: BlockRow): number {
  let time = 0;
  for (let at = 0; at < T.length; at++) time += Z[low * T.length + at];
  return time;
}
