import { responseCurve } from "@firstfit/analysis";
import {
  BadInputError,
  describeLoad,
  describeModel,
  formatNumber,
  limits,
  NotConvergedError,
} from "@firstfit/model";
import {
  processorNotes,
  processorSentence,
  processorTable,
  serviceSentences,
} from "@firstfit/reports";
import {
  fewestProcessors,
  type PercentileOptions,
  type Prices,
  type ProcessorSizing,
  type QuestionOptions,
} from "@firstfit/sizing";
import { addResponseFlags } from "../../flags/target-flags";
import { type Answer, meanColumns, percentileColumns, show } from "./answer";
import { costAnswer, costQuestion } from "./cost";
import { type PoolFlags, poolAnswer, poolQuestion } from "./pool";
import type { Question, SizeFlags } from "./question";
import { slotsAnswer, slotsQuestion } from "./slots";

type Flags = SizeFlags & PoolFlags & Prices;

/** The questions about slots that can be put on the processors that are found. */
const SEQUELS = [
  { askedBy: slotsQuestion.askedBy, answerOf: slotsAnswer },
  { askedBy: poolQuestion.askedBy, answerOf: poolAnswer },
  { askedBy: costQuestion.askedBy, answerOf: costAnswer },
];

/** The fewest processors that meet a target for the response time, and then the slots on those. */
export const responseQuestion: Question<Flags> = {
  askedBy: ["maxResponse", "percentile"],
  takes: SEQUELS.flatMap(({ askedBy }) => askedBy),
  addFlags: addResponseFlags,
  answer,
};

function answer(flags: Flags, options: QuestionOptions): Promise<void> {
  const { maxResponse, percentile } = flags;
  if (maxResponse === undefined) {
    throw new BadInputError(
      "`percentile` says which response time `maxResponse` is for. Give that too, such as `maxResponse` 200ms.",
      "percentile",
    );
  }
  const sequel = sequelOf(flags);
  const sizing = fewestProcessors(flags, { maxResponse, percentile }, options);
  if (!sequel) checkSolverFlags(sizing, options);
  const first = processorsAnswer(sizing, flags, options);
  if (!sequel) return show(flags, first);

  // The percentile that was asked for is worth waiting for in the second answer too.
  const patient: PercentileOptions = percentile
    ? { ...options, percentileWork: limits.maxResponseWork }
    : options;
  const { processors, load, service, rho, overload, ...response } = sizing;
  const second = sequel({ ...flags, processors }, patient);
  return show(flags, {
    ...second,
    sentences: () => [processorSentence(sizing), ...second.sentences()],
    tables: [...first.tables, ...second.tables],
    notes: () => [...first.notes(), ...second.notes()],
    json: () => ({ processors, ...second.json(), response }),
    csv: () => ({ ...second.csv(), ...responseColumns(sizing) }),
  });
}

/** @throws {BadInputError} if the flags ask two questions about slots, or fix the slots where that cannot be. */
function sequelOf(flags: Flags) {
  const [first, second] = SEQUELS.flatMap(({ askedBy, answerOf }) => {
    const name = askedBy.find((each) => each in flags);
    return name ? [{ name, answerOf }] : [];
  });
  if (second) {
    const message = `\`${first.name}\` and \`${second.name}\` conflict. Give one target for the slots.`;
    throw new BadInputError(message, second.name);
  }
  const isCapped = flags.secondarySlots !== undefined;
  if (first && isCapped) {
    throw new BadInputError(
      `Under a cap the response time depends on m, so \`maxResponse\` and \`${first.name}\` cannot be met one after the other. ` +
        `Leave out \`secondarySlots\`, or give \`m\` in the place of \`${first.name}\`.`,
      "secondarySlots",
    );
  }
  if (flags.m !== undefined && !isCapped) {
    throw new BadInputError(
      "`m` and `maxResponse` conflict: without a cap, the response time does not depend on m. Leave it out.",
      "m",
    );
  }
  return first?.answerOf;
}

/**
 * With no question about slots to follow, the solver's flags are about the response time.
 * @throws {BadInputError | NotConvergedError} for a solver that would go unused, or a tolerance that is not met.
 */
function checkSolverFlags(sizing: ProcessorSizing, { solver, tolerance }: QuestionOptions): void {
  if (solver && sizing.lossProbability === undefined) {
    throw new BadInputError(
      "`maxResponse` and `solver` conflict, as the response time has a method of its own. Leave it out.",
      "solver",
    );
  }
  if (sizing.responseError <= (tolerance ?? Infinity)) return;
  throw new NotConvergedError(
    `The relative error of this percentile may be ${formatNumber(sizing.responseError, 2)}, which is over \`tolerance\`. Raise that, or leave it out.`,
    "tolerance",
  );
}

function processorsAnswer(sizing: ProcessorSizing, { m }: Flags, options: QuestionOptions): Answer {
  const { load, rho, target, service, lossProbability } = sizing;
  return {
    subject: m === undefined ? describeLoad(load) : describeModel({ ...load, m }),
    sentences: () => [processorSentence(sizing), ...serviceSentences(load, service)],
    tables: [processorTable(sizing)],
    notes: () => processorNotes(sizing),
    json: () => sizing,
    csv: () => ({
      ...responseColumns(sizing),
      rho,
      ...(lossProbability !== undefined && { lossProbability }),
      ...meanColumns(service),
      ...percentileColumns(service),
    }),
    chart: (charts) => charts.responseChart(load, target, responseCurve(sizing, options)),
  };
}

function responseColumns({ processors, target, responseTime, previous }: ProcessorSizing) {
  return {
    processors,
    maxResponse: target.bound,
    percentile: target.percentile,
    responseTime,
    previousResponseTime: previous?.responseTime,
  };
}
