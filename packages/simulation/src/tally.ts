/** Counts, and integrals over time, for one stretch of a run. */
export class Tally {
  time = 0;
  arrivals = 0;
  overflows = 0;
  losses = 0;
  primary = 0;
  secondary = 0;
  secondarySquared = 0;
  noSecondary = 0;
  waste = 0;
}

/** The tally of several stretches together. */
export function combined(tallies: readonly Tally[]): Tally {
  const sum = new Tally();
  for (const name of Object.keys(sum) as (keyof Tally)[]) {
    for (const tally of tallies) sum[name] += tally[name];
  }
  return sum;
}
