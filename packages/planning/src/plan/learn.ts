// From a log of holding times to the speed curve of its server. The curves tried are those of a
// `meanDelay`, which have one unknown: the share of a lone item's stay that is spent on a processor.

import { limits, reportProgress, type WorkOptions } from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import type { Trace } from "@firstfit/traces";
import { arrivalRateOf, curveOf, type Server, type Servers, unshared } from "./server";
import { slowingOf } from "./slowing";
import type { Timeline } from "./timeline";

/** Student's t for 95%, with the 20 blocks of `slowingOf`. */
const STANDARD_ERRORS = 2.09;
/** On real servers, the capacity from a log alone was off by up to this factor, however long the log. */
const LOG_ALONE_MARGIN = 1.3;
/** A utilisation that is read off a monitor is taken to be right to within this factor. */
export const UTILISATION_MARGIN = 1.1;
/** The logarithm of the share is found to within this. */
const TOLERANCE = 1e-3;
/** About as many trial curves as the three searches take, for the report of progress. */
const USUAL_TRIALS = 30;

/** The servers that could have written a log on some number of processors. */
export function possibleServers(trace: Trace, timeline: Timeline, processors: number) {
  const leastShare = Math.min(1, processors / limits.maxCurveItems);
  const utilisationAt = (share: number) =>
    (timeline.totalWork(curveOf(share, processors)) * arrivalRateOf(trace)) /
    trace.sizes.length /
    processors;

  /** The share at which a figure that falls with it reaches 0. It is 0 or 1 if the figure never does. */
  function shareAt(figure: (share: number) => number, tolerance: number): number {
    if (figure(0) <= 0) return 0;
    const search = { low: Math.log(leastShare), high: 0, guess: 0, tolerance };
    return Math.min(1, Math.exp(findRoot((log) => figure(Math.exp(log)), search)));
  }

  const utilisationOf = (share: number) => (share === 0 ? 0 : utilisationAt(share));
  const mostUtilisation = utilisationAt(1);
  /** The log's own mean work is a sample, so a server that never waits elsewhere may be this busy in the long run. */
  const mostInLongRun = mostUtilisation * (1 + STANDARD_ERRORS / Math.sqrt(trace.sizes.length));
  /** However little the items slow each other, a log proves no room for more of them at once than it has held. */
  const utilisationIfFullAtPeak =
    (timeline.totalWork(curveOf(0, processors)) * arrivalRateOf(trace)) /
    trace.sizes.length /
    Math.max(processors, timeline.peak);

  function withUtilisation(utilisation: number): Server {
    const share = shareAt((trial) => utilisation - utilisationOf(trial), Number.EPSILON ** 0.5);
    if (share === 0) return unshared(trace);
    const works = timeline.works(curveOf(share, processors));
    // What even a share of 1 cannot explain makes every item that much larger.
    const excess = utilisation / mostUtilisation;
    return { utilisation, share, sizes: excess > 1 ? works.map((work) => work * excess) : works };
  }

  return {
    /** The processors cannot have been busier than this on the log's items. */
    mostUtilisation,

    /** Whether the items slow each other more than they would at a utilisation, beyond chance. */
    isBusierThan(utilisation: number): boolean {
      if (utilisation >= mostUtilisation) return false;
      const { correlation, error } = slowingOf(withUtilisation(utilisation).sizes, timeline.crowds);
      return correlation > STANDARD_ERRORS * error;
    },

    /** Those that were about so busy. */
    fromUtilisation: (utilisation: number): Servers => ({
      likely: withUtilisation(utilisation),
      lightest: withUtilisation(utilisation / UTILISATION_MARGIN),
      busiest: withUtilisation(utilisation * UTILISATION_MARGIN),
    }),

    /** All of them, where the log cannot tell them apart. */
    unknown: (): Servers => ({
      likely: unshared(trace),
      lightest: unshared(trace),
      busiest: withUtilisation(mostInLongRun),
    }),

    /** Those that explain how the log's items slow each other. If no slowing shows, the likeliest has none. */
    fromSlowing(work: WorkOptions): Servers {
      let trials = 0;
      function slowingAt(share: number) {
        reportProgress(work, Math.min(1, trials++ / USUAL_TRIALS));
        return slowingOf(timeline.works(curveOf(share, processors)), timeline.crowds);
      }
      const shareLeaving = (correlation: number) =>
        shareAt((share) => slowingAt(share).correlation - correlation, TOLERANCE);
      const best = shareLeaving(0);
      const chance = STANDARD_ERRORS * slowingAt(best).error;
      const [least, likely, most] = [shareLeaving(chance), best, shareLeaving(-chance)].map(
        utilisationOf,
      );
      const highest =
        most < mostUtilisation
          ? Math.max(most, least && likely * LOG_ALONE_MARGIN, utilisationIfFullAtPeak)
          : Infinity;
      const busiest = withUtilisation(Math.min(mostInLongRun, highest));
      if (least === 0) return { likely: unshared(trace), lightest: unshared(trace), busiest };
      return {
        likely: withUtilisation(likely),
        lightest: withUtilisation(Math.min(least, likely / LOG_ALONE_MARGIN)),
        busiest,
      };
    },
  };
}
