// The signs that a log was not written by the kind of server that has been fitted to it.

import { counted, formatPercent } from "@firstfit/model";
import { quantileOf } from "../traces/percentiles";
import { UTILISATION_MARGIN } from "./learn";
import { meanOf, type Server } from "./server";
import type { Settings } from "./settings";

/** An item is outsize if its work is this many times the p99. Even lognormal work with σ = 2 has only 2% of its sum in such items. */
const OUTSIZE = 30;
/** Outsize items are worth a warning if they hold this share of the work. */
const OUTSIZE_SHARE = 0.1;
/** A mix of quick and slow kinds of item makes a server seem busier too, but seldom by this factor. */
const FAR_BUSIER = 2;

/** A warning if the processors are said to have been busier than the log's items can have kept them. */
export function tooBusy({ utilisation = 0 }: Settings, most: number): string | undefined {
  if (utilisation <= most * UTILISATION_MARGIN) return undefined;
  return (
    `The items of this log can have kept the processors at most ${formatPercent(most, 2)} busy, but \`utilisation\` is ${formatPercent(utilisation)}. ` +
    "The forecast takes the rest to grow with the traffic too. Check `processors`, and that the log has all the traffic."
  );
}

/**
 * A warning if the items slow each other as they would at a bottleneck that is far busier than the processors.
 * @param isBusierThan Whether the log shows a single processor to have been busier than a utilisation.
 */
export function otherBottleneck(
  isBusierThan: (utilisation: number) => boolean,
  busiest: Server,
  { processors, utilisation }: Settings,
): string | undefined {
  const given = [processors > 1 ? "`processors`" : [], utilisation ? "`utilisation`" : []].flat();
  if (given.length === 0 || !isBusierThan(FAR_BUSIER * busiest.utilisation)) return undefined;
  return (
    `The items slow each other far more than they would on ${counted(processors, "processor")}${utilisation ? ` at ${formatPercent(utilisation)} busy` : ""}, so the server may saturate much sooner than forecast. ` +
    `They may be waiting for something else, such as one thread, a lock or a database. To plan for that, leave out ${given.join(" and ")}.`
  );
}

/** A warning if a few very long items make up much of the work. A log cannot show whether they worked or only waited. */
export function outsizeItems({ share, sizes }: Server): string | undefined {
  if (share === 0) return undefined;
  const positive = sizes.filter((size) => size > 0);
  const limit = OUTSIZE * quantileOf(positive, 0.99);
  const outsize = positive.filter((size) => size > limit);
  const held = (outsize.length * meanOf(outsize)) / (sizes.length * meanOf(sizes));
  if (!(held > OUTSIZE_SHARE)) return undefined;
  return (
    `${formatPercent(held, 2)} of the work is in ${counted(outsize.length, "very long item")}, taken to use the processors as the others do. ` +
    "If such items only wait, as websockets and timeouts do, the forecast is off: leave them out of the log."
  );
}
