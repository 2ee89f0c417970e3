import {
  type CsvRecord,
  describeModel,
  describeSystem,
  formatLoad,
  formatNumber,
  type Model,
} from "@firstfit/model";
import { groups, max, min } from "d3-array";
import { span } from "./axes";
import type { Chart } from "./chart";
import { PRIMARY, SECONDARY } from "./law-charts";
import { lineChart } from "./line-chart";
import { panelLayout } from "./panels";
import { SOLVER_ORDER } from "./styles";

/** A wild approximation is drawn at this difference, or these many decades off, so that it does not flatten the others. */
const WORST_DIFFERENCE = 10;
const WILDEST_DECADES = 3;
/** A solver that is never further off than this is exact. Its differences are only rounding. */
const ROUNDING = 1e-9;
const MOST_PANELS = 12;

interface Comparison {
  readonly model: Model;
  readonly reference: string;
  readonly values: readonly (Record<
    "k" | "r" | "probability" | "logProbability" | "relativeDifference",
    number
  > & {
    solver: string;
  })[];
}
type Value = Comparison["values"][number] & { readonly model: Model; readonly rho: number };
type Input = "k" | "r" | "rho";

const say = (input: Input, value: Value) =>
  input === "rho" ? `ρ = ${formatLoad(value.model)}` : `${input} = ${value[input]}`;

/** What the panels of a figure share. */
function plan(comparisons: readonly Comparison[]) {
  const values = comparisons.flatMap(({ model, values }) =>
    values.map((value) => ({ ...value, model, rho: model.rho })),
  );
  const count = (input: Input) => new Set(values.map((value) => value[input])).size;
  // A panel for each k, unless there is nothing else to draw along, or far too many of them.
  const longest: Input = count("rho") > count("r") ? "rho" : "r";
  const isAlongK =
    count("k") > count(longest) && (count(longest) === 1 || count("k") > MOST_PANELS);
  const along: Input = isAlongK ? "k" : longest;
  const others = (["rho", "k", "r"] as const).filter((input) => input !== along);
  const varying = others.filter((input) => count(input) > 1);
  const fixed = others.filter((input) => input !== "rho" && count(input) === 1);
  const every = groups(values, (value) => varying.map((input) => say(input, value)).join(", "));
  const panels = every.filter((_, i) => i % Math.ceil(every.length / MOST_PANELS) === 0);

  const [{ model, reference }] = comparisons;
  const worst = new Map(
    groups(values, ({ solver }) => solver).map(([solver, own]) => [
      solver,
      max(own, ({ relativeDifference }) => Math.abs(relativeDifference)) ?? Infinity,
    ]),
  );
  const rivals = [...worst].filter(([solver]) => solver !== reference);
  const exact = rivals.some(([, off]) => off > ROUNDING)
    ? rivals.filter(([, off]) => off <= ROUNDING)
    : [];
  const subject = count("rho") > 1 ? describeSystem(model) : describeModel(model);
  return {
    every,
    along,
    panels: panels.length > 0 ? panels : [["", []] as [string, Value[]]],
    reference,
    exact: exact.map(([solver]) => solver),
    series: [...new Set([...SOLVER_ORDER, ...worst.keys()])],
    subtitle:
      subject +
      (fixed.length > 0 ? `, at ${fixed.map((input) => say(input, values[0])).join(", ")}` : "") +
      (panels.length < every.length
        ? `. ${panels.length} of ${every.length} panels are shown`
        : ""),
    exactRemark:
      exact.length > 0
        ? `. Within ${formatNumber(1.5 * (max(exact, ([, off]) => off) ?? 0), 1)} of ${reference}, and so left out of the differences: ${exact.map(([solver]) => solver).join(", ")}`
        : "",
  };
}

/** The values of one panel, and their differences. */
function pair(
  shared: ReturnType<typeof plan>,
  name: string,
  values: readonly Value[],
): [Chart, Chart] {
  const { along, series, reference, exact } = shared;
  const bySpare =
    along === "rho" && values.every(({ model }) => model.epsilon > 0 && model.epsilon <= 0.5);
  const loadAxis = bySpare ? { label: "1/ε", log: true } : { label: "Load, ρ" };
  const x = { k: PRIMARY, r: { ...SECONDARY, log: true }, rho: loadAxis }[along];
  const place = (value: Value) => ({
    series: value.solver,
    x: bySpare ? 1 / value.model.epsilon : value[along],
  });
  const truths = values.map(
    (value) => (value.logProbability - Math.log1p(value.relativeDifference)) / Math.LN10,
  );
  const [low, high] = span(truths.filter(Number.isFinite));
  const base = { title: "", subtitle: "", x, series };
  // An approximation may be exact at some cell, and its rounding there must not stretch the axis either.
  const leastReal = min(
    values
      .map((value) => Math.abs(value.relativeDifference))
      .filter((off) => off > ROUNDING && off < WORST_DIFFERENCE),
  );
  const where = name && ` at ${name}`;
  return [
    lineChart({
      ...base,
      y: { label: `π(k,r)${where}`, log: true },
      within: truths.some(Number.isFinite)
        ? [low - WILDEST_DECADES, high + WILDEST_DECADES]
        : undefined,
      points: values.map((value) => ({
        ...place(value),
        y: value.probability,
        logY: value.logProbability,
      })),
    }),
    lineChart({
      ...base,
      y: { label: `Relative difference${where}`, log: true },
      within: [Math.floor(Math.log10(leastReal ?? 0)) - 1, Math.log10(WORST_DIFFERENCE)],
      whyEmpty: `No other solver has a value here that differs from that of ${reference}.`,
      points: values
        .filter(({ solver }) => !exact.includes(solver))
        .map((value) => {
          const size = Math.min(Number.MAX_VALUE, Math.abs(value.relativeDifference));
          return { ...place(value), y: value.probability < 0 ? -size : size };
        }),
    }),
  ];
}

/** A row of a chart's data: the point as it is drawn, and then the cell that it is of. */
function record(value: Value, panel: string, along: Input, level: 0 | 1): CsvRecord {
  const { solver, rho, k, r, probability, logProbability, relativeDifference } = value;
  const size = Math.min(WORST_DIFFERENCE, Math.abs(relativeDifference));
  return {
    series: panel ? `${solver}, ${panel}` : solver,
    [{ k: PRIMARY.label, r: SECONDARY.label, rho: "Load, ρ" }[along]]: value[along],
    ...(level === 0
      ? { Probability: probability, "natural logarithm": logProbability }
      : {
          [`Relative difference, capped at ${WORST_DIFFERENCE}`]: size,
          "natural logarithm": Math.log(size),
        }),
    solver,
    rho,
    k,
    r,
    relativeDifference,
  };
}

function figure(comparisons: readonly Comparison[], levels: readonly (0 | 1)[]): Chart {
  const shared = plan(comparisons);
  const pairs = shared.panels.map(([name, values]) => pair(shared, name, values));
  const differences = `difference from ${shared.reference}`;
  const titles = { 0: "π(k,r) by each solver", 1: `Relative ${differences}` };
  return {
    title:
      levels.length === 1 ? titles[levels[0]] : `${titles[0]}, and its relative ${differences}`,
    subtitle: shared.subtitle + (levels.includes(1) ? shared.exactRemark : ""),
    data: shared.every.flatMap(([name, values]) =>
      values.map((value) => record(value, name, shared.along, levels[0])),
    ),
    layout: (look) =>
      panelLayout(
        pairs.map((charts) => levels.map((level) => charts[level])),
        look,
      ),
  };
}

/**
 * Each solver's values, and their distance from the reference solver's.
 * @example comparisonCharts(compareSolvers(createRegistry(), model, { k: [3], r: [10, 20] })).length // 2
 */
export function comparisonCharts(comparison: Comparison): Chart[] {
  return [figure([comparison], [0]), figure([comparison], [1])];
}

/**
 * The values above the differences, in a panel for each k and load. It can be read in black and white.
 * @example renderChart(comparisonFigure([compareSolvers(createRegistry(), model, { k: [2, 3], r: [10, 20] })]), document)
 */
export function comparisonFigure(comparisons: readonly Comparison[]): Chart {
  return figure(comparisons, [0, 1]);
}
