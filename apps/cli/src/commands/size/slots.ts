import { sizingCurve } from "@firstfit/analysis";
import {
  BadInputError,
  createLoad,
  describeLoad,
  describeSystem,
  TRAFFIC_FIELDS,
} from "@firstfit/model";
import {
  growthSentence,
  serviceSentences,
  sizingNotes,
  sizingSentence,
  sizingTable,
  targetNames,
} from "@firstfit/reports";
import { highestLoad, leastSlots, type QuestionOptions, withMoreTraffic } from "@firstfit/sizing";
import { numberFlag } from "../../flags/number-flag";
import { savePlot } from "../../output/plot";
import { present } from "../../output/present";
import {
  answerLines,
  meanColumns,
  percentileColumns,
  type Question,
  type SizeFlags,
} from "./question";

/** The least m that meets a target or, given m, the highest load. */
export const slotsQuestion: Question = {
  askedBy: Object.keys(targetNames),
  addFlags: (command) =>
    command
      .addOption(
        numberFlag("--max-overflow <share>", `target for ${targetNames.maxOverflow.phrase}`),
      )
      .addOption(
        numberFlag("--max-mean-secondary <slots>", `or for ${targetNames.maxMeanSecondary.phrase}`),
      )
      .addOption(
        numberFlag("--max-any-secondary <chance>", `or for ${targetNames.maxAnySecondary.phrase}`),
      ),
  answer,
};

async function answer(flags: SizeFlags, options: QuestionOptions): Promise<void> {
  const { m } = flags;
  const given = TRAFFIC_FIELDS.find((name) => flags[name] !== undefined);
  if (m !== undefined && given) {
    throw new BadInputError(
      `\`m\` and \`${given}\` conflict. Give the load to find m, or m to find the highest load.`,
      "m",
    );
  }
  const sizing =
    m === undefined
      ? leastSlots(createLoad(flags), flags, options)
      : highestLoad({ ...flags, m }, flags, options);
  const found = m === undefined ? "m" : "load";
  present(flags, {
    table: () =>
      answerLines(
        found === "m" ? describeLoad(sizing.model) : describeSystem(sizing.model),
        [sizingSentence(sizing, found), ...serviceSentences(sizing.model, sizing.service)],
        sizingTable(sizing),
        [growthSentence(sizing, withMoreTraffic(sizing, options)), ...sizingNotes(sizing, found)],
      ),
    json: () => ({ ...sizing, growth: withMoreTraffic(sizing, options) }),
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
        ...meanColumns(sizing.service),
        ...(sizing.arrivalRate !== undefined && { arrivalRate: sizing.arrivalRate }),
        ...percentileColumns(sizing.service),
      },
    ],
  });
  await savePlot(flags, (charts) =>
    charts.sizingChart(
      sizing.model,
      targetNames[sizing.target.name].label,
      sizing.target.bound,
      sizingCurve(sizing, options),
    ),
  );
}
