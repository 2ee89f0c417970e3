import {
  highestLoad,
  leastSlots,
  type Sizing,
  sizingCurve,
  type TargetInput,
} from "@firstfit/analysis";
import { BadInputError, createLoad, describeLoad, type ModelInput } from "@firstfit/model";
import { sizingNotes, sizingSentence, sizingTable, targetNames } from "@firstfit/reports";
import type { Command } from "commander";
import { addLoadFlags } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectForQuestion,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { addFormatFlag, type FormatFlag, present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

type Flags = Partial<ModelInput> & TargetInput & SolverFlags & FormatFlag & PlotFlag;

export async function define(command: Command): Promise<void> {
  addLoadFlags(command)
    .addOption(
      numberFlag("--m <slots>", "in place of a load: find the highest load that m slots bear"),
    )
    .addOption(numberFlag("--max-overflow <share>", `target for ${targetNames.maxOverflow.phrase}`))
    .addOption(
      numberFlag("--max-mean-secondary <slots>", `or for ${targetNames.maxMeanSecondary.phrase}`),
    )
    .addOption(
      numberFlag("--max-any-secondary <chance>", `or for ${targetNames.maxAnySecondary.phrase}`),
    );
  const solvers = await addSolverFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => run(flags, solvers));
}

async function run(flags: Flags, solvers: Solvers): Promise<void> {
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
  const { solver, options } = selectForQuestion(solvers, flags);
  const question = { ...options, solver, onProgress };
  const sizing =
    m === undefined
      ? leastSlots(createLoad(flags), flags, question)
      : highestLoad({ m, processors }, flags, question);
  present(flags, {
    table: () => describe(sizing, m === undefined ? "m" : "load"),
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
        logValue: sizing.logValue,
        relativeError: sizing.relativeError,
      },
    ],
  });
  await savePlot(flags, (charts) =>
    charts.sizingChart(
      sizing.model,
      targetNames[sizing.target.name].label,
      sizing.target.bound,
      sizingCurve(sizing, question),
    ),
  );
}

function describe(sizing: Sizing, found: "m" | "load"): string[] {
  const notes = sizingNotes(sizing);
  return [
    describeLoad(sizing.model),
    "",
    sizingSentence(sizing, found),
    "",
    ...columns(sizingTable(sizing).rows),
    ...(notes.length > 0 ? ["", ...notes] : []),
  ];
}
