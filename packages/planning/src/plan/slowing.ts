// An item's own work cannot depend on the crowd that it finds. So the right curve is the one under which
// the works that the log implies are uncorrelated with the number of items at their arrivals.

import { meanOf } from "./server";

/** Blocks are long, so that a busy spell mostly stays within one. */
const BLOCKS = 20;

/** How strongly the items that found a crowd seem to have more work, with the standard error of that. */
export interface Slowing {
  readonly correlation: number;
  readonly error: number;
}

/**
 * The correlation of works with crowds. Each work w counts as w/(w + mean), which leaves independence as it is,
 * and keeps a few huge items from deciding the result.
 */
export function slowingOf(works: Float64Array, crowds: Int32Array): Slowing {
  const meanWork = meanOf(works);
  const scores = works.map((work) => work / (work + meanWork));
  const [meanScore, meanCrowd] = [meanOf(scores), meanOf(crowds)];
  const blocks = new Float64Array(BLOCKS);
  let [scoreSquares, crowdSquares] = [0, 0];
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i] - meanScore;
    const crowd = crowds[i] - meanCrowd;
    blocks[Math.floor((BLOCKS * i) / scores.length)] += score * crowd;
    scoreSquares += score * score;
    crowdSquares += crowd * crowd;
  }
  // If no item ever met another, the log says nothing. Equal works differ by rounding, which is no slowing.
  if (crowdSquares === 0) return { correlation: 0, error: Infinity };
  const scale = Math.sqrt((scoreSquares + Number.EPSILON * scores.length) * crowdSquares);
  const meanBlock = meanOf(blocks);
  const variance = blocks.reduce((sum, block) => sum + (block - meanBlock) ** 2, 0) / (BLOCKS - 1);
  return { correlation: (BLOCKS * meanBlock) / scale, error: Math.sqrt(BLOCKS * variance) / scale };
}
