import {
  counted,
  describeProcessors,
  formatCount,
  formatNumber,
  formatTime,
  formatTiny,
  measureLabels,
} from "@firstfit/model";
import type { TraceAssessment } from "@firstfit/planning";
import type { Table } from "./table";

const COMPARED = ["overflowProbability", "meanPrimary", "meanSecondary", "meanWaste"] as const;

function show(value: number | null | undefined, digits?: number): string {
  return typeof value === "number" ? formatNumber(value, digits) : "-";
}

function showPredicted(
  { predicted }: TraceAssessment,
  name: (typeof COMPARED)[number],
  digits?: number,
): string {
  const [value, log] = [predicted?.[name], predicted?.logs[name]];
  return typeof value === "number" && typeof log === "number"
    ? formatTiny(value, log, digits)
    : "-";
}

/** How a replay's work was served, such as "2 processors at rate 500". @internal */
export function describeService({ processors, rate }: TraceAssessment): string {
  return `${describeProcessors(processors)} at rate ${rate}`;
}

/** A replay's figures by their names in the library, observed and predicted. @internal */
export function replayFigures({
  observed,
  predicted,
  leastM,
  leastMInterval,
  modelM,
  percentiles,
}: TraceAssessment) {
  const figures: { measure: string; observed: number; predicted?: number | null }[] = [
    ...COMPARED.map((measure) => ({
      measure,
      observed: observed[measure],
      predicted: predicted?.[measure],
    })),
    { measure: "peakSlot", observed: observed.peakSlot },
  ];
  const times = Object.entries(percentiles).map(([measure, time]) => ({ measure, observed: time }));
  if (leastM === undefined || !leastMInterval) return figures.concat(times);
  return figures.concat(
    { measure: "leastM", observed: leastM, predicted: modelM },
    { measure: "leastMLow", observed: leastMInterval.low },
    { measure: "leastMHigh", observed: leastMInterval.high },
    times,
  );
}

/**
 * A replay's figures beside the model's.
 * @param held Whether the trace has holding times, and not work.
 * @example replayTable(assessTrace(readTrace("start,end\n0,2\n1,2"), { m: 1 }), true).rows[0][1] // "0.5"
 */
export function replayTable(result: TraceAssessment, held: boolean): Table {
  const { m, rho, observed, meanHoldingTime, percentiles } = result;
  const service = held ? "holding times as recorded" : describeService(result);
  return {
    caption: `${counted(m, "primary slot")}, ${service}, fitted load ρ = ${show(rho)}`,
    headings: ["Measure", "Observed", "Predicted"],
    rows: [
      ...COMPARED.map((name) => [
        measureLabels[name],
        show(observed[name]),
        showPredicted(result, name),
      ]),
      ["Highest slot used", String(observed.peakSlot), ""],
      ...(held ? [] : [["Mean holding time", formatTime(meanHoldingTime, 3), ""]]),
      ["Median holding time (p50)", formatTime(percentiles.p50, 3), ""],
      ["p99 holding time", formatTime(percentiles.p99, 3), ""],
    ],
  };
}

/**
 * The verdict on a replay and then, if it had a target, the slots that meet it. Options are named in
 * backticks, as in an error.
 * @example replaySentences(assessTrace(readTrace("start,end\n0,2\n1,2"), { m: 1 })).length // 1
 * @internal
 */
export function replaySentences(result: TraceAssessment): string[] {
  const { verdict, maxOverflow, leastM, leastMInterval, leastMCaution, modelM } = result;
  if (maxOverflow === undefined || leastM === undefined || !leastMInterval) return [verdict];
  const interval = `95% interval: ${leastMInterval.low} to ${leastMInterval.high}`;
  const model = typeof modelM === "number" ? ` The model asks for ${formatCount(modelM)}.` : "";
  return [
    verdict,
    `On this trace it takes ${counted(leastM, "primary slot")} to keep overflow at or under ${maxOverflow} (${interval}).${model}`,
    ...(leastMCaution ? [leastMCaution] : []),
  ];
}

/**
 * Replays of one trace at several rates or numbers of processors, a row each.
 * @example whatIfTable([1, 2].map((rate) => assessTrace(readTrace("arrival,work\n0,1\n4,1"), { m: 1, rate }))).rows.length // 2
 * @internal
 */
export function whatIfTable(results: readonly TraceAssessment[]): Table {
  const [{ m, maxOverflow }] = results;
  const oneM = results.every((result) => result.m === m);
  const target =
    maxOverflow === undefined ? "" : `The least m for an overflow of ${maxOverflow}, and the `;
  return {
    caption: `${target}${target ? "overflow" : "Overflow"} at ${oneM ? counted(m, "primary slot") : "that m"}`,
    headings: [
      ...[
        "Rate",
        "Processors",
        "Load ρ",
        "Overflow",
        "Predicted",
        "Highest slot",
        "Mean holding",
        "p99",
      ],
      ...(target ? ["Least m", "95% interval", "Model's m"] : []),
      "Fit",
    ],
    rows: results.map(whatIfRow),
  };
}

function whatIfRow(result: TraceAssessment): string[] {
  const {
    rate,
    processors,
    rho,
    observed,
    meanHoldingTime,
    leastM,
    leastMInterval: interval,
    modelM,
    fit,
  } = result;
  return [
    String(rate),
    processors === Infinity ? "infinite" : String(processors),
    show(rho, 3),
    show(observed.overflowProbability, 3),
    showPredicted(result, "overflowProbability", 3),
    String(observed.peakSlot),
    formatTime(meanHoldingTime, 3),
    formatTime(result.percentiles.p99, 3),
    ...(interval ? [show(leastM), `${interval.low} to ${interval.high}`, show(modelM)] : []),
    fit,
  ];
}

/**
 * What to say under that table: the verdict on each replay, with any caution about its least m.
 * @example whatIfSentences([assessTrace(readTrace("arrival,work\n0,1\n4,1"), { m: 1 })])[0] // "With 1 processor at rate 1: The trace is too short to tell whether the model fits it."
 * @internal
 */
export function whatIfSentences(results: readonly TraceAssessment[]): string[] {
  return results.map((result) =>
    [`With ${describeService(result)}:`, result.verdict, result.leastMCaution ?? []]
      .flat()
      .join(" "),
  );
}
