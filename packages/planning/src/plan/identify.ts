import type { WorkOptions } from "@firstfit/model";
import type { Trace } from "@firstfit/traces";
import { possibleServers, UTILISATION_MARGIN } from "./learn";
import { otherBottleneck, outsizeItems, tooBusy } from "./misfits";
import type { Plan, PlanBasis } from "./plan";
import { arrivalRateOf, meanOf, type Server, type Servers, unshared } from "./server";
import type { Settings } from "./settings";
import { throughputOf } from "./throughput";
import { Timeline } from "./timeline";

/** With fewer items than this, chance hides any slowing. */
const FEWEST_ITEMS = 100;

/** What a log and the options show of the server. */
export interface Identified {
  readonly basis: PlanBasis;
  readonly servers: Servers;
  readonly throughput: Plan["throughput"];
  readonly warning?: string;
}

const only = (server: Server): Servers => ({ likely: server, lightest: server, busiest: server });

/** The work units that one processor does in a second, for a log of work. */
export function rateOf(trace: Trace, { rate, utilisation = 1, processors }: Settings): number {
  return rate ?? (arrivalRateOf(trace) * meanOf(trace.sizes)) / (processors * utilisation);
}

/** The server of a log of work, which shares its processors and waits for nothing else. */
export function identifyByWork(trace: Trace, settings: Settings): Identified {
  function slowedBy(factor: number): Server {
    const rate = rateOf(trace, settings) / factor;
    const sizes = trace.sizes.map((work) => work / rate);
    return {
      utilisation: (arrivalRateOf(trace) * meanOf(sizes)) / settings.processors,
      share: 1,
      sizes,
    };
  }
  if (settings.rate !== undefined)
    return { basis: "rate", servers: only(slowedBy(1)), throughput: [] };
  const [likely, lightest, busiest] = [1, 1 / UTILISATION_MARGIN, UTILISATION_MARGIN].map(slowedBy);
  return { basis: "utilisation", servers: { likely, lightest, busiest }, throughput: [] };
}

/** The server of a log of holding times. */
export function identifyByStays(
  trace: Trace,
  isCoarse: boolean,
  settings: Settings,
  work: WorkOptions,
): Identified {
  const { processors, utilisation } = settings;
  const timeline = new Timeline(trace);
  const isShort = trace.sizes.length < FEWEST_ITEMS;
  const found = (basis: PlanBasis, servers: Servers, warning?: string): Identified => ({
    basis,
    servers,
    // Within the ticks of a coarse clock, the number in progress is made up.
    throughput: isCoarse ? [] : throughputOf(timeline, servers.likely, processors),
    // One misfit tends to cause the next, so only the first is named.
    warning:
      outsizeItems(servers.likely) ??
      warning ??
      (isCoarse || isShort || servers.likely.share === 0
        ? undefined
        : otherBottleneck(
            possibleServers(trace, timeline, 1).isBusierThan,
            servers.busiest,
            settings,
          )),
  });
  if (processors === Infinity) return found("unshared", only(unshared(trace)));

  const possible = possibleServers(trace, timeline, processors);
  if (utilisation !== undefined) {
    const warning = tooBusy(settings, possible.mostUtilisation);
    return found("utilisation", possible.fromUtilisation(utilisation), warning);
  }
  if (isCoarse) return found("coarse-clock", possible.unknown());
  if (isShort) return found("too-short", possible.unknown());
  const servers = possible.fromSlowing(work);
  return found(servers.likely.share > 0 ? "slowing" : "no-slowing", servers);
}
