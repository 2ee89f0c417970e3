import type { SweepAxes, SweepRow } from "@firstfit/analysis";
import {
  formatLoad,
  formatMeasure,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
  formatTiny,
  type MeasuresWithLoss,
} from "@firstfit/model";
import { describeError, NEGLIGIBLE_ERROR } from "./error";

const TIME_DIGITS = 3;

/**
 * A column of a sweep's table. Rows come one at a time, so its width is set beforehand.
 * @internal
 */
export interface SweepColumn {
  readonly heading: string;
  readonly width: number;
  /** Whether it holds an input of the sweep, and not a figure that follows from them. */
  readonly isInput: boolean;
  /** Nothing, where the figure could not be computed. */
  text(row: SweepRow): string | undefined;
}

const column = (heading: string, width: number, text: SweepColumn["text"]): SweepColumn => ({
  heading,
  width,
  isInput: false,
  text,
});

function measureColumn(heading: string, width: number, name: keyof MeasuresWithLoss): SweepColumn {
  return column(heading, width, (row) => {
    const log = row.logMeasures?.[name];
    return log === undefined
      ? undefined
      : formatMeasure(row[name] ?? 0, log, row.measureErrors?.[name] ?? row.relativeError ?? 0);
  });
}

const tiny = (value?: number | null, log?: number | null) =>
  typeof value === "number" ? formatTiny(value, log ?? -Infinity) : undefined;

/** A response time, which has a unit if the load has. */
function timeColumn(
  heading: string,
  name: "meanResponseTime" | "p50" | "p99",
  hasUnit: boolean,
): SweepColumn {
  return column(heading, 10, (row) => {
    const time = row[name];
    if (typeof time !== "number") return row.logMeasures ? "-" : undefined;
    return hasUnit ? formatTime(time, TIME_DIGITS) : formatNumber(time, TIME_DIGITS);
  });
}

/**
 * The columns that a sweep over these axes has.
 * @example sweepColumns({ m: [1], rho: [0.5] })[3].heading // "Overflow"
 * @internal
 */
export function sweepColumns(axes: SweepAxes & { readonly waste?: boolean }): SweepColumn[] {
  const isCapped = axes.secondarySlots !== undefined;
  const hasBursts = (axes.burstFactor ?? axes.workload) !== undefined;
  const hasUnit = (axes.serviceRate ?? axes.meanService ?? axes.workload) !== undefined;
  const load = ({ rho, epsilon }: SweepRow) =>
    rho !== null
      ? formatLoad({ rho, epsilon: epsilon ?? 1 })
      : epsilon === null
        ? "-"
        : `ε = ${formatNumber(epsilon, 12)}`;
  const inputs = [
    column("m", 6, ({ m }) => String(m)),
    isCapped && column("Cap", 8, ({ secondarySlots }) => String(secondarySlots)),
    axes.arrivalRate && column("Arrival rate", 12, (row) => formatRate(row.arrivalRate ?? 0)),
    axes.serviceRate && column("Service rate", 12, (row) => formatRate(row.serviceRate ?? 0)),
    axes.meanService && column("Mean service", 12, (row) => formatTime(row.meanService ?? 0)),
    column("Load ρ", 14, load),
    column(axes.speeds ? "Top speed" : "Processors", 10, ({ processors }) =>
      processors === Infinity ? "infinite" : String(processors),
    ),
    axes.processors?.some((count) => count > 1 && count < Infinity) ||
    axes.speeds ||
    axes.utilisation
      ? column("Utilisation", 11, ({ rho, utilisation, processors }) => {
          const share = utilisation ?? (rho ?? Number.NaN) / processors;
          return processors < Infinity && share >= 0 ? formatPercent(share) : "-";
        })
      : undefined,
  ];
  const figures = [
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
    timeColumn("Mean time", "meanResponseTime", hasUnit),
    timeColumn("p50", "p50", hasUnit),
    timeColumn("p99", "p99", hasUnit),
    axes.waste === true && column("Mean waste", 10, (row) => tiny(row.meanWaste, row.logMeanWaste)),
  ];
  const derived = [
    (axes.arrivalRate ?? axes.utilisation) && "Load ρ",
    !axes.utilisation && "Utilisation",
  ];
  const isShown = (each: SweepColumn | false | undefined) => typeof each === "object";
  return [
    ...inputs
      .filter(isShown)
      .map((each) => ({ ...each, isInput: !derived.includes(each.heading) })),
    ...figures.filter(isShown),
  ];
}

/** A row's figures, and then why it lacks the rest, or how rough they are. @internal */
export function sweepLine(columns: readonly SweepColumn[], row: SweepRow): string[] {
  const error = row.relativeError ?? 0;
  const rough = `${row.solver ? `${row.solver}: ` : ""}relative error ${describeError(error)}`;
  const remark = row.error ?? (error > NEGLIGIBLE_ERROR ? rough : "");
  return [...columns.flatMap(({ text }) => text(row) ?? []), ...(remark ? [remark] : [])];
}

/**
 * What to say after a sweep, if some of its percentiles are approximate or missing.
 * @param methods The `percentilesMethod` of the rows that have a response time.
 * @example percentileNotes(new Set(["exact"])) // []
 */
export function percentileNotes(methods: ReadonlySet<SweepRow["percentilesMethod"]>): string[] {
  return [
    methods.has("heavy-traffic") &&
      "Where the queue is longest, p50 and p99 come from the heavy-traffic limit, and may be up to 1% off.",
    methods.has(null) &&
      "p50 and p99 are left out where they would make the sweep slow. A sweep of fewer loads has more time for each.",
  ].filter((note) => typeof note === "string");
}
