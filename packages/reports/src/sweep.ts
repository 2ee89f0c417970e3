import type { SweepAxes, SweepRow } from "@firstfit/analysis";
import { formatMeasure, formatNumber, formatTiny, type MeasuresWithLoss } from "@firstfit/model";
import { describeError, NEGLIGIBLE_ERROR } from "./error";

/** A column of a sweep's table. Rows come one at a time, so its width is set beforehand. */
export interface SweepColumn {
  readonly heading: string;
  readonly width: number;
  /** Nothing, where the figure could not be computed. */
  text(row: SweepRow): string | undefined;
}

const column = (heading: string, width: number, text: SweepColumn["text"]): SweepColumn => ({
  heading,
  width,
  text,
});

function measureColumn(heading: string, width: number, name: keyof MeasuresWithLoss): SweepColumn {
  return column(heading, width, (row) => {
    const log = row.logMeasures?.[name];
    return log === undefined
      ? undefined
      : formatMeasure(row[name] ?? 0, log, row.relativeError ?? 0);
  });
}

const tiny = (value?: number | null, log?: number | null) =>
  typeof value === "number" ? formatTiny(value, log ?? -Infinity) : undefined;

/**
 * The columns that a sweep over these axes has.
 * @example sweepColumns({ m: [1], rho: [0.5] })[3].heading // "Overflow"
 */
export function sweepColumns(axes: SweepAxes & { readonly waste?: boolean }): SweepColumn[] {
  const isCapped = axes.secondarySlots !== undefined;
  const hasBursts = (axes.burstFactor ?? axes.workload) !== undefined;
  const load = ({ rho, epsilon }: SweepRow) =>
    rho !== null
      ? formatNumber(rho, axes.workload ? 12 : 15)
      : epsilon === null
        ? "-"
        : `ε = ${epsilon}`;
  return [
    column("m", 6, ({ m }) => String(m)),
    isCapped && column("Cap", 8, ({ secondarySlots }) => String(secondarySlots)),
    column("Load ρ", 14, load),
    column("Processors", 10, ({ processors }) =>
      processors === Infinity ? "infinite" : String(processors),
    ),
    measureColumn("Overflow", 12, "overflowProbability"),
    hasBursts &&
      column("If Poisson", 12, (row) =>
        tiny(row.poissonOverflowProbability, row.logPoissonOverflowProbability),
      ),
    isCapped && measureColumn("Loss", 12, "lossProbability"),
    measureColumn("Mean primary", 12, "meanPrimary"),
    measureColumn("Mean secondary", 14, "meanSecondary"),
    measureColumn("Var. secondary", 14, "varianceSecondary"),
    measureColumn("No secondary", 12, "noSecondaryProbability"),
    axes.waste === true && column("Mean waste", 10, (row) => tiny(row.meanWaste, row.logMeanWaste)),
  ].filter((each) => each !== false);
}

/** A row's figures, and then why it lacks the rest, or how rough they are. */
export function sweepLine(columns: readonly SweepColumn[], row: SweepRow): string[] {
  const error = row.relativeError ?? 0;
  const remark =
    row.error ?? (error > NEGLIGIBLE_ERROR ? `relative error ${describeError(error)}` : "");
  return [...columns.flatMap(({ text }) => text(row) ?? []), remark];
}
