import { costCurve } from "@firstfit/analysis";
import { describeLoad } from "@firstfit/model";
import { costNotes, costSentences, costTable, serviceSentences } from "@firstfit/reports";
import { cheapestSlots, type Prices, type QuestionOptions } from "@firstfit/sizing";
import { addCostFlags } from "../../flags/target-flags";
import { type Answer, meanColumns, percentileColumns, refuseGivenM, show } from "./answer";
import type { Question, SizeFlags } from "./question";

/** The m that costs least. */
export const costQuestion: Question<Prices> = {
  askedBy: ["primaryCost", "secondaryCost"],
  addFlags: addCostFlags,
  answer: (flags, options) => show(flags, costAnswer(flags, options)),
};

export function costAnswer(flags: SizeFlags & Prices, options: QuestionOptions): Answer {
  refuseGivenM(flags, "primaryCost");
  const sizing = cheapestSlots(flags, flags, options);
  const { model, onePercent, poisson, overload, service, ...figures } = sizing;
  return {
    subject: describeLoad(model),
    sentences: () => [...costSentences(sizing), ...serviceSentences(model, service)],
    tables: [costTable(sizing)],
    notes: () => costNotes(sizing),
    json: () => sizing,
    csv: () => ({
      ...figures,
      onePercentM: onePercent?.m,
      onePercentCost: onePercent?.cost,
      poissonM: poisson?.m,
      ...meanColumns(service),
      ...percentileColumns(service),
    }),
    chart: (charts) => charts.costChart(sizing, costCurve(sizing, options)),
  };
}
