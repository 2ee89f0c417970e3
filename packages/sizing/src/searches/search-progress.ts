import { partOfWork, type WorkOptions } from "@firstfit/model";

/** A step never counts as more than this share of what is left, in case more follow than were foreseen. */
const MOST_SHARE = 0.9;

/**
 * Makes one job of the solves of a search, whose number is only known roughly. The result gives the
 * options for the next solve, from its share of the work that seems to be left. So the share done
 * never falls, and its present pace tells how long the rest will take.
 */
export function searchProgress(work: WorkOptions): (share: number) => WorkOptions {
  let [done, reported] = [0, 0];
  function onProgress(fraction: number): void {
    reported = Math.max(reported, fraction);
    work.onProgress?.(reported);
  }
  return (share) => {
    const from = done;
    done += (1 - done) * Math.min(MOST_SHARE, share);
    return partOfWork({ signal: work.signal, onProgress }, from, done);
  };
}
