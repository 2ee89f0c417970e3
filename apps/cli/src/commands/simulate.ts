import {
  BadInputError,
  burstOverload,
  burstSentences,
  createModel,
  describeModel,
  featuresOf,
  formatCount,
  formatTiny,
  type Model,
  type ModelInput,
  measureLabels,
  partOfWork,
  unlessOverLimit,
  withoutBursts,
} from "@firstfit/model";
import {
  describeInterval,
  simulatedSizeSentence,
  simulatedTimesSentences,
} from "@firstfit/reports";
import {
  type Estimates,
  type Interval,
  type SimulatedSize,
  type SimulationOptions,
  simulate,
  sizeBySimulation,
} from "@firstfit/simulation";
import { type Prediction, predict } from "@firstfit/sizing";
import { type Command, Option } from "commander";
import { EXIT_FAILED, withFlags } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { workFlag } from "../flags/work-flag";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { warn } from "../output/streams";
import { columns } from "../output/text";
import { traceWriter } from "../output/trace-writer";

const DIGITS = 5;
const CURVE_NOT_SAVED =
  "The trace holds each item's arrival and its work on a processor, but not the server's `meanDelay` or `speeds`.";

type Flags = Partial<ModelInput> &
  SimulationOptions &
  FormatFlag & {
    readonly maxOverflow?: number;
    readonly saveTrace?: string;
    readonly trace?: string;
    readonly work: string;
    readonly gaps: string;
  };

export function define(command: Command): void {
  addModelFlags(command)
    .addOption(numberFlag("--seed <number>", "fixes the run").default(1))
    .addOption(
      numberFlag(
        "--events <count>",
        "arrivals plus departures (default: 1e6, or 1e7 and up with --max-overflow); with --precision, the most",
      ),
    )
    .addOption(
      numberFlag("--precision <share>", "run until every interval is this narrow, such as 1%"),
    )
    .addOption(
      numberFlag(
        "--max-overflow <share>",
        "find the least m for this target; then --m may be left out",
      ),
    )
    .addOption(workFlag().default("exponential"))
    .option("--gaps <law>", "law of the gaps between arrivals, likewise", "exponential")
    .option("--save-trace <file>", "also write the arrivals as a trace for `replay`")
    .addOption(
      new Option("--trace <file>", "the older name of --save-trace").conflicts("saveTrace"),
    );
  addFormatFlag(command).action(run);
}

function run(flags: Flags, command: Command): void {
  const size = findSize(flags);
  const model = createModel({ ...flags, m: flags.m ?? size?.m } as ModelInput);
  const field = flags.trace === undefined ? "saveTrace" : "trace";
  const path = flags[field];
  const writer = path === undefined ? undefined : traceWriter(path, field, model);
  const result = simulate(model, {
    ...flags,
    ...partOfWork({ onProgress }, size ? 0.5 : 0, 1),
    events: size?.events ?? flags.events,
    onArrival: writer?.add,
  });
  writer?.flush();
  const prediction = exactValues(model, flags);
  const { logs, ...exact } = prediction;
  const rows = (Object.entries(result.estimates) as [keyof Estimates, Interval][]).map(
    ([measure, interval]) => ({
      measure,
      ...interval,
      exact: exact[measure] ?? null,
    }),
  );
  const poisson = featuresOf(model).includes("bursts")
    ? exactValues(withoutBursts(model), flags)
    : undefined;
  const warnings = [
    ...new Set([...result.warnings, ...(size?.warnings ?? [])]),
    ...(writer && featuresOf(model).includes("curve") ? [CURVE_NOT_SAVED] : []),
  ].map((warning) => withFlags(warning, command));
  const times = simulatedTimesSentences(result);
  for (const warning of warnings) warn(warning);
  present(flags, {
    table: () => [
      describeModel(model),
      `${formatCount(result.events)} events from seed ${result.seed}, with ${flags.work} work and ${flags.gaps} gaps. ` +
        `The first ${formatCount(result.warmUp)} are left out as warm-up.`,
      "",
      ...(size ? [simulatedSizeSentence(size), ""] : []),
      ...columns([
        ["", "Simulated", "95% interval", "Exact", ...(poisson ? ["If Poisson"] : [])],
        ...rows.map(({ measure, ...estimate }) => [
          measureLabels[measure],
          ...describeInterval(estimate),
          ...[prediction, ...(poisson ? [poisson] : [])].map((each) =>
            describeExact(each, measure),
          ),
        ]),
      ]),
      ...(times.length > 0 ? ["", ...times] : []),
      ...burstSentences(model),
    ],
    json: () => ({
      ...(size && { m: size.m, mInterval: size.mInterval, maxOverflow: size.maxOverflow }),
      ...result,
      warnings,
      work: flags.work,
      gaps: flags.gaps,
      exact,
      logExact: logs,
      poisson,
      overload: poisson && burstOverload(model),
    }),
    csv: () => [
      ...rows,
      ...(size ? [{ measure: "m", value: size.m, ...size.mInterval, exact: null }] : []),
    ],
  });
  if (!result.precise) process.exitCode = EXIT_FAILED;
}

/** The least m, if a target is given. The run that gives the measures is then the same run again. */
function findSize(flags: Flags): SimulatedSize | undefined {
  const { maxOverflow, precision } = flags;
  if (maxOverflow === undefined) return undefined;
  if (precision !== undefined) {
    throw new BadInputError(
      "`precision` and `maxOverflow` conflict. For a narrower interval on m, raise `events`.",
      "precision",
    );
  }
  return sizeBySimulation(flags, { ...flags, maxOverflow, ...partOfWork({ onProgress }, 0, 0.5) });
}

function describeExact(prediction: Partial<Prediction>, measure: keyof Estimates): string {
  const value = prediction[measure];
  return typeof value === "number"
    ? formatTiny(value, prediction.logs?.[measure] ?? Math.log(value), DIGITS)
    : "-";
}

/** With other work, only the mean total of Poisson arrivals is still exact. With other gaps, nothing is. */
function exactValues(model: Model, { work, gaps }: Flags): Partial<Prediction> {
  const isExponential = (law: string) => law.toLowerCase() === "exponential";
  if (!isExponential(gaps) || (!isExponential(work) && featuresOf(model).includes("bursts")))
    return {};
  // A simulation is the way out for a model that is too large to solve.
  const prediction = unlessOverLimit(() => predict(model, { onProgress }));
  if (!prediction) return {};
  return isExponential(work) ? prediction : { meanTotal: prediction.meanTotal };
}
