import { formatMeasure, type Measures, measureLabels, measureNames } from "@firstfit/model";
import type { Table } from "./table";

/**
 * The five measures, each to the digits that its error supports.
 * @example measuresTable(summarise(latticeSolver.solve({ m: 3, rho: 0.9 }), 0)).rows[0][1] // "0.541406"
 */
export function measuresTable(summary: {
  readonly measures: Measures;
  readonly logMeasures: Measures;
  readonly measuresError?: number;
}): Table {
  const { measures, logMeasures, measuresError } = summary;
  return {
    caption: "In the long run",
    headings: ["Measure", "Exact value"],
    rows: measureNames.map((name) => [
      measureLabels[name],
      formatMeasure(measures[name], logMeasures[name], measuresError),
    ]),
  };
}
