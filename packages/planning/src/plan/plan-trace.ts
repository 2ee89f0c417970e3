import { partOfWork } from "@firstfit/model";
import { spreadTrace, type Trace } from "@firstfit/traces";
import { coarseClock, wasCoarse } from "../traces/coarse-clock";
import { forecastForResponse } from "./for-response";
import { forecast } from "./forecast";
import { identifyByStays, identifyByWork, rateOf } from "./identify";
import { peakOf } from "./peak";
import type { Plan, PlanOptions } from "./plan";
import { arrivalRateOf, meanOf, type Server, unshared } from "./server";
import { settingsOf } from "./settings";

/** Learning the server takes about as long as this many forecasts. */
const LEARNING = 1;
/**
 * Spreading items within a coarse clock's ticks parts those that slowed each other. With their stamps cut to
 * whole seconds, logs of real servers needed up to this factor more slots than the top of the range.
 */
const COARSE_MARGIN = 1.25;

/**
 * From a server's own log to the slots and response times that it will have as traffic grows. It learns
 * how the server slows as it fills, and replays the log faster on such a server.
 * @example planTrace(readTrace(sampleLog()), { rate: 1, growth: [4] }).forecasts[0].overloaded // true
 * @throws {BadInputError} for bad options, a log of work with no `rate` or `utilisation`, or a `maxResponse` that cannot be met.
 */
export function planTrace(log: Trace, options: PlanOptions = {}): Plan {
  const settings = settingsOf(log, options);
  const { maxOverflow, maxResponse, percentile, processors } = settings;
  const meanStay = meanOf(log.sizes) / (log.held ? 1 : rateOf(log, settings));
  const trace = coarseClock(log, meanStay) ? spreadTrace(log, settings.seed) : log;
  const isCoarse = wasCoarse(trace, meanStay);

  // With a target for the response time, the first number of processors is the one that meets it.
  const counts = [
    ...new Set([maxResponse === undefined ? processors : undefined, ...settings.tryProcessors]),
  ];
  const steps = LEARNING + 1 + counts.length * settings.growth.length;
  let done = 0;
  const nextPart = (size = 1) => {
    done += size;
    return partOfWork(options, (done - size) / steps, done / steps);
  };

  const learning = nextPart(LEARNING);
  const { basis, servers, throughput, warning } = trace.held
    ? identifyByStays(trace, isCoarse, settings, learning)
    : identifyByWork(trace, settings);
  const [arrivalRate, peak] = [arrivalRateOf(log), peakOf(trace)];
  const subject = {
    arrivals: trace.arrivals,
    peakFactor: peak ? peak.arrivalRate / arrivalRate : 1,
    slotMargin: isCoarse && trace.held && processors < Infinity ? COARSE_MARGIN : 1,
    servers,
    recorded: trace.held ? unshared(trace) : undefined,
    settings,
  };
  const today = forecast(subject, 1, processors, nextPart());
  const forecasts = counts.flatMap((count) =>
    settings.growth.map((growth) => {
      const work = nextPart();
      if (count === undefined)
        return forecastForResponse(subject, growth, maxResponse as number, work);
      return growth === 1 && count === processors ? today : forecast(subject, growth, count, work);
    }),
  );

  const capacityOf = ({ utilisation }: Server) =>
    utilisation > 0 ? arrivalRate / utilisation : null;
  const { utilisation, share, sizes } = servers.likely;
  const meanService = meanOf(sizes);
  return {
    basis,
    maxOverflow,
    maxResponse,
    percentile,
    processors,
    processorsAssumed: options.processors === undefined,
    arrivalRate,
    peak,
    capacity: {
      value: capacityOf(servers.likely),
      low: capacityOf(servers.busiest),
      high: capacityOf(servers.lightest),
    },
    server:
      share > 0
        ? { utilisation, processors, meanService, meanDelay: meanService * (1 / share - 1) }
        : { utilisation: null, processors: Infinity, meanService, meanDelay: 0 },
    today,
    forecasts,
    throughput,
    coarseTick: isCoarse ? trace.spreadWithin : undefined,
    warnings: [log.warnings ?? [], warning ?? []].flat(),
  };
}
