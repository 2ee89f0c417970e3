import {
  highestLoad,
  leastSlots,
  type Sizing,
  sizingCurve,
  type TargetInput,
} from "@firstfit/analysis";
import {
  BadInputError,
  counted,
  createLoad,
  describeLoad,
  formatNumber,
  type ModelInput,
  measureLabels,
} from "@firstfit/model";
import type { Command } from "commander";
import { addLoadFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

const FIGURES: Record<keyof TargetInput, string> = {
  maxOverflow: "the overflow probability",
  maxMeanSecondary: "the mean of secondary slots in use",
  maxAnySecondary: "the chance that any secondary slot is in use",
};
const AXIS_LABELS: Record<keyof TargetInput, string> = {
  maxOverflow: measureLabels.overflowProbability,
  maxMeanSecondary: measureLabels.meanSecondary,
  maxAnySecondary: "Chance that a secondary slot is in use",
};

type Flags = Partial<ModelInput> & TargetInput & FormatFlag & PlotFlag;

export function define(command: Command): void {
  addLoadFlags(command)
    .addOption(
      numberFlag("--m <slots>", "in place of a load: find the highest load that m slots bear"),
    )
    .addOption(numberFlag("--max-overflow <share>", `target for ${FIGURES.maxOverflow}`))
    .addOption(numberFlag("--max-mean-secondary <slots>", `or for ${FIGURES.maxMeanSecondary}`))
    .addOption(numberFlag("--max-any-secondary <chance>", `or for ${FIGURES.maxAnySecondary}`));
  addFormatFlag(addPlotFlag(command)).action(run);
}

async function run(flags: Flags): Promise<void> {
  const { m, processors } = flags;
  const given = (["rho", "epsilon", "arrivalRate", "serviceRate", "meanService"] as const).find(
    (name) => flags[name] !== undefined,
  );
  if (m !== undefined && given) {
    throw new BadInputError(
      `\`m\` and \`${given}\` conflict. Give the load to find m, or m to find the highest load.`,
      "m",
    );
  }
  const sizing =
    m === undefined
      ? leastSlots(createLoad(flags), flags, { onProgress })
      : highestLoad({ m, processors }, flags, { onProgress });
  present(flags, {
    table: () => describe(sizing, m !== undefined),
    json: () => sizing,
    csv: () => [
      {
        m: sizing.m,
        rho: sizing.rho,
        target: sizing.target.name,
        bound: sizing.target.bound,
        value: sizing.value,
        overflowProbability: sizing.overflowProbability,
        previousValue: sizing.previous?.value,
        erlangB: sizing.erlangB?.m,
      },
    ],
  });
  await savePlot(flags, (charts) =>
    charts.sizingChart(
      sizing.model,
      AXIS_LABELS[sizing.target.name],
      sizing.target.bound,
      sizingCurve(sizing, { onProgress }),
    ),
  );
}

function* describe(
  { model, m, target, value, previous, erlangB }: Sizing,
  inverse: boolean,
): Generator<string> {
  const goal = `${FIGURES[target.name]} at or under ${target.bound}`;
  yield* [describeLoad(model), ""];
  yield inverse
    ? `That is the highest load at which ${counted(m, "primary slot")} can keep ${goal}.`
    : `It takes ${counted(m, "primary slot")} to keep ${goal}.`;
  yield "";
  yield* columns([
    [`With ${m}`, formatNumber(value), "meets the target"],
    ...(previous ? [[`With ${previous.m}`, formatNumber(previous.value), "misses it"]] : []),
  ]);
  if (!erlangB) return;
  yield "";
  yield `Erlang B, for the same mean of ${formatNumber(erlangB.meanItems)} items, would advise ${counted(erlangB.m, "slot")}.`;
  if (erlangB.m < m) yield "That is too few: it assumes that items do not slow each other down.";
}
