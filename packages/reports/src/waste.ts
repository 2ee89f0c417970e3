import { formatEstimate, formatNumber, formatTiny } from "@firstfit/model";
import type { WasteSummary } from "@firstfit/sizing";
import { describeError } from "./error";
import type { Table } from "./table";

/** The tables of wasted space. One with no rows has nothing to say at this load. */
export type WasteTables = Record<"figures" | "theory" | "exceedance" | "occupancy", Table>;

/**
 * Each figure has the digits that its error supports, and comes from its logarithm if it underflows.
 * @example wasteTables(summariseWaste(wastedSpaceSolver.solve({ rho: 0.9 }), { lMax: 0, slots: 0 })).figures.rows[0][1] // "2.19488"
 */
export function wasteTables(summary: WasteSummary): WasteTables {
  const { relativeError, quantiles, published, conjecture } = summary;
  const theory = [
    ...published,
    ...(conjecture ? [{ source: "Our conjecture, unproved", kind: "limit", ...conjecture }] : []),
  ];
  return {
    figures: {
      caption: "Wasted slots, whatever m is",
      headings: ["Figure", "Value"],
      rows: [
        ["Mean wasted slots, E[W]", formatEstimate(summary.mean, summary.logMean, relativeError)],
        ["Variance", formatEstimate(summary.variance, summary.logVariance, relativeError)],
        ...quantiles.map(({ level, value }) => [
          `${100 * level}% of the time, at most`,
          String(value),
        ]),
        ["Mean highest slot in use", formatNumber(summary.meanHighestSlot)],
      ],
    },
    theory: {
      caption: `Published results for E[W]${conjecture ? " and our conjecture" : ""}, which are stated for heavy loads`,
      headings: ["Source", "Kind", "Formula", "Value"],
      rows: theory.map(({ source, kind, formula, value }) => [
        source,
        kind,
        formula,
        formatNumber(value),
      ]),
    },
    exceedance: {
      caption: "The tail of wasted space",
      headings: ["L", "Chance that more than L slots are wasted"],
      rows: summary.exceedance.map((p, holes) => [
        String(holes),
        formatEstimate(p, summary.logExceedance[holes], summary.exceedanceErrors[holes]),
      ]),
    },
    occupancy: {
      caption: "How often each slot is in use",
      headings: ["Slot", "Chance that it is in use"],
      rows: summary.occupancy.map((p, i) => [
        String(i + 1),
        formatTiny(p, summary.logOccupancy[i]),
      ]),
    },
  };
}

/** How far the figures of wasted space can be trusted. @internal */
export function wasteErrorSentence({
  relativeError,
  exceedanceError,
  quantiles,
}: WasteSummary): string {
  const tailError = Math.max(exceedanceError, ...quantiles.map((q) => q.exceedanceError));
  return (
    `Relative error: ${describeError(relativeError)} in the mean and variance, ` +
    `${describeError(tailError)} in the chances and those behind the quantiles.`
  );
}
