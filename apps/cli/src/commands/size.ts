import { lossCurve, sizingCurve } from "@firstfit/analysis";
import {
  BadInputError,
  createLoad,
  describeLoad,
  describeModel,
  describeSystem,
  type ModelInput,
  TRAFFIC_FIELDS,
} from "@firstfit/model";
import {
  capNotes,
  capSentence,
  capTable,
  growthSentence,
  serviceSentence,
  sizingNotes,
  sizingSentence,
  sizingTable,
  type Table,
  targetNames,
} from "@firstfit/reports";
import {
  highestLoad,
  leastSecondarySlots,
  leastSlots,
  type QuestionOptions,
  type TargetInput,
  withMoreTraffic,
} from "@firstfit/sizing";
import type { Command } from "commander";
import { addLoadFlags, M_FLAG } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import {
  addSolverFlags,
  type SolverFlags,
  type Solvers,
  selectForQuestion,
} from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { columns } from "../output/text";

type Flags = Partial<ModelInput> &
  TargetInput &
  SolverFlags &
  FormatFlag &
  PlotFlag & { readonly maxLoss?: number };

export async function define(command: Command): Promise<void> {
  addLoadFlags(command)
    .addOption(
      numberFlag(
        `${M_FLAG} <slots>`,
        "in place of a load: find the highest load, or with --mean-service the highest rate, that m slots can handle",
      ),
    )
    .addOption(numberFlag("--max-overflow <share>", `target for ${targetNames.maxOverflow.phrase}`))
    .addOption(
      numberFlag("--max-mean-secondary <slots>", `or for ${targetNames.maxMeanSecondary.phrase}`),
    )
    .addOption(
      numberFlag("--max-any-secondary <chance>", `or for ${targetNames.maxAnySecondary.phrase}`),
    );
  command.addOption(
    numberFlag(
      "--max-loss <share>",
      "or, with --m and a load, find the least cap on the secondary slots",
    ),
  );
  const solvers = await addSolverFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => run(flags, solvers));
}

async function run(flags: Flags, solvers: Solvers): Promise<void> {
  const { m, maxLoss } = flags;
  const { solver, options } = selectForQuestion(solvers, flags);
  const question = { ...options, solver, onProgress };
  if (maxLoss !== undefined) return sizeCap(flags, maxLoss, question);
  const given = TRAFFIC_FIELDS.find((name) => flags[name] !== undefined);
  if (m !== undefined && given) {
    throw new BadInputError(
      `\`m\` and \`${given}\` conflict. Give the load to find m, or m to find the highest load.`,
      "m",
    );
  }
  const sizing =
    m === undefined
      ? leastSlots(createLoad(flags), flags, question)
      : highestLoad({ ...flags, m }, flags, question);
  const found = m === undefined ? "m" : "load";
  present(flags, {
    table: () =>
      describe(
        found === "m" ? describeLoad(sizing.model) : describeSystem(sizing.model),
        [sizingSentence(sizing, found), serviceSentence(sizing.model, sizing.service)],
        sizingTable(sizing),
        [growthSentence(sizing, withMoreTraffic(sizing, question)), ...sizingNotes(sizing, found)],
      ),
    json: () => ({ ...sizing, growth: withMoreTraffic(sizing, question) }),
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
        ...(sizing.lossProbability !== undefined && { lossProbability: sizing.lossProbability }),
        ...(sizing.poisson && { poissonM: sizing.poisson.m, poissonRho: sizing.poisson.rho }),
        ...sizing.service,
        ...(sizing.arrivalRate !== undefined && { arrivalRate: sizing.arrivalRate }),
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

async function sizeCap(flags: Flags, maxLoss: number, question: QuestionOptions): Promise<void> {
  const other = Object.keys(targetNames).find((name) => name in flags);
  if (other)
    throw new BadInputError(
      `\`maxLoss\` and \`${other}\` conflict. Give one target at a time.`,
      other,
    );
  const { m } = flags;
  if (m === undefined) {
    throw new BadInputError(
      "`maxLoss` finds the secondary slots that go with the primary ones. Give those as `m`, or 0 to find the total.",
      "m",
    );
  }
  const sizing = leastSecondarySlots({ ...flags, m }, { maxLoss }, question);
  const { model, target, previous, poisson, service, ...figures } = sizing;
  present(flags, {
    table: () =>
      describe(
        describeModel(model),
        [capSentence(sizing), serviceSentence(model, service)],
        capTable(sizing),
        capNotes(sizing),
      ),
    json: () => sizing,
    csv: () => [
      {
        ...figures,
        bound: target.bound,
        previousValue: previous?.lossProbability,
        poissonSecondarySlots: poisson?.secondarySlots,
        ...service,
      },
    ],
  });
  await savePlot(flags, (charts) => charts.lossChart(model, maxLoss, lossCurve(sizing, question)));
}

function describe(
  subject: string,
  answer: readonly string[],
  { rows }: Table,
  notes: readonly string[],
): string[] {
  return [
    subject,
    "",
    ...answer,
    "",
    ...columns(rows),
    ...(notes.length > 0 ? ["", ...notes] : []),
  ];
}
