import { BadInputError, formatTime, partOfWork, type WorkOptions } from "@firstfit/model";
import { findRoot } from "@firstfit/numerics";
import { quantileOf } from "../traces/percentiles";
import { demandOf, forecast, type Subject } from "./forecast";
import type { Forecast } from "./plan";
import { replayGrown } from "./replay-grown";
import { meanOf, type Server } from "./server";

/**
 * The forecast on the fewest processors that keep the response time at or under `maxResponse`.
 * @throws {BadInputError} if no number does, or the log does not show what processors would change.
 */
export function forecastForResponse(
  subject: Subject,
  growth: number,
  maxResponse: number,
  work: WorkOptions,
): Forecast {
  const { arrivals, servers, settings } = subject;
  const { percentile } = settings;
  if (servers.likely.share === 0) {
    throw new BadInputError(
      "`maxResponse` needs to know how much of a response is time on a processor, and this log does not show that. Give `processors`, and their `utilisation` during the log.",
      "utilisation",
    );
  }
  function responseOn(server: Server, processors: number): number {
    const { stays } = replayGrown({ arrivals, server, growth, processors }, partOfWork(work, 0, 0));
    return percentile === undefined ? meanOf(stays) : quantileOf(stays, percentile / 100);
  }
  function fewestFor(server: Server): number | null {
    if (responseOn(server, Infinity) > maxResponse) return null;
    // With a processor for each item of the log, none could wait.
    const search = { low: Math.floor(demandOf(subject, server, growth)) + 1, high: Infinity };
    return findRoot(
      (count) => count >= arrivals.length || responseOn(server, count) <= maxResponse,
      search,
    );
  }

  const [likely, ...ends] = [servers.likely, servers.lightest, servers.busiest].map(fewestFor);
  if (likely === null) {
    const figure =
      percentile === undefined ? "mean response time" : `p${percentile} of the response time`;
    throw new BadInputError(
      `No number of processors meets \`maxResponse\`: even when no item waits for one, the ${figure} is ${formatTime(responseOn(servers.likely, Infinity), 3)}. Allow more than that.`,
      "maxResponse",
    );
  }
  const counts = [likely, ...ends.filter((count) => count !== null)];
  const processorsRange = {
    low: Math.min(...counts),
    high: ends.includes(null) ? null : Math.max(...counts),
  };
  return { ...forecast(subject, growth, likely, work), processorsRange };
}
