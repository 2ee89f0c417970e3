import { lossCurve } from "@firstfit/analysis";
import { BadInputError, describeModel } from "@firstfit/model";
import { capNotes, capSentence, capTable, serviceSentences } from "@firstfit/reports";
import { leastSecondarySlots, type QuestionOptions } from "@firstfit/sizing";
import { numberFlag } from "../../flags/number-flag";
import { meanColumns, percentileColumns, show } from "./answer";
import type { Question, SizeFlags } from "./question";

interface CapFlags {
  readonly maxLoss: number;
}

/** The least cap on the secondary slots that keeps the loss under a target. */
export const capQuestion: Question<CapFlags> = {
  askedBy: ["maxLoss"],
  addFlags: (command) =>
    command.addOption(
      numberFlag(
        "--max-loss <share>",
        "or, with --m and a load, find the least cap on the secondary slots",
      ),
    ),
  answer,
};

function answer(flags: SizeFlags & CapFlags, options: QuestionOptions): Promise<void> {
  const { m, maxLoss } = flags;
  if (m === undefined) {
    throw new BadInputError(
      "`maxLoss` finds the secondary slots that go with the primary ones. Give those as `m`, or 0 to find the total.",
      "m",
    );
  }
  const sizing = leastSecondarySlots({ ...flags, m }, { maxLoss }, options);
  const { model, target, previous, poisson, overload, service, ...figures } = sizing;
  return show(flags, {
    subject: describeModel(model),
    sentences: () => [capSentence(sizing), ...serviceSentences(model, service)],
    tables: [capTable(sizing)],
    notes: () => capNotes(sizing),
    json: () => sizing,
    csv: () => ({
      ...figures,
      bound: target.bound,
      previousValue: previous?.lossProbability,
      poissonSecondarySlots: poisson?.secondarySlots,
      ...meanColumns(service),
      ...percentileColumns(service),
    }),
    chart: (charts) => charts.lossChart(model, maxLoss, lossCurve(sizing, options)),
  });
}
