import { describeProcessors, formatNumber, formatRate, formatTime } from "@firstfit/model";
import type { Chart } from "./chart";
import { lineChart } from "./line-chart";
import { OVERFLOW, SLOTS } from "./result-charts";

interface Row {
  m: number;
  rho: number | null;
  epsilon?: number | null;
  utilisation?: number;
  arrivalRate?: number;
  serviceRate?: number;
  meanService?: number;
  processors?: number;
  secondarySlots?: number;
  overflowProbability: number | null;
  logMeasures?: { readonly overflowProbability: number } | null;
}

const plain = (value: number) => formatNumber(value, 13);

/** What a sweep may vary: the label of its axis, and how one value of it reads. */
const INPUTS = {
  m: { axis: SLOTS.label, say: (m: number) => `m = ${m}` },
  rho: { axis: "Load, ρ", say: (rho: number) => `ρ = ${plain(rho)}` },
  epsilon: {
    axis: "Spare capacity, ε",
    say: (epsilon: number) => `ε = ${formatNumber(epsilon, 3)}`,
  },
  utilisation: { axis: "Utilisation", say: (share: number) => `${plain(100 * share)}% busy` },
  arrivalRate: { axis: "Arrivals a second", say: (rate: number) => `arrivals ${formatRate(rate)}` },
  serviceRate: {
    axis: "Service rate, a second",
    say: (rate: number) => `service ${formatRate(rate)}`,
  },
  meanService: {
    axis: "Mean service time, in s",
    say: (time: number) => `service ${formatTime(time)}`,
  },
  secondarySlots: { axis: "Secondary slots", say: (cap: number) => `cap ${cap}` },
  processors: { axis: "Processors", say: describeProcessors },
};
type Input = keyof typeof INPUTS;

/** Loads that come this near capacity cannot be told apart on an axis of ρ. */
const CROWDED_EPSILON = 2e-3;

/** The field that gave the load. The others are derived from it. */
function loadInput(rows: readonly Row[]): Input {
  const given = (["arrivalRate", "utilisation"] as const).find(
    (name) => rows[0]?.[name] !== undefined,
  );
  const spare = rows.map(({ epsilon }) => epsilon ?? 1);
  const isCrowded = spare.every((each) => each > 0) && spare.some((each) => each < CROWDED_EPSILON);
  return (
    given ??
    (isCrowded && rows.every((row) => row.processors === rows[0].processors) ? "epsilon" : "rho")
  );
}

/**
 * Overflow over a sweep, against the input that has the most values.
 * @param shared What else the models have in common, in words, such as their bursts.
 * @example renderChart(sweepChart(sweepPoints({ m: [1, 2, 3], rho: [0.9] }).map(pointSolver())), document)
 */
export function sweepChart(rows: readonly Row[], shared: readonly string[] = []): Chart {
  const solved = rows.filter(({ overflowProbability }) => overflowProbability !== null);
  const inputs = (
    ["m", loadInput(solved), "serviceRate", "meanService", "secondarySlots", "processors"] as const
  ).filter((name) => typeof solved[0]?.[name] === "number");
  const values = (name: Input) => [...new Set(solved.map((row) => row[name] as number))];
  const along = inputs
    .filter((name) => values(name).filter(Number.isFinite).length > 1 || name === "m")
    .reduce((best, name) => (values(name).length > values(best).length ? name : best), "m");
  const others = inputs.filter((name) => name !== along);
  const varying = others.filter((name) => values(name).length > 1);
  const naming = varying.length > 0 ? varying : others.slice(0, 1);
  const say = (names: readonly Input[], row: Row) =>
    names.map((name) => INPUTS[name].say(row[name] as number)).join(", ");
  const places = values(along)
    .filter(Number.isFinite)
    .toSorted((a, b) => a - b);
  const nameOf = (row: Row) => say(row[along] === Infinity ? [...naming, along] : naming, row);
  const failed = rows.length - solved.length;
  return lineChart({
    title: `Overflow probability against ${along === "m" ? "m" : INPUTS[along].axis.toLowerCase().replace(/,.*/, "")}`,
    subtitle:
      [
        say(
          others.filter((name) => !naming.includes(name)),
          solved[0],
        ),
        ...shared,
      ]
        .filter(Boolean)
        .join(", ") +
      (failed > 0 && solved.length > 0
        ? `. ${failed} of the ${rows.length} points have no answer`
        : ""),
    x: {
      label: INPUTS[along].axis,
      log: places[places.length >> 1] < places[places.length - 1] / 3,
    },
    y: OVERFLOW,
    whyEmpty:
      solved.length === 0 ? "No point of this sweep has an answer. The table says why." : undefined,
    levels: solved.filter((row) => row[along] === Infinity).map(nameOf),
    points: solved.flatMap((row) =>
      // Infinitely many processors have no place on the axis, and are a level across it.
      (row[along] === Infinity
        ? [places[0], places[places.length - 1]]
        : [row[along] as number]
      ).map((x) => ({
        series: nameOf(row),
        x,
        y: row.overflowProbability as number,
        logY: row.logMeasures?.overflowProbability,
      })),
    ),
  });
}
