import {
  createModel,
  describeModel,
  featuresOf,
  formatCount,
  formatTiny,
  LimitError,
  type Model,
  type ModelInput,
  measureLabels,
  withoutBursts,
} from "@firstfit/model";
import { describeInterval } from "@firstfit/reports";
import {
  type Estimates,
  type Interval,
  type SimulationOptions,
  simulate,
} from "@firstfit/simulation";
import { type Prediction, predict } from "@firstfit/sizing";
import { type Command, Option } from "commander";
import { EXIT_FAILED, withFlags } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { warn } from "../output/streams";
import { columns } from "../output/text";
import { traceWriter } from "../output/trace-writer";

const LAWS =
  "exponential, deterministic, erlang:STAGES, hyperexponential:CV, lognormal:CV or pareto:ALPHA";
const DIGITS = 5;

type Flags = ModelInput &
  SimulationOptions &
  FormatFlag & {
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
        "arrivals plus departures (default: 1e6); with --precision, the most",
      ),
    )
    .addOption(
      numberFlag("--precision <share>", "run until every interval is this narrow, such as 1%"),
    )
    .option("--work <law>", `law of an item's work: ${LAWS}`, "exponential")
    .option("--gaps <law>", "law of the gaps between arrivals, likewise", "exponential")
    .option("--save-trace <file>", "also write the arrivals as a trace for `replay`")
    .addOption(
      new Option("--trace <file>", "the older name of --save-trace").conflicts("saveTrace"),
    );
  addFormatFlag(command).action(run);
}

function run(flags: Flags, command: Command): void {
  const model = createModel(flags);
  const field = flags.trace === undefined ? "saveTrace" : "trace";
  const path = flags[field];
  const writer = path === undefined ? undefined : traceWriter(path, field, model);
  const result = simulate(model, { ...flags, onProgress, onArrival: writer?.add });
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
  const warnings = result.warnings.map((warning) => withFlags(warning, command));
  present(flags, {
    table: () => [
      describeModel(model),
      `${formatCount(result.events)} events from seed ${result.seed}, with ${flags.work} work and ${flags.gaps} gaps. ` +
        `The first ${formatCount(result.warmUp)} are left out as warm-up.`,
      "",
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
    ],
    json: () => ({
      ...result,
      warnings,
      work: flags.work,
      gaps: flags.gaps,
      exact,
      logExact: logs,
      poisson,
    }),
    csv: () => rows,
  });
  for (const warning of warnings) warn(warning);
  if (!result.precise) process.exitCode = EXIT_FAILED;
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
  try {
    const prediction = predict(model, { onProgress });
    return isExponential(work) ? prediction : { meanTotal: prediction.meanTotal };
  } catch (error) {
    // A simulation is the way out for a model that is too large to solve.
    if (error instanceof LimitError) return {};
    throw error;
  }
}
