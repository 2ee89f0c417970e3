import {
  describeArrivals,
  describeOverflow,
  formatMeasure,
  type MeasuresWithLoss,
  measureLabels,
  measureNames,
} from "@firstfit/model";
import type { Table } from "./table";

/** Measures, with their logarithms and the estimate of their error. */
export interface Figures {
  readonly measures: MeasuresWithLoss;
  readonly logMeasures: MeasuresWithLoss;
  readonly measuresError?: number;
  /** Finer estimates, if each measure has its own. */
  readonly measureErrors?: Partial<MeasuresWithLoss>;
}

/**
 * The measures, each to the digits that its error supports.
 * @example measuresTable(summarise(latticeSolver.solve({ m: 3, rho: 0.9 }), 0)).rows[0][1] // "0.541406"
 */
export function measuresTable(summary: Figures & { readonly poisson?: Figures }): Table {
  const columns = summary.poisson ? [summary, summary.poisson] : [summary];
  const names: (keyof MeasuresWithLoss)[] = [...measureNames];
  if (summary.measures.lossProbability !== undefined) names.splice(1, 0, "lossProbability");
  return {
    caption: "In the long run",
    headings: summary.poisson ? ["", "With bursts", "If Poisson"] : ["Measure", "Exact value"],
    rows: names.map((name) => [
      measureLabels[name],
      ...columns.map(({ measures, logMeasures, measuresError, measureErrors }) =>
        formatMeasure(
          measures[name] ?? 0,
          logMeasures[name] ?? -Infinity,
          measureErrors?.[name] ?? measuresError,
        ),
      ),
    ]),
  };
}

/**
 * How often arrivals find every primary slot taken and, under a cap, how often they are lost.
 * @example overflowSentences(summarise(latticeSolver.solve({ m: 3, rho: 0.9 }), 0))[0] // "54.14% of arrivals find…"
 * @internal
 */
export function overflowSentences({
  measures,
  logMeasures,
  measuresError = 0,
  measureErrors,
}: Figures): string[] {
  const overflow = [
    measures.overflowProbability,
    logMeasures.overflowProbability,
    measureErrors?.overflowProbability ?? measuresError,
  ] as const;
  if (measures.lossProbability === undefined) return [describeOverflow(...overflow)];
  // With no secondary slots, to overflow is to be lost.
  if (logMeasures.meanSecondary === -Infinity)
    return [`${describeArrivals(...overflow)} find every slot taken, and are lost.`];
  const loss = [
    measures.lossProbability,
    logMeasures.lossProbability ?? -Infinity,
    measuresError,
  ] as const;
  return [
    `${describeArrivals(...overflow)} find every primary slot taken.`,
    `${describeArrivals(...loss)} find every secondary slot taken too, and are lost.`,
  ];
}
