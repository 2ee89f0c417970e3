import {
  counted,
  formatCount,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
} from "@firstfit/model";
import type { Forecast, ForecastRange, Plan } from "@firstfit/planning";
import { rateInWords } from "./rate";
import type { Table } from "./table";

const DIGITS = 3;
/** The rarer target of the `size` command that a plan suggests is this share of its own. */
const RARER = 0.1;
const ASK =
  "To get a firm forecast, give `utilisation`: how busy the processors were during the log, such as 40%.";
const KEPT =
  "So the forecast keeps the recorded durations, which is right only while no item waits for a processor.";

const rounded = (value: number) => formatCount(Number(value.toPrecision(DIGITS)));
const times = (factor: number) => `${rounded(factor)}×`;
const rate = (perSecond: number) => rateInWords(perSecond, rounded);
const time = (seconds: number) => formatTime(seconds, DIGITS);
const roughTime = (seconds: number) => formatTime(seconds, 2);
const processorsIn = (count: number) =>
  count === Infinity ? "unlimited processors" : counted(count, "processor");

/** "7 to 9", or "12 or more" if it has no top. */
function rangeText({ low, high }: ForecastRange, show: (value: number) => string): string {
  if (high === null) return `${show(low ?? 0)} or more`;
  const [from, to] = [show(low ?? 0), show(high)];
  // A unit that both ends have is said once.
  const unit = / \D+$/.exec(to)?.[0] ?? "";
  return from === to
    ? to
    : `${unit && from.endsWith(unit) ? from.slice(0, -unit.length) : from} to ${to}`;
}

function withRange(
  value: number | null | undefined,
  range: ForecastRange,
  show: (value: number) => string,
): string {
  if (range.low === null) return "-";
  const text = rangeText(range, show);
  return typeof value !== "number" || text === show(value) ? text : `${show(value)} (${text})`;
}

/**
 * The answer of a plan: the slots that today needs, and the traffic at which the server saturates.
 * @example planHeadlines(planTrace(readTrace(sampleLog()), { rate: 1 })).length // 2
 */
export function planHeadlines(plan: Plan): string[] {
  return [todaySentence(plan), [capacitySentence(plan), ...peakSentence(plan)].join(" ")];
}

function todaySentence({ today, maxOverflow }: Plan): string {
  if (today.m === null) {
    return `The server ${today.overloaded ? "is" : "may be"} overloaded already: work comes faster than it is done, so no number of slots is enough. It takes at least ${processorsIn(today.processorsToCope ?? 0)} to keep up.`;
  }
  const range = today.low === today.high ? "" : ` (range: ${rangeText(today, formatCount)})`;
  return `Today it takes ${counted(today.m, "slot")} to keep overflow at or under ${formatPercent(maxOverflow)}${range}.`;
}

function capacitySentence({ capacity, arrivalRate }: Plan): string {
  const { value, low } = capacity;
  const beside = (perSecond: number) =>
    `${times(perSecond / arrivalRate)} today's ${rate(arrivalRate)}`;
  if (low === null)
    return `Nothing is shared, so the server does not saturate. Today's traffic is ${rate(arrivalRate)}.`;
  if (value === null && low <= arrivalRate)
    return `The log does not show where the server saturates. It may be close to that already, at today's ${rate(arrivalRate)}.`;
  if (value === null)
    return `The log does not show where the server saturates, only that it can take at least ${rate(low)}, which is ${beside(low)}.`;
  const range = rangeText(capacity, rate);
  return `The server saturates at ${range === rate(value) ? range : `about ${rate(value)} (range: ${range})`}, which is ${beside(value)}.`;
}

function peakSentence({ capacity: { value, low }, arrivalRate, peak }: Plan): string[] {
  const capacity = value ?? low;
  if (!peak || capacity === null || capacity <= arrivalRate) return [];
  const busiest = `But traffic is uneven: it was ${rate(peak.arrivalRate)} in the log's busiest ${roughTime(peak.seconds)}`;
  const room = capacity / peak.arrivalRate;
  if (value === null)
    return [`${busiest}${room > 1 ? `, which leaves room for at least ${times(room)}` : ""}.`];
  return [
    `${busiest}, so peak times ${room > 1 ? `saturate the server at ${times(room)} today's traffic` : "overload the server already"}.`,
  ];
}

/**
 * The forecasts of a plan, a row each.
 * @example planTable(planTrace(readTrace(sampleLog()), { rate: 1 })).rows.length // 3
 */
export function planTable(plan: Plan): Table {
  const { forecasts, processors, maxResponse, percentile } = plan;
  const target =
    maxResponse === undefined
      ? ""
      : `, on the fewest processors that keep the ${percentile === undefined ? "mean" : `p${percentile}`} response time at or under ${formatTime(maxResponse)}`;
  const columns: [heading: string, cell: (row: Forecast) => string, isShown?: boolean][] = [
    ["Traffic", ({ growth }) => times(growth)],
    [
      "Processors",
      (row) =>
        row.processorsRange
          ? withRange(row.processors, row.processorsRange, formatCount)
          : row.processors === Infinity
            ? "unlimited"
            : formatCount(row.processors),
      forecasts.some((row) => row.processorsRange || row.processors !== processors),
    ],
    ["Slots", (row) => withRange(row.m, row, formatCount)],
    ["p50 response", (row) => withRange(row.percentiles?.p50, row.percentileRanges.p50, roughTime)],
    ["p99 response", (row) => withRange(row.percentiles?.p99, row.percentileRanges.p99, roughTime)],
    ["Warning", overloadText, forecasts.some(overloadText)],
  ];
  const shown = columns.filter(([, , isShown = true]) => isShown);
  return {
    caption: `As traffic grows${target} (ranges in brackets):`,
    headings: shown.map(([heading]) => heading),
    rows: forecasts.map((row) => shown.map(([, cell]) => cell(row))),
  };
}

function overloadText({ overloaded, overloadedAtPeak, processorsToCope }: Forecast): string {
  if (processorsToCope === undefined)
    return overloadedAtPeak ? "may be overloaded at peak times" : "";
  return `${overloaded ? "overloaded" : "may be overloaded"}; ${processorsIn(processorsToCope)} would cope`;
}

/**
 * The cheapest number of slots for each forecast, if the plan was given costs.
 * @example planCostTable(planTrace(readTrace(sampleLog()), { rate: 1 })) // undefined
 */
export function planCostTable({ forecasts, maxOverflow }: Plan): Table | undefined {
  const rows = forecasts.flatMap(({ growth, processors, cheapest }) => {
    if (!cheapest) return [];
    const { m, cost, allSecondaryCost, targetCost } = cheapest;
    const costs = [cost, allSecondaryCost, targetCost].map((each) =>
      formatNumber(each, DIGITS + 1),
    );
    return [[`${times(growth)} on ${processorsIn(processors)}`, formatCount(m), ...costs]];
  });
  if (rows.length === 0) return undefined;
  const headings = [
    "Traffic",
    "Cheapest slots",
    "Cost",
    "All secondary",
    `Sized for ${formatPercent(maxOverflow)}`,
  ];
  return { caption: "The number of primary slots that costs least:", headings, rows };
}

/**
 * What a plan rests on, and what would make it firmer. Options are named in backticks, as in an error.
 * @example planNotes(planTrace(readTrace(sampleLog()), { rate: 1 })).at(-1) // "Growth replays the same log faster, bursts included."
 */
export function planNotes(plan: Plan): string[] {
  const { processorsAssumed, coarseTick } = plan;
  const notes = [
    basisNote(plan),
    coarseTick !== undefined &&
      `The log's stamps are ${time(coarseTick)} apart, which is too coarse to see which items ran together, so each was placed at random within its stamp. For finer ones, log $msec in nginx, %m in PostgreSQL, JSON in Traefik and k6, or %{msec}t in Apache (read with a \`pattern\`).`,
    shortLogNote(plan),
    processorsAssumed &&
      "This assumes that the server has 1 processor. If it has more, give `processors`.",
    "Growth replays the same log faster, bursts included.",
  ];
  return notes.filter((note) => note !== false);
}

function shortLogNote({ today, forecasts }: Plan): string | false {
  // A range with no top needs no such warning.
  const rows = [today, ...forecasts].filter(
    ({ logTooShort, high }) => logTooShort && high !== null,
  );
  const growths = [...new Set(rows.map(({ growth }) => times(growth)))];
  return (
    growths.length > 0 &&
    `The log is short for so heavy a load or so rare an overflow at ${growths.join(", ")}. A longer one may need more slots than the range shows.`
  );
}

function basisNote({ basis, server }: Plan): string {
  const { utilisation, processors, meanService, meanDelay } = server;
  const elsewhere = meanDelay > 0 ? ` and ${time(meanDelay)} elsewhere` : "";
  const load = formatPercent(utilisation ?? 0, 2);
  const busy =
    (utilisation ?? 0) > 1
      ? `the load was ${load} of capacity`
      : `${processors === 1 ? "the processor was" : "the processors were"} ${load} busy`;
  const needs = `an item needs ${time(meanService)} on a processor${elsewhere}`;
  switch (basis) {
    case "utilisation":
      return `With that \`utilisation\`, ${needs}. The ranges allow for a utilisation that is off by a factor of 1.1.`;
    case "rate":
      return `On average, ${needs}.`;
    case "slowing":
      return `Judged by how the items slow each other, ${busy}, and ${needs}. ${ASK}`;
    case "unshared":
      return "With unlimited processors no item slows another, so the forecast keeps the recorded durations.";
    case "no-slowing":
      return `The log shows no slowing when more items are in progress. ${KEPT} If nothing is shared, as in a car park, set \`processors\` to infinite. ${ASK}`;
    case "coarse-clock":
      return `The log cannot show how its items slow each other. ${KEPT} ${ASK}`;
    case "too-short":
      return `The log is too short to show how its items slow each other. ${KEPT} ${ASK}`;
  }
}

/**
 * The `size` command for the fitted server at today's traffic, with a rarer target than the plan's.
 * @example planSizeCommand(planTrace(readTrace(sampleLog()), { rate: 1 })) // "firstfit size --arrival-rate …"
 */
export function planSizeCommand({ server, arrivalRate, today, maxOverflow }: Plan): string {
  const { meanService, meanDelay } = server;
  const typed = (seconds: number) =>
    formatTime(seconds, DIGITS + 1)
      .replace(" ", "")
      .replace("µ", "u");
  const processors = today.m === null ? today.processorsToCope : server.processors;
  return [
    `firstfit size --arrival-rate ${formatRate(arrivalRate, DIGITS + 1)} --mean-service ${typed(meanService)}`,
    ...(meanDelay > 0 ? [`--mean-delay ${typed(meanDelay)}`] : []),
    `--processors ${processors === Infinity ? "infinite" : processors} --max-overflow ${formatPercent(RARER * maxOverflow)}`,
  ].join(" ");
}

/** The forecasts of a plan as flat records, with every digit. */
export function planRecords({ forecasts }: Plan) {
  return forecasts.map(({ percentiles, percentileRanges: { p50, p99 }, cheapest, ...row }) => ({
    growth: row.growth,
    processors: row.processors,
    overloaded: String(row.overloaded),
    m: row.m,
    low: row.low,
    high: row.high,
    p50: percentiles?.p50,
    p50Low: p50.low,
    p50High: p50.high,
    p99: percentiles?.p99,
    p99Low: p99.low,
    p99High: p99.high,
    overloadedAtPeak: String(row.overloadedAtPeak),
    processorsToCope: row.processorsToCope,
    cheapestM: cheapest?.m,
    cost: cheapest?.cost,
  }));
}
