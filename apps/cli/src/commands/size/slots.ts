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
import { type Answer, meanColumns, percentileColumns, show } from "./answer";
import type { Question, SizeFlags } from "./question";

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
  answer: (flags, options) => show(flags, slotsAnswer(flags, options)),
};

export function slotsAnswer(flags: SizeFlags, options: QuestionOptions): Answer {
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
  return {
    subject: found === "m" ? describeLoad(sizing.model) : describeSystem(sizing.model),
    sentences: () => [
      sizingSentence(sizing, found),
      ...serviceSentences(sizing.model, sizing.service),
    ],
    tables: [sizingTable(sizing)],
    notes: () => [
      growthSentence(sizing, withMoreTraffic(sizing, options)),
      ...sizingNotes(sizing, found),
    ],
    json: () => ({ ...sizing, growth: withMoreTraffic(sizing, options) }),
    csv: () => ({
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
    }),
    chart: (charts) =>
      charts.sizingChart(
        sizing.model,
        targetNames[sizing.target.name].label,
        sizing.target.bound,
        sizingCurve(sizing, options),
        sizing.relativeError,
      ),
  };
}
