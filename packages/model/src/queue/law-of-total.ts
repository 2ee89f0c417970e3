/** The law of N = k + r, the number of items. In the paper's model it is that of the M/M/c queue, whatever m is. */
export interface TotalLaw {
  readonly mean: number;
  /** The likeliest value. */
  readonly mode: number;
  /** P(N = n). */
  probability(n: number): number;
  logProbability(n: number): number;
  /** log P(N ≥ n), summed as a tail. */
  logTail(n: number): number;
  /** log P(N ≤ n), summed from 0 where it is small. */
  logCumulative(n: number): number;
}
